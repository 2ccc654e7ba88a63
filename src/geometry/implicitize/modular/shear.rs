//! The linear changes of parameters and coordinates that put a surface in general position.

use crate::context::{Context, Result};
use crate::modular::{Field, Grid, MultiPoly, UniPoly};

/// The polynomial of s + slope·t and t.
pub fn sheared(field: Field, poly: &MultiPoly, slope: u64) -> MultiPoly {
    let mut parts = vec![Vec::new(); poly.degree(0) + poly.degree(1) + 1];
    for (exponents, value) in poly.terms() {
        let part = &mut parts[(exponents[0] + exponents[1]) as usize];
        part.resize(part.len().max(exponents[0] as usize + 1), 0);
        part[exponents[0] as usize] = value;
    }
    let mut terms = Vec::new();
    for (degree, part) in (0..).zip(parts) {
        terms.extend(
            (0..)
                .zip(UniPoly::new(part).shifted(field, slope).coefficients())
                .map(|(in_s, &value)| ([in_s, degree - in_s], value)),
        );
    }
    MultiPoly::from_terms(field, 2, terms)
}

/// Puts x − centre[0]·z, y − centre[1]·z and w − centre[2]·z in for x, y and w, in the form of that
/// degree whose coefficients are given. `grid` has all its monomials, without their powers of w.
pub fn undo_shear(
    ctx: &Context,
    field: Field,
    grid: &Grid,
    degree: usize,
    mut coefficients: Vec<u64>,
    centre: &[u64],
) -> Result<Vec<u64>> {
    // With z = 1, each is a shift along one axis of a polynomial in x, y and w.
    let exchange_z_and_w = |coefficients: &mut [u64]| {
        let mut rest = coefficients;
        for length in (0..=degree).flat_map(|x| (1..=degree + 1 - x).rev()) {
            rest.split_off_mut(..length).expect("the grid has all monomials").reverse();
        }
    };
    exchange_z_and_w(&mut coefficients);
    let shifts: Vec<u64> = centre.iter().map(|&amount| field.neg(amount)).collect();
    grid.shift(ctx, field, &shifts, &mut coefficients)?;
    exchange_z_and_w(&mut coefficients);
    Ok(coefficients)
}
