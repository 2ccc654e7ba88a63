//! Polynomials that are wanted only up to a factor, from their values modulo primes.
//!
//! Determinants in the coefficients of a μ-basis have a content far larger than their primitive
//! part. Scaling each image to a first coefficient of 1 means that the content is never lifted.

use std::cmp::Reverse;

use crate::algebra::lift::{Image, Lifter};
use crate::algebra::limits::MAX_RESULT_BYTES;
use crate::algebra::{Poly, Var};
use crate::context::{Context, Result};
use crate::modular::{Field, Grid};

/// Polynomials in `vars`, not all zero, with bounds on their degrees.
pub(super) struct Unknowns<'a> {
    pub count: usize,
    pub vars: &'a [Var],
    pub degrees: &'a [usize],
    pub total_degree: usize,
    /// An estimate of the size of a coefficient.
    pub bits: f64,
}

impl Unknowns<'_> {
    /// Their primitive parts, given how their values at a point follow from those of `inputs`.
    pub fn lift(
        &self,
        ctx: &Context,
        inputs: &[Poly],
        values_from: impl Fn(Field, &[u64]) -> Result<Vec<u64>> + Sync,
    ) -> Result<Vec<Poly>> {
        let terms = self.count as f64 * Grid::size(self.degrees, self.total_degree);
        MAX_RESULT_BYTES.admit(Poly::footprint(terms, self.vars.len(), self.bits))?;
        let (grid, origin) = (Grid::new(self.degrees, self.total_degree), vec![0; self.vars.len()]);
        let mut lifter = Lifter::new(ctx, inputs)?;
        lifter.expect_bits(2.0 * self.bits);
        let lifted = lifter.lift(|field| {
            let Some(images) = Poly::images(inputs, field, self.vars) else {
                return Ok(None);
            };
            let mut columns = vec![Vec::with_capacity(grid.len()); self.count];
            grid.map_values(ctx, field, &origin, &images, |values| {
                columns
                    .iter_mut()
                    .zip(values_from(field, values)?)
                    .for_each(|(all, one)| all.push(one));
                Ok(0)
            })?;
            let mut values = Vec::new();
            for column in columns {
                let Some(coefficients) = grid.interpolate(ctx, field, &origin, column)? else {
                    return Ok(None);
                };
                values.extend(coefficients);
            }
            // An unlucky prime loses the first terms.
            Ok(field.normalize(&mut values).map(|first| Image { shape: Reverse(first), values }))
        })?;
        let poly = |index| lifted.cleared_poly(index * grid.len(), self.vars, grid.monomials());
        Ok((0..self.count).map(|index| poly(index).into_primitive()).collect())
    }
}
