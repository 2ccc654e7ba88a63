//! Lists, records and strings.

use super::{Args, Builtin, Run, Setting, Topic};
use crate::context::Context;
use crate::render::print_line;
use crate::syntax::Fallible;
use crate::value::Value;

pub const BUILTINS: &[Builtin] = &[
    Builtin {
        name: "len",
        topic: Topic::Lists,
        parameters: &["value"],
        options: &[],
        help: "The number of items of a list, tuple or range. It also counts the rows of a \
               matrix, the terms of a polynomial, the fields of a record and the characters of a \
               string.",
        examples: &[("len([x, y]); len((x + y)^3)", "2\n4")],
        run: Run::Pure(len),
    },
    Builtin {
        name: "append",
        topic: Topic::Lists,
        parameters: &["list", "items..."],
        options: &[],
        help: "A copy of the list with more items at its end.",
        examples: &[("append([1, 2], x)", "[1, 2, x]")],
        run: Run::Pure(|_, args| {
            let more: Vec<Value> = args.rest(1).iter().map(|arg| arg.value.clone()).collect();
            Ok(Value::List(args.get(0).values()?.appended(&more)))
        }),
    },
    Builtin {
        name: "sum",
        topic: Topic::Lists,
        parameters: &["list"],
        options: &[],
        help: "The sum of the items.",
        examples: &[("sum([k s^k for k in 1..3])", "3*s^3 + 2*s^2 + s")],
        run: Run::Pure(|ctx, args| Ok(Value::sum(ctx, &args.get(0).values()?)?)),
    },
    Builtin {
        name: "prod",
        topic: Topic::Lists,
        parameters: &["list"],
        options: &[],
        help: "The product of the items.",
        examples: &[("prod(1..5); prod([s - 1, s + 1])", "120\ns^2 - 1")],
        run: Run::Pure(|ctx, args| product(ctx, &args.get(0).values()?)),
    },
    Builtin {
        name: "record",
        topic: Topic::Lists,
        parameters: &["kind"],
        options: &[Setting::value(Setting::ANY_NAME, "A field, of any name.")],
        help: "A value with named fields, such as info gives. r.name is the value of a field.",
        examples: &[("r = record(\"circle\", centre = (0, 1), radius = 2)\nr.centre", "(0, 1)")],
        run: Run::Pure(|_, args| {
            let fields = args.options().map(|(name, arg)| (name, arg.value.clone()));
            Ok(Value::record(args.get(0).text()?, fields))
        }),
    },
    Builtin {
        name: "string",
        topic: Topic::Lists,
        parameters: &["value"],
        options: &[],
        help: "The plain form of a value, as a string. Strings are joined by +.",
        examples: &[("\"patch\" + string(12) + \".png\"", "\"patch12.png\"")],
        run: Run::Pure(|_, args| {
            Ok(print_line(std::slice::from_ref(&args.get(0).value), None).into())
        }),
    },
];

fn len(_: &Context, args: &Args) -> Fallible<Value> {
    let arg = args.get(0);
    Ok(match arg.value.expanded() {
        Value::Poly(poly) | Value::Float(poly) => poly.term_count().into(),
        Value::Text(text) => text.chars().count().into(),
        Value::Record(record) => record.fields().len().into(),
        Value::Matrix(matrix) => matrix.height().into(),
        Value::Range(ends) => {
            let (first, last) = arg.blame(ends.integer_ends())?;
            (last - first + 1u8).max(0.into()).into()
        }
        other => arg.blame(other.items())?.len().into(),
    })
}

/// In pairs, so that the factors of each product are of like size.
fn product(ctx: &Context, factors: &[Value]) -> Fallible<Value> {
    match factors {
        [] => Ok(1i64.into()),
        [only] => Ok(only.clone()),
        _ => {
            let (left, right) = factors.split_at(factors.len() / 2);
            Ok(product(ctx, left)?.times(ctx, &product(ctx, right)?)?)
        }
    }
}
