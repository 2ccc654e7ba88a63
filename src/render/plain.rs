//! The plain form: one line of ASCII that reads back as an equal value.

use std::fmt::{self, Display, Formatter};

use itertools::Itertools;
use num_traits::Signed;

use crate::algebra::Poly;
use crate::geometry::Domain;
use crate::syntax::spelling::quote;
use crate::value::{Factored, Function, Tuple, Value, float_parts, has_usual_parameters};

pub fn plain(value: &Value) -> String {
    value.to_string()
}

impl Display for Value {
    fn fmt(&self, out: &mut Formatter) -> fmt::Result {
        match self {
            // As a statement, `a = 1` would assign and `sin(t) = 1` would try to define.
            Self::Equation(sides) if !is_safe_on_the_left(sides.left()) => {
                write!(out, "({})", Item(self))
            }
            _ => Item(self).fmt(out),
        }
    }
}

fn is_safe_on_the_left(value: &Value) -> bool {
    matches!(value, Value::Poly(poly) if poly.as_var().is_none())
}

/// A value inside brackets.
pub(super) struct Item<'a>(pub &'a Value);

/// A value that reads back as the same in every respect: a shape keeps its kind and its domain.
pub struct Saved<'a>(pub &'a Value);

impl Display for Item<'_> {
    fn fmt(&self, out: &mut Formatter) -> fmt::Result {
        write_item(out, self.0, false)
    }
}

impl Display for Saved<'_> {
    fn fmt(&self, out: &mut Formatter) -> fmt::Result {
        write_item(out, self.0, true)
    }
}

fn write_item(out: &mut Formatter, value: &Value, is_saved: bool) -> fmt::Result {
    let item = |value| fmt::from_fn(move |out| write_item(out, value, is_saved));
    // Of an equation, or of the `=` of a field.
    let side = |value| {
        fmt::from_fn(move |out| match value {
            &Value::Equation(_) | &Value::Function(Function::User(_)) => {
                write!(out, "({})", item(value))
            }
            _ => item(value).fmt(out),
        })
    };
    match value {
        Value::Nothing => out.write_str("nothing"),
        Value::Bool(truth) => truth.fmt(out),
        Value::Poly(poly) => poly.fmt(out),
        Value::Quotient(quotient) => quotient.fmt(out),
        Value::Factored(product) => product.fmt(out),
        Value::Float(poly) => write_floats(out, poly),
        Value::Text(text) => out.write_str(&quote(text)),
        Value::List(items) => write!(out, "[{}]", items.iter().map(item).format(", ")),
        Value::Tuple(tuple) => tuple.fmt(out),
        Value::Matrix(matrix) => {
            let rows = matrix.rows().format_with(", ", |row, write| {
                write(&format_args!("[{}]", row.iter().format(", ")))
            });
            write!(out, "matrix([{rows}])")
        }
        Value::Equation(sides) => {
            write!(out, "{} = {}", side(sides.left()), side(sides.right()))
        }
        Value::Range(ends) => write!(out, "{}..{}", ends.left(), ends.right()),
        Value::Record(record) => {
            write!(out, "record({}", quote(record.kind()))?;
            record
                .fields()
                .try_for_each(|(name, value)| write!(out, ", {name} = {}", side(value)))?;
            out.write_str(")")
        }
        Value::Function(Function::Builtin(name)) => out.write_str(name),
        Value::Function(Function::User(definition)) => write!(out, "fn{}", definition.text),
        Value::Parametric(shape) if !is_saved && has_usual_parameters(shape) => {
            Tuple::of(shape).fmt(out)
        }
        Value::Parametric(shape) => {
            let (kind, parameters) = (shape.kind().name(), shape.parameters().iter().format(", "));
            write!(out, "{kind}({}, {parameters}", Tuple::of(shape))?;
            if is_saved && shape.domain() != Domain::Whole {
                write!(out, ", domain = {}", quote(shape.domain().name()))?;
            }
            out.write_str(")")
        }
        Value::Implicit(shape) => write!(out, "{}({})", shape.kind().name(), shape.equation()),
    }
}

impl Display for Tuple {
    fn fmt(&self, out: &mut Formatter) -> fmt::Result {
        let separator = if self.homogeneous { " : " } else { ", " };
        write!(out, "({})", self.coordinates.iter().format(separator))
    }
}

impl Display for Factored {
    fn fmt(&self, out: &mut Formatter) -> fmt::Result {
        let bracketed =
            |text: String, is_bare: bool| if is_bare { text } else { format!("({text})") };
        let powers = |sign: i64| {
            let on_this_side = self.factors.iter().filter(|factor| factor.1.signum() == sign);
            let power = |(base, exponent): &(Poly, i64)| {
                let is_natural = base
                    .as_number()
                    .is_some_and(|it| it.as_integer().is_some_and(Signed::is_positive));
                let base = bracketed(base.to_string(), is_natural || base.as_var().is_some());
                if exponent.abs() == 1 { base } else { format!("{base}^{}", exponent.abs()) }
            };
            on_this_side.map(power).collect_vec()
        };
        let (above, below) = (powers(1), powers(-1));
        let is_sum = self.constant.numerator().parts().iter().all(|part| part.bits() > 0);
        let constant = bracketed(self.constant.to_string(), !is_sum);
        match (constant.as_str(), &above[..], &self.factors[..]) {
            (_, [], _) => out.write_str(&constant),
            ("1", _, [(only, 1)]) => only.fmt(out),
            ("1" | "-1", ..) => {
                write!(out, "{}{}", constant.trim_end_matches('1'), above.join("*"))
            }
            _ => write!(out, "{constant}*{}", above.join("*")),
        }?;
        match below.len() {
            0 => Ok(()),
            count => write!(out, "/{}", bracketed(below.join("*"), count == 1)),
        }
    }
}

fn write_floats(out: &mut Formatter, poly: &Poly) -> fmt::Result {
    if poly.is_zero() {
        return out.write_str("float(0.0)");
    }
    let signed = |out: &mut Formatter, number: f64, is_first: bool| {
        let sign = match (number < 0.0, is_first) {
            (true, true) => "-",
            (true, false) => " - ",
            (false, true) => "",
            (false, false) => " + ",
        };
        write!(out, "{sign}float({:?})", number.abs())
    };
    for (index, (row, coefficient)) in poly.terms().enumerate() {
        let monomial = Poly::monomial(poly.vars(), row);
        let [real, imaginary] = float_parts(&coefficient);
        let is_bracketed = real != 0.0 && imaginary != 0.0 && !monomial.is_constant();
        if is_bracketed {
            out.write_str(if index == 0 { "(" } else { " + (" })?;
        }
        if real != 0.0 {
            signed(out, real, index == 0 || is_bracketed)?;
        }
        if imaginary != 0.0 {
            signed(out, imaginary, index == 0 && real == 0.0)?;
            out.write_str(if is_bracketed { "*sqrt(-1))" } else { "*sqrt(-1)" })?;
        }
        if !monomial.is_constant() {
            write!(out, "*{monomial}")?;
        }
    }
    Ok(())
}
