//! The row operation under all elimination, division and multiplication modulo p.

use pulp::{Arch, Simd, WithSimd};

use super::lanes::instructions;
use crate::modular::Field;

/// Below this length, choosing the instructions costs more than it saves.
const SHORTEST_VECTOR_ROW: usize = 8;
/// 2^52, whose mantissa holds an integer as it is.
const UNIT: f64 = (1u64 << 52) as f64;

/// target += factor·source, as far as both slices go.
#[inline]
pub fn add_multiple(field: Field, target: &mut [u64], factor: u64, source: &[u64]) {
    if factor == 0 {
        return;
    }
    let is_long = target.len().min(source.len()) >= SHORTEST_VECTOR_ROW;
    match if is_long { instructions() } else { Arch::Scalar } {
        Arch::Scalar => {
            for (target, &source) in target.iter_mut().zip(source) {
                *target = field.mul_add(factor, source, *target);
            }
        }
        vectors => vectors.dispatch(RowOperation {
            p: field.prime() as f64,
            target,
            factor: factor as f64,
            source,
        }),
    }
}

struct RowOperation<'a> {
    p: f64,
    target: &'a mut [u64],
    factor: f64,
    source: &'a [u64],
}

impl WithSimd for RowOperation<'_> {
    type Output = ();

    /// A plain loop without branches, which the compiler vectorizes for the enabled instructions.
    #[inline(always)]
    fn with_simd<S: Simd>(self, _: S) {
        let Self { p, target, factor, source } = self;
        let ratio = factor / p;
        for (target, &source) in target.iter_mut().zip(source) {
            let source = f64::from_bits(source | UNIT.to_bits()) - UNIT;
            let high = source * factor;
            let quotient = source.mul_add(ratio, UNIT) - UNIT;
            let product = (-quotient).mul_add(p, high) + source.mul_add(factor, -high);
            let sum = product + (f64::from_bits(*target | UNIT.to_bits()) - UNIT);
            let sum = if sum < 0.0 { sum + p } else { sum };
            let sum = if sum >= p { sum - p } else { sum };
            *target = (sum + UNIT).to_bits() ^ UNIT.to_bits();
        }
    }
}

#[cfg(test)]
mod tests {
    use super::super::lanes::on_every_instruction_set;
    use super::*;
    use crate::modular::{PRIME_BITS, Primes};

    #[test]
    fn every_path_gives_the_same_row() {
        on_every_instruction_set(|| {
            for field in Primes::new(4, PRIME_BITS).take(5).chain([Field::new(3)]) {
                let mut rng = field.rng();
                let [mut target, mut source] =
                    [101, 101].map(|length| field.random_point(&mut rng, length));
                (target[0], source[0], source[1]) = (field.neg(1), field.neg(1), 0);
                for factor in [1, field.neg(1), field.random(&mut rng)] {
                    let expected: Vec<_> = target
                        .iter()
                        .zip(&source)
                        .map(|(&t, &s)| field.mul_add(factor, s, t))
                        .collect();
                    add_multiple(field, &mut target, factor, &source);
                    assert_eq!(target, expected);
                }
            }
        });
    }
}
