//! Short names for working in the coordinates of space.

use crate::algebra::vector::Vector;
use crate::algebra::{Poly, Var};
use crate::context::{Context, Result};
use crate::geometry::Ambient;

pub fn coordinates() -> &'static [Var] {
    Ambient::Space.vars()
}

pub fn unit(axis: usize) -> Vector {
    (0..4).map(|index| i64::from(index == axis).into()).collect()
}

pub fn value_at(ctx: &Context, f: &Poly, point: &[Poly]) -> Result<Poly> {
    f.compose(ctx, coordinates(), point)
}
