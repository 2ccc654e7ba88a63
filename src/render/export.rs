//! Values in the syntax of other systems.
