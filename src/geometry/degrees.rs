//! The degree of a parametrized shape, and how often the parametrization covers it.

use super::implicitize::surveyed;
use super::{Kind, Parametric};
use crate::algebra::Step;
use crate::context::{Context, Result};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Degrees {
    /// Of the irreducible equation; for a space curve, the number of points in a general plane.
    pub implicit: usize,
    /// The number of parameter values over a general point.
    pub map: usize,
}

/// For general values of the symbolic constants.
pub fn degrees(ctx: &Context, shape: &Parametric) -> Result<Degrees> {
    let (_, _, degrees) = surveyed(ctx, shape, false)?;
    ctx.trace(|| step(shape, degrees));
    Ok(degrees)
}

pub(super) fn step(shape: &Parametric, degrees: Degrees) -> Step {
    let count = match (shape.kind(), shape.as_ruled()) {
        (Kind::Curve, _) => "degree of the coprime coordinates",
        (_, Some(_)) => "degree of the coprime 2×2 minors of P0 and P1",
        _ => "parameters that a general line cuts out, apart from base points",
    };
    let why = format!(
        "the first number is the degree of the {} times the map degree, which counts the \
         parameters over a general point",
        shape.kind().name()
    );
    Step::new("The degree formula", why)
        .with(count, degrees.implicit * degrees.map)
        .with("map degree", degrees.map)
        .with("implicit degree", degrees.implicit)
}
