//! A value as a short script for another system: what declares its ring or symbols, then one
//! assignment.

mod names;
mod scalar;

use itertools::Itertools;

use self::System::{Macaulay2, Maple, Mathematica, Singular, Sympy};
use self::names::Names;
use super::expression::Expression;
use crate::algebra::Poly;
use crate::context::{Context, Error, Result};
use crate::value::{Tuple, Value};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum System {
    Singular,
    Macaulay2,
    Maple,
    Mathematica,
    Sympy,
}

impl System {
    pub const NAMES: [&str; 5] = ["singular", "macaulay2", "maple", "mathematica", "sympy"];

    pub fn named(name: &str) -> Option<Self> {
        let index = Self::NAMES.iter().position(|known| known.eq_ignore_ascii_case(name))?;
        Some([Singular, Macaulay2, Maple, Mathematica, Sympy][index])
    }

    /// Such a system computes in a declared polynomial ring, and not with expressions.
    fn has_rings(self) -> bool {
        matches!(self, Singular | Macaulay2)
    }

    fn comment(self, text: &str) -> String {
        match self {
            Singular => format!("// {text}"),
            Macaulay2 => format!("-- {text}"),
            Maple | Sympy => format!("# {text}"),
            Mathematica => format!("(* {text} *)"),
        }
    }
}

struct Writer<'a> {
    ctx: &'a Context,
    system: System,
    names: Names,
    /// Singular's rings hold no quotients, and Macaulay2 has none over Q(√d).
    splits_quotients: bool,
}

/// `name` is what the value is to be called; by default `f`, if that is free.
pub fn export(ctx: &Context, value: &Value, system: System, name: Option<&str>) -> Result<String> {
    let polys = written_polys(value);
    let names = Names::new(system, &polys, name)?;
    let radicand = if system.has_rings() { Poly::common_radicand(&polys)? } else { None };
    let splits_quotients = system == Singular || radicand.is_some();
    let writer = Writer { ctx, system, names, splits_quotients };
    let Writer { names, .. } = &writer;
    let mut lines = names
        .changes()
        .map(|(from, to)| system.comment(&format!("{to} stands for {from}")))
        .collect_vec();
    let body = writer.value(value)?;
    let (name, ring, symbols) = (&names.value, &names.ring, names.variables().join(", "));
    // A ring needs a variable.
    let variables = if symbols.is_empty() { "x" } else { &symbols };
    let minimal =
        radicand.map(|radicand| (&names.root, format!("{}^2 - ({radicand})", names.root)));
    lines
        .extend(radicand.map(|radicand| {
            system.comment(&format!("{} stands for sqrt({radicand})", names.root))
        }));
    if splits_quotients && has_quotient(value) {
        lines.push(
            system.comment(&format!("a quotient is {}", writer.list("numerator, denominator"))),
        );
    }
    match system {
        Singular => {
            lines.push(match minimal {
                Some((root, minimal)) => {
                    format!("ring {ring} = (0, {root}), ({variables}), Dp;\nminpoly = {minimal};")
                }
                None => format!("ring {ring} = 0, ({variables}), Dp;"),
            });
            lines.push(match value.expanded() {
                Value::Matrix(matrix) => {
                    let entries = writer
                        .all(&matrix.entries().iter().cloned().map(Value::from).collect_vec())?;
                    format!("matrix {name}[{}][{}] = {entries};", matrix.height(), matrix.width())
                }
                Value::Poly(_) | Value::Float(_) | Value::Implicit(_) => {
                    format!("poly {name} = {body};")
                }
                _ => format!("def {name} = {body};"),
            });
        }
        Macaulay2 => {
            let field = minimal.map_or("QQ".to_owned(), |(root, minimal)| {
                format!("toField(QQ[{root}]/({minimal}))")
            });
            lines.extend([
                format!("{ring} = ({field})[{variables}];").replace("(QQ)", "QQ"),
                format!("{name} = {body};"),
            ]);
        }
        Maple => lines.push(format!("{name} := {body};")),
        Mathematica => lines.push(format!("{name} = {body}")),
        Sympy => {
            lines.push("import sympy as sp".to_owned());
            lines.extend(
                (!symbols.is_empty()).then(|| format!("{symbols} = sp.symbols(\"{symbols}\")")),
            );
            lines.push(format!("{name} = {body}"));
        }
    }
    Ok(lines.join("\n"))
}

/// An affine equation is written without its w.
fn written_polys(value: &Value) -> Vec<Poly> {
    match value {
        Value::Implicit(shape) => vec![shape.equation()],
        _ if value.parts().is_empty() => value.polys().into_iter().cloned().collect(),
        _ => value.parts().iter().flat_map(written_polys).collect(),
    }
}

fn has_quotient(value: &Value) -> bool {
    match value.expanded() {
        Value::Quotient(_) => true,
        Value::Parametric(shape) => Tuple::of(shape).coordinates.iter().any(has_quotient),
        _ => value.parts().iter().any(has_quotient),
    }
}

impl Writer<'_> {
    fn all(&self, values: &[Value]) -> Result<String> {
        Ok(values.iter().map(|value| self.value(value)).collect::<Result<Vec<_>>>()?.join(", "))
    }

    fn list(&self, items: &str) -> String {
        match self.system {
            Singular => format!("list({items})"),
            Macaulay2 | Mathematica => format!("{{{items}}}"),
            Maple | Sympy => format!("[{items}]"),
        }
    }

    fn value(&self, value: &Value) -> Result<String> {
        let (ctx, system) = (self.ctx, self.system);
        Ok(match value {
            // A ring is exact, and a float is exactly the decimal that it prints as.
            Value::Poly(poly) | Value::Float(poly) => {
                self.scalar(&Expression::of(ctx, poly, value.is_float() && !system.has_rings())?)
            }
            Value::Quotient(quotient) if self.splits_quotients => {
                self.list(&self.all(&quotient.parts().map(|part| part.clone().into()))?)
            }
            Value::Quotient(quotient) => self.scalar(&Expression::of_quotient(ctx, quotient)?),
            Value::Factored(_) if system.has_rings() => self.value(value.expanded())?,
            Value::Factored(product) => self.scalar(&Expression::of_factored(ctx, product)?),
            Value::Bool(truth) => match system {
                Singular => u8::from(*truth).to_string(),
                Macaulay2 | Maple => truth.to_string(),
                Mathematica | Sympy => if *truth { "True" } else { "False" }.to_owned(),
            },
            Value::Text(text) => self.string(text),
            Value::List(_) | Value::Range(_) => self.list(&self.all(value.parts())?),
            Value::Tuple(tuple) => self.list(&self.all(&tuple.coordinates)?),
            Value::Parametric(shape) => self.list(&self.all(&Tuple::of(shape).coordinates)?),
            Value::Implicit(shape) => self.value(&shape.equation().into())?,
            Value::Matrix(matrix) => {
                let row =
                    |row: &[Poly]| self.all(&row.iter().cloned().map(Value::from).collect_vec());
                let rows: Vec<String> = matrix.rows().map(row).try_collect()?;
                let nested = self.list(&rows.iter().map(|row| self.list(row)).join(", "));
                match system {
                    Singular => format!(
                        "matrix(ideal({}), {}, {})",
                        rows.join(", "),
                        matrix.height(),
                        matrix.width()
                    ),
                    Macaulay2 => format!("matrix {nested}"),
                    Maple => format!("Matrix({nested})"),
                    Mathematica => nested,
                    Sympy => format!("sp.Matrix({nested})"),
                }
            }
            Value::Equation(sides) if system.has_rings() => self.value(
                &sides.left().to_ratfun()?.minus(ctx, &sides.right().to_ratfun()?)?.into(),
            )?,
            Value::Equation(sides) => {
                match (system, self.value(sides.left())?, self.value(sides.right())?) {
                    (Maple, left, right) => format!("({left} = {right})"),
                    (Mathematica, left, right) => format!("({left} == {right})"),
                    (_, left, right) => format!("sp.Eq({left}, {right})"),
                }
            }
            Value::Record(record) => {
                let fields = record
                    .fields()
                    .map(|(name, field)| Ok((self.string(name), self.value(field)?)));
                let fields: Vec<(String, String)> = fields.collect::<Result<_>>()?;
                let paired = |link: &str| {
                    fields.iter().map(|(name, field)| format!("{name}{link}{field}")).collect_vec()
                };
                match system {
                    Singular => {
                        self.list(&paired(", ").iter().map(|pair| self.list(pair)).join(", "))
                    }
                    Macaulay2 => format!("hashTable {{{}}}", paired(" => ").join(", ")),
                    Maple => format!("table([{}])", paired(" = ").join(", ")),
                    Mathematica => format!("<|{}|>", paired(" -> ").join(", ")),
                    Sympy => format!("{{{}}}", paired(": ").join(", ")),
                }
            }
            Value::Nothing | Value::Function(_) => {
                return Err(Error::refused(format!("{} cannot be exported", value.kind())));
            }
        })
    }

    fn string(&self, text: &str) -> String {
        let text = text.replace('\\', "\\\\").replace('"', "\\\"");
        let text = if self.system == Singular { text } else { text.replace('\n', "\\n") };
        format!("\"{}\"", text.replace(|letter: char| letter.is_control() && letter != '\n', " "))
    }
}
