//! Inversion formulas: each parameter of a proper parametrization as a quotient in the coordinates.

mod formula;
mod moving;
mod subresultant;
#[cfg(test)]
mod tests;

use self::moving::Search;
use self::subresultant::Subresultant;
use crate::algebra::{RatFun, Var};
use crate::context::{Context, Error, Result};
use crate::geometry::degrees::degrees;
use crate::geometry::mubasis::mubasis;
use crate::geometry::{Kind, Parametric, quadratic};

/// One formula for each parameter, in the frame of the shape. It holds wherever its denominator is not
/// zero, which is on all of the shape but for finitely many points, or curves of a surface.
pub fn inverse(ctx: &Context, shape: &Parametric) -> Result<Vec<RatFun>> {
    shape.require_numeric("inverse")?;
    shape.require_full_dimension(ctx)?;
    let (degrees, has_basis) =
        (degrees(&ctx.quiet(), shape)?, shape.kind() == Kind::Curve || shape.as_ruled().is_some());
    if degrees.map > 1 {
        let hint = match has_basis {
            true => "make_proper(X) gives a proper parametrization, which has an inverse",
            false => {
                "preimages(X, point) gives all the parameters of a point; make_proper(X) helps for \
                 curves and ruled surfaces"
            }
        };
        return Err(Error::refused(format!(
            "the parametrization is not proper: it covers the {} {} times, so it has no inverse",
            shape.kind().name(),
            degrees.map
        ))
        .hint(hint));
    }
    if quadratic::applies(ctx, shape)? {
        return quadratic::inverse(ctx, shape);
    }
    let basis = match has_basis && !shape.is_space_curve() && degrees.implicit > 2 {
        true => Some(mubasis(&ctx.quiet(), shape, None)?),
        false => None,
    };
    ctx.stage("inverting");
    let formula = |&parameter: &Var| {
        let Some(basis) = &basis else {
            return Search::thorough(shape, parameter).run(ctx)?.ok_or_else(moving::out_of_reach);
        };
        let subresultant = Subresultant::new(ctx, shape, basis, parameter)?;
        let search = match subresultant.degree() > degrees.implicit {
            true => Search::thorough(shape, parameter),
            false => Search::brief(shape, parameter),
        };
        match search.below(subresultant.degree()).run(ctx)? {
            Some(shorter) => Ok(shorter),
            None => subresultant.formula(ctx),
        }
    };
    shape.parameters().iter().map(formula).collect()
}
