//! Exact division of polynomials.

use std::collections::BTreeMap;

use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, Zero};

use super::{Poly, total_degree};
use crate::algebra::Whole;
use crate::context::{Context, Error, Result};

impl Poly {
    /// The quotient, if the divisor is not zero and leaves no remainder.
    pub fn divide_exactly(&self, ctx: &Context, divisor: &Self) -> Result<Option<Self>> {
        Self::common_radicand([self, divisor])?;
        if let Some(number) = divisor.as_number() {
            return Ok(number.inverse().map(|inverse| self.scale(&inverse)));
        }
        if self.is_zero() {
            return Ok(Some(Self::zero()));
        }
        if divisor.vars.iter().any(|&var| divisor.degree_in(var) > self.degree_in(var)) {
            return Ok(None);
        }
        if divisor.radicand.is_some() {
            let conjugate = divisor.conjugate();
            return self
                .times(ctx, &conjugate)?
                .divide_exactly(ctx, &divisor.times(ctx, &conjugate)?);
        }
        let quotient = self.divide_by_primitive(ctx, &divisor.primitive())?;
        Ok(quotient
            .zip(divisor.content().inverse())
            .map(|(quotient, inverse)| quotient.scale(&inverse)))
    }

    /// The quotient by a polynomial that is known to be a factor.
    pub fn divide_by_factor(&self, ctx: &Context, factor: &Self) -> Result<Self> {
        self.divide_exactly(ctx, factor)?
            .ok_or_else(|| Error::fault("a division that had to be exact left a remainder"))
    }

    /// By Gauss's lemma the numerators of the quotient are integers, so a fraction ends the
    /// attempt.
    fn divide_by_primitive(&self, ctx: &Context, divisor: &Self) -> Result<Option<Self>> {
        let key = |row: Vec<u32>| (total_degree(&row), row);
        let rows = divisor.exponents_over(&self.vars);
        let mut terms = rows
            .chunks(self.vars.len())
            .zip(divisor.numerators.iter().map(|whole| &whole.rational));
        let Some((top, leading)) = terms.next() else {
            return Ok(None);
        };
        let mut rest: BTreeMap<_, _> = self
            .monomials()
            .map(|row| key(row.to_vec()))
            .zip(self.numerators.iter().cloned())
            .collect();
        let mut quotient = Self {
            vars: self.vars.clone(),
            denominator: self.denominator.clone(),
            radicand: self.radicand.clone(),
            ..Self::zero()
        };
        while let Some(((_, row), numerator)) = rest.pop_last() {
            if numerator.is_zero() {
                continue;
            }
            ctx.check()?;
            let shift: Option<Vec<u32>> =
                row.iter().zip(top).map(|(a, &b)| a.checked_sub(b)).collect();
            let Some((shift, factor)) = shift.zip(exact_quotient(numerator, leading)) else {
                return Ok(None);
            };
            for (row, coefficient) in terms.clone() {
                let row = row.iter().zip(&shift).map(|(a, b)| a + b).collect();
                *rest.entry(key(row)).or_default() += -factor.map(|part| part * coefficient);
            }
            quotient.push(&shift, factor);
        }
        Ok(Some(quotient.tidied()))
    }
}

fn exact_quotient(whole: Whole, divisor: &BigInt) -> Option<Whole> {
    if divisor.is_one() {
        return Some(whole);
    }
    let [(rational, rest), (surd, surd_rest)] = whole.parts().map(|part| part.div_rem(divisor));
    (rest.is_zero() && surd_rest.is_zero()).then_some(Whole { rational, surd })
}
