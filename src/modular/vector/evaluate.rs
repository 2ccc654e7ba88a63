//! The values of one large polynomial at many points, one point in each lane.

use pulp::Simd;

use super::lanes::{Kernel, Lanes, run};
use crate::context::{Context, Result};
use crate::modular::{Field, MultiPoly};

/// Vectors that go through the polynomial together, so that their chains of additions overlap.
const BLOCK: usize = 4;

/// `coordinates` holds, for each variable of the polynomial, its value at every point.
pub fn evaluate_many(
    ctx: &Context,
    field: Field,
    poly: &MultiPoly,
    coordinates: &[Vec<u64>],
) -> Result<Vec<u64>> {
    run(field, Evaluation { ctx, poly, coordinates })
}

struct Evaluation<'a> {
    ctx: &'a Context,
    poly: &'a MultiPoly,
    coordinates: &'a [Vec<u64>],
}

impl Kernel for Evaluation<'_> {
    type Output = Result<Vec<u64>>;

    #[inline(always)]
    fn run<S: Simd>(self, lanes: Lanes<S>) -> Self::Output {
        let groups = self.poly.by_last();
        let rows: Vec<Vec<f64>> = groups
            .iter()
            .map(|group| {
                group.1.coefficients().iter().map(|&value| lanes.field.balanced(value)).collect()
            })
            .collect();
        let (count, last) = (self.coordinates[0].len(), self.poly.arity() - 1);
        let (width, zeros) = (Lanes::<S>::WIDTH, [lanes.splat(0); BLOCK]);
        let mut powers: Vec<_> = (0..=last)
            .map(|axis| vec![[lanes.splat(1); BLOCK]; self.poly.degree(axis) + 1])
            .collect();
        let mut values = Vec::with_capacity(count);
        for start in (0..count).step_by(BLOCK * width) {
            self.ctx.check()?;
            let size = (BLOCK * width).min(count - start);
            for (powers, coordinate) in powers.iter_mut().zip(self.coordinates) {
                let mut at = zeros;
                for place in 0..size {
                    lanes.set(&mut at[place / width], place % width, coordinate[start + place]);
                }
                for power in 1..powers.len() {
                    powers[power] = products(lanes, powers[power - 1], &at);
                }
            }
            let mut totals = zeros;
            for ((exponents, _), row) in groups.iter().zip(&rows) {
                let mut terms = lanes.dots(row, &powers[last]);
                for (&exponent, powers) in exponents.iter().zip(&powers) {
                    terms = products(lanes, terms, &powers[exponent as usize]);
                }
                for (total, term) in totals.iter_mut().zip(terms) {
                    *total = lanes.add(*total, term);
                }
            }
            for place in 0..size {
                values.push(lanes.get(&totals[place / width], place % width));
            }
        }
        Ok(values)
    }
}

#[inline(always)]
fn products<S: Simd>(
    lanes: Lanes<S>,
    mut block: [S::f64s; BLOCK],
    factors: &[S::f64s; BLOCK],
) -> [S::f64s; BLOCK] {
    for (value, &factor) in block.iter_mut().zip(factors) {
        *value = lanes.mul(*value, factor);
    }
    block
}

#[cfg(test)]
mod tests {
    use super::super::lanes::on_every_instruction_set;
    use super::*;
    use crate::modular::{Grid, PRIME_BITS, Primes};

    #[test]
    fn every_path_agrees_with_scalar_evaluation() {
        on_every_instruction_set(|| {
            for field in Primes::new(6, PRIME_BITS).take(2) {
                let mut rng = field.rng();
                let poly = MultiPoly::from_terms(
                    field,
                    2,
                    Grid::simplex(2, 20).monomials().map(|row| (row, field.random(&mut rng))),
                );
                let coordinates = [43, 43].map(|count| field.random_point(&mut rng, count));
                let expected = (0..43)
                    .map(|point| {
                        poly.evaluate(field, &[coordinates[0][point], coordinates[1][point]])
                    })
                    .collect();
                assert_eq!(
                    evaluate_many(&Context::default(), field, &poly, &coordinates),
                    Ok(expected)
                );
            }
        });
    }
}
