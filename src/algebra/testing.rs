//! Polynomials for the tests of the layers that cannot use the language.

use fastrand::Rng;
use num_bigint::BigInt;

use super::{Number, Poly, Var};
use crate::context::Context;
use crate::modular::Grid;

/// Reads the plain form: every `*` is written, and `/` divides by numbers only.
pub fn poly(text: &str) -> Poly {
    let text = text.replace([' ', '\n'], "");
    let mut rest = text.as_str();
    let value = sum(&mut rest);
    assert!(rest.is_empty(), "unreadable: {rest}");
    value
}

/// Reads polynomials with commas or colons between them.
pub fn polys(text: &str) -> Vec<Poly> {
    text.split([',', ':']).map(poly).collect()
}

/// A dense polynomial of that total degree, with nonzero coefficients up to `bound`.
pub fn random_poly(rng: &mut Rng, vars: &[Var], degree: usize, bound: i64) -> Poly {
    let mut coefficient = || BigInt::from(rng.i64(1..=bound) * if rng.bool() { 1 } else { -1 });
    Poly::from_integers(
        vars,
        Grid::simplex(vars.len(), degree).monomials().map(|row| (row, coefficient())),
    )
}

fn eat(text: &mut &str, token: &str) -> bool {
    text.strip_prefix(token).map(|rest| *text = rest).is_some()
}

fn word<'a>(text: &mut &'a str) -> &'a str {
    let (word, rest) =
        text.split_at(text.find(|c: char| !c.is_ascii_alphanumeric()).unwrap_or(text.len()));
    *text = rest;
    word
}

fn sum(text: &mut &str) -> Poly {
    let mut value = product(text);
    while text.starts_with('-') || eat(text, "+") {
        value = value + product(text);
    }
    value
}

fn product(text: &mut &str) -> Poly {
    let mut value = power(text);
    loop {
        if eat(text, "*") {
            value = value * power(text);
        } else if eat(text, "/") {
            value = value.scale(&power(text).as_number().unwrap().inverse().unwrap());
        } else {
            return value;
        }
    }
}

fn power(text: &mut &str) -> Poly {
    if eat(text, "-") {
        return -power(text);
    }
    let base = match word(text) {
        name @ ("" | "sqrt") => {
            assert!(eat(text, "("), "unreadable: {text}");
            let inner = sum(text);
            assert!(eat(text, ")"), "unreadable: {text}");
            if name.is_empty() {
                inner
            } else {
                Number::root_of(inner.numerators()[0].rational.clone()).into()
            }
        }
        name => {
            name.parse::<BigInt>().map_or_else(|_| Var::named(name).unwrap().into(), Poly::from)
        }
    };
    if eat(text, "^") {
        base.power(&Context::default(), word(text).parse().unwrap()).unwrap()
    } else {
        base
    }
}
