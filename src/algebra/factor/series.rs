//! Hensel lifting in several variables modulo a prime, one monomial at a time.
//!
//! Both factors are given the leading coefficient of the product (Wang and Rothschild, "Factoring
//! multivariate polynomials over the integers", 1975), so a true factorization ends, and is as
//! sparse as its factors.

use std::collections::BTreeMap;

use crate::algebra::limits::MAX_RESULT_BYTES;
use crate::context::{Context, Result};
use crate::modular::{Field, MultiPoly, UniPoly};

/// Monomials in all variables but the last, with polynomials in the last.
type Series = BTreeMap<Vec<u32>, UniPoly>;

/// About the bytes that a term of a series takes, beside its coefficients.
const TERM_BYTES: usize = 150;

/// The power series factor of `f` that begins with a multiple of the monic `start` and has the
/// leading coefficient of `f`, cut off where a polynomial factor would end. `None` if the prime is
/// unlucky.
pub fn series_factor(
    ctx: &Context,
    field: Field,
    f: &MultiPoly,
    degree: usize,
    start: &UniPoly,
) -> Result<Option<MultiPoly>> {
    let terms: Series = f.by_last().into_iter().collect();
    let origin = vec![0; f.arity() - 1];
    let first = terms.get(&origin).filter(|poly| poly.degree() == degree);
    let cofactor = first.map(|poly| poly.quotient(field, start)).unwrap_or_default();
    let Some((inverse, unit)) =
        cofactor.inverse_modulo(field, start).zip(field.inverse(cofactor.leading()))
    else {
        return Ok(None);
    };
    let window = Window {
        field,
        degrees: (0..origin.len()).map(|axis| f.degree(axis) as u32).collect(),
        total: terms.keys().map(|row| row.iter().sum()).max().unwrap_or(0),
    };
    let leading = |poly: &UniPoly| field.mul(poly.coefficient(degree), unit);
    // What the product of the series so far lacks. Its lowest term decides the next term of both.
    let mut missing: Series = terms.keys().map(|row| (row.clone(), UniPoly::zero())).collect();
    for (row, poly) in &terms {
        ctx.check()?;
        window.add_products(&mut missing, row, &UniPoly::constant(leading(poly)), &terms);
    }
    missing.remove(&origin);
    let (mut left, mut right) = (Series::new(), Series::new());
    while let Some((row, error)) = missing.pop_first() {
        ctx.check()?;
        let count = missing.len() + left.len() + right.len();
        MAX_RESULT_BYTES.admit((count * (TERM_BYTES + 8 * degree)) as f64)?;
        let lower = error.mul(field, &inverse).rem(field, start);
        let a = lower.plus_multiple(field, terms.get(&row).map_or(0, leading), start);
        let b = error.sub(field, &a.mul(field, &cofactor)).quotient(field, start);
        window.add_products(&mut missing, &row, &b.scale(field, field.neg(1)), &left);
        right.extend((!b.is_zero()).then(|| (row.clone(), b)));
        window.add_products(&mut missing, &row, &a.scale(field, field.neg(1)), &right);
        left.extend((!a.is_zero()).then_some((row, a)));
    }
    left.insert(origin, start.clone());
    Ok(Some(MultiPoly::from_last(f.arity(), left.into_iter().rev())))
}

/// The monomials that a factor can hold.
struct Window {
    field: Field,
    degrees: Vec<u32>,
    total: u32,
}

impl Window {
    /// Adds the product of one term and a series to `sum`.
    fn add_products(&self, sum: &mut Series, row: &[u32], poly: &UniPoly, series: &Series) {
        for (other, factor) in series.iter().take_while(|_| !poly.is_zero()) {
            let row = row.iter().zip(other).map(|(a, b)| a + b);
            let fits = row.clone().zip(&self.degrees).all(|(power, &most)| power <= most);
            if fits && row.clone().sum::<u32>() <= self.total {
                let product = poly.mul(self.field, factor);
                sum.entry(row.collect()).or_default().add_multiple(self.field, 1, 0, &product);
            }
        }
    }
}
