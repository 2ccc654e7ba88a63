//! The plain form of a polynomial: ASCII, with every `*` and `^`.

use std::fmt::{self, Write};

use num_bigint::BigInt;
use num_traits::{One, Signed, Zero};

use super::Poly;
use crate::algebra::integer;
use crate::parallel;

/// The terms are written on several threads once their numerators have so many bits.
const PARALLEL_BITS: u64 = 400_000;
const TERMS_IN_A_PIECE: usize = 16;

impl fmt::Display for Poly {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        if self.is_zero() {
            return out.write_str("0");
        }
        let names: Vec<String> = self.vars.iter().map(ToString::to_string).collect();
        let piece = |number: usize| {
            let mut text = String::new();
            let mut terms = (number * TERMS_IN_A_PIECE..self.term_count()).take(TERMS_IN_A_PIECE);
            terms.try_for_each(|index| self.write_term(&mut text, index, &names)).map(|()| text)
        };
        let count = self.term_count().div_ceil(TERMS_IN_A_PIECE);
        if self.numerators.iter().map(|whole| whole.rational.bits()).sum::<u64>() < PARALLEL_BITS {
            return (0..count).try_for_each(|number| out.write_str(&piece(number)?));
        }
        parallel::in_order(count, piece, |text| out.write_str(&text?))
    }
}

impl Poly {
    fn write_term(&self, out: &mut String, index: usize, names: &[String]) -> fmt::Result {
        let (whole, row) = (&self.numerators[index], self.row(index));
        let has_monomial = row.iter().any(|&exponent| exponent > 0);
        let root = self
            .radicand()
            .filter(|_| !whole.surd.is_zero())
            .map(|radicand| format!("sqrt({radicand})"));
        let mut needs_star = true;
        match root {
            None => needs_star = self.write_part(out, &whole.rational, index == 0, has_monomial),
            Some(root) => {
                let has_both = !whole.rational.is_zero();
                let is_bracketed = has_both && has_monomial;
                if is_bracketed {
                    out.push_str(if index == 0 { "(" } else { " + (" });
                }
                if has_both {
                    self.write_part(out, &whole.rational, index == 0 || is_bracketed, false);
                }
                let star = if self.write_part(out, &whole.surd, index == 0 && !has_both, true) {
                    "*"
                } else {
                    ""
                };
                write!(out, "{star}{root}{}", if is_bracketed { ")" } else { "" })?;
            }
        }
        for (name, &exponent) in names.iter().zip(row).filter(|factor| *factor.1 > 0) {
            out.push_str(if std::mem::replace(&mut needs_star, true) { "*" } else { "" });
            out.push_str(name);
            if exponent > 1 {
                write!(out, "^{exponent}")?;
            }
        }
        Ok(())
    }

    /// Writes the sign and the fraction, leaving out a 1 before a factor. Returns whether it wrote
    /// digits.
    fn write_part(
        &self,
        out: &mut String,
        numerator: &BigInt,
        is_first: bool,
        has_factor: bool,
    ) -> bool {
        out.push_str(match (numerator.is_negative(), is_first) {
            (true, true) => "-",
            (true, false) => " - ",
            (false, true) => "",
            (false, false) => " + ",
        });
        if has_factor && numerator.magnitude() == self.denominator.magnitude() {
            return false;
        }
        if self.denominator.is_one() {
            integer::write_digits(out, numerator);
            return true;
        }
        let fraction = integer::ratio(numerator, &self.denominator);
        integer::write_digits(out, fraction.numer());
        if !fraction.is_integer() {
            out.push('/');
            integer::write_digits(out, fraction.denom());
        }
        true
    }
}

impl fmt::Debug for Poly {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        fmt::Display::fmt(self, out)
    }
}
