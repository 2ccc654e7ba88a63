//! The degree of a parametrized shape, and how often the parametrization covers it.

use super::implicitize::modular::Survey;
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
    let degrees = Survey::of(ctx, shape, false)?.degrees();
    ctx.trace(|| step(shape, degrees));
    Ok(degrees)
}

pub(super) fn step(shape: &Parametric, degrees: Degrees) -> Step {
    let why = match (shape.kind(), shape.as_ruled()) {
        (Kind::Curve, _) => {
            "the degree of the coprime coordinates is the degree of the curve times the number of parameters over a general point"
        }
        (_, Some(_)) => {
            "the degree of the 2×2 minors of P0 and P1, without their common factor, is the degree of the surface times the number of parameters over a general point"
        }
        _ => {
            "the parameters that a general line cuts out, apart from the base points, are the degree of the surface times those over a general point"
        }
    };
    Step::new("The degree formula", why)
        .with("product", degrees.implicit * degrees.map)
        .with("map degree", degrees.map)
        .with("implicit degree", degrees.implicit)
}
