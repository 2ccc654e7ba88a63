//! Monoids: surfaces of degree d with a point of multiplicity d − 1. A line through that point
//! meets the surface once more, so the lines parametrize it properly. Planes and quadrics are
//! monoids too.
//!
//! Johansen, Løberg and Piene, "Monoid hypersurfaces" (2008).

mod centre;
mod shrink;

use itertools::Itertools;

use super::quadric::{Quadric, square_part};
use super::space::{coordinates, value_at};
use super::{cone, written_like};
use crate::algebra::vector::{Vector, combination, last_axis, normalized};
use crate::algebra::{Exhibit, Number, Poly, Step, Var, dot, relations, remove_common_factor};
use crate::context::{Context, Result};
use crate::geometry::{Implicit, Parametric, gradient};

/// The homogeneous parameters; the last becomes 1.
const PARAMETERS: [Var; 3] = [Var::S, Var::T, Var::auxiliary(0)];
/// A gain of fewer bits is not worth losing the meaning of the parameters as a direction.
const LEAST_GAIN: f64 = 4.0;

/// `None` if the surface has no such point over the field of its coefficients.
pub fn parametrize(ctx: &Context, surface: &Implicit) -> Result<Option<Parametric>> {
    if surface.degree() == 2 {
        return match surface.vertex(ctx)? {
            None => Quadric::of(surface).project(ctx).map(Some),
            Some(vertex) => {
                project(ctx, surface, &cone::smooth_point(ctx, surface, &vertex)?).map(Some)
            }
        };
    }
    centre::find(ctx, surface)?.map(|centre| project(ctx, surface, &centre)).transpose()
}

/// The parametrization by the lines through a point of multiplicity d − 1.
pub fn project(ctx: &Context, surface: &Implicit, centre: &Vector) -> Result<Parametric> {
    let f = surface.homogeneous();
    let direction = direction(ctx, f, centre)?;
    let tangent_cone = value_at(ctx, &dot(ctx, &gradient(f), centre)?, &direction)?;
    let rest = value_at(ctx, f, &direction)?;
    let mut forms = combination(ctx, &[(tangent_cone.clone(), &direction), (-&rest, centre)])?;
    remove_common_factor(ctx, &mut forms)?;
    let affine = |form: &Poly| form.dehomogenize(PARAMETERS[2]);
    let shown = |forms: &[Poly]| Exhibit::point(&forms.iter().map(affine).collect_vec());
    ctx.trace(|| {
        Step::new(
            format!("Draw the lines through a point of multiplicity {}", surface.degree() - 1),
            "on the line D + h·O the equation is a·h + b, so its one other point is a·D − b·O",
        )
        .with("O", Exhibit::point(centre))
        .with("D", shown(&direction))
        .with("a", affine(&tangent_cone))
        .with("b", affine(&rest))
    });
    let mut least_gain = LEAST_GAIN;
    if surface.degree() == 4
        && let Some(conics) = as_steiner(ctx, &tangent_cone, &forms)?
    {
        (forms, least_gain) = (normalized(conics), 0.0);
        ctx.trace(|| {
            Step::new(
                "Recognize a Steiner surface",
                "the coordinates are quadratic in the three derivatives of a, which vanish on the \
                 three double lines; these derivatives become the parameters",
            )
            .with("P", shown(&forms))
        });
    }
    let is_graph =
        centre[3].is_zero() && centre.iter().filter(|entry| !entry.is_zero()).count() == 1;
    if !is_graph && let Some(smaller) = shrink::smaller(ctx, &forms, PARAMETERS, least_gain)? {
        forms = smaller;
        ctx.trace(|| {
            Step::new("Change the parameters", "a projective change shrinks the coefficients")
                .with("P", shown(&forms))
        });
    }
    if surface.degree() == 1 && !surface.is_affine() {
        // A pencil of lines has the directrix of lowest degree: a point.
        let [s, t, one] = PARAMETERS.map(Poly::var);
        let pencil = PARAMETERS.into_iter().zip([s * &t, t, one]).collect_vec();
        forms = forms.iter().map(|form| form.substitute(ctx, &pencil)).try_collect()?;
    }
    written_like(ctx, surface, forms.iter().map(affine).collect())
}

/// A general point of a coordinate plane that misses the centre.
fn direction(ctx: &Context, f: &Poly, centre: &Vector) -> Result<Vector> {
    let mut direction = Vec::from(PARAMETERS.map(Poly::var));
    let axis = last_axis(centre);
    if axis == 3 && centre[..3].iter().any(|entry| !entry.is_zero()) {
        // Looking down from a pole gives a sphere its usual form.
        let down = -direction.remove(2);
        direction.insert(last_axis(&centre[..3]), down);
    }
    direction.insert(axis, Poly::zero());
    let rest = value_at(ctx, f, &direction)?;
    let is_diagonal = rest.collect(&PARAMETERS).into_keys().eq([[0, 0, 2], [0, 2, 0], [2, 0, 0]]);
    if axis < 3 || !is_diagonal {
        return Ok(direction);
    }
    // An ellipsoid is a stretched sphere.
    let stretch = |&var: &Var| square_part(ctx, &f.coefficient(var, 2));
    let stretches: Vec<Poly> = coordinates()[..3].iter().map(stretch).try_collect()?;
    for (own, other) in (0..3).cartesian_product(0..3).filter(|(own, other)| own != other) {
        direction[own] = direction[own].times(ctx, &stretches[other])?;
    }
    Ok(direction)
}

/// The quartic forms as quadratic forms in the derivatives of the tangent cone, if they are such.
fn as_steiner(ctx: &Context, tangent_cone: &Poly, forms: &[Poly]) -> Result<Option<Vector>> {
    let products = |factors: [Poly; 3]| {
        factors.iter().combinations_with_replacement(2).map(|pair| pair[0] * pair[1]).collect_vec()
    };
    let net = products(PARAMETERS.map(|var| tangent_cone.derivative(var)));
    let relations = relations(ctx, &[&net, forms].concat())?;
    let gives_form = |(relation, place): (&Vec<Number>, usize)| relation[place].is_one();
    if relations.len() != forms.len() || !relations.iter().zip(net.len()..).all(gives_form) {
        return Ok(None);
    }
    let monomials = products(PARAMETERS.map(Poly::var));
    let conic = |relation: &Vec<_>| monomials.iter().zip(relation).map(|(m, c)| m.scale(c)).sum();
    Ok(Some(relations.iter().map(conic).collect()))
}
