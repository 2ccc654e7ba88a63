//! Ruled surfaces as families of lines: their better parametrizations, and their singular points.
//!
//! Busé, Elkadi and Galligo, "A computational study of ruled surfaces", and Shen, "Computing
//! μ-bases from algebraic ruled surfaces".

mod base_point_free;
mod best_form;
mod double_curve;
mod dual;
mod from_planes;
mod homographies;
mod join;
mod kind;
mod lines;
mod meeting;
mod pinch;
mod reparametrized;
mod scaled_lift;
mod section;
mod self_intersection;
mod short_pair;
#[cfg(test)]
mod testing;
mod third_plane;

pub use base_point_free::{Removal, remove_base_points, scroll};
pub use best_form::best_form;
pub use double_curve::double_curve;
pub use dual::dual;
pub use from_planes::from_mubasis;
use itertools::Itertools;
pub use join::{Directrix, join};
pub use kind::RuledKind;
pub use lines::{Lines, plucker};
pub use meeting::{in_sum_and_product, meeting_rulings};
pub use pinch::{cuspidal_edge, pinch_points};
pub use reparametrized::Reparametrized;
pub use section::{planar_directrix, section};
pub use self_intersection::self_intersection;
pub use short_pair::short_pair;
pub use third_plane::full_mubasis;

use super::{Parametric, Ruled};
use crate::algebra::{Number, Poly, RatFun, Var};
use crate::context::{Context, Error, Result};

/// A polynomial with more terms is described in a message, not shown.
const SHOWN_TERMS: usize = 8;

/// The polynomial with these coefficients, by rising power.
pub fn in_powers(var: Var, coefficients: &[Number]) -> Poly {
    Poly::from_terms(&[var], (0..).map(|power| [power]).zip(coefficients.iter().cloned()))
}

fn is_zero(vector: &[Poly]) -> bool {
    vector.iter().all(Poly::is_zero)
}

fn primitive(mut vector: Vec<Poly>) -> Vec<Poly> {
    Poly::make_primitive(&mut vector);
    vector
}

fn scaled(ctx: &Context, vector: &[Poly], factor: &Poly) -> Result<Vec<Poly>> {
    vector.iter().map(|entry| entry.times(ctx, factor)).collect()
}

/// a + factor·b.
fn plus_multiple(ctx: &Context, a: &[Poly], factor: &Poly, b: &[Poly]) -> Result<Vec<Poly>> {
    a.iter().zip(b).map(|(a, b)| a.plus(ctx, &b.times(ctx, factor)?)).collect()
}

/// The vector in the parameter s, as new parametrizations are.
pub fn in_s(vector: &[Poly], parameter: Var) -> Result<Vec<Poly>> {
    if parameter != Var::S {
        require_unused(vector, Var::S)?;
    }
    Ok(vector.iter().map(|entry| entry.rename(&[(parameter, Var::S)])).collect())
}

/// Refuses a symbolic constant with the name of a parameter of the result.
fn require_unused(vector: &[Poly], parameter: Var) -> Result<()> {
    if vector.iter().any(|entry| entry.has(parameter)) {
        return Err(Error::refused(format!(
            "{parameter} is a symbolic constant here, but the result needs it as a parameter"
        ))
        .hint(format!("rename it first, as in subs(..., {parameter} = c)")));
    }
    Ok(())
}

/// P0 + t·P1, for vectors in s.
fn surface_through(ctx: &Context, [p0, p1]: [Vec<Poly>; 2], is_affine: bool) -> Result<Parametric> {
    let coordinates = Ruled { s: Var::S, t: Var::T, p0, p1 }.coordinates();
    Parametric::new(ctx, coordinates, &[Var::S, Var::T], is_affine)
}

/// The ruled form of a surface without symbolic constants, or the reason why `task` does not apply.
fn numeric_ruled(ctx: &Context, surface: &Parametric, task: &str) -> Result<Ruled> {
    surface.require_numeric(task)?;
    surface.require_ruled(ctx, task)
}

/// A polynomial for a message.
fn described(poly: &Poly) -> String {
    let text = poly.to_string();
    if poly.term_count() <= SHOWN_TERMS && text.len() <= 80 {
        text
    } else {
        format!("of degree {}", poly.degree())
    }
}

/// The values of `s` at which a polynomial vanishes, for a message.
fn described_roots(poly: &Poly, s: Var) -> String {
    match &poly.coefficients_in(s)[..] {
        [constant, slope] if slope.is_constant() => {
            format!("{s} = {}", RatFun::from_coprime(-constant, slope.clone()))
        }
        _ => format!("the roots of the factor {}", described(poly)),
    }
}

/// A fixed point for a message: affine if that is asked for and possible.
fn described_point(point: &[Poly], is_affine: bool) -> String {
    match point.split_last() {
        Some((last, others)) if is_affine && last.is_constant() && !last.is_zero() => {
            let quotient = |other: &Poly| RatFun::from_coprime(other.clone(), last.clone());
            format!("({})", others.iter().map(quotient).join(", "))
        }
        _ => format!("({})", point.iter().join(" : ")),
    }
}
