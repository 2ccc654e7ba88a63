//! Dense polynomials in one variable modulo p.

use super::Field;

/// Coefficients by rising power, with no zero at the end.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct UniPoly(Vec<u64>);

impl UniPoly {
    pub fn new(mut coefficients: Vec<u64>) -> Self {
        while coefficients.last() == Some(&0) {
            coefficients.pop();
        }
        Self(coefficients)
    }

    pub fn zero() -> Self {
        Self::default()
    }

    pub fn constant(value: u64) -> Self {
        Self::new(vec![value])
    }

    pub fn coefficients(&self) -> &[u64] {
        &self.0
    }

    pub fn coefficient(&self, power: usize) -> u64 {
        self.0.get(power).copied().unwrap_or(0)
    }

    /// The first `length` coefficients, with zeros where there are none.
    pub fn padded(&self, length: usize) -> Vec<u64> {
        (0..length).map(|power| self.coefficient(power)).collect()
    }

    pub fn is_zero(&self) -> bool {
        self.0.is_empty()
    }

    /// Zero has degree 0, like the other constants.
    pub fn degree(&self) -> usize {
        self.0.len().saturating_sub(1)
    }

    /// The highest degree among the entries of a vector or a matrix.
    pub fn degree_of<'a>(entries: impl IntoIterator<Item = &'a Self>) -> usize {
        entries.into_iter().map(Self::degree).max().unwrap_or(0)
    }

    pub fn leading(&self) -> u64 {
        self.0.last().copied().unwrap_or(0)
    }

    pub fn evaluate(&self, field: Field, at: u64) -> u64 {
        self.0.iter().rev().fold(0, |high, &low| field.mul_add(high, at, low))
    }

    /// self += factor·s^shift·other.
    pub fn add_multiple(&mut self, field: Field, factor: u64, shift: usize, other: &Self) {
        let mut sum = std::mem::take(&mut self.0);
        sum.resize(sum.len().max(shift + other.0.len()), 0);
        field.add_multiple(&mut sum[shift..], factor, &other.0);
        *self = Self::new(sum);
    }

    /// self + factor·other.
    pub fn plus_multiple(&self, field: Field, factor: u64, other: &Self) -> Self {
        let mut sum = self.clone();
        sum.add_multiple(field, factor, 0, other);
        sum
    }

    /// The sum of the polynomials times the weights, as far as both go.
    pub fn combination<'a>(
        field: Field,
        weights: &[u64],
        polys: impl IntoIterator<Item = &'a Self>,
    ) -> Self {
        let mut sum = Self::zero();
        for (&weight, poly) in weights.iter().zip(polys) {
            sum.add_multiple(field, weight, 0, poly);
        }
        sum
    }

    pub fn add(&self, field: Field, other: &Self) -> Self {
        self.plus_multiple(field, 1, other)
    }

    pub fn sub(&self, field: Field, other: &Self) -> Self {
        self.plus_multiple(field, field.neg(1), other)
    }

    pub fn scale(&self, field: Field, factor: u64) -> Self {
        Self::zero().plus_multiple(field, factor, self)
    }

    pub fn mul(&self, field: Field, other: &Self) -> Self {
        let (short, long) =
            if self.0.len() < other.0.len() { (self, other) } else { (other, self) };
        let mut product = vec![0; short.0.len() + long.0.len()];
        for (shift, &factor) in short.0.iter().enumerate() {
            field.add_multiple(&mut product[shift..], factor, &long.0);
        }
        Self::new(product)
    }

    /// 1, self, ..., self^top.
    pub fn powers(&self, field: Field, top: usize) -> Vec<Self> {
        let mut powers = vec![Self::constant(1)];
        (0..top).for_each(|last| powers.push(powers[last].mul(field, self)));
        powers
    }

    /// Zero stays zero.
    pub fn monic(&self, field: Field) -> Self {
        self.scale(field, field.inverse(self.leading()).unwrap_or(0))
    }

    pub fn derivative(&self, field: Field) -> Self {
        let terms = self.0.iter().zip(0..).skip(1);
        Self::new(terms.map(|(&value, power)| field.mul(value, field.reduce_word(power))).collect())
    }

    pub fn is_square_free(&self, field: Field) -> bool {
        !self.is_zero() && self.gcd(field, &self.derivative(field)).degree() == 0
    }

    /// Quotient and remainder. Division by zero leaves everything in the remainder.
    pub fn div_rem(&self, field: Field, divisor: &Self) -> (Self, Self) {
        let degree = divisor.degree();
        let inverse = (self.0.len() > degree).then(|| field.inverse(divisor.leading())).flatten();
        let Some(inverse) = inverse else {
            return (Self::zero(), self.clone());
        };
        let mut rest = self.0.clone();
        for top in (degree..rest.len()).rev() {
            let factor = field.mul(rest[top], inverse);
            field.add_multiple(&mut rest[top - degree..top], field.neg(factor), &divisor.0);
            rest[top] = factor;
        }
        (Self(rest.split_off(degree)), Self::new(rest))
    }

    pub fn quotient(&self, field: Field, divisor: &Self) -> Self {
        self.div_rem(field, divisor).0
    }

    pub fn rem(&self, field: Field, divisor: &Self) -> Self {
        self.div_rem(field, divisor).1
    }

    /// Monic, or zero if both are.
    pub fn gcd(&self, field: Field, other: &Self) -> Self {
        let (mut a, mut b) = (self.clone(), other.clone());
        while !b.is_zero() {
            a = a.rem(field, &b);
            std::mem::swap(&mut a, &mut b);
        }
        a.monic(field)
    }

    pub fn gcd_of<'a>(field: Field, polys: impl IntoIterator<Item = &'a Self>) -> Self {
        let mut gcd = Self::zero();
        for poly in polys {
            gcd = poly.gcd(field, &gcd);
            if gcd.0 == [1] {
                break;
            }
        }
        gcd
    }

    /// Runs Euclid on (modulus, self) until a remainder r has fewer than `length` coefficients.
    /// Returns (r, c), where c·self ≡ r: the numerator and denominator of a rational function.
    pub fn as_fraction(&self, field: Field, modulus: &Self, length: usize) -> (Self, Self) {
        let mut previous = (modulus.clone(), Self::zero());
        let mut current = (self.rem(field, modulus), Self::constant(1));
        while current.0.0.len() > length {
            let (quotient, rest) = previous.0.div_rem(field, &current.0);
            let cofactor = previous.1.sub(field, &quotient.mul(field, &current.1));
            previous = std::mem::replace(&mut current, (rest, cofactor));
        }
        current
    }

    /// `None` unless the two are coprime.
    pub fn inverse_modulo(&self, field: Field, modulus: &Self) -> Option<Self> {
        let (constant, cofactor) = self.as_fraction(field, modulus, 1);
        Some(cofactor.scale(field, field.inverse(constant.leading())?))
    }

    /// The Sylvester determinant for the given formal degrees, which may exceed the true ones.
    pub fn resultant(&self, field: Field, other: &Self, degrees: (usize, usize)) -> u64 {
        let (mut a, mut b, (mut m, mut n)) = (self.clone(), other.clone(), degrees);
        let mut result = 1;
        loop {
            if n == 0 || m == 0 {
                let (constant, power) = if n == 0 { (b.leading(), m) } else { (a.leading(), n) };
                return field.mul(result, field.pow(constant, power as u64));
            }
            let swap_sign = m % 2 == 1 && n % 2 == 1;
            if b.coefficient(n) == 0 {
                // Expands along the first column, whose only entry is that of a.
                result = field.mul(result, a.coefficient(m));
                n -= 1;
                continue;
            }
            let rest = a.rem(field, &b);
            let kept = m.min(n - 1);
            result = field.mul(result, field.pow(b.leading(), (m - kept) as u64));
            result = if swap_sign { field.neg(result) } else { result };
            (a, b, m, n) = (b, rest, n, kept);
        }
    }

    /// The polynomial of least degree through the points; `None` if two share their abscissa.
    pub fn interpolate(field: Field, points: &[u64], values: &[u64]) -> Option<Self> {
        let (mut result, mut vanishing) = (Self::zero(), Self::constant(1));
        for (&point, &value) in points.iter().zip(values) {
            let error = field.sub(value, result.evaluate(field, point));
            let weight = field.div(error, vanishing.evaluate(field, point))?;
            result.add_multiple(field, weight, 0, &vanishing);
            vanishing = vanishing.mul(field, &Self::root_at(field, point));
        }
        Some(result)
    }

    /// The polynomial of s + shift.
    pub fn shifted(&self, field: Field, shift: u64) -> Self {
        let (mut result, mut next) = (Vec::new(), Vec::new());
        for &coefficient in self.0.iter().rev() {
            next.clear();
            next.push(coefficient);
            next.extend_from_slice(&result);
            field.add_multiple(&mut next, shift, &result);
            std::mem::swap(&mut result, &mut next);
        }
        Self(result)
    }

    /// The binary form of that degree after the Möbius change that sends `point` to infinity. With
    /// a random point, nothing special happens at infinity any more.
    pub fn with_infinity_at(&self, field: Field, degree: usize, point: u64) -> Self {
        let mut coefficients = self.shifted(field, point).padded(degree + 1);
        coefficients.reverse();
        Self::new(coefficients)
    }

    /// s − point.
    pub fn root_at(field: Field, point: u64) -> Self {
        Self(vec![field.neg(point), 1])
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::modular::ModMatrix;

    #[test]
    fn division_inversion_and_interpolation_satisfy_their_identities() {
        let field = Field::new(1_000_003);
        let mut rng = field.rng();
        for length in 2..30 {
            let [a, b] =
                [40, length].map(|length| UniPoly::new(field.random_point(&mut rng, length)));
            let (quotient, rest) = a.div_rem(field, &b);
            assert!(rest.0.len() < b.0.len());
            assert_eq!(quotient.mul(field, &b).add(field, &rest), a);
            let inverse = a.inverse_modulo(field, &b).unwrap();
            assert_eq!(inverse.mul(field, &a).rem(field, &b), UniPoly::constant(1));
            assert_eq!(a.mul(field, &b).gcd(field, &b.mul(field, &b)), b.monic(field));
            let points: Vec<u64> = (0..length as u64).collect();
            let values: Vec<u64> = points.iter().map(|&point| b.evaluate(field, point)).collect();
            assert_eq!(UniPoly::interpolate(field, &points, &values), Some(b));
        }
    }

    #[test]
    fn the_resultant_is_the_sylvester_determinant_even_when_degrees_drop() {
        let field = Field::new(3);
        let mut rng = field.rng();
        for _ in 0..500 {
            let (m, n) = (rng.usize(0..5), rng.usize(0..5));
            let [a, b] =
                [m, n].map(|degree| UniPoly::new(field.random_point(&mut rng, degree + 1)));
            let sylvester = ModMatrix::from_fn(m + n, m + n, |row, column| {
                let (poly, top) = if row < n { (&a, m + row) } else { (&b, row) };
                top.checked_sub(column).map_or(0, |power| poly.coefficient(power))
            });
            assert_eq!(a.resultant(field, &b, (m, n)), sylvester.determinant(field));
        }
    }
}
