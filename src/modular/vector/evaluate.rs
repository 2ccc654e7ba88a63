//! The values of one large polynomial at many points, one point in each lane.

use pulp::Simd;

use super::lanes::{Kernel, Lanes, run};
use crate::context::{Context, Result};
use crate::modular::{Field, MultiPoly};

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
                group.1.coefficients().iter().map(|&value| lanes.balanced(value)).collect()
            })
            .collect();
        let (count, last) = (self.coordinates[0].len(), self.poly.arity() - 1);
        let mut powers: Vec<_> =
            (0..=last).map(|axis| vec![lanes.splat(1); self.poly.degree(axis) + 1]).collect();
        let mut values = Vec::with_capacity(count);
        for start in (0..count).step_by(Lanes::<S>::WIDTH) {
            self.ctx.check()?;
            let width = Lanes::<S>::WIDTH.min(count - start);
            for (powers, coordinate) in powers.iter_mut().zip(self.coordinates) {
                let mut at = lanes.splat(0);
                for lane in 0..width {
                    lanes.set(&mut at, lane, coordinate[start + lane]);
                }
                for power in 1..powers.len() {
                    powers[power] = if power == 1 {
                        at
                    } else {
                        lanes.mul(powers[power / 2], powers[power - power / 2])
                    };
                }
            }
            let mut total = lanes.splat(0);
            for ((exponents, _), row) in groups.iter().zip(&rows) {
                let mut term = lanes.dot(row, &powers[last]);
                for (&exponent, powers) in exponents.iter().zip(&powers) {
                    term = lanes.mul(term, powers[exponent as usize]);
                }
                total = lanes.add(total, term);
            }
            for lane in 0..width {
                values.push(lanes.get(&total, lane));
            }
        }
        Ok(values)
    }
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
                let coordinates = [11, 11].map(|count| field.random_point(&mut rng, count));
                let expected = (0..11)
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
