//! Equations of a space curve.
