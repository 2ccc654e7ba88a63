//! Values as LaTeX.
