//! Lifts a factorization modulo p to one modulo a power of p, doubling the precision at each step.
//!
//! Von zur Gathen and Gerhard, "Modern Computer Algebra", section 15.4.

use num_bigint::BigInt;
use num_traits::{One, Zero};

use crate::context::{Context, Error, Result};
use crate::modular::{Field, UniPoly};

/// Coefficients by rising power. Zeros at the end do no harm, except in a divisor.
pub type Dense = Vec<BigInt>;

/// Polynomials modulo a power of a prime.
pub struct Ring<'a> {
    ctx: &'a Context,
    field: Field,
    exponent: u32,
    pub modulus: BigInt,
}

impl<'a> Ring<'a> {
    pub fn new(ctx: &'a Context, field: Field, exponent: u32) -> Self {
        Self { ctx, field, exponent, modulus: BigInt::from(field.prime()).pow(exponent) }
    }

    pub fn mul(&self, a: &[BigInt], b: &[BigInt]) -> Result<Dense> {
        let mut sum = vec![BigInt::ZERO; (a.len() + b.len()).saturating_sub(1)];
        for (shift, factor) in a.iter().enumerate().filter(|(_, factor)| !factor.is_zero()) {
            self.ctx.check()?;
            sum[shift..].iter_mut().zip(b).for_each(|(total, term)| *total += factor * term);
        }
        Ok(sum.iter().map(|value| value % &self.modulus).collect())
    }

    /// Quotient and remainder by a monic polynomial.
    pub fn div_rem(&self, mut rest: Dense, monic: &[BigInt]) -> Result<(Dense, Dense)> {
        let degree = monic.len() - 1;
        for top in (degree..rest.len()).rev() {
            self.ctx.check()?;
            let factor = &rest[top] % &self.modulus;
            let below = rest[top - degree..top].iter_mut().zip(monic);
            below.for_each(|(value, term)| *value -= &factor * term);
            rest[top] = factor;
        }
        let quotient = rest.split_off(degree.min(rest.len()));
        Ok((quotient, rest.iter().map(|value| value % &self.modulus).collect()))
    }

    /// The monic factors of `f` that reduce to the given ones, which are monic and coprime.
    pub fn lift(&self, f: &[BigInt], factors: &[UniPoly]) -> Result<Vec<Dense>> {
        if factors.len() == 1 {
            let inverse = f.last().and_then(|leading| leading.modinv(&self.modulus));
            let mut monic = self.mul(&f[..f.len() - 1], &[inverse.ok_or_else(not_coprime)?])?;
            monic.push(BigInt::one());
            return Ok(vec![monic]);
        }
        let (low, high) = factors.split_at(factors.len() / 2);
        let first = low.iter().fold(UniPoly::constant(1), |all, next| all.mul(self.field, next));
        let divisor = self.lift_divisor(f, &first)?;
        let (cofactor, _) = self.div_rem(f.to_vec(), &divisor)?;
        Ok([self.lift(&divisor, low)?, self.lift(&cofactor, high)?].concat())
    }

    /// Newton's iteration for a monic divisor g, together with the inverse of f/g modulo g.
    fn lift_divisor(&self, f: &[BigInt], image: &UniPoly) -> Result<Dense> {
        let field = self.field;
        let whole = UniPoly::new(f.iter().map(|value| field.reduce(value)).collect());
        let inverse = whole.quotient(field, image).inverse_modulo(field, image);
        let [mut divisor, mut inverse]: [Dense; 2] = [image, &inverse.ok_or_else(not_coprime)?]
            .map(|poly| poly.coefficients().iter().map(|&value| value.into()).collect());
        let steps = self.exponent.next_power_of_two().ilog2();
        let mut known = Self::new(self.ctx, field, 1);
        for step in (0..steps).rev() {
            let next = Self::new(self.ctx, field, self.exponent.div_ceil(1 << step));
            let (cofactor, error) = next.div_rem(f.to_vec(), &divisor)?;
            let times = |a: &[BigInt], b: &[BigInt]| -> Result<Dense> {
                Ok(known.div_rem(known.mul(a, b)?, &divisor)?.1)
            };
            let mut defect: Dense = times(&cofactor, &inverse)?.iter().map(|x| -x).collect();
            defect[0] += 2;
            inverse = times(&inverse, &defect)?;
            let error: Dense = error.iter().map(|value| value / &known.modulus).collect();
            let correction = times(&error, &inverse)?;
            divisor.iter_mut().zip(correction).for_each(|(a, b)| *a += b * &known.modulus);
            known = next;
        }
        Ok(divisor)
    }
}

fn not_coprime() -> Error {
    Error::fault("the factors to be lifted are not coprime")
}
