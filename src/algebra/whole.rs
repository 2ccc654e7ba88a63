//! Integers of Q(√d): the numerators of coefficients.

use std::ops::{AddAssign, DivAssign, Neg};

use num_bigint::BigInt;
use num_traits::{Signed, ToPrimitive, Zero};

use crate::modular::Field;

/// rational + surd·√d, where whoever holds it knows d. Over Q the surd part is zero, and costs
/// nothing.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Whole {
    pub rational: BigInt,
    pub surd: BigInt,
}

impl Whole {
    pub fn is_zero(&self) -> bool {
        self.rational.is_zero() && self.surd.is_zero()
    }

    /// The sign of the first part that is not zero.
    pub fn is_negative(&self) -> bool {
        if self.rational.is_zero() { self.surd.is_negative() } else { self.rational.is_negative() }
    }

    pub fn parts(&self) -> [&BigInt; 2] {
        [&self.rational, &self.surd]
    }

    pub fn map(&self, change: impl Fn(&BigInt) -> BigInt) -> Self {
        let surd = if self.surd.is_zero() { BigInt::zero() } else { change(&self.surd) };
        Self { rational: change(&self.rational), surd }
    }

    pub fn times(&self, other: &Self, radicand: Option<&BigInt>) -> Self {
        let rational = &self.rational * &other.rational;
        match radicand {
            None => rational.into(),
            Some(radicand) => Self {
                rational: rational + &self.surd * &other.surd * radicand,
                surd: &self.rational * &other.surd + &self.surd * &other.rational,
            },
        }
    }

    pub fn conjugate(&self) -> Self {
        Self { rational: self.rational.clone(), surd: -&self.surd }
    }

    pub fn image(&self, field: Field) -> u64 {
        let rational = field.reduce(&self.rational);
        if self.surd.is_zero() {
            rational
        } else {
            field.mul_add(field.reduce(&self.surd), field.root(), rational)
        }
    }
}

impl From<BigInt> for Whole {
    fn from(rational: BigInt) -> Self {
        Self { rational, surd: BigInt::zero() }
    }
}

impl AddAssign for Whole {
    fn add_assign(&mut self, other: Self) {
        self.rational += other.rational;
        if !other.surd.is_zero() {
            self.surd += other.surd;
        }
    }
}

impl DivAssign<&BigInt> for Whole {
    fn div_assign(&mut self, divisor: &BigInt) {
        for part in [&mut self.rational, &mut self.surd] {
            // By value and by a word, the division needs no copy.
            let whole = std::mem::take(part);
            *part = match divisor.to_i64() {
                Some(word) => whole / word,
                None => whole / divisor,
            };
        }
    }
}

impl Neg for Whole {
    type Output = Self;

    fn neg(self) -> Self {
        Self { rational: -self.rational, surd: -self.surd }
    }
}

/// The radicand of the field that holds both, for operators, whose callers have checked that there
/// is one.
pub(super) fn joint_radicand<'a>(
    a: Option<&'a BigInt>,
    b: Option<&'a BigInt>,
) -> Option<&'a BigInt> {
    assert!(a.zip(b).is_none_or(|(a, b)| a == b), "two quadratic fields meet in one operation");
    a.or(b)
}
