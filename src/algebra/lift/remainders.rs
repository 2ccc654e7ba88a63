//! Chinese remaindering of many integers modulo the same primes.

use num_bigint::{BigInt, BigUint};

use crate::context::{Context, Result};
use crate::modular::Field;

/// The most primes in one table of cofactors, whose size is the square of that.
const TABLE_PRIMES: usize = 256;

/// Lifts residues to the integer of least magnitude.
pub struct Basis<'a> {
    fields: &'a [Field],
    /// The inverse of the product of the other primes, modulo each prime.
    inverses: Vec<u64>,
    tree: Tree,
}

impl<'a> Basis<'a> {
    pub fn new(ctx: &Context, fields: &'a [Field]) -> Result<Self> {
        let tree = Tree::new(fields);
        let inverses = fields.iter().map(|&field| {
            ctx.check()?;
            let others = field.reduce(&(tree.modulus() / field.prime()));
            Ok(field.inverse(others).expect("the primes are distinct"))
        });
        Ok(Self { fields, inverses: inverses.collect::<Result<_>>()?, tree })
    }

    /// What makes `combine` lift the residues times this factor.
    pub fn scales_for(&self, factor: &BigInt) -> Vec<u64> {
        let pairs = self.fields.iter().zip(&self.inverses);
        pairs.map(|(field, &inverse)| field.mul(field.reduce(factor), inverse)).collect()
    }

    pub fn modulus(&self) -> &BigInt {
        self.tree.modulus()
    }

    pub fn combine(&self, scales: &[u64], residues: impl Iterator<Item = u64>) -> BigInt {
        let digits: Vec<u64> = residues
            .zip(self.fields)
            .zip(scales)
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
