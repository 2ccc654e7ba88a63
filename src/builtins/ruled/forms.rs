//! New parametrizations of a shape.

use super::planes::plane;
use super::surface;
use crate::algebra::{Poly, RatFun};
use crate::builtins::{Arg, Args};
use crate::context::Context;
use crate::geometry::ruled::{self, Directrix, Removal, Reparametrized};
use crate::geometry::{Parametric, proper};
use crate::syntax::Fallible;
use crate::value::{Pair, Value};

pub fn make_proper(ctx: &Context, args: &Args) -> Fallible<Value> {
    let old = args.get(0).parametric(ctx)?;
    with_change(ctx, args, &old, proper::make_proper(ctx, &old)?)
}

pub fn remove_base_points(ctx: &Context, args: &Args) -> Fallible<Value> {
    let old = args.get(0).parametric(ctx)?;
    let method = match args.choice("method") {
        Some("homographies") => Removal::Homographies,
        _ => Removal::Dual,
    };
    with_change(ctx, args, &old, ruled::remove_base_points(ctx, &old, method)?)
}

pub fn planar_directrix(ctx: &Context, args: &Args) -> Fallible<Value> {
    let old = surface(ctx, args.get(0))?;
    with_change(ctx, args, &old, ruled::planar_directrix(ctx, &old, &plane(ctx, args.get(1))?)?)
}

/// The new form, with the change of parameters if the call asks for it.
fn with_change(
    ctx: &Context,
    args: &Args,
    old: &Parametric,
    new: Reparametrized,
) -> Fallible<Value> {
    if !args.option("change").map_or(Ok(false), Arg::boolean)? {
        return Ok(new.shape.into());
    }
    let equation =
        |(var, value): (_, RatFun)| Value::Equation(Pair::new(Poly::var(var).into(), value.into()));
    let change: Vec<Value> = new.change(ctx, old)?.into_iter().map(equation).collect();
    Ok(vec![Value::from(new.shape), change.into()].into())
}

pub fn scroll(ctx: &Context, args: &Args) -> Fallible<Value> {
    let scroll = ruled::scroll(ctx, &surface(ctx, args.get(0))?)?;
    Ok(Value::record(
        "scroll",
        [
            ("type", scroll.degrees.to_vec().into()),
            ("coordinates", Value::tuple(scroll.coordinates, true)),
            ("projection", scroll.projection.into()),
        ],
    ))
}

pub fn ruled(ctx: &Context, args: &Args) -> Fallible<Value> {
    Ok(ruled::join(ctx, [directrix(ctx, args.get(0))?, directrix(ctx, args.get(1))?])?.into())
}

/// A curve, or a tuple of numbers.
fn directrix(ctx: &Context, arg: &Arg) -> Fallible<Directrix> {
    if let Value::Tuple(tuple) = &arg.value
        && arg.value.parameters()?.is_empty()
    {
        let exact = tuple.projective().into_iter().map(|item| arg.with(item).poly(ctx));
        let point: Vec<Poly> = exact.collect::<Fallible<_>>()?;
        if !(3..=4).contains(&point.len()) || point.iter().all(Poly::is_zero) {
            return Err(arg.error("this is no point of the plane or of space"));
        }
        return Ok(Directrix::point(ctx, point, !tuple.is_projective()));
    }
    arg.blame(Directrix::curve(ctx, &arg.parametric(ctx)?))
}
