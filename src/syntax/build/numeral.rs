//! The values of numerals and of expanded polynomials, whose form the grammar has checked.

use num_bigint::{BigInt, Sign};

use crate::syntax::token::digits;
use crate::syntax::tree::{Monomial, Node};

pub fn starts(text: &str) -> bool {
    text.starts_with(|c: char| c.is_ascii_digit() || c == '.')
}

pub fn number(text: &str) -> Node {
    let (mantissa, exponent) = text.split_once(['e', 'E']).unwrap_or((text, "0"));
    let (whole, fraction) = mantissa.split_once('.').unwrap_or((mantissa, ""));
    // An exponent beyond 64 bits is past every limit, and is refused as such when it is used.
    let scale = exponent.parse().unwrap_or(i64::MAX).saturating_sub(fraction.len() as i64);
    let digits = match whole.strip_prefix('-') {
        Some(magnitude) => -integer(magnitude),
        None if fraction.is_empty() => integer(whole),
        None => integer(&[whole, fraction].concat()),
    };
    Node::Number { digits, scale }
}

fn integer(digits: &str) -> BigInt {
    if let Ok(small) = digits.parse::<u64>() {
        return small.into();
    }
    // dashu converts in less than quadratic time.
    let large: dashu_int::UBig = digits.parse().expect("the grammar has matched digits");
    BigInt::from_bytes_le(Sign::Plus, &large.to_le_bytes())
}

/// The terms of a match of `expanded`.
pub fn monomials(text: &str) -> Vec<Monomial> {
    let mut terms = Vec::new();
    let mut end = text.len();
    for (start, sign) in text.rmatch_indices(['+', '-']) {
        terms.push(monomial(sign == "-", text[start + 1..end].trim_ascii_start()));
        end = start;
    }
    terms
}

fn monomial(is_negative: bool, text: &str) -> Monomial {
    let (numeral, letters) = text.split_at(digits(text.as_bytes()));
    let magnitude = if numeral.is_empty() { 1.into() } else { integer(numeral) };
    let mut exponents = [0u32; 8];
    for (at, letter) in letters.bytes().enumerate().filter(|(_, byte)| byte.is_ascii_lowercase()) {
        let written = letters[at + 1..].strip_prefix('^');
        let exponent = written.and_then(|rest| rest[..digits(rest.as_bytes())].parse().ok());
        let total = &mut exponents[usize::from(letter - b's')];
        *total = total.saturating_add(exponent.unwrap_or(1));
    }
    Monomial { coefficient: if is_negative { -magnitude } else { magnitude }, exponents }
}
