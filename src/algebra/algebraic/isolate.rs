//! Isolation of the real roots of an integer polynomial by Descartes' rule of signs.
//!
//! The number of sign changes bounds the number of positive roots and has its parity, so 0 and 1
//! are exact. Möbius changes of the variable, along the continued fractions of the roots, lead to
//! those cases: Akritas and Strzeboński, "A comparative study of two real root isolation methods".

use itertools::Itertools;
use num_bigint::{BigInt, Sign};
use num_rational::BigRational;
use num_traits::{One, Zero};

use crate::algebra::integer::ratio;
use crate::context::{Context, Result};

/// Disjoint open intervals in rising order, each around one real root. The polynomial, given by
/// rising powers, is square-free and has no rational root.
pub fn isolate(ctx: &Context, coefficients: &[BigInt]) -> Result<Vec<[BigRational; 2]>> {
    let mirrored = coefficients.iter().zip([1, -1].into_iter().cycle()).map(|(c, sign)| c * sign);
    let negative = positive_roots(ctx, mirrored.collect())?;
    let mut intervals: Vec<_> = negative.into_iter().map(|[low, high]| [-high, -low]).collect();
    intervals.extend(positive_roots(ctx, coefficients.to_vec())?);
    intervals.sort();
    Ok(intervals)
}

fn positive_roots(ctx: &Context, coefficients: Vec<BigInt>) -> Result<Vec<[BigRational; 2]>> {
    let (zero, one) = (BigInt::zero, BigInt::one);
    let mut pending = vec![Part { coefficients, rows: [[zero(), one()], [one(), zero()]] }];
    let mut intervals = Vec::new();
    while let Some(mut part) = pending.pop() {
        match part.sign_changes() {
            0 => {}
            1 => intervals.push(part.interval()),
            changes => {
                let least = -root_bound(part.coefficients.iter().rev());
                if let Ok(bits) = usize::try_from(least) {
                    part.stretch(bits);
                    part.shift(ctx)?;
                    pending.push(part);
                    continue;
                }
                let mut above = part.clone();
                above.shift(ctx)?;
                // By Budan's theorem, the sign changes that are lost bound the roots below 1.
                if above.sign_changes() < changes {
                    part.invert();
                    part.shift(ctx)?;
                    pending.push(part);
                }
                pending.push(above);
            }
        }
    }
    Ok(intervals)
}

/// An e such that all positive roots are below 2^e, by Hong's bound; there is a sign change.
fn root_bound<'a>(rising: impl Iterator<Item = &'a BigInt>) -> i64 {
    let terms: Vec<(Sign, i64)> = rising.map(|c| (c.sign(), c.bits() as i64)).collect();
    let leading = terms[terms.len() - 1].0;
    let opposed = terms.iter().enumerate().filter(|(_, term)| term.0 == -leading);
    let bounds = opposed.filter_map(|(power, &(_, bits))| {
        let higher = terms[power..].iter().zip(0i64..).filter(|(term, _)| term.0 == leading);
        higher.map(|(term, gap)| -(term.1 - bits - 1).div_euclid(gap)).min()
    });
    bounds.max().unwrap_or(0) + 1
}

/// A polynomial whose positive roots x give the roots numerator(x)/denominator(x) of the original.
#[derive(Clone)]
struct Part {
    coefficients: Vec<BigInt>,
    /// The numerator and the denominator, by rising power.
    rows: [[BigInt; 2]; 2],
}

impl Part {
    fn sign_changes(&self) -> usize {
        let signs = self.coefficients.iter().map(BigInt::sign).filter(|&sign| sign != Sign::NoSign);
        signs.dedup().count() - 1
    }

    fn interval(mut self) -> [BigRational; 2] {
        if self.rows[1][1].is_zero() {
            let bound = BigInt::one() << root_bound(self.coefficients.iter()).max(0);
            self.rows.iter_mut().for_each(|[low, high]| *high = &*high * &bound + &*low);
        }
        let [numerator, denominator] = &self.rows;
        let mut ends = [0, 1].map(|end| ratio(&numerator[end], &denominator[end]));
        ends.sort();
        ends
    }

    /// x ↦ 2^bits·x.
    fn stretch(&mut self, bits: usize) {
        self.coefficients.iter_mut().enumerate().for_each(|(power, c)| *c <<= power * bits);
        self.rows.iter_mut().for_each(|row| row[1] <<= bits);
    }

    /// x ↦ x + 1.
    fn shift(&mut self, ctx: &Context) -> Result<()> {
        let degree = self.coefficients.len() - 1;
        for start in 0..degree {
            ctx.check()?;
            for power in (start..degree).rev() {
                let (low, high) = self.coefficients.split_at_mut(power + 1);
                low[power] += &high[0];
            }
        }
        self.rows.iter_mut().for_each(|[low, high]| *low += &*high);
        Ok(())
    }

    /// x ↦ 1/x.
    fn invert(&mut self) {
        self.coefficients.reverse();
        self.rows.iter_mut().for_each(|row| row.reverse());
    }
}
