//! The equation of any rational surface modulo p, whatever its base points and map degree k.
//!
//! After a shear of the coordinates (a : b : c : d), the lines a = x·d, b = y·d meet in a point off
//! the surface. Tilt such a line to a − x·d + ε·c = b − y·d = 0, and let R(s; x, y, ε) be its
//! resultant in t without the factor of the base points. At a simple root of R, a change of the
//! first plane changes R in proportion, so U = ∂R/∂ε and V = ∂R/∂x give the height c/d = −U/V of
//! that intersection. Hence Res(R, U + z·V)/Res(R, V) = F(x, y, z)^k, with F monic in z.
//!
//! R has only the degree of t in x and y, so it is found once, and not for each line.

use fastrand::Rng;

use super::sections::{Patch, with_monomials};
use super::{MAX_EQUATION_BYTES, Survey};
use crate::context::{Context, Result};
use crate::geometry::Parametric;
use crate::modular::vector::{Line, resultants};
use crate::modular::{Field, Grid, MultiPoly, UniPoly};

/// What all primes share.
pub struct Grids {
    bidegree: [usize; 2],
    /// The monomials of the resultant in x, y and s.
    resultant: Grid,
}

impl Grids {
    pub fn new(shape: &Parametric, survey: &Survey) -> Result<Self> {
        let [m, n] = [0, 1].map(|place| shape.degree_in(survey.parameters()[place]));
        // Where s does not separate, a shear of the parameters does, and gives t the total degree.
        let n = if survey.is_separating() { n } else { shape.degree() };
        let (bounds, total) = ([n, n, 2 * m * n], 2 * n + 2 * m * n);
        MAX_EQUATION_BYTES.admit(Grid::size(&bounds, total) * 24.0 * (n + 4) as f64)?;
        Ok(Self { bidegree: [m, n], resultant: Grid::new(&bounds, total) })
    }
}

pub fn image(
    ctx: &Context,
    field: Field,
    rng: &mut Rng,
    coordinates: &[MultiPoly],
    survey: &Survey,
    grids: &Grids,
    grid: &Grid,
) -> Result<Option<Vec<u64>>> {
    let degrees = survey.degrees();
    let patch = match survey.is_separating() {
        true => Patch::new(field, rng, coordinates),
        false => {
            let slope = field.random(rng);
            Patch::new(
                field,
                rng,
                &coordinates
                    .iter()
                    .map(|coordinate| sheared(field, coordinate, slope))
                    .collect::<Vec<_>>(),
            )
        }
    };
    if [patch.in_s, patch.in_t] != grids.bidegree {
        return Ok(None);
    }
    let centre = field.random_point(rng, 3);
    let Some(pencil) = Pencil::new(
        ctx,
        field,
        rng,
        &patch,
        &centre,
        &grids.resultant,
        degrees.implicit * degrees.map,
    )?
    else {
        return Ok(None);
    };
    let (origin, lines) = (field.random_point(rng, 3), grid.lines());
    let values = match degrees.map {
        1 => pencil.values(ctx, field, &origin, &lines)?,
        _ => pencil.roots_of_values(ctx, field, &origin, &lines, degrees.implicit)?,
    };
    let coefficients =
        values.map(|values| grid.interpolate(ctx, field, &origin, values)).transpose()?.flatten();
    coefficients
        .map(|coefficients| undo_shear(ctx, field, grid, degrees.implicit, coefficients, &centre))
        .transpose()
}

/// The polynomial of s + slope·t and t.
fn sheared(field: Field, poly: &MultiPoly, slope: u64) -> MultiPoly {
    let mut parts = vec![Vec::new(); poly.degree(0) + poly.degree(1) + 1];
    for (exponents, value) in poly.terms() {
        let part = &mut parts[(exponents[0] + exponents[1]) as usize];
        part.resize(part.len().max(exponents[0] as usize + 1), 0);
        part[exponents[0] as usize] = value;
    }
    let mut terms = Vec::new();
    for (degree, part) in (0..).zip(parts) {
        terms.extend(
            (0..)
                .zip(UniPoly::new(part).shifted(field, slope).coefficients())
                .map(|(in_s, &value)| ([in_s, degree - in_s], value)),
        );
    }
    MultiPoly::from_terms(field, 2, terms.iter().map(|(exponents, value)| (&exponents[..], *value)))
}

/// R, V and U + z·V, by powers of s, as polynomials in x, y and z.
struct Pencil {
    r: Vec<MultiPoly>,
    v: Vec<MultiPoly>,
    heights: Vec<MultiPoly>,
}

impl Pencil {
    /// For the lines through (centre[0] : centre[1] : 1 : centre[2]). R is to have the given
    /// degree.
    fn new(
        ctx: &Context,
        field: Field,
        rng: &mut Rng,
        patch: &Patch,
        centre: &[u64],
        grid: &Grid,
        degree: usize,
    ) -> Result<Option<Self>> {
        let (minus, n) = (|value| field.neg(value), patch.in_t);
        let planes = [
            [1, 0, minus(centre[0]), 0],
            [0, 1, minus(centre[1]), 0],
            [0, 0, 1, 0],
            [0, 0, centre[2], minus(1)],
        ];
        let [a, b, c, minus_d] = planes.map(|plane| patch.combination(field, &plane));
        let f = with_monomials(
            field,
            2,
            &[(&a, &[0, 0, 0, 0]), (&minus_d, &[1, 0, 0, 0]), (&c, &[0, 0, 0, 1])],
        );
        let g = with_monomials(field, 2, &[(&b, &[0, 0, 0, 0]), (&minus_d, &[0, 1, 0, 0])]);
        let origin = [field.random_point(rng, 3), vec![0]].concat();
        let lines: Vec<Line> =
            grid.monomials().map(|offsets| Line { offsets, length: n + 1 }).collect();
        let by_tilt = resultants(ctx, field, [&f, &g], &origin, &lines)?;

        let Some(slope_weights) = derivative_weights(field, n) else {
            return Ok(None);
        };
        let (r, u) = by_tilt
            .chunks(n + 1)
            .map(|values| (values[0], field.dot(values, &slope_weights)))
            .unzip();
        let Some((r, u)) = grid.interpolate(ctx, field, &origin[..3], r)?.zip(grid.interpolate(
            ctx,
            field,
            &origin[..3],
            u,
        )?) else {
            return Ok(None);
        };
        let length = grid.len() / ((n + 1) * (n + 1));
        let [r, u] = [r, u].map(|all| {
            all.chunks(length).map(|in_s| UniPoly::new(in_s.to_vec())).collect::<Vec<_>>()
        });
        let mut mixture = || {
            r.iter().fold(UniPoly::zero(), |sum, poly| {
                sum.plus_multiple(field, field.random(rng), poly)
            })
        };
        let base = mixture().gcd(field, &mixture());
        if base.is_zero() || base.degree() + degree + 1 != length {
            return Ok(None);
        }
        let [r, u] = [r, u]
            .map(|polys| polys.iter().map(|poly| poly.quotient(field, &base)).collect::<Vec<_>>());

        let places = || (0..=n as u32).flat_map(|i| (0..=n as u32).map(move |j| (i, j)));
        let terms = |polys: &[UniPoly], power| {
            places()
                .zip(polys)
                .map(|((i, j), poly)| ([i, j, 0], poly.coefficient(power)))
                .collect::<Vec<_>>()
        };
        let slopes = |power, z| {
            terms(&r, power)
                .into_iter()
                .filter(|term| term.0[0] > 0)
                .map(|([i, j, _], value)| ([i - 1, j, z], field.mul(value, i.into())))
                .collect::<Vec<_>>()
        };
        let by_power = |terms: &dyn Fn(usize) -> Vec<([u32; 3], u64)>| {
            (0..=degree)
                .map(|power| {
                    MultiPoly::from_terms(
                        field,
                        3,
                        terms(power)
                            .iter()
                            .filter(|term| term.1 != 0)
                            .map(|(exponents, value)| (&exponents[..], *value)),
                    )
                })
                .collect()
        };
        Ok(Some(Self {
            r: by_power(&|power| terms(&r, power)),
            v: by_power(&|power| slopes(power, 0)),
            heights: by_power(&|power| [terms(&u, power), slopes(power, 1)].concat()),
        }))
    }

    /// F^k at the points of the lines; `None` if one of them is not general.
    fn values(
        &self,
        ctx: &Context,
        field: Field,
        origin: &[u64],
        lines: &[Line],
    ) -> Result<Option<Vec<u64>>> {
        let feet: Vec<Line> = lines.iter().map(|&line| Line { length: 1, ..line }).collect();
        let Some(scales) =
            field.inverses(&resultants(ctx, field, [&self.r, &self.v], origin, &feet)?)
        else {
            return Ok(None);
        };
        let mut values = resultants(ctx, field, [&self.r, &self.heights], origin, lines)?;
        let scales = lines
            .iter()
            .zip(scales)
            .flat_map(|(line, scale)| std::iter::repeat_n(scale, line.length));
        values.iter_mut().zip(scales).for_each(|(value, scale)| *value = field.mul(*value, scale));
        Ok(Some(values))
    }

    /// F, of the given degree, at the points of the lines. Its root is taken on each whole line.
    fn roots_of_values(
        &self,
        ctx: &Context,
        field: Field,
        origin: &[u64],
        lines: &[Line],
        degree: usize,
    ) -> Result<Option<Vec<u64>>> {
        let length = self.r.len();
        let whole: Vec<Line> = lines.iter().map(|&line| Line { length, ..line }).collect();
        let (along_z, mut roots) = (Grid::simplex(1, length - 1), Vec::new());
        let Some(values) = self.values(ctx, field, origin, &whole)? else {
            return Ok(None);
        };
        for (line, values) in lines.iter().zip(values.chunks(length)) {
            let power = along_z.interpolate(ctx, field, &[0], values.to_vec())?;
            let Some(root) = power.and_then(|power| monic_root(field, &power, degree)) else {
                return Ok(None);
            };
            roots.extend((0..line.length as u64).map(|step| root.evaluate(field, step)));
        }
        Ok(Some(roots))
    }
}

/// The weights that give the derivative at 0 of a polynomial of that degree from its values at 0,
/// 1, ...
fn derivative_weights(field: Field, degree: usize) -> Option<Vec<u64>> {
    let inverses = field
        .inverses(&(1..=degree as u64).map(|step| field.reduce_word(step)).collect::<Vec<_>>())?;
    let (mut weights, mut signed_binomial) = (vec![0], field.neg(1));
    for (step, &inverse) in inverses.iter().enumerate() {
        signed_binomial =
            field.neg(field.mul(field.mul(signed_binomial, (degree - step) as u64), inverse));
        weights.push(field.mul(signed_binomial, inverse));
        weights[0] = field.sub(weights[0], inverse);
    }
    Some(weights)
}

/// The monic polynomial of that degree of which `power` is a power, by the series of a root at
/// infinity.
fn monic_root(field: Field, power: &[u64], degree: usize) -> Option<UniPoly> {
    let top = power.len() - 1;
    let exponent = (top / degree) as u64;
    let mut root = vec![1];
    for order in 1..=degree {
        let sum = (1..=order).fold(0, |sum, lag| {
            let weight = field.sub(
                field.reduce_word((exponent + 1) * lag as u64),
                field.reduce_word(exponent * order as u64),
            );
            field.mul_add(field.mul(weight, power[top - lag]), root[order - lag], sum)
        });
        root.push(field.div(sum, field.reduce_word(exponent * order as u64))?);
    }
    root.reverse();
    Some(UniPoly::new(root))
}

/// Puts x − centre[0]·z, y − centre[1]·z and w − centre[2]·z in for x, y and w.
fn undo_shear(
    ctx: &Context,
    field: Field,
    grid: &Grid,
    degree: usize,
    coefficients: Vec<u64>,
    centre: &[u64],
) -> Result<Vec<u64>> {
    let side = degree + 1;
    let cell = |x: usize, y: usize, z: usize| (x * side + y) * side + z;
    let cell_of = |exponents: &[u32]| {
        cell(exponents[0] as usize, exponents[1] as usize, exponents[2] as usize)
    };
    let mut cube = vec![0; side.pow(3)];
    grid.monomials()
        .zip(coefficients)
        .for_each(|(exponents, value)| cube[cell_of(exponents)] = value);
    let mut form = Vec::new();
    for (axis, &amount) in centre.iter().enumerate() {
        let shift = field.neg(amount);
        for (i, j) in (0..side).flat_map(|i| (0..side - i).map(move |j| (i, j))) {
            // The terms with the exponents i and j in the other two coordinates are a binary form
            // in this one and z.
            let top = degree - i - j;
            let place = |power: usize| {
                [cell(power, i, top - power), cell(i, power, top - power), cell(i, j, top - power)]
                    [axis]
            };
            form.clear();
            form.extend((0..=top).map(|power| cube[place(power)]));
            for first in (0..top).rev() {
                (first..top).for_each(|power| {
                    form[power] = field.mul_add(shift, form[power + 1], form[power])
                });
            }
            form.iter().enumerate().for_each(|(power, &value)| cube[place(power)] = value);
        }
        ctx.check()?;
    }
    Ok(grid.monomials().map(|exponents| cube[cell_of(exponents)]).collect())
}
