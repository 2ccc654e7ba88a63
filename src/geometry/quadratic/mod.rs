//! Quadratic surfaces with one simple base point.
