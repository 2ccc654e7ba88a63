//! The row operation under all elimination, division and multiplication modulo p.

use pulp::bytemuck::{cast_slice, cast_slice_mut};
use pulp::{Arch, Simd};

use super::lanes::{Kernel, Lanes, instructions, run};
use crate::modular::Field;

/// Below this length, choosing the instructions costs more than it saves.
const SHORTEST_VECTOR_ROW: usize = 8;

/// target += factor·source, as far as both slices go.
#[inline]
pub fn add_multiple(field: Field, target: &mut [u64], factor: u64, source: &[u64]) {
    if factor == 0 {
        return;
    }
    let length = target.len().min(source.len());
    let (target, source) = (&mut target[..length], &source[..length]);
    if length >= SHORTEST_VECTOR_ROW && !matches!(instructions(), Arch::Scalar) {
        return run(field, RowOperation { target, factor, source });
    }
    for (target, &source) in target.iter_mut().zip(source) {
        *target = field.mul_add(factor, source, *target);
    }
}

struct RowOperation<'a> {
    target: &'a mut [u64],
    factor: u64,
    source: &'a [u64],
}

impl Kernel for RowOperation<'_> {
    type Output = ();

    #[inline(always)]
    fn run<S: Simd>(self, lanes: Lanes<S>) {
        let Self { target, factor, source } = self;
        let whole = target.len() / Lanes::<S>::WIDTH * Lanes::<S>::WIDTH;
        let (target, rest) = target.split_at_mut(whole);
        let factors = lanes.splat(factor);
        let targets = S::as_mut_simd_f64s(cast_slice_mut(target)).0;
        for (target, &source) in targets.iter_mut().zip(S::as_simd_f64s(cast_slice(source)).0) {
            *target =
                lanes.pack(lanes.mul_add(lanes.unpack(source), factors, lanes.unpack(*target)));
        }
        for (target, &source) in rest.iter_mut().zip(&source[whole..]) {
            *target = lanes.field.mul_add(factor, source, *target);
        }
    }
}

/// `add_multiple` on balanced residues. For rows that change again and again, it saves converting
/// them.
pub fn add_balanced_multiple(field: Field, target: &mut [f64], factor: u64, source: &[f64]) {
    run(field, BalancedRowOperation { target: &mut target[..source.len()], factor, source });
}

struct BalancedRowOperation<'a> {
    target: &'a mut [f64],
    factor: u64,
    source: &'a [f64],
}

impl Kernel for BalancedRowOperation<'_> {
    type Output = ();

    #[inline(always)]
    fn run<S: Simd>(self, lanes: Lanes<S>) {
        let (factor, simd) = (lanes.splat(self.factor), lanes.simd);
        let (targets, last_target) = S::as_mut_simd_f64s(self.target);
        let (sources, last_source) = S::as_simd_f64s(self.source);
        for (target, &source) in targets.iter_mut().zip(sources) {
            *target = lanes.mul_add(source, factor, *target);
        }
        let last = lanes.mul_add(
            simd.partial_load_f64s(last_source),
            factor,
            simd.partial_load_f64s(last_target),
        );
        simd.partial_store_f64s(last_target, last);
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
                    let balanced = |row: &[u64]| {
                        row.iter().map(|&value| field.balanced(value)).collect::<Vec<_>>()
                    };
                    let mut floats = balanced(&target);
                    add_balanced_multiple(field, &mut floats, factor, &balanced(&source));
                    assert!(
                        floats
                            .iter()
                            .map(|&value| field.canonical(value))
                            .eq(expected.iter().copied())
                    );
                    add_multiple(field, &mut target, factor, &source);
                    assert_eq!(target, expected);
                }
            }
        });
    }
}
