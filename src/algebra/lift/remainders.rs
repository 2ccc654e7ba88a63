//! Chinese remaindering of a vector of fractions that have one denominator.
//!
//! Only a random combination of the entries is followed from prime to prime. Once it is a small
//! fraction, its denominator is that of the vector, and the numerators are lifted as integers.

use fastrand::Rng;
use num_bigint::{BigInt, BigUint};
use num_traits::{One, Signed, Zero};
use rayon::prelude::*;

use super::reconstruct::{MARGIN_BITS, reconstruct_fraction};
use crate::context::{Context, Result};
use crate::modular::Field;

/// The most primes in one table of cofactors, whose size is the square of that.
const TABLE_PRIMES: usize = 256;
/// Word operations from which the entries are lifted on several threads.
const PARALLEL_WORDS: usize = 200_000;

/// The images so far.
pub struct Pool {
    fields: Vec<Field>,
    images: Vec<Vec<u64>>,
    weights: Vec<u64>,
    modulus: BigInt,
    probe: BigInt,
    /// The last value, if that is an integer which the denominator divides.
    multiple: Option<BigInt>,
    /// Extra bits of modulus for the numerators, which grow each time that they were too few.
    slack: u64,
}

impl Pool {
    pub fn new(field: Field, values: Vec<u64>, ends_in_multiple: bool) -> Self {
        let (mut rng, count) =
            (Rng::with_seed(field.prime()), values.len() - usize::from(ends_in_multiple));
        let mut pool = Self {
            fields: Vec::new(),
            images: Vec::new(),
            weights: (0..count).map(|_| if count == 1 { 1 } else { rng.u64(1..256) }).collect(),
            modulus: BigInt::one(),
            probe: BigInt::zero(),
            multiple: ends_in_multiple.then(BigInt::zero),
            slack: 2 * MARGIN_BITS,
        };
        pool.add(field, values);
        pool
    }

    pub fn add(&mut self, field: Field, values: Vec<u64>) {
        let weight = field.inverse(field.reduce(&self.modulus)).expect("the primes are distinct");
        let extend = |known: &mut BigInt, residue| {
            *known += &self.modulus * field.mul(field.sub(residue, field.reduce(known)), weight)
        };
        extend(&mut self.probe, field.dot(&self.weights, &values));
        if let Some(multiple) = &mut self.multiple {
            extend(multiple, values[self.weights.len()]);
        }
        self.modulus *= field.prime();
        self.fields.push(field);
        self.images.push(values);
    }

    pub fn prime_count(&self) -> usize {
        self.fields.len()
    }

    pub fn bytes(&self) -> usize {
        self.fields.len() * self.weights.len() * size_of::<u64>()
    }

    /// With a multiple of the denominator known, the probe needs only half the primes.
    fn over_known_multiple(&self) -> Option<(BigInt, BigInt)> {
        let small = |value: BigInt| {
            Some(balanced(value, &self.modulus))
                .filter(|value| value.bits() + MARGIN_BITS < self.modulus.bits())
        };
        let denominator = small(self.multiple.clone()?).filter(|value| !value.is_zero())?.abs();
        Some((small(&self.probe * &denominator)?, denominator))
    }

    /// Numerators and their denominator, if the primes so far are enough.
    pub fn reconstruct(&mut self, ctx: &Context) -> Result<Option<(Vec<BigInt>, BigInt)>> {
        let fraction = match self.over_known_multiple() {
            None => reconstruct_fraction(ctx, &self.probe, &self.modulus)?,
            known => known,
        };
        let Some((numerator, denominator)) = fraction else {
            return Ok(None);
        };
        let mut bits = 0;
        let needed = self.fields.iter().take_while(|field| {
            let is_short = bits < numerator.bits() + self.slack;
            bits += u64::from(field.prime().ilog2());
            is_short
        });
        let basis = Basis::new(ctx, &self.fields[..needed.count()], &denominator)?;
        let entry = |place: usize| {
            ctx.check()?;
            Ok(basis.combine(self.images.iter().map(|image| image[place])))
        };
        let places = 0..self.weights.len();
        let numerators: Result<Vec<BigInt>> =
            match places.len() * basis.fields.len() * (basis.fields.len() + 20) > PARALLEL_WORDS {
                true => places.into_par_iter().map(entry).collect(),
                false => places.map(entry).collect(),
            };
        let lifted = complete_denominator(ctx, numerators?, denominator, basis.tree.modulus())?;
        self.slack = self.slack.saturating_mul(2).min(self.modulus.bits() + 2 * MARGIN_BITS);
        Ok(lifted)
    }
}

/// Puts back the factors of the denominator that cancelled in the random combination.
fn complete_denominator(
    ctx: &Context,
    mut numerators: Vec<BigInt>,
    denominator: BigInt,
    modulus: &BigInt,
) -> Result<Option<(Vec<BigInt>, BigInt)>> {
    let is_small =
        |value: &BigInt| value.is_zero() || value.bits() + MARGIN_BITS / 2 < modulus.bits();
    // One entry nearly always shows the whole factor, so there are few rounds.
    let mut missing = BigInt::one();
    while let Some(large) = numerators.iter().find(|numerator| !is_small(numerator)) {
        let factor = reconstruct_fraction(ctx, large, modulus)?.map(|fraction| fraction.1);
        let Some(factor) =
            factor.filter(|factor| !factor.is_one() && is_small(&(factor * &missing)))
        else {
            return Ok(None);
        };
        let scale = |numerator: &mut BigInt| *numerator = balanced(&*numerator * &factor, modulus);
        match numerators.len() as u64 * modulus.bits() > PARALLEL_WORDS as u64 {
            true => numerators.par_iter_mut().for_each(scale),
            false => numerators.iter_mut().for_each(scale),
        }
        missing *= factor;
    }
    Ok(Some((numerators, denominator * missing)))
}

/// The representative of least magnitude, or nearly.
fn balanced(value: BigInt, modulus: &BigInt) -> BigInt {
    let rest = value % modulus;
    if rest.bits() + 1 < modulus.bits() { rest } else { &rest - modulus * rest.signum() }
}

/// Lifts residues, times a fixed integer, to the integer of least magnitude.
struct Basis<'a> {
    fields: &'a [Field],
    /// The fixed integer over the product of the other primes, modulo each prime.
    scales: Vec<u64>,
    tree: Tree,
}

impl<'a> Basis<'a> {
    fn new(ctx: &Context, fields: &'a [Field], factor: &BigInt) -> Result<Self> {
        let scales = fields.iter().map(|&field| {
            ctx.check()?;
            let others =
                fields.iter().map(|other| other.prime()).filter(|&other| other != field.prime());
            let product = others.fold(1, |product, other| field.mul(product, other));
            Ok(field.div(field.reduce(factor), product).expect("the primes are distinct"))
        });
        Ok(Self { fields, scales: scales.collect::<Result<_>>()?, tree: Tree::new(fields) })
    }

    fn combine(&self, residues: impl Iterator<Item = u64>) -> BigInt {
        let digits: Vec<u64> = residues
            .zip(self.fields)
            .zip(&self.scales)
            .map(|((residue, field), &scale)| field.mul(residue, scale))
            .collect();
        let wraps: f64 = digits
            .iter()
            .zip(self.fields)
            .map(|(&digit, field)| digit as f64 / field.prime() as f64)
            .sum();
        self.tree.combine(&digits) - self.tree.modulus() * wraps.round() as u64
    }
}

/// Sums digit·(modulus/prime) over the primes.
enum Tree {
    /// Row k holds word k of every cofactor.
    Table {
        modulus: BigInt,
        rows: Vec<Vec<u64>>,
    },
    Halves {
        modulus: BigInt,
        halves: Box<[Tree; 2]>,
    },
}

impl Tree {
    fn new(fields: &[Field]) -> Self {
        if fields.len() > TABLE_PRIMES {
            let (left, right) = fields.split_at(fields.len() / 2);
            let halves = Box::new([Self::new(left), Self::new(right)]);
            return Self::Halves { modulus: halves[0].modulus() * halves[1].modulus(), halves };
        }
        let modulus: BigInt = fields.iter().map(|field| field.prime()).product();
        let mut rows = vec![vec![0; fields.len()]; modulus.iter_u64_digits().len()];
        for (column, field) in fields.iter().enumerate() {
            rows.iter_mut()
                .zip((&modulus / field.prime()).iter_u64_digits())
                .for_each(|(row, word)| row[column] = word);
        }
        Self::Table { modulus, rows }
    }

    fn modulus(&self) -> &BigInt {
        let (Self::Table { modulus, .. } | Self::Halves { modulus, .. }) = self;
        modulus
    }

    fn combine(&self, digits: &[u64]) -> BigInt {
        match self {
            Self::Halves { halves, .. } => {
                let (left, right) = digits.split_at(digits.len() / 2);
                halves[0].combine(left) * halves[1].modulus()
                    + halves[1].combine(right) * halves[0].modulus()
            }
            Self::Table { rows, .. } => {
                let (mut words, mut carry) = (Vec::with_capacity(2 * rows.len() + 2), 0u128);
                for row in rows {
                    carry += row
                        .iter()
                        .zip(digits)
                        .map(|(&word, &digit)| u128::from(word) * u128::from(digit))
                        .sum::<u128>();
                    words.extend([carry as u32, (carry >> 32) as u32]);
                    carry >>= 64;
                }
                words.extend([carry as u32, (carry >> 32) as u32]);
                BigUint::new(words).into()
            }
        }
    }
}
