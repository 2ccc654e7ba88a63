//! Values as MathML.
