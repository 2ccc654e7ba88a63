//! Exact numbers: rationals, and elements of one quadratic field.

use std::cmp::Ordering;
use std::fmt;
use std::ops::{Add, Mul, Neg, Sub};

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{One, Signed, ToPrimitive, Zero};

use super::whole::joint_radicand;
use super::{Whole, integer};
use crate::modular::Field;

/// (a + b√d)/c in lowest terms, with c positive. The radicand is there only if b is not zero.
///
/// The operators panic if their operands lie in two different quadratic fields.
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Number {
    numerator: Whole,
    denominator: BigInt,
    radicand: Option<BigInt>,
}

impl Number {
    /// The denominator is not zero, and the radicand is no square.
    pub fn new(numerator: Whole, denominator: BigInt, radicand: Option<&BigInt>) -> Self {
        let radicand = radicand.filter(|_| !numerator.surd.is_zero()).cloned();
        if denominator.is_one() {
            return Self { numerator, denominator, radicand };
        }
        let divisor = integer::gcd_of([&denominator, &numerator.rational, &numerator.surd])
            * denominator.signum();
        Self {
            numerator: numerator.map(|part| part / &divisor),
            denominator: denominator / divisor,
            radicand,
        }
    }

    pub fn zero() -> Self {
        0.into()
    }

    pub fn one() -> Self {
        1.into()
    }

    /// √radicand. The radicand is 1 or no square; with its square factors taken out, it names its
    /// field.
    pub fn root_of(radicand: BigInt) -> Self {
        if radicand.is_one() {
            return Self::one();
        }
        Self::new(
            Whole { rational: BigInt::zero(), surd: BigInt::one() },
            BigInt::one(),
            Some(&radicand),
        )
    }

    /// The exact value of `-1.25` or `3e-2`, unless its exponent exceeds `largest_exponent` in
    /// size.
    pub fn from_decimal(text: &str, largest_exponent: u32) -> Option<Self> {
        let (mantissa, exponent) = text.split_once(['e', 'E']).unwrap_or((text, "0"));
        let exponent =
            exponent.parse::<i32>().ok().filter(|it| it.unsigned_abs() <= largest_exponent)?;
        let magnitude = mantissa.strip_prefix(['+', '-']).unwrap_or(mantissa);
        let (whole, fraction) = magnitude.split_once('.').unwrap_or((magnitude, ""));
        let digits =
            Some([whole, fraction].concat()).filter(|it| it.bytes().all(|b| b.is_ascii_digit()));
        let digits: BigInt = digits?.parse().ok()?;
        let digits = if mantissa.starts_with('-') { -digits } else { digits };
        let power = |exponent: i32| BigInt::from(10).pow(exponent.max(0) as u32);
        let scale = exponent - fraction.len() as i32;
        Some(Self::new((digits * power(scale)).into(), power(-scale), None))
    }

    pub fn numerator(&self) -> &Whole {
        &self.numerator
    }

    pub fn denominator(&self) -> &BigInt {
        &self.denominator
    }

    pub fn radicand(&self) -> Option<&BigInt> {
        self.radicand.as_ref()
    }

    /// The a of a + b√d.
    pub fn rational_part(&self) -> BigRational {
        integer::ratio(&self.numerator.rational, &self.denominator)
    }

    /// The b of a + b√d.
    pub fn surd_part(&self) -> BigRational {
        integer::ratio(&self.numerator.surd, &self.denominator)
    }

    pub fn as_rational(&self) -> Option<BigRational> {
        self.radicand.is_none().then(|| {
            BigRational::new_raw(self.numerator.rational.clone(), self.denominator.clone())
        })
    }

    pub fn as_integer(&self) -> Option<&BigInt> {
        (self.radicand.is_none() && self.denominator.is_one()).then_some(&self.numerator.rational)
    }

    pub fn is_zero(&self) -> bool {
        self.numerator.is_zero()
    }

    pub fn is_one(&self) -> bool {
        self.as_integer().is_some_and(One::is_one)
    }

    pub fn conjugate(&self) -> Self {
        Self { numerator: self.numerator.conjugate(), ..self.clone() }
    }

    /// `None` for zero.
    pub fn inverse(&self) -> Option<Self> {
        let cofactor =
            if self.radicand.is_some() { self.numerator.conjugate() } else { BigInt::one().into() };
        let norm = self.numerator.times(&cofactor, self.radicand()).rational;
        (!norm.is_zero()).then(|| {
            Self::new(cofactor.map(|part| part * &self.denominator), norm, self.radicand())
        })
    }

    /// How the number compares with zero; `None` if it is not real.
    pub fn sign(&self) -> Option<Ordering> {
        let Whole { rational, surd } = &self.numerator;
        let dominant = match &self.radicand {
            Some(radicand) if radicand.is_negative() => return None,
            Some(radicand) if surd * surd * radicand > rational * rational => surd,
            _ => rational,
        };
        Some(dominant.cmp(&BigInt::zero()))
    }

    /// `None` if the number is not real. A number beyond the range of floats is infinite.
    pub fn to_f64(&self) -> Option<f64> {
        let Whole { rational, surd } = &self.numerator;
        let Some(radicand) = &self.radicand else {
            return BigRational::new_raw(rational.clone(), self.denominator.clone()).to_f64();
        };
        // The two parts may cancel, but no further than the size of the conjugate allows.
        let square = surd * surd * radicand;
        let precision = 64 + square.bits().max(2 * rational.bits());
        let root = (square.to_biguint()? << (2 * precision)).sqrt();
        let sum = (rational << precision) + BigInt::from(root) * surd.signum();
        BigRational::new_raw(sum, &self.denominator << precision).to_f64()
    }

    /// `None` if the prime divides the denominator.
    pub fn image(&self, field: Field) -> Option<u64> {
        field.div(self.numerator.image(field), field.reduce(&self.denominator))
    }
}

impl From<BigInt> for Number {
    fn from(value: BigInt) -> Self {
        Self { numerator: value.into(), denominator: BigInt::one(), radicand: None }
    }
}

impl From<i64> for Number {
    fn from(value: i64) -> Self {
        BigInt::from(value).into()
    }
}

impl From<BigRational> for Number {
    fn from(value: BigRational) -> Self {
        let (numerator, denominator) = value.into_raw();
        Self::new(numerator.into(), denominator, None)
    }
}

impl Add for &Number {
    type Output = Number;

    fn add(self, other: Self) -> Number {
        let mut sum = self.numerator.map(|part| part * &other.denominator);
        sum += other.numerator.map(|part| part * &self.denominator);
        Number::new(
            sum,
            &self.denominator * &other.denominator,
            joint_radicand(self.radicand(), other.radicand()),
        )
    }
}

impl Sub for &Number {
    type Output = Number;

    fn sub(self, other: Self) -> Number {
        self + &-other
    }
}

impl Mul for &Number {
    type Output = Number;

    fn mul(self, other: Self) -> Number {
        let radicand = joint_radicand(self.radicand(), other.radicand());
        Number::new(
            self.numerator.times(&other.numerator, radicand),
            &self.denominator * &other.denominator,
            radicand,
        )
    }
}

impl Neg for &Number {
    type Output = Number;

    fn neg(self) -> Number {
        Number {
            numerator: -self.numerator.clone(),
            denominator: self.denominator.clone(),
            radicand: self.radicand.clone(),
        }
    }
}

impl fmt::Display for Number {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        super::Poly::from(self.clone()).fmt(out)
    }
}

impl fmt::Debug for Number {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        fmt::Display::fmt(self, out)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn quadratic_numbers_form_a_field() {
        let root = Number::root_of(2.into());
        assert_eq!(&root * &root, 2.into());
        let number = &(&root * &BigRational::new(3.into(), 4.into()).into()) - &5.into();
        assert_eq!(&number * &number.inverse().unwrap(), Number::one());
        assert_eq!(number.to_string(), "-5 + 3/4*sqrt(2)");
        assert_eq!(number.sign(), Some(Ordering::Less));
        assert_eq!(Number::root_of((-1).into()).to_f64(), None);
    }

    #[test]
    fn cancelling_parts_keep_their_precision() {
        let unit = &Number::root_of(2.into()) - &Number::one();
        let tiny = (0..100).fold(Number::one(), |power, _| &power * &unit);
        assert!((tiny.to_f64().unwrap() / (2f64.sqrt() - 1.0).powi(100) - 1.0).abs() < 1e-12);
    }
}
