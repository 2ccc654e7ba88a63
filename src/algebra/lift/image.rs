//! What a modular algorithm hands to the driver.

use std::cmp::Reverse;

use crate::context::Result;
use crate::modular::Field;

/// An answer modulo one prime.
///
/// `shape` holds what an unlucky prime gets wrong (degrees, ranks, pivots), ordered so that the
/// true shape is the greatest. Images of the true shape must be reductions of one and the same
/// vector.
pub struct Image<K> {
    pub shape: K,
    pub values: Vec<u64>,
}

impl Image<Option<Reverse<usize>>> {
    /// Of a vector that is known up to a factor, which then need not be lifted. An unlucky prime
    /// can only move its first nonzero entry back.
    pub fn projective(field: Field, mut values: Vec<u64>) -> Self {
        Self { shape: field.normalize(&mut values).map(Reverse), values }
    }

    /// Like `projective`, where only an unlucky prime gives the zero vector.
    pub fn of_point(field: Field, values: Vec<u64>) -> Option<Self> {
        Some(Self::projective(field, values)).filter(|image| image.shape.is_some())
    }
}

/// What a modular algorithm computes for one prime; `None` if it sees that the prime is unlucky.
pub trait Reduction<K>: Fn(Field) -> Result<Option<Image<K>>> + Sync {}

impl<K, F: Fn(Field) -> Result<Option<Image<K>>> + Sync> Reduction<K> for F {}

/// In Q(√d), turns the images of a + b√d at the two roots into those of a and b, side by side.
pub fn of_both_parts<K: Eq>(
    reduction: &impl Reduction<K>,
    field: Field,
) -> Result<Option<Image<K>>> {
    let both = reduction(field)?.zip(reduction(field.conjugate())?);
    let weights = field.inverse(2).zip(field.inverse(field.add(field.root(), field.root())));
    let Some(((plus, minus), (half, half_by_root))) = both.zip(weights) else { return Ok(None) };
    let parts = plus.values.iter().zip(&minus.values).flat_map(|(&a, &b)| {
        [field.mul(field.add(a, b), half), field.mul(field.sub(a, b), half_by_root)]
    });
    Ok((plus.shape == minus.shape).then(|| Image { values: parts.collect(), shape: plus.shape }))
}
