//! The parameters over a point.
