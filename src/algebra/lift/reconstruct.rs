//! A fraction from its residue, with no bound known on either of its parts.
//!
//! The fraction shows as an unusually large quotient in Euclid's algorithm: Monagan, "Maximal
//! quotient rational reconstruction". Lehmer's method takes the ordinary steps many at a time.

use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, Signed, ToPrimitive, Zero};

use crate::context::{Context, Result};

/// A quotient of so many bits turns up by chance about once in 2^32 steps.
pub const MARGIN_BITS: u64 = 32;

/// The numerator and positive denominator of a fraction that is congruent to `residue`, and whose
/// parts together are `MARGIN_BITS` shorter than the modulus.
pub fn reconstruct_fraction(
    ctx: &Context,
    residue: &BigInt,
    modulus: &BigInt,
) -> Result<Option<(BigInt, BigInt)>> {
    let (mut previous, mut current) =
        ((modulus.clone(), BigInt::zero()), (residue.mod_floor(modulus), BigInt::one()));
    if current.0.is_zero() {
        return Ok(Some(current));
    }
    while !current.0.is_zero() {
        ctx.check()?;
        if previous.0.bits() > current.0.bits() + MARGIN_BITS {
            return Ok(Some((current.0 * current.1.signum(), current.1.abs())));
        }
        if let Some([a, b, c, d]) = leading_steps(&previous.0, &current.0) {
            let combine = |left: i64, right: i64| {
                (&previous.0 * left + &current.0 * right, &previous.1 * left + &current.1 * right)
            };
            (previous, current) = (combine(a, b), combine(c, d));
        } else {
            let (quotient, rest) = previous.0.div_rem(&current.0);
            let next = (rest, &previous.1 - quotient * &current.1);
            previous = std::mem::replace(&mut current, next);
        }
    }
    Ok(None)
}

/// The matrix of those steps that the leading words decide, if there are any. None has a large
/// quotient.
fn leading_steps(larger: &BigInt, smaller: &BigInt) -> Option<[i64; 4]> {
    let shift = larger.bits().checked_sub(61)?;
    let (mut x, mut y) = ((larger >> shift).to_i64()?, (smaller >> shift).to_i64()?);
    let [mut a, mut b, mut c, mut d] = [1, 0, 0, 1];
    while y + c > 0 && y + d > 0 {
        let quotient = (x + a) / (y + c);
        if quotient >> (MARGIN_BITS - 2) != 0 || quotient != (x + b) / (y + d) {
            break;
        }
        (a, b, c, d, x, y) = (c, d, a - quotient * c, b - quotient * d, y, x - quotient * y);
    }
    (b != 0).then_some([a, b, c, d])
}
