//! Numbers, polynomials and quotients in the syntax of each system.

use itertools::Itertools;
use num_bigint::BigUint;

use super::System::{Macaulay2, Mathematica, Sympy};
use super::Writer;
use crate::render::expression::{Expression, Term};

/// Python and Macaulay2 recurse once for each `+`, so a longer sum is given to them as a list.
const LONGEST_CHAIN: usize = 200;
/// Python reads no longer decimal literal, but hexadecimal ones of any length.
const PYTHON_DIGITS: usize = 4000;

impl Writer<'_> {
    pub(super) fn scalar(&self, expression: &Expression) -> String {
        let system = self.system;
        match expression {
            Expression::Digits(digits) if system == Sympy && digits.len() > PYTHON_DIGITS => digits
                .parse::<BigUint>()
                .map_or_else(|_| digits.clone(), |number| format!("{number:#x}")),
            Expression::Digits(digits) => digits.clone(),
            Expression::Float(float) if system == Mathematica => {
                match format!("{float:?}").split_once('e') {
                    Some((digits, exponent)) => format!("{digits}`*^{exponent}"),
                    None => format!("{float:?}"),
                }
            }
            Expression::Float(float) => format!("{float:?}"),
            Expression::Name(var) => self.names.of(*var).to_owned(),
            Expression::Call(name, argument) => self.call(name, &self.scalar(argument)),
            Expression::Root(_) if system.has_rings() => self.names.root.clone(),
            Expression::Root(radicand) => self.call("sqrt", &radicand.to_string()),
            Expression::Power(base, exponent) => format!(
                "{}{}{exponent}",
                self.factor(base),
                if system == Sympy { "**" } else { "^" }
            ),
            Expression::Fraction(parts) => match &**parts {
                [above @ Expression::Digits(_), below @ Expression::Digits(_)]
                    if system == Sympy =>
                {
                    format!("sp.Rational({}, {})", self.scalar(above), self.scalar(below))
                }
                [above, below @ Expression::Product(_)] => {
                    format!("{}/({})", self.factor(above), self.scalar(below))
                }
                [above, below] => format!("{}/{}", self.factor(above), self.factor(below)),
            },
            Expression::Product(factors) => {
                factors.iter().map(|factor| self.factor(factor)).join("*")
            }
            Expression::Sum(terms) => self.sum(terms),
        }
    }

    fn factor(&self, expression: &Expression) -> String {
        let text = self.scalar(expression);
        if matches!(expression, Expression::Sum(_)) { format!("({text})") } else { text }
    }

    fn call(&self, function: &str, argument: &str) -> String {
        match self.system {
            Mathematica => {
                format!("{}{}[{argument}]", function[..1].to_uppercase(), &function[1..])
            }
            Sympy => format!("sp.{function}({argument})"),
            _ => format!("{function}({argument})"),
        }
    }

    fn sum(&self, terms: &[Term]) -> String {
        let is_list = terms.len() > LONGEST_CHAIN && matches!(self.system, Sympy | Macaulay2);
        let signed = terms.iter().enumerate().map(|(index, term)| {
            let signs = match (index, is_list) {
                (0, _) => ["", "-"],
                (_, true) => [", ", ", -"],
                (_, false) => [" + ", " - "],
            };
            format!("{}{}", signs[usize::from(term.is_negative)], self.scalar(&term.size))
        });
        let text: String = signed.collect();
        match (is_list, self.system) {
            (false, _) => text,
            (true, Sympy) => format!("sp.Add({text})"),
            (true, _) => format!("sum({{{text}}})"),
        }
    }
}
