//! Factors over Q(√d) in one indeterminate, from those of a norm over Q.
//!
//! Trager, "Algebraic factoring and rational function integration" (1976).

use num_bigint::BigInt;

use super::univariate;
use crate::algebra::{Number, Poly, Var, gcd};
use crate::context::{Context, Result};

/// Of a square-free polynomial.
pub fn factors(ctx: &Context, f: &Poly, var: Var, radicand: &BigInt) -> Result<Vec<Poly>> {
    let root = Poly::from(Number::root_of(radicand.clone()));
    let (mut shifted, mut shift) = (f.clone(), Poly::zero());
    // Only finitely many shifts give a polynomial that shares a root with its conjugate.
    while !gcd(ctx, &shifted, &shifted.conjugate())?.is_constant() {
        shift = shift + &root;
        shifted = f.substitute(ctx, &[(var, Poly::var(var) + &shift)])?;
    }
    let norm = shifted.times(ctx, &shifted.conjugate())?;
    let back = [(var, Poly::var(var) - shift)];
    let rational = univariate::factors(ctx, &norm, var)?;
    rational.iter().map(|factor| gcd(ctx, factor, &shifted)?.substitute(ctx, &back)).collect()
}
