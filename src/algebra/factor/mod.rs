//! Factoring of polynomials.
