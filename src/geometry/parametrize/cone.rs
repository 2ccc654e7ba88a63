//! Cones and cylinders: a curve, joined to a vertex that is finite or at infinity.

use super::section::Section;
use super::vector::{Vector, combination, coordinates, last_axis, reduced};
use super::written_like;
use crate::algebra::{Exhibit, Matrix, Poly, Step, Var, kernel};
use crate::context::{Context, Result};
use crate::geometry::ruled::{Lines, best_form};
use crate::geometry::{Implicit, Parametric, gradient};

/// The point towards which the derivative of the equation is zero, for a surface that is no plane.
pub fn vertex(ctx: &Context, surface: &Implicit) -> Result<Option<Vector>> {
    let slopes = gradient(surface.homogeneous());
    let mut rows = std::collections::BTreeMap::new();
    for (axis, slope) in slopes.iter().enumerate() {
        for (monomial, coefficient) in slope.collect(coordinates()) {
            rows.entry(monomial).or_insert_with(|| vec![Poly::zero(); 4])[axis] = coefficient;
        }
    }
    let vertices = kernel(ctx, &Matrix::from_rows(rows.into_values().collect()))?;
    vertices.into_iter().next().map(|vertex| reduced(ctx, vertex)).transpose()
}

pub fn parametrize(ctx: &Context, surface: &Implicit, vertex: &Vector) -> Result<Parametric> {
    let section = Section::by_coordinate_plane(ctx, surface, last_axis(vertex))?;
    let is_cylinder = vertex[3].is_zero();
    ctx.trace(|| {
        let title = if is_cylinder { "Recognize a cylinder" } else { "Recognize a cone" };
        let why = "the derivative of f towards V is zero, so the rulings join V to the section by \
                   any plane that misses V";
        section.shown_in(Step::new(title, why).with("V", Exhibit::point(vertex)))
    });
    let curve = section.point(&section.parametrize(ctx, "Parametrize the section")?);
    if surface.constants().is_empty() && !surface.is_affine() {
        let lines = Lines::from_points(ctx, Var::S, vertex, &curve)?;
        return best_form(ctx, &lines, false);
    }
    let t = Poly::var(Var::T);
    let terms = match is_cylinder && surface.is_affine() {
        true => [(Poly::one(), &curve), (t * &curve[3], vertex)],
        false => [(Poly::one(), vertex), (t * &vertex[last_axis(vertex)], &curve)],
    };
    written_like(ctx, surface, combination(ctx, &terms)?)
}

/// A point of a quadric cone other than its vertex.
pub fn smooth_point(ctx: &Context, surface: &Implicit, vertex: &Vector) -> Result<Vector> {
    let section = Section::by_coordinate_plane(ctx, surface, last_axis(vertex))?;
    let conic = section.parametrize(ctx, "Parametrize a section that misses the vertex")?;
    reduced(ctx, section.point(&Vec::from_iter(conic.iter().map(|f| f.coefficient(Var::S, 0)))))
}
