//! Lattices of dimension at most 4 in a rational quadratic space, known up to scale.

use itertools::Itertools;
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, Signed, Zero};

use super::{Rows, lll};
use crate::algebra::integer::{gcd, gcd_of};
use crate::context::{Context, Result};

#[derive(Clone, Debug)]
pub struct Lattice {
    /// The vectors of the basis, in the coordinates of the space.
    pub basis: Rows,
    /// A positive multiple of the form on the basis, with coprime entries.
    pub gram: Rows,
}

impl Lattice {
    pub fn new(gram: &Rows) -> Self {
        Self { basis: lll::identity(gram.len()), gram: primitive_rows(gram) }
    }

    /// The lattice spanned by combinations of the basis.
    pub fn span(&self, combinations: &Rows) -> Self {
        let basis = combinations.iter().map(|row| combine(row, &self.basis)).collect();
        let gram = in_basis(&self.gram, combinations);
        Self { basis: primitive_rows(&basis), gram: primitive_rows(&gram) }
    }

    /// The sublattice on which the linear forms vanish modulo any positive integer.
    pub fn where_vanish(&self, forms: &[Vec<BigInt>], modulus: &BigInt) -> Self {
        let mut basis = lll::identity(self.gram.len());
        for form in forms {
            let values = basis.iter().map(|vector| dot(form, vector).mod_floor(modulus)).collect();
            let value = gather(&mut basis, values);
            let index = modulus / gcd(&value, modulus);
            basis[0].iter_mut().for_each(|entry| *entry *= &index);
        }
        self.span(&hermite_form(basis))
    }

    /// The same lattice, with a basis that is reduced for the form Σ |weightᵢ| xᵢ² on the space.
    pub fn shortened(&self, ctx: &Context, weights: &[BigInt]) -> Result<Self> {
        let mut length = lll::identity(weights.len());
        weights.iter().enumerate().for_each(|(i, weight)| length[i][i] = weight.abs());
        Ok(self.span(&lll::reduce(ctx, &in_basis(&length, &self.basis))?.basis))
    }

    /// The primitive vector of the space along a combination of the basis.
    pub fn vector(&self, combination: &[BigInt]) -> Vec<BigInt> {
        primitive_rows(&vec![combine(combination, &self.basis)]).concat()
    }
}

/// Changes a basis, on which a linear form takes the given values, so that the form vanishes on
/// all vectors but the first. Returns its value there.
pub fn gather(basis: &mut [Vec<BigInt>], mut values: Vec<BigInt>) -> BigInt {
    for i in 1..basis.len() {
        if !values[i].is_zero() {
            let bezout = values[0].extended_gcd(&values[i]);
            let pair = vec![basis[0].clone(), basis[i].clone()];
            basis[i] = combine(&[-&values[i] / &bezout.gcd, &values[0] / &bezout.gcd], &pair);
            basis[0] = combine(&[bezout.x, bezout.y], &pair);
            values[0] = bezout.gcd;
        }
    }
    values.swap_remove(0)
}

/// A triangular basis of the same lattice, whose entries are at most its index.
fn hermite_form(mut basis: Rows) -> Rows {
    for j in 0..basis.len() {
        let (above, below) = basis.split_at_mut(j);
        let pivot = gather(below, below.iter().map(|row| row[j].clone()).collect());
        for row in above {
            let quotient = &row[j] / &pivot;
            row.iter_mut().zip(&below[0]).for_each(|(entry, other)| *entry -= &quotient * other);
        }
    }
    basis
}

pub fn dot(a: &[BigInt], b: &[BigInt]) -> BigInt {
    a.iter().zip(b).map(|(a, b)| a * b).sum()
}

pub fn combine(weights: &[BigInt], rows: &Rows) -> Vec<BigInt> {
    let entry = |j: usize| weights.iter().zip(rows).map(|(weight, row)| weight * &row[j]).sum();
    (0..rows[0].len()).map(entry).collect()
}

/// The Gram matrix of some vectors.
pub fn in_basis(gram: &Rows, vectors: &Rows) -> Rows {
    let images = vectors.iter().map(|vector| combine(vector, gram));
    images.map(|image| vectors.iter().map(|vector| dot(&image, vector)).collect()).collect()
}

pub fn content(rows: &Rows) -> BigInt {
    gcd_of(rows.iter().flatten())
}

pub fn primitive_rows(rows: &Rows) -> Rows {
    let content = content(rows).max(BigInt::one());
    rows.iter().map(|row| row.iter().map(|entry| entry / &content).collect()).collect()
}

fn minor(matrix: &Rows, rows: &[usize], columns: &[usize]) -> BigInt {
    let Some((&first, rest)) = rows.split_first() else { return BigInt::one() };
    let term = |k: usize| {
        let others = [&columns[..k], &columns[k + 1..]].concat();
        &matrix[first][columns[k]] * minor(matrix, rest, &others) * if k.is_even() { 1 } else { -1 }
    };
    (0..columns.len()).map(term).sum()
}

pub fn leading_minor(matrix: &Rows, size: usize) -> BigInt {
    let indexes = (0..size).collect_vec();
    minor(matrix, &indexes, &indexes)
}

pub fn determinant(matrix: &Rows) -> BigInt {
    leading_minor(matrix, matrix.len())
}

/// All minors of one size.
pub fn minors(matrix: &Rows, size: usize) -> Rows {
    let subsets = (0..matrix.len()).combinations(size).collect_vec();
    let row =
        |rows: &Vec<usize>| subsets.iter().map(|columns| minor(matrix, rows, columns)).collect();
    subsets.iter().map(row).collect()
}

/// The matrix of cofactors.
pub fn cofactors(matrix: &Rows) -> Rows {
    let signed = |(i, row): (usize, Vec<BigInt>)| {
        let entries = row.into_iter().rev().enumerate();
        entries.map(|(j, entry)| if (i + j).is_even() { entry } else { -entry }).collect()
    };
    minors(matrix, matrix.len() - 1).into_iter().rev().enumerate().map(signed).collect()
}

/// The coefficients of a reduced form in its Gram–Schmidt basis, times 256 and rounded.
/// The diagonal form of their absolute values measures lengths.
pub fn rounded_diagonal(gram: &Rows) -> Vec<BigInt> {
    (0..gram.len()).map(|k| (leading_minor(gram, k + 1) << 8u8) / leading_minor(gram, k)).collect()
}
