//! Factors over Q of a square-free polynomial in one indeterminate.
//!
//! The degrees of the factors modulo a few primes prove most polynomials irreducible (Musser, "On
//! the efficiency of a polynomial irreducibility test", 1978). The others go to `recombine`.

use num_bigint::BigUint;
use num_integer::Integer;
use num_prime::nt_funcs::{factorize64, is_prime64};
use num_traits::One;

use super::{MAX_FACTOR_DEGREE, recombine};
use crate::algebra::{Poly, Var};
use crate::context::{Context, Result};
use crate::modular::Field;
use crate::modular::factor::DistinctDegrees;

/// How many primes compete to give the fewest factors.
const TRIAL_PRIMES: usize = 6;

pub fn factors(ctx: &Context, f: &Poly, var: Var) -> Result<Vec<Poly>> {
    MAX_FACTOR_DEGREE.admit(f.degree() as f64)?;
    // A polynomial g(x^k) is taken in stages: g first, then each factor with a prime power for x.
    let stride = f.monomials().fold(0, |stride, row| stride.gcd(&row[0]));
    let mut factors = modular_factors(ctx, &with_powers(f, var, |power| power / stride), var)?;
    for (prime, count) in factorize64(stride.into()) {
        for _ in 0..count {
            for factor in std::mem::take(&mut factors) {
                let stretched = with_powers(&factor, var, |power| power * prime as u32);
                factors.extend(modular_factors(ctx, &stretched, var)?);
            }
        }
    }
    Ok(factors)
}

fn with_powers(f: &Poly, var: Var, change: impl Fn(u32) -> u32) -> Poly {
    let terms = f.terms().map(|(row, value)| ([change(row[0])], value));
    Poly::from_terms(&[var], terms).into_primitive()
}

fn modular_factors(ctx: &Context, f: &Poly, var: Var) -> Result<Vec<Poly>> {
    let mut splittings = Vec::new();
    // Bit k is set while a factor of degree k is possible.
    let mut possible = (BigUint::one() << (f.degree() + 1)) - 1u8;
    for field in (3..).filter(|&candidate| is_prime64(candidate)).map(Field::new) {
        ctx.check()?;
        if possible.count_ones() == 2 || splittings.len() == TRIAL_PRIMES {
            break;
        }
        let image = f.univariate_image(field).unwrap_or_default();
        if image.degree() == f.degree() && image.is_square_free(field) {
            let splitting = DistinctDegrees::of(ctx, field, &image)?;
            possible &= splitting.divisor_degrees();
            splittings.push(splitting);
        }
    }
    match splittings.into_iter().min_by_key(|splitting| splitting.degrees().count()) {
        Some(best) if possible.count_ones() > 2 => {
            recombine::factors(ctx, f, var, best.field, best.into_factors(ctx)?)
        }
        _ => Ok(vec![f.clone()]),
    }
}
