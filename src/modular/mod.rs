//! Word-size prime fields: polynomials, matrices and interpolation modulo p, and the vector
//! kernels.

pub mod factor;
mod field;
mod gcd;
mod grid;
mod matrix;
mod multivariate;
mod primes;
mod syzygy;
mod univariate;
pub mod vector;

pub use field::Field;
pub use gcd::multivariate_gcd;
pub use grid::Grid;
pub use matrix::ModMatrix;
pub use multivariate::MultiPoly;
pub use primes::{PRIME_BITS, Primes};
pub use syzygy::SyzygyBasis;
pub use univariate::UniPoly;
