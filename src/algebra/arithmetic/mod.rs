//! Number theory: factoring integers, reducing lattices, and rational zeros of quadratic forms.

mod elliptic_curve;
mod factor;
mod isotropic;
mod lattice;
mod lll;
mod local;
mod span;

pub use factor::{Effort, SquareFree, factor_integer, square_free_part};
pub use isotropic::{Isotropy, Place, QuadraticForm};
pub use lattice::{cofactors, combine, content, dot, gather, in_basis};
pub use lll::{identity, reduce as reduce_lattice};
use num_bigint::BigInt;
pub use span::short_basis;

/// The rows of an integer matrix.
pub type Rows = Vec<Vec<BigInt>>;

#[cfg(test)]
fn rows<const N: usize>(entries: [[i64; N]; N]) -> Rows {
    entries.iter().map(|row| row.iter().map(|&entry| entry.into()).collect()).collect()
}
