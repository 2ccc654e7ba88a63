//! Factoring polynomials in any number of indeterminates, over Q or Q(√d).
//!
//! Every factor is proved by exact division, and its irreducibility by a factorization modulo a
//! prime or by a lattice bound. All results are primitive and leave out the constant; zero has no
//! factors.

mod hensel;
mod multivariate;
mod norm;
mod recombine;
mod series;
mod square_free;
#[cfg(test)]
mod tests;
mod univariate;

use std::cmp::Reverse;

use num_bigint::BigInt;

pub use self::square_free::{radical, square_free};
use super::Poly;
use crate::context::{Context, Limit, Result};

pub const MAX_FACTOR_DEGREE: Limit = Limit {
    name: "MAX_FACTOR_DEGREE",
    subject: "the degree of a polynomial to factor",
    most: 4000,
};

/// The irreducible factors over the field of the coefficients, with exponents, the simplest first.
pub fn factors(ctx: &Context, f: &Poly) -> Result<Vec<(Poly, usize)>> {
    factors_over(ctx, f, f.radicand())
}

/// The same over Q(√radicand), which holds the coefficients.
pub fn factors_over(
    ctx: &Context,
    f: &Poly,
    radicand: Option<&BigInt>,
) -> Result<Vec<(Poly, usize)>> {
    let mut factors = Vec::new();
    for (part, exponent) in square_free::parts(ctx, f)? {
        let irreducible = irreducible_factors(ctx, &part, radicand)?;
        factors.extend(irreducible.into_iter().map(|factor| (factor.into_primitive(), exponent)));
    }
    factors.sort_by_cached_key(|(factor, _)| {
        let terms = factor.monomials().zip(factor.numerators()).map(|(row, whole)| {
            (Reverse(row.to_vec()), whole.rational.clone(), whole.surd.clone())
        });
        (factor.degree(), factor.term_count() > 1, factor.vars().to_vec(), Vec::from_iter(terms))
    });
    Ok(factors)
}

/// Of a square-free polynomial, each of whose factors holds all its indeterminates.
fn irreducible_factors(ctx: &Context, f: &Poly, radicand: Option<&BigInt>) -> Result<Vec<Poly>> {
    match (f.vars(), radicand) {
        ([], _) => Ok(Vec::new()),
        (vars, _) if vars.iter().any(|&var| f.degree_in(var) == 1) => Ok(vec![f.clone()]),
        (&[var], None) => univariate::factors(ctx, f, var),
        (&[var], Some(radicand)) => norm::factors(ctx, f, var, radicand),
        (vars @ &[.., last], _) if f.is_homogeneous_in(vars) => {
            let affine = irreducible_factors(ctx, &f.dehomogenize(last), radicand)?;
            Ok(affine.iter().map(|factor| factor.homogenize(vars, last)).collect())
        }
        _ => multivariate::factors(ctx, f, radicand),
    }
}
