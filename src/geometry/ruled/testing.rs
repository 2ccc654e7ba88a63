//! Ruled surfaces of every kind, for tests.

use fastrand::Rng;

use super::{Lines, surface_through};
use crate::algebra::factor::radical;
use crate::algebra::testing::poly;
use crate::algebra::vector::{plus_multiple, scaled};
use crate::algebra::{Poly, Var, resultant};
use crate::context::Context;
use crate::geometry::Parametric;
use crate::geometry::testing::{QUARTIC, composed, random_ruled, shape};

pub const WHITNEY: &str = "s*t, t, s^2";
pub const CAYLEY: &str = "1 : s : s^2 + t : s^3 + 2*s*t";
/// Over a nodal cubic.
pub const CONE: &str = "1 + t*(s^2 - 1), 2 + t*(s^3 - s), 3 + t";
pub const CYLINDER: &str = "1 - s^2 : 2*s : t : 1 + s^2";
/// The tangents of the twisted cubic.
pub const DEVELOPABLE: &str = "s + t, s^2 + 2*s*t, s^3 + 3*s^2*t";
/// The tangents of a parabola, two of which pass through each point.
pub const PLANE: &str = "s + t, s^2 + 2*s*t, s + t + 1";

pub fn lines(surface: &Parametric) -> Lines {
    Lines::of(&Context::default(), &surface.as_ruled().unwrap()).unwrap()
}

/// The same surface with rational, irrational, multiple and infinite base points.
pub fn with_base_points(surface: &Parametric) -> Parametric {
    let (ctx, ruled) = (Context::default(), surface.as_ruled().unwrap());
    let mixed = |factor: &str, common: &str| {
        let sum = plus_multiple(&ctx, &ruled.p0, &poly(factor), &ruled.p1).unwrap();
        scaled(&ctx, &sum, &poly(common)).unwrap()
    };
    surface_through(&ctx, [mixed("s^2", "2*s^2 + 1"), mixed("s - 3", "s^2")], false).unwrap()
}

pub fn surfaces() -> Vec<Parametric> {
    let mut rng = Rng::with_seed(3);
    let cubic = random_ruled(&mut rng, [1, 2]);
    let texts = [
        QUARTIC,
        WHITNEY,
        CAYLEY,
        CONE,
        CYLINDER,
        DEVELOPABLE,
        PLANE,
        "s, t, s*t",
        "s*t^2 + t : s + t^3 : s*t - 1 : 2",
        "s + sqrt(2)*t : s^2*t + 1 : s*t - sqrt(2) : s + t",
    ];
    let others = [
        with_base_points(&cubic),
        composed(&cubic, &[(Var::S, "s^2 - s")]),
        random_ruled(&mut rng, [3, 1]),
    ];
    texts.into_iter().map(shape).chain(others).collect()
}

/// The homogeneous implicit equation.
pub fn equation(surface: &Parametric) -> Poly {
    let (ctx, lines) = (Context::default(), lines(surface));
    let [p, q] = lines.mubasis(&ctx).unwrap().map(|plane| surface.ambient().linear_form(&plane));
    radical(&ctx, &resultant(&ctx, &p, &q, lines.parameter()).unwrap()).unwrap()
}
