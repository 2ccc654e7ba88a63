//! μ-bases of curves and ruled surfaces: bases of least degree for the moving lines or planes, in
//! one parameter, that follow the shape.

mod popov;
mod reduction;
mod section;
#[cfg(test)]
mod tests;

pub use popov::syzygies;

use super::{Kind, Parametric, Ruled};
use crate::algebra::{Poly, Step, Var, remove_common_factor};
use crate::context::{Context, Error, Result};

/// Up to this degree, an explanation takes the method that can be followed by hand.
pub const BY_HAND_DEGREE: usize = 6;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Method {
    Reduction,
    Linear,
    Section,
}

/// A curve or a ruled surface, as the vectors of polynomials that its moving planes are orthogonal
/// to.
struct Source<'a> {
    shape: &'a Parametric,
    ruled: Option<Ruled>,
}

impl<'a> Source<'a> {
    fn new(ctx: &Context, shape: &'a Parametric) -> Result<Self> {
        crate::algebra::limits::MAX_DENSE_DEGREE.admit(shape.degree() as f64)?;
        let ruled = (shape.kind() == Kind::Surface)
            .then(|| shape.require_ruled(ctx, "a μ-basis in one parameter"));
        Ok(Self { shape, ruled: ruled.transpose()? })
    }

    fn parameter(&self) -> Var {
        self.ruled.as_ref().map_or(self.shape.parameters()[0], |ruled| ruled.s)
    }

    fn rows(&self) -> Vec<Vec<Poly>> {
        self.ruled.as_ref().map_or_else(
            || vec![self.shape.coordinates().to_vec()],
            |ruled| vec![ruled.p0.clone(), ruled.p1.clone()],
        )
    }

    /// The sum of the degrees of a μ-basis.
    fn total_degree(&self, ctx: &Context) -> Result<usize> {
        let Some(ruled) = &self.ruled else {
            return Ok(self.shape.degree());
        };
        let mut minors = ruled.minors(ctx)?;
        remove_common_factor(ctx, &mut minors)?;
        Ok(degree_of(&minors, ruled.s))
    }

    /// Adds the elements of a basis to a step, as p, q and r.
    fn show(&self, step: Step, basis: &[Vec<Poly>]) -> Step {
        ["p", "q", "r"].into_iter().zip(basis).fold(step, |step, (name, vector)| {
            step.with(name, self.shape.frame().linear_form(vector))
        })
    }
}

/// The degree of a vector of polynomials.
pub fn degree_of(vector: &[Poly], parameter: Var) -> usize {
    vector.iter().map(|entry| entry.degree_in(parameter)).max().unwrap_or(0)
}

/// The parameter that the μ-basis of a curve or ruled surface is in.
pub fn parameter_of(shape: &Parametric) -> Var {
    shape.as_ruled().map_or(shape.parameters()[0], |ruled| ruled.s)
}

/// Primitive coefficient vectors, by rising degree. With no method and no symbolic constant, it is
/// the canonical basis of `syzygies`.
pub fn mubasis(
    ctx: &Context,
    shape: &Parametric,
    method: Option<Method>,
) -> Result<Vec<Vec<Poly>>> {
    let source = Source::new(ctx, shape)?;
    ctx.stage("computing the μ-basis");
    match method {
        Some(Method::Reduction) => reduction::mubasis(ctx, &source),
        Some(Method::Linear) => {
            shape.require_numeric("the linear method")?;
            let basis = popov::by_linear_system(
                ctx,
                &source.rows(),
                source.parameter(),
                source.total_degree(ctx)?,
            )?;
            ctx.trace(|| {
                source.show(
                    Step::new(
                        "The μ-basis",
                        "the first solution whose leading term lies in a new coordinate is no \
                         multiple of earlier ones, and has the least degree for that",
                    ),
                    &basis,
                )
            });
            Ok(basis)
        }
        Some(Method::Section) => {
            shape.require_numeric("the section method")?;
            let Some(ruled) = &source.ruled else {
                return Err(Error::refused(
                    "the section method lifts from a plane section of a ruled surface, but this \
                     is a curve",
                )
                .hint("use method = \"reduction\" or \"linear\", or name none"));
            };
            section::mubasis(ctx, &source, ruled)
        }
        None if !shape.constants().is_empty() => reduction::mubasis(ctx, &source),
        None if ctx.is_tracing() && shape.degree_in(source.parameter()) <= BY_HAND_DEGREE => {
            let reduced = reduction::mubasis(ctx, &source)?;
            let basis = popov::normalize(ctx, reduced.clone(), source.parameter())?;
            if basis.iter().all(|vector| reduced.contains(vector)) {
                return Ok(basis);
            }
            ctx.trace(|| {
                source.show(
                    Step::new(
                        "The canonical form",
                        "subtracting multiples of one element from another keeps a basis; this \
                         leaves the only one in which no term can be reduced",
                    ),
                    &basis,
                )
            });
            Ok(basis)
        }
        None => {
            let basis = syzygies(ctx, &source.rows(), source.parameter())?;
            ctx.trace(|| {
                source.show(
                    Step::new(
                        "The μ-basis, by an order basis modulo primes",
                        "moving planes are corrected one power of the parameter at a time, always \
                         by the one of lowest degree; their canonical form is the same for every \
                         prime, and so lifts to Q",
                    ),
                    &basis,
                )
            });
            Ok(basis)
        }
    }
}

/// The degrees of a μ-basis, rising.
pub fn mu_type(ctx: &Context, shape: &Parametric) -> Result<Vec<usize>> {
    let source = Source::new(ctx, shape)?;
    let degrees = popov::syzygy_degrees(ctx, &source.rows(), source.parameter())?;
    ctx.trace(|| {
        Step::new(
            "The degrees of a μ-basis modulo primes",
            "a prime can only add moving planes of low degree, so the highest degrees that any \
             prime shows are the true ones",
        )
        .with("type", &degrees[..])
    });
    Ok(degrees)
}
