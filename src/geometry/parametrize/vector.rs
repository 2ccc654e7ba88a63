//! Points of projective space with polynomials for coordinates.

use num_bigint::BigInt;

use crate::algebra::{Poly, Var, remove_common_factor};
use crate::context::{Context, Result};
use crate::geometry::Ambient;
use crate::geometry::plane_curve::normalized;

pub type Vector = Vec<Poly>;

pub fn coordinates() -> &'static [Var] {
    Ambient::Space.vars()
}

pub fn unit(axis: usize) -> Vector {
    (0..4).map(|index| i64::from(index == axis).into()).collect()
}

pub fn from_integers(entries: Vec<BigInt>) -> Vector {
    entries.into_iter().map(Poly::from).collect()
}

pub fn integers(vector: &[Poly]) -> Option<Vec<BigInt>> {
    vector.iter().map(|entry| entry.as_number()?.as_integer().cloned()).collect()
}

/// The sum of the vectors, each times its weight.
pub fn combination(ctx: &Context, terms: &[(Poly, &Vector)]) -> Result<Vector> {
    let entry = |index: usize| {
        terms.iter().map(|(weight, vector)| weight.times(ctx, &vector[index])).sum::<Result<Poly>>()
    };
    (0..4).map(entry).collect()
}

/// The same point with no common factor, and its last coordinate that is not zero positive.
pub fn reduced(ctx: &Context, mut point: Vector) -> Result<Vector> {
    remove_common_factor(ctx, &mut point)?;
    Ok(normalized(point))
}

/// The last coordinate that is not zero: w for a finite point.
pub fn last_axis(point: &[Poly]) -> usize {
    point.iter().rposition(|entry| !entry.is_zero()).unwrap_or(0)
}

/// About the bits of the largest coordinate.
pub fn height(point: &[Poly]) -> f64 {
    point.iter().map(Poly::height).fold(0.0, f64::max)
}

pub fn value_at(ctx: &Context, f: &Poly, point: &[Poly]) -> Result<Poly> {
    f.substitute(ctx, &Vec::from_iter(coordinates().iter().copied().zip(point.iter().cloned())))
}
