//! Exact algebra.
