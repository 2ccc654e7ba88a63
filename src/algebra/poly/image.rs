//! Polynomials reduced modulo a prime. Each function gives `None` if the prime divides the
//! denominator.

use num_traits::One;
use rayon::prelude::*;

use super::{Poly, total_degree};
use crate::algebra::Var;
use crate::modular::{Field, MultiPoly, UniPoly};

/// The coefficients are reduced on several threads once they have about so many bits.
const PARALLEL_BITS: u64 = 2_000_000;

impl Poly {
    /// The coefficients, in the order of `monomials()`.
    pub fn residues(&self, field: Field) -> Option<Vec<u64>> {
        let is_large = self
            .numerators
            .first()
            .is_some_and(|first| first.rational.bits() * self.term_count() as u64 > PARALLEL_BITS);
        let mut residues: Vec<u64> = match is_large {
            true => self.numerators.par_iter().map(|whole| whole.image(field)).collect(),
            false => self.numerators.iter().map(|whole| whole.image(field)).collect(),
        };
        if !self.denominator.is_one() {
            field.scale(&mut residues, field.inverse(field.reduce(&self.denominator))?);
        }
        Some(residues)
    }

    /// The image with the variables `vars`, which include all that occur.
    pub fn image(&self, field: Field, vars: &[Var]) -> Option<MultiPoly> {
        let exponents = self.exponents_over(vars);
        let rows =
            (0..self.term_count()).map(|index| &exponents[index * vars.len()..][..vars.len()]);
        Some(MultiPoly::from_terms(field, vars.len(), rows.zip(self.residues(field)?)))
    }

    pub fn images<'a>(
        polys: impl IntoIterator<Item = &'a Self>,
        field: Field,
        vars: &[Var],
    ) -> Option<Vec<MultiPoly>> {
        polys.into_iter().map(|poly| poly.image(field, vars)).collect()
    }

    /// The image of a polynomial in at most one indeterminate.
    pub fn univariate_image(&self, field: Field) -> Option<UniPoly> {
        debug_assert!(self.vars.len() <= 1);
        let mut coefficients = vec![0; self.degree() + 1];
        for (row, residue) in self.monomials().zip(self.residues(field)?) {
            coefficients[total_degree(row)] = residue;
        }
        Some(UniPoly::new(coefficients))
    }

    pub fn univariate_images<'a>(
        polys: impl IntoIterator<Item = &'a Self>,
        field: Field,
    ) -> Option<Vec<UniPoly>> {
        polys.into_iter().map(|poly| poly.univariate_image(field)).collect()
    }

    /// The value where `vars`, which include all that occur, are the coordinates of `point`.
    pub fn value_modulo(&self, field: Field, vars: &[Var], point: &[u64]) -> Option<u64> {
        let mut residues = self.residues(field)?;
        for (column, var) in self.vars.iter().enumerate() {
            let at = point[vars
                .iter()
                .position(|other| other == var)
                .expect("every indeterminate has a value")];
            let powers = field.powers(at, self.degree_in(*var));
            for (residue, row) in residues.iter_mut().zip(self.monomials()) {
                *residue = field.mul(*residue, powers[row[column] as usize]);
            }
        }
        Some(residues.into_iter().fold(0, |sum, residue| field.add(sum, residue)))
    }
}
