//! Implicit plane curves.
