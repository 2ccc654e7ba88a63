//! The base points of a parametrization: where all its homogeneous coordinates vanish.
//!
//! Two general plane sections meet 2mn times in P¹×P¹ for bidegree (m, n), and n² times in P² for
//! degree n. The multiplicity of a base point is the number of those meetings that it takes up, so the
//! rest is the implicit degree times the map degree. For a ruled surface this is the degree formula of
//! Busé, Elkadi and Galligo, "A computational study of ruled surfaces", section 2.1.

use super::ParameterSpace;
use crate::algebra::algebraic::Solution;
use crate::algebra::{Poly, Step};
use crate::context::{Context, Result};
use crate::geometry::{Kind, Parametric};

/// As points of `space`, the finite ones first. A curve has none, its coordinates being coprime.
pub fn base_points(
    ctx: &Context,
    space: &ParameterSpace,
    shape: &Parametric,
) -> Result<Vec<Solution>> {
    if shape.kind() == Kind::Curve {
        return Ok(Vec::new());
    }
    shape.require_numeric("base_points")?;
    shape.require_full_dimension(ctx)?;
    ctx.stage("finding the base points");
    let radicand = Poly::common_radicand(shape.coordinates())?;
    let points = space.zeros(ctx, space.forms(shape), radicand)?.isolated;
    ctx.trace(|| {
        let why = "the resultant of two general combinations of the coordinates has each base point \
                   as a root of its multiplicity, and the other coordinates sift those roots";
        Step::new(format!("Find the common zeros of the coordinates in {}", space.name()), why)
            .with("coordinates", shape.coordinates())
            .with("written as", space.legend())
            .with("base points", space.exhibit(&points))
    });
    ctx.trace(|| {
        let taken: usize = points.iter().map(|it| it.multiplicity * it.family.count()).sum();
        let why = "two general plane sections meet at the base points, and over the points that a \
                   general line has in common with the surface";
        Step::new("Count", why)
            .with("meetings of two sections", space.bezout(shape))
            .with("at base points", taken)
            .with("implicit degree times map degree", space.bezout(shape) - taken)
    });
    Ok(points)
}
