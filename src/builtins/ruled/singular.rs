//! Where a ruled surface meets itself.

use super::surface;
use crate::builtins::{Arg, Args};
use crate::context::Context;
use crate::geometry::ruled;
use crate::syntax::Fallible;
use crate::value::Value;

pub fn self_intersection(ctx: &Context, args: &Args) -> Fallible<Value> {
    Ok(ruled::self_intersection(ctx, &surface(ctx, args.get(0))?)?.into())
}

pub fn meeting_rulings(ctx: &Context, args: &Args) -> Fallible<Value> {
    let is_symmetric = args.option("sum_and_product").map_or(Ok(false), Arg::boolean)?;
    let pairs = ruled::meeting_rulings(ctx, &surface(ctx, args.get(0))?)?;
    Ok(if is_symmetric { ruled::in_sum_and_product(ctx, &pairs)? } else { pairs }.into())
}

pub fn double_curve(ctx: &Context, args: &Args) -> Fallible<Value> {
    let curve = ruled::double_curve(ctx, &surface(ctx, args.get(0))?)?;
    Ok(Value::record(
        "double curve",
        [("degree", curve.degree.into()), ("equations", curve.equations.into())],
    ))
}
