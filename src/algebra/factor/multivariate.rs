//! Factors in several indeterminates, lifted from those at a point.
//!
//! All indeterminates but one get values, at which by Hilbert's irreducibility theorem the factors
//! nearly always stay irreducible. Each factor there extends to a power series in the others, which
//! is computed modulo primes. If it is no polynomial factor, the point was unlucky.
//!
//! Musser, "Multivariate polynomial factorization" (1975).

use std::collections::BTreeMap;

use fastrand::Rng;
use num_bigint::BigInt;

use super::irreducible_factors;
use super::square_free::content;
use crate::algebra::lift::{Image, Lifter};
use crate::algebra::limits::MAX_RESULT_BYTES;
use crate::algebra::{Number, Poly, Var, gcd};
use crate::context::{Context, Result};
use crate::modular::{Field, Grid, MultiPoly, UniPoly};

/// How many points compete to give the fewest factors.
const TRIAL_POINTS: usize = 3;

/// Of a square-free polynomial, each of whose factors holds all its indeterminates.
pub fn factors(ctx: &Context, f: &Poly, radicand: Option<&BigInt>) -> Result<Vec<Poly>> {
    let mut vars = f.vars().to_vec();
    // The main indeterminate comes last. A constant leading coefficient keeps the series short.
    vars.sort_by_cached_key(|&var| {
        let degree = f.degree_in(var);
        std::cmp::Reverse((!f.coefficient(var, degree).is_constant(), degree))
    });
    let (others, main) = (&vars[..vars.len() - 1], vars[vars.len() - 1]);
    let mut points = Points { rng: Lifter::new(ctx, [f])?.rng(), drawn: 0 };
    let (mut rest, mut found) = (f.clone(), Vec::new());
    while !rest.is_constant() {
        let (point, mut local) = points.best(ctx, &rest, others, main, radicand)?;
        let moved = |poly: &Poly, sign: i64| {
            let shift = |(&var, &by)| (var, Poly::var(var) + Poly::from(sign * by));
            poly.substitute(ctx, &Vec::from_iter(others.iter().zip(&point).map(shift)))
        };
        local.sort_by_key(Poly::degree);
        let mut left = local.len();
        for start in &local {
            if left == 1 {
                found.push(std::mem::replace(&mut rest, Poly::one()));
                break;
            }
            let bounds = others.iter().zip(&point).filter(|(_, by)| **by != 0);
            let bounds: Vec<usize> = bounds.map(|(&var, _)| rest.degree_in(var)).collect();
            let terms = Grid::size(&bounds, rest.degree()) * rest.degree_in(main) as f64;
            MAX_RESULT_BYTES.admit(Poly::footprint(terms, vars.len(), rest.height()))?;
            if let Some(factor) = extend(ctx, &moved(&rest, 1)?, &vars, start)? {
                let factor = moved(&factor, -1)?;
                rest = rest.divide_by_factor(ctx, &factor)?;
                found.push(factor);
                left -= 1;
            }
        }
    }
    Ok(found)
}

/// Random integer points. They start small, where zeros keep a polynomial sparse, and spread out.
struct Points {
    rng: Rng,
    drawn: i64,
}

impl Points {
    /// A point at which `f` keeps its degree and stays square-free, and the factors there.
    fn best(
        &mut self,
        ctx: &Context,
        f: &Poly,
        others: &[Var],
        main: Var,
        radicand: Option<&BigInt>,
    ) -> Result<(Vec<i64>, Vec<Poly>)> {
        let (mut best, mut usable) = (<(Vec<i64>, Vec<Poly>)>::default(), 0);
        while usable < TRIAL_POINTS && best.1.len() != 1 {
            ctx.check()?;
            let reach = (self.drawn * self.drawn + 3) / 4;
            self.drawn += 1;
            let point: Vec<i64> = others.iter().map(|_| self.rng.i64(-reach..=reach)).collect();
            let numbers: Vec<Number> = point.iter().map(|&value| value.into()).collect();
            let line = f.evaluate(ctx, others, &numbers)?;
            if line.degree() == f.degree_in(main)
                && gcd(ctx, &line, &line.derivative(main))?.is_constant()
            {
                let local = irreducible_factors(ctx, &line, radicand)?;
                if usable == 0 || local.len() < best.1.len() {
                    best = (point, local);
                }
                usable += 1;
            }
        }
        Ok(best)
    }
}

/// The factor of `f` that is a multiple of `start` at the origin of all `vars` but the last, if any.
fn extend(ctx: &Context, f: &Poly, vars: &[Var], start: &Poly) -> Result<Option<Poly>> {
    let main = vars[vars.len() - 1];
    let image = |field: Field| {
        let images = f.image(field, vars).zip(start.monic().univariate_image(field));
        let Some((whole, start)) = images else {
            return Ok(None);
        };
        let Some(series) = series_factor(ctx, field, &whole, f.degree_in(main), &start)? else {
            return Ok(None);
        };
        let point = field.random_point(&mut field.rng(), vars.len());
        let [line, divisor] =
            [&whole, &series].map(|poly| poly.restrict(field, vars.len() - 1, &point));
        // A true factor divides modulo every prime, so one failure outranks all successes.
        Ok(Some(if divisor.is_zero() || line.rem(field, &divisor).is_zero() {
            let (support, values): (Vec<_>, Vec<_>) =
                series.terms().map(|(row, value)| (row.to_vec(), value)).unzip();
            Image { shape: (false, support.len(), support), values }
        } else {
            Image { shape: (true, 0, Vec::new()), values: vec![1] }
        }))
    };
    Lifter::new(ctx, [f, start])?.lift_until(image, |_, lifted| {
        let (is_refuted, _, support) = &lifted.shape;
        if *is_refuted {
            return Ok(Some(None));
        }
        let multiple = lifted.cleared_poly(0, vars, support);
        let factor = multiple.divide_by_factor(ctx, &content(ctx, &multiple, main)?)?;
        Ok(f.divide_exactly(ctx, &factor)?.map(|_| Some(factor.into_primitive())))
    })
}

/// Terms of a power series: monomials in the other variables, with polynomials in the last.
type Series = Vec<(Vec<u32>, UniPoly)>;

/// The monic series factor that begins with `start`, times the leading coefficient of `f`, and cut off
/// where a polynomial factor would end. `None` if the prime is unlucky.
fn series_factor(
    ctx: &Context,
    field: Field,
    f: &MultiPoly,
    degree: usize,
    start: &UniPoly,
) -> Result<Option<MultiPoly>> {
    let terms = f.by_last();
    let origin = vec![0; f.arity() - 1];
    let first = terms.last().filter(|(row, poly)| *row == origin && poly.degree() == degree);
    let cofactor = first.map(|(_, poly)| poly.quotient(field, start)).unwrap_or_default();
    let Some(inverse) = cofactor.inverse_modulo(field, start) else {
        return Ok(None);
    };
    let bounds: Vec<u32> = (0..origin.len()).map(|axis| f.degree(axis) as u32).collect();
    let total = terms.iter().map(|(row, _)| row.iter().sum::<u32>()).max().unwrap_or(0);
    let add_products = |sum: &mut BTreeMap<Vec<u32>, UniPoly>,
                        (row, poly): (&[u32], &UniPoly),
                        series: &Series| {
        for (other, factor) in series.iter().filter(|_| !poly.is_zero()) {
            let row: Vec<u32> = row.iter().zip(other).map(|(a, b)| a + b).collect();
            if row.iter().sum::<u32>() <= total && row.iter().zip(&bounds).all(|(a, b)| a <= b) {
                sum.entry(row).or_default().add_multiple(field, 1, 0, &poly.mul(field, factor));
            }
        }
    };
    // The product of the series so far, less f. Its lowest term decides the next term of both.
    let negated = |poly: &UniPoly| poly.scale(field, field.neg(1));
    let higher = terms[..terms.len() - 1].iter().map(|(row, poly)| (row.clone(), negated(poly)));
    let mut excess: BTreeMap<_, _> = higher.collect();
    let (mut left, mut right) = (Series::new(), Series::new());
    while let Some((row, error)) = excess.pop_first() {
        ctx.check()?;
        let error = negated(&error);
        let a = error.mul(field, &inverse).rem(field, start);
        let b = error.sub(field, &a.mul(field, &cofactor)).quotient(field, start);
        add_products(&mut excess, (&row, &b), &left);
        right.extend((!b.is_zero()).then(|| (row.clone(), b)));
        add_products(&mut excess, (&row, &a), &right);
        left.extend((!a.is_zero()).then_some((row, a)));
    }
    left.push((origin, start.clone()));
    let mut product = BTreeMap::new();
    for (row, poly) in &terms {
        ctx.check()?;
        add_products(&mut product, (row, &UniPoly::constant(poly.coefficient(degree))), &left);
    }
    Ok(Some(MultiPoly::from_last(f.arity(), product.into_iter().rev())))
}
