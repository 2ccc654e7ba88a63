//! The one driver from primes to Q or Q(√d).
//!
//! An algorithm supplies the image of its answer modulo a prime. The driver draws primes from a
//! seed that depends on the input, drops the unlucky ones, and reconstructs the answer as soon as
//! there are enough. In Q(√d) it takes primes in which d is a square, and each gives two images.

mod gather;
mod image;
mod lifted;
mod pool;
mod reconstruct;
mod remainders;
#[cfg(test)]
mod tests;

use std::hash::{DefaultHasher, Hash, Hasher};
use std::sync::atomic::{AtomicUsize, Ordering};

use fastrand::Rng;
use num_bigint::BigInt;

use self::gather::Gathering;
pub use self::image::{Image, Reduction};
pub use self::lifted::Lifted;
use super::Poly;
use crate::context::{Context, Error, Result};
use crate::modular::{Field, PRIME_BITS, Primes};
use crate::parallel;

/// Independent primes at which a result is checked. A nonzero integer of up to 2^26 bits is a
/// multiple of fewer than one in 2^21 of the primes, so a wrong result passes with a chance under
/// 2^-100.
pub const CHECK_PRIMES: usize = 5;
/// Unusable primes in a row after which the algorithm, and not luck, must be at fault.
const PATIENCE: usize = 300;
/// A wrong candidate is a rare accident; so many of them mean wrong images, which more primes
/// cannot mend.
const MOST_REJECTIONS: usize = 24;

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
    /// guides the progress that is shown and the use of threads, never the result.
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

    /// The value over Q of something that an unlucky prime or point can only lower, such as a rank.
    pub fn greatest<T: Ord>(&mut self, trial: impl FnMut(Field) -> Result<Option<T>>) -> Result<T> {
        self.sample(CHECK_PRIMES, trial)?.into_iter().max().ok_or_else(no_usable_prime)
    }

    /// Whether an identity holds at `CHECK_PRIMES` new primes.
    pub fn holds(&mut self, identity: impl FnMut(Field) -> Result<Option<bool>>) -> Result<bool> {
        Ok(self.sample(CHECK_PRIMES, identity)?.into_iter().all(|holds| holds))
    }

    /// Whether an identity holds at new primes with so many bits in all, and in Q(√d) at both roots
    /// of each. That proves it, if it is one between integers of fewer bits.
    pub fn proves(
        &mut self,
        bits: f64,
        identity: impl Fn(Field) -> Result<Option<bool>> + Sync,
    ) -> Result<bool> {
        let (ctx, has_roots) = (self.ctx, self.radicand.is_some());
        let (needed, proved) = (bits.ceil() as usize, AtomicUsize::new(0));
        let bits_of = |field: Field| field.prime().ilog2() as usize;
        let test = |field: Field| {
            ctx.check()?;
            let verdict = match identity(field)? {
                Some(true) if has_roots => identity(field.conjugate())?,
                verdict => verdict,
            };
            if verdict == Some(true) {
                ctx.advance(proved.fetch_add(bits_of(field), Ordering::Relaxed), needed);
            }
            Ok(verdict)
        };
        let mut wasted = 0;
        while wasted < PATIENCE {
            let (mut fields, mut promised) = (Vec::new(), proved.load(Ordering::Relaxed));
            if promised >= needed {
                return Ok(true);
            }
            while promised < needed {
                let field = self.field();
                promised += bits_of(field);
                fields.push(field);
            }
            let verdicts = parallel::map(fields.len(), true, |index| test(fields[index]));
            let verdicts: Vec<_> = verdicts.into_iter().collect::<Result<_>>()?;
            if verdicts.contains(&Some(false)) {
                return Ok(false);
            }
            wasted = if verdicts.contains(&Some(true)) { 0 } else { wasted + verdicts.len() };
        }
        Err(no_usable_prime())
    }

    /// Lifts the answer, and checks it against its images at primes that took no part in it.
    pub fn lift<K: Ord + Clone + Send + Sync>(
        &mut self,
        reduction: impl Reduction<K>,
    ) -> Result<Lifted<K>> {
        self.lift_until(&reduction, |lifter, lifted| {
            let agrees = lifter.holds(|field| {
                Ok(match reduction(field)? {
                    Some(image) if image.shape == lifted.shape => {
                        lifted.reduces_to(field, &image.values)
                    }
                    Some(image) if image.shape > lifted.shape => Some(false),
                    _ => None,
                })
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
        let radicand = self.radicand.clone();
        let image = |field| match radicand {
            None => reduction(field),
            Some(_) => image::of_both_parts(&reduction, field),
        };
        let mut gathering = Gathering::new(self.ctx, self.expected_bits, self.ends_in_multiple);
        for _ in 0..MOST_REJECTIONS {
            let (shape, (parts, denominator)) =
                gathering.next_candidate(|| self.field(), &image)?;
            if let Some(result) =
                accept(self, Lifted::new(shape, parts, denominator, radicand.clone()))?
            {
                return Ok(result);
            }
        }
        Err(no_usable_prime())
    }
}

fn no_usable_prime() -> Error {
    Error::fault("a computation failed modulo every prime that was tried")
}
