//! A monomial change of parameters that undoes a covering by roots of unity, as in (s^30, t^30,
//! s·t).
//!
//! The coordinates depend only on the monomials in the lattice of their exponents' differences. A
//! basis of that lattice gives new parameters, with a map degree that is lower by the index of the
//! lattice.

use num_integer::Integer;

use crate::algebra::{Poly, Var};
use crate::context::{Context, Result};
use crate::geometry::Parametric;

/// A parametrization of the same shape, and the factor by which its map degree is lower.
/// `None` if there is nothing to gain.
pub fn deflated(ctx: &Context, shape: &Parametric) -> Result<Option<(Parametric, usize)>> {
    let parameters = shape.parameters();
    let groups: Vec<_> =
        shape.coordinates().iter().map(|coordinate| coordinate.collect(parameters)).collect();
    let exponents: Vec<[i64; 2]> =
        groups.iter().flat_map(|group| group.keys()).map(|row| pair(row)).collect();
    let candidates =
        (0..parameters.len()).filter_map(|first| Change::new(&exponents, first, parameters.len()));
    let Some(change) = candidates.filter(|change| change.index() > 1).min_by_key(Change::size)
    else {
        return Ok(None);
    };
    if change.size()
        >= parameters.iter().map(|&parameter| shape.degree_in(parameter) as i64).product()
    {
        return Ok(None);
    }
    let term = |(row, coefficient): (&Vec<u32>, &Poly)| {
        coefficient * change.monomial(parameters, pair(row))
    };
    let coordinates = groups.iter().map(|group| group.iter().map(term).sum()).collect();
    Ok(Some((Parametric::new(ctx, coordinates, parameters, shape.is_affine())?, change.index())))
}

fn pair(row: &[u32]) -> [i64; 2] {
    [0, 1].map(|axis| row.get(axis).copied().map_or(0, i64::from))
}

/// The lattice in Hermite form, with the basis (step, slant) and (0, period) once the axis `first`
/// is put first.
struct Change {
    origin: [i64; 2],
    first: usize,
    step: i64,
    slant: i64,
    period: i64,
    /// The least and greatest new exponent on each axis.
    ranges: [[i64; 2]; 2],
}

impl Change {
    /// `None` if the lattice has a lower rank than `arity`.
    fn new(exponents: &[[i64; 2]], first: usize, arity: usize) -> Option<Self> {
        let origin = *exponents.first()?;
        let (mut step, mut slant, mut period) = (0i64, 0i64, i64::from(arity == 1));
        for exponent in exponents {
            let (mut along, mut across) =
                (exponent[first] - origin[first], exponent[1 - first] - origin[1 - first]);
            while along != 0 {
                let quotient = step / along;
                (step, slant, along, across) =
                    (along, across, step - quotient * along, slant - quotient * across);
            }
            period = period.gcd(&across);
            slant = slant.checked_rem(period).unwrap_or(slant);
        }
        let mut change = (step != 0 && period != 0).then_some(Self {
            origin,
            first,
            step,
            slant,
            period,
            ranges: [[0; 2]; 2],
        })?;
        for &exponent in exponents {
            for (axis, value) in change.coordinates(exponent).into_iter().enumerate() {
                let [least, greatest] = change.ranges[axis];
                change.ranges[axis] = [least.min(value), greatest.max(value)];
            }
        }
        Some(change)
    }

    fn index(&self) -> usize {
        (self.step.abs() * self.period) as usize
    }

    /// The product of the new degrees.
    fn size(&self) -> i64 {
        self.ranges.iter().map(|[least, greatest]| (greatest - least).max(1)).product()
    }

    fn coordinates(&self, exponent: [i64; 2]) -> [i64; 2] {
        let [along, across] =
            [self.first, 1 - self.first].map(|axis| exponent[axis] - self.origin[axis]);
        let steps = along / self.step;
        [steps, (across - steps * self.slant) / self.period]
    }

    fn monomial(&self, parameters: &[Var], exponent: [i64; 2]) -> Poly {
        let new = self.coordinates(exponent);
        Poly::monomial(parameters, &[0, 1].map(|axis| (new[axis] - self.ranges[axis][0]) as u32))
    }
}
