//! Trigonometric and hyperbolic coordinates, made rational by a change of the parameters.
//!
//! For a parameter θ, the functions θ, exp(iθ) and exp(θ) are algebraically independent, and so are
//! those of different parameters. Each gets an indeterminate of its own. The coordinates are then
//! rational, and satisfy the same polynomial equations as before. So the shape is algebraic only if
//! their image has no more dimensions than there are parameters.

mod angle;
#[cfg(test)]
mod tests;

use itertools::Itertools;

use self::angle::Angle;
use crate::algebra::{Exhibit, Matrix, Number, Poly, Step, Var, rank};
use crate::context::{Context, Error, Result};

/// Values that are tried for the indeterminates that a shape can do without.
const FIXED_VALUES: i64 = 8;

/// An indeterminate that stands for a function of a parameter.
struct Stand {
    var: Var,
    parameter: Var,
    /// `None` for the parameter itself.
    function: Option<String>,
}

impl Stand {
    fn meaning(&self) -> String {
        self.function.clone().unwrap_or_else(|| self.parameter.to_string())
    }
}

/// Homogeneous coordinates with no waves, in new parameters that have the names of the old.
pub fn without_waves(
    ctx: &Context,
    mut coordinates: Vec<Poly>,
    parameters: &[Var],
) -> Result<Vec<Poly>> {
    let vars = Poly::vars_of(&coordinates);
    let waves = vars.iter().filter_map(|var| var.as_wave()).collect_vec();
    if waves.is_empty() {
        return Ok(coordinates);
    }
    if let Some(&wave) = waves.iter().find(|wave| !parameters.contains(&wave.parameter)) {
        let (constant, wave) = (wave.parameter, Var::wave(wave));
        return Err(Error::refused(format!("{wave} is a function of the constant {constant}"))
            .hint(format!(
                "write a letter of its own for {wave}, or name {constant} as a parameter"
            )));
    }
    let is_finite = |coordinates: &[Poly]| coordinates.last().is_some_and(|last| !last.is_zero());
    let was_finite = is_finite(&coordinates);
    let angles = Angle::of(&waves, Var::fresh(&vars));
    for angle in &angles {
        angle.replace_waves(ctx, &mut coordinates)?;
    }
    if was_finite && !is_finite(&coordinates) {
        return Err(Error::refused(
            "division by zero: the denominator vanishes for all values of the parameters",
        ));
    }
    let mut stands = Vec::new();
    for angle in &angles {
        let function = Some(angle.lower_degree(ctx, &mut coordinates)?);
        stands.push(Stand { var: angle.var, parameter: angle.parameter, function });
    }
    stands.extend(parameters.iter().map(|&var| Stand { var, parameter: var, function: None }));
    stands.retain(|stand| coordinates.iter().any(|coordinate| coordinate.has(stand.var)));
    if !stands.iter().map(|stand| stand.parameter).all_unique() {
        coordinates = keep_one_for_each(ctx, &coordinates, &mut stands, parameters)?;
    }
    let names = stands.iter().map(|stand| (stand.var, stand.parameter)).collect_vec();
    let coordinates = coordinates.iter().map(|coordinate| coordinate.rename(&names)).collect_vec();
    announce(ctx, &stands, &coordinates);
    Ok(coordinates)
}

fn announce(ctx: &Context, stands: &[Stand], coordinates: &[Poly]) {
    let changes = stands
        .iter()
        .filter_map(|stand| Some((stand.parameter, stand.function.as_ref()?)))
        .map(|(parameter, function)| format!("{parameter} now stands for {function}"))
        .join(", and ");
    if changes.is_empty() {
        return;
    }
    ctx.trace(|| {
        Step::new(
            "Make the coordinates rational",
            "the sine and cosine of every multiple of an angle are rational in the tangent of half of it",
        )
        .with("parameters", changes.as_str())
        .with("P", Exhibit::point(coordinates))
    });
    ctx.note(format!("the coordinates were made rational: {changes}"));
}

/// Where a parameter has several indeterminates, gives all but one of them a value. The image stays
/// the same if its dimension does, since it is irreducible.
fn keep_one_for_each(
    ctx: &Context,
    coordinates: &[Poly],
    stands: &mut Vec<Stand>,
    parameters: &[Var],
) -> Result<Vec<Poly>> {
    let vars = stands.iter().map(|stand| stand.var).collect_vec();
    let groups = parameters
        .iter()
        .map(|&parameter| stands.iter().filter(|stand| stand.parameter == parameter).collect_vec())
        .filter(|group| !group.is_empty())
        .collect_vec();
    let mixed = groups.iter().filter(|group| group.len() > 1);
    let mixed = mixed
        .map(|group| group.iter().map(|stand| stand.meaning()).join(" and "))
        .join(", and on ");
    let full = dimension(ctx, coordinates, &vars)?;
    if full > parameters.len() {
        let kind = if parameters.len() == 1 { "curve" } else { "surface" };
        return Err(Error::refused(format!(
            "this {kind} is not algebraic: its coordinates depend on {mixed}, which no polynomial relates"
        ))
        .hint("for an algebraic approximation, use Taylor polynomials for the waves"));
    }
    let choices = groups.iter().map(|group| group.iter().map(|stand| stand.var));
    for (kept, first) in choices.multi_cartesian_product().cartesian_product(0..FIXED_VALUES) {
        let fixed = vars.iter().copied().filter(|var| !kept.contains(var)).collect_vec();
        let values = (1..).map(|step| Number::from(first * step)).take(fixed.len()).collect_vec();
        let restricted: Vec<Poly> =
            coordinates.iter().map(|poly| poly.evaluate(ctx, &fixed, &values)).try_collect()?;
        if dimension(ctx, &restricted, &kept)? == full {
            let dropped = stands.extract_if(.., |stand| !kept.contains(&stand.var)).zip(&values);
            let dropped = dropped.map(|(stand, value)| format!("{} as {value}", stand.meaning()));
            ctx.note(format!(
                "the coordinates depend on {mixed}; taking {} leaves the same algebraic shape",
                { dropped }.join(" and ")
            ));
            return Ok(restricted);
        }
    }
    Err(Error::refused(format!(
        "the coordinates depend on {mixed}, and no rational parametrization was found"
    ))
    .hint("let each parameter occur either inside waves of one kind, or outside them"))
}

/// Of the image in projective space, as `vars` vary.
fn dimension(ctx: &Context, coordinates: &[Poly], vars: &[Var]) -> Result<usize> {
    let derivatives =
        vars.iter().map(|&var| coordinates.iter().map(|poly| poly.derivative(var)).collect());
    let rows = std::iter::once(coordinates.to_vec()).chain(derivatives).collect();
    Ok(rank(ctx, &Matrix::from_rows(rows))?.saturating_sub(1))
}
