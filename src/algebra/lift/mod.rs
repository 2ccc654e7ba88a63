//! The one driver from primes to Q or Q(√d).
//!
//! An algorithm supplies the image of its answer modulo a prime. The driver draws primes from a
//! seed that depends on the input, drops the unlucky ones, and reconstructs the answer as soon as
//! there are enough. In Q(√d) it takes primes in which d is a square, and each gives two images.

mod reconstruct;
mod remainders;
#[cfg(test)]
mod tests;

use std::hash::{DefaultHasher, Hash, Hasher};
use std::time::{Duration, Instant};

use fastrand::Rng;
use num_bigint::BigInt;
use rayon::prelude::*;

use self::remainders::Pool;
use super::limits::MAX_RESULT_BYTES;
use super::{Number, Poly, Var, Whole};
use crate::context::{Context, Error, Result};
use crate::modular::{Field, PRIME_BITS, Primes};

/// Independent primes at which a result is checked. A nonzero integer of up to 2^26 bits is a
/// multiple of fewer than one in 2^21 of the primes, so a wrong result passes with a chance under
/// 2^-100.
pub const CHECK_PRIMES: usize = 5;
/// Unusable primes in a row after which the algorithm, and not luck, must be at fault.
const PATIENCE: usize = 300;
/// A wrong candidate is a rare accident; so many of them mean wrong images, which more primes
/// cannot mend.
const MOST_REJECTIONS: usize = 24;
/// Where so many are expected, even the first image, whose time is not yet known, gets a partner.
const MANY_PRIMES: usize = 16;
/// Less work than this is not worth waking other threads for.
const PARALLEL_WORK: Duration = Duration::from_micros(300);

/// An answer modulo one prime.
///
/// `shape` holds what an unlucky prime gets wrong (degrees, ranks, pivots), ordered so that the
/// true shape is the greatest. Images of the true shape must be reductions of one and the same
/// vector.
pub struct Image<K> {
    pub shape: K,
    pub values: Vec<u64>,
}

/// The answer over Q or Q(√d), with one denominator.
pub struct Lifted<K> {
    pub shape: K,
    pub numerators: Vec<Whole>,
    pub denominator: BigInt,
    pub radicand: Option<BigInt>,
}

impl<K> Lifted<K> {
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
    fn reduces_to(&self, field: Field, values: &[u64]) -> Option<bool> {
        let denominator = Some(field.reduce(&self.denominator)).filter(|&residue| residue != 0)?;
        Some(
            self.numerators
                .iter()
                .zip(values)
                .all(|(whole, &value)| whole.image(field) == field.mul(value, denominator)),
        )
    }
}

/// What a modular algorithm computes for one prime; `None` if it sees that the prime is unlucky.
pub trait Reduction<K>: Fn(Field) -> Result<Option<Image<K>>> + Sync {}

impl<K, F: Fn(Field) -> Result<Option<Image<K>>> + Sync> Reduction<K> for F {}

/// The source of primes for one computation. No prime is handed out twice.
pub struct Lifter<'a> {
    ctx: &'a Context,
    seed: u64,
    primes: Primes,
    radicand: Option<BigInt>,
    expected_bits: Option<f64>,
    ends_in_multiple: bool,
}

impl<'a> Lifter<'a> {
    /// The inputs decide the field of the answer, and seed every random choice.
    pub fn new<'p>(ctx: &'a Context, inputs: impl IntoIterator<Item = &'p Poly>) -> Result<Self> {
        let inputs: Vec<&Poly> = inputs.into_iter().collect();
        let mut hasher = DefaultHasher::new();
        inputs.hash(&mut hasher);
        let (seed, radicand) = (hasher.finish(), Poly::common_radicand(inputs)?.cloned());
        Ok(Self {
            ctx,
            seed,
            primes: Primes::new(seed, ctx.prime_bits().unwrap_or(PRIME_BITS)),
            radicand,
            expected_bits: None,
            ends_in_multiple: false,
        })
    }

    /// About how many bits the numerators and the denominator of the answer have together. It
    /// guides the progress that is shown and the size of batches, never the result.
    pub fn expect_bits(&mut self, bits: f64) {
        self.expected_bits = Some(bits);
    }

    /// Asks for one more value at the end of each image: that of an integer which the denominator
    /// divides, such as the determinant of Cramer's rule. It saves up to half the primes, and
    /// does no harm if it is wrong. Returns whether it is wanted; over Q(√d) it is not.
    pub fn offer_multiple_of_denominator(&mut self) -> bool {
        self.ends_in_multiple = self.radicand.is_none();
        self.ends_in_multiple
    }

    /// A generator for random choices over Q.
    pub fn rng(&self) -> Rng {
        Rng::with_seed(!self.seed)
    }

    /// A new prime, with a root of the radicand if there is one.
    pub fn field(&mut self) -> Field {
        let with_root = |field: Field| match &self.radicand {
            None => Some(field),
            Some(radicand) => field
                .sqrt(field.reduce(radicand))
                .filter(|&root| root != 0)
                .map(|root| field.with_root(root)),
        };
        self.primes.find_map(with_root).expect("the primes never end")
    }

    /// The results of `trial` at `count` new primes, skipping those for which it gives `None`.
    pub fn sample<T>(
        &mut self,
        count: usize,
        mut trial: impl FnMut(Field) -> Result<Option<T>>,
    ) -> Result<Vec<T>> {
        let mut results = Vec::new();
        for _ in 0..count + PATIENCE {
            if results.len() == count {
                return Ok(results);
            }
            self.ctx.check()?;
            results.extend(trial(self.field())?);
        }
        Err(no_usable_prime())
    }

    /// Gives up on a loop that has met so many unusable primes in a row.
    pub fn require_patience(wasted: usize) -> Result<()> {
        if wasted < PATIENCE { Ok(()) } else { Err(no_usable_prime()) }
    }

    /// The value over Q of something that an unlucky prime or point can only lower, such as a rank.
    pub fn greatest<T: Ord>(&mut self, trial: impl FnMut(Field) -> Result<Option<T>>) -> Result<T> {
        self.sample(CHECK_PRIMES, trial)?.into_iter().max().ok_or_else(no_usable_prime)
    }

    /// Whether an identity holds at `CHECK_PRIMES` new primes.
    pub fn holds(&mut self, identity: impl FnMut(Field) -> Result<Option<bool>>) -> Result<bool> {
        Ok(self.sample(CHECK_PRIMES, identity)?.into_iter().all(|holds| holds))
    }

    /// Lifts the answer, and checks it against its images at primes that took no part in it.
    pub fn lift<K: Ord + Clone + Send + Sync>(
        &mut self,
        reduction: impl Reduction<K>,
    ) -> Result<Lifted<K>> {
        self.lift_until(&reduction, |lifter, lifted| {
            let agrees = lifter.holds(|field| {
                Ok(reduction(field)?.filter(|image| image.shape >= lifted.shape).and_then(
                    |image| {
                        if image.shape == lifted.shape {
                            lifted.reduces_to(field, &image.values)
                        } else {
                            Some(false)
                        }
                    },
                ))
            })?;
            Ok(agrees.then_some(lifted))
        })
    }

    /// Lifts candidates until `accept`, which has to check them, makes a result of one.
    pub fn lift_until<K: Ord + Clone + Send + Sync, T>(
        &mut self,
        reduction: impl Reduction<K>,
        mut accept: impl FnMut(&mut Self, Lifted<K>) -> Result<Option<T>>,
    ) -> Result<T> {
        let mut best: Option<(K, Pool)> = None;
        let (mut wasted, mut rejected, mut image_time) = (0, 0, Duration::ZERO);
        while wasted < PATIENCE && rejected < MOST_REJECTIONS {
            let count = best.as_ref().map_or(0, |best| best.1.prime_count());
            for (field, image) in self.batch(&reduction, count, &mut image_time)? {
                match (image, &mut best) {
                    (Some(image), Some((shape, pool))) if image.shape == *shape => {
                        pool.add(field, image.values);
                        wasted = 0;
                    }
                    (Some(image), best)
                        if best.as_ref().is_none_or(|best| image.shape > best.0) =>
                    {
                        *best = Some((
                            image.shape,
                            Pool::new(field, image.values, self.ends_in_multiple),
                        ));
                    }
                    _ => wasted += 1,
                }
            }
            let Some((shape, pool)) = &mut best else {
                continue;
            };
            // The residues have to hold numerators and denominator, and so take twice the room of
            // the answer.
            MAX_RESULT_BYTES.admit(pool.bytes() as f64 / 2.0)?;
            if let Some(bits) = self.expected_bits {
                self.ctx.advance(
                    pool.prime_count() * PRIME_BITS as usize,
                    bits as usize + 2 * PRIME_BITS as usize,
                );
            }
            let Some((parts, denominator)) = pool.reconstruct(self.ctx)? else {
                continue;
            };
            let lifted = Lifted {
                shape: shape.clone(),
                numerators: self.join_parts(parts),
                denominator,
                radicand: self.radicand.clone(),
            };
            if let Some(result) = accept(self, lifted)? {
                return Ok(result);
            }
            rejected += 1;
        }
        Err(no_usable_prime())
    }

    /// The next images. Batches grow with `count`, so that reconstruction is not tried too often.
    fn batch<K: Ord + Send>(
        &mut self,
        reduction: &impl Reduction<K>,
        count: usize,
        image_time: &mut Duration,
    ) -> Result<Vec<(Field, Option<Image<K>>)>> {
        let expected = self.expected_bits.map_or(0, |bits| bits as usize / PRIME_BITS as usize);
        // Far from the expected end, batches grow faster, so that threads seldom wait for each
        // other. The estimate may be far too high, so slow images are risked in smaller
        // numbers.
        let (near, far) = if *image_time > 10 * PARALLEL_WORK { (32, 5) } else { (12, 1) };
        let wanted =
            (count / near).max((count / far).min((2 * expected / 3).saturating_sub(count))).max(1);
        let is_parallel = match count {
            0 => expected > MANY_PRIMES,
            _ => *image_time * wanted.max(2) as u32 > PARALLEL_WORK,
        };
        let size = if is_parallel {
            wanted.next_multiple_of(rayon::current_num_threads())
        } else {
            wanted
        };
        let fields: Vec<Field> = (0..size).map(|_| self.field()).collect();
        let timed = |&field: &Field| {
            self.ctx.check()?;
            let start = Instant::now();
            Ok(((field, self.image_of_parts(reduction, field)?), start.elapsed()))
        };
        let images: Result<Vec<_>> = if is_parallel {
            fields.par_iter().map(timed).collect()
        } else {
            fields.iter().map(timed).collect()
        };
        let (images, times): (Vec<_>, Vec<Duration>) = images?.into_iter().unzip();
        *image_time = times.into_iter().min().unwrap_or_default();
        Ok(images)
    }

    /// In Q(√d), turns the images of a + b√d at the two roots into those of a and b.
    fn image_of_parts<K: Ord>(
        &self,
        reduction: &impl Reduction<K>,
        field: Field,
    ) -> Result<Option<Image<K>>> {
        let image = reduction(field)?;
        if self.radicand.is_none() {
            return Ok(image);
        }
        let both = image.zip(reduction(field.with_root(field.neg(field.root())))?);
        let weights = field.inverse(2).zip(field.inverse(field.add(field.root(), field.root())));
        Ok(both.filter(|(plus, minus)| plus.shape == minus.shape).zip(weights).map(
            |((plus, minus), (half, half_by_root))| {
                let pairs = plus.values.iter().zip(&minus.values);
                let values = pairs.flat_map(|(&a, &b)| {
                    [field.mul(field.add(a, b), half), field.mul(field.sub(a, b), half_by_root)]
                });
                Image { values: values.collect(), shape: plus.shape }
            },
        ))
    }

    fn join_parts(&self, parts: Vec<BigInt>) -> Vec<Whole> {
        match self.radicand {
            None => parts.into_iter().map(Whole::from).collect(),
            Some(_) => itertools::Itertools::tuples(parts.into_iter())
                .map(|(rational, surd)| Whole { rational, surd })
                .collect(),
        }
    }
}

fn no_usable_prime() -> Error {
    Error::refused("internal fault: a computation failed modulo every prime that was tried")
}
