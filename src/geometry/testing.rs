//! Shapes for tests.

use fastrand::Rng;

use super::{Implicit, Parametric};
use crate::algebra::testing::{poly, polys, random_poly};
use crate::algebra::{Number, Poly, RatFun, Var};
use crate::context::{Context, Result};

/// The quartic of Chen, Zheng and Sederberg, "The mu-basis of a rational ruled surface".
pub const QUARTIC: &str = "s^3 + 2*s^2 - s + 3 + t*(2*s^3 + 2*s^2 - 3*s + 7) : -3*s + 3 + \
                           t*(2*s^2 - 5*s + 5)
    : -2*s^2 - 2*s + 3 + t*(-6*s^2 - 8*s + 4) : 2*s^2 + s + 2 + t*(5*s^2 + 4*s + 5)";

/// Reads polynomial coordinates, such as "s : s^2 : 1" or "s, t, s*t".
pub fn shape(text: &str) -> Parametric {
    let coordinates: Vec<RatFun> = polys(text).into_iter().map(RatFun::from).collect();
    Parametric::from_tuple(&Context::default(), &coordinates, text.contains(':'), None, None)
        .unwrap()
}

pub fn implicit(text: &str) -> Implicit {
    Implicit::from_equation(&poly(text), None).unwrap()
}

/// A homogeneous shape in s, or in s and t.
pub fn homogeneous(coordinates: Vec<Poly>) -> Parametric {
    let parameters = Poly::vars_of(&coordinates);
    Parametric::new(&Context::default(), coordinates, &parameters, false).unwrap()
}

/// With `size` homogeneous coordinates.
pub fn random_curve(rng: &mut Rng, degree: usize, size: usize) -> Parametric {
    homogeneous((0..size).map(|_| random_poly(rng, &[Var::S], degree, 9)).collect())
}

/// P0 + t·P1, where the two have the given degrees.
pub fn random_ruled(rng: &mut Rng, degrees: [usize; 2]) -> Parametric {
    let mut coordinate = || {
        Poly::from_coefficients(
            Var::T,
            &degrees.map(|degree| random_poly(rng, &[Var::S], degree, 9)),
        )
    };
    homogeneous((0..4).map(|_| coordinate()).collect())
}

/// A tensor-product patch of that bidegree.
pub fn random_patch(rng: &mut Rng, in_s: usize, in_t: usize) -> Parametric {
    let mut row = || random_poly(rng, &[Var::S], in_s, 9);
    homogeneous(
        (0..4)
            .map(|_| {
                Poly::from_coefficients(Var::T, &(0..=in_t).map(|_| row()).collect::<Vec<_>>())
            })
            .collect(),
    )
}

/// The shape with polynomials put in for its parameters, such as `&[(Var::S, "s^2")]`.
pub fn composed(shape: &Parametric, values: &[(Var, &str)]) -> Parametric {
    let values: Vec<_> = values.iter().map(|&(var, value)| (var, poly(value))).collect();
    homogeneous(
        shape
            .coordinates()
            .iter()
            .map(|coordinate| coordinate.substitute(&Context::default(), &values).unwrap())
            .collect(),
    )
}

impl Parametric {
    /// The homogeneous coordinates at the given values of the parameters.
    pub fn at(&self, ctx: &Context, values: &[Number]) -> Result<Vec<Poly>> {
        self.coordinates()
            .iter()
            .map(|coordinate| coordinate.evaluate(ctx, self.parameters(), values))
            .collect()
    }
}
