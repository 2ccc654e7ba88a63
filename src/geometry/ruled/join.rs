//! The ruled surface that joins the points of two curves with the same parameter.

use super::{in_s, is_zero, plus_multiple, require_unused, scaled, surface_through};
use crate::algebra::{Poly, Var, gcd};
use crate::context::{Context, Error, Result};
use crate::geometry::{Domain, Parametric, minors};

/// One end of the rulings: a curve in s or a fixed point, in space.
pub struct Directrix {
    coordinates: Vec<Poly>,
    is_affine: bool,
    /// Whether it is a curve that is meant for all values of s, not only those from 0 to 1.
    is_whole: bool,
}

impl Directrix {
    pub fn curve(ctx: &Context, curve: &Parametric) -> Result<Self> {
        let &[parameter] = curve.parameters() else {
            return Err(Error::refused("rulings join two curves, but this is a surface"));
        };
        let point = Self::point(ctx, in_s(curve.coordinates(), parameter)?, curve.is_affine());
        Ok(Self { is_whole: curve.domain() == Domain::Whole, ..point })
    }

    /// From three or four homogeneous coordinates.
    pub fn point(ctx: &Context, mut coordinates: Vec<Poly>, is_affine: bool) -> Self {
        if coordinates.len() == 3 {
            ctx.note("the plane is taken to be z = 0");
            coordinates.insert(2, Poly::zero());
        }
        Self { coordinates, is_affine, is_whole: false }
    }
}

/// (1 − t)·C + t·D: in affine coordinates if both are affine, and else in homogeneous ones.
pub fn join(ctx: &Context, ends: [Directrix; 2]) -> Result<Parametric> {
    let is_affine = ends.iter().all(|end| end.is_affine);
    let is_whole = ends.iter().any(|end| end.is_whole);
    let [mut first, mut second] = ends.map(|end| end.coordinates);
    let all = [&first[..], &second[..]].concat();
    Poly::common_radicand(&all)?;
    require_unused(&all, Var::T)?;
    if is_zero(&minors(ctx, &first, &second)?) {
        return Err(Error::refused("the two ends always coincide, so no line joins them"));
    }
    if is_affine {
        let common = gcd(ctx, &first[3], &second[3])?;
        let [of_first, of_second] =
            [&first, &second].map(|end| end[3].divide_by_factor(ctx, &common));
        (first, second) = (scaled(ctx, &first, &of_second?)?, scaled(ctx, &second, &of_first?)?);
    }
    let difference = plus_multiple(ctx, &second, &Poly::from(-1), &first)?;
    let surface = surface_through(ctx, [first, difference], is_affine)?;
    match surface.require_full_dimension(ctx) {
        Err(Error::Refused { .. }) => {
            Err(Error::refused("the two ends lie on one fixed line, so they span no surface"))
        }
        other => other
            .map(|()| surface.with_domain(if is_whole { Domain::Whole } else { Domain::UnitBox })),
    }
}
