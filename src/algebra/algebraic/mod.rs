//! Algebraic numbers and points, by conjugate families.
