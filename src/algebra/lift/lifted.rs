//! What the driver hands back.

use itertools::Itertools;
use num_bigint::BigInt;

use crate::algebra::{Number, Poly, Var, Whole};
use crate::modular::Field;

/// The answer over Q or Q(√d), with one denominator.
pub struct Lifted<K> {
    pub shape: K,
    pub numerators: Vec<Whole>,
    pub denominator: BigInt,
    pub radicand: Option<BigInt>,
}

impl<K> Lifted<K> {
    /// Over Q(√d), the `parts` are those of `image::of_both_parts`.
    pub(super) fn new(
        shape: K,
        parts: Vec<BigInt>,
        denominator: BigInt,
        radicand: Option<BigInt>,
    ) -> Self {
        let numerators = match radicand {
            None => parts.into_iter().map(Whole::from).collect(),
            Some(_) => parts
                .into_iter()
                .tuples()
                .map(|(rational, surd)| Whole { rational, surd })
                .collect(),
        };
        Self { shape, numerators, denominator, radicand }
    }

    pub fn numbers(&self) -> Vec<Number> {
        let number = |whole: &Whole| {
            Number::new(whole.clone(), self.denominator.clone(), self.radicand.as_ref())
        };
        self.numerators.iter().map(number).collect()
    }

    /// The polynomial whose coefficients at `monomials` are the values from place `start` on.
    pub fn poly<E: AsRef<[u32]>>(
        &self,
        start: usize,
        vars: &[Var],
        monomials: impl IntoIterator<Item = E>,
    ) -> Poly {
        self.poly_over(self.denominator.clone(), start, vars, monomials)
    }

    /// The same as `poly` but for a constant factor, which is the same for all places.
    pub fn cleared_poly<E: AsRef<[u32]>>(
        &self,
        start: usize,
        vars: &[Var],
        monomials: impl IntoIterator<Item = E>,
    ) -> Poly {
        self.poly_over(1.into(), start, vars, monomials)
    }

    fn poly_over<E: AsRef<[u32]>>(
        &self,
        denominator: BigInt,
        start: usize,
        vars: &[Var],
        monomials: impl IntoIterator<Item = E>,
    ) -> Poly {
        let terms = monomials.into_iter().zip(self.numerators[start..].iter().cloned());
        Poly::from_numerators(vars, terms, denominator, self.radicand.as_ref())
    }

    /// `None` if the prime divides the denominator.
    pub(super) fn reduces_to(&self, field: Field, values: &[u64]) -> Option<bool> {
        let denominator = Some(field.reduce(&self.denominator)).filter(|&residue| residue != 0)?;
        let mut pairs = self.numerators.iter().zip(values);
        Some(pairs.all(|(whole, &value)| whole.image(field) == field.mul(value, denominator)))
    }
}
