//! The parameters at which a surface meets a line, modulo p.
//!
//! A line is two planes, which pull back to two polynomials in s and t. Their resultant in t has a
//! root for each point of the surface on the line, and a factor for the base points that is the
//! same for all general lines.

use std::cmp::Reverse;

use fastrand::Rng;

use super::survey::Findings;
use crate::context::{Context, Result};
use crate::modular::vector::{Line, resultants};
use crate::modular::{Field, Grid, MultiPoly, UniPoly};

/// A polynomial in s and t, by powers of t.
pub type Bivariate = Vec<UniPoly>;

/// The four coordinates as forms of one bidegree, with nothing special at infinity in either
/// parameter.
pub struct Patch {
    pub in_s: usize,
    pub in_t: usize,
    pub coordinates: Vec<Bivariate>,
}

impl Patch {
    pub fn new(field: Field, rng: &mut Rng, coordinates: &[MultiPoly]) -> Self {
        let [in_s, in_t] = [0, 1].map(|axis| {
            coordinates.iter().map(|coordinate| coordinate.degree(axis)).max().unwrap_or(0)
        });
        let (s_pole, t_pole) = (field.random(rng), field.random(rng));
        let moved = |coordinate: &MultiPoly| {
            let mut by_s = vec![UniPoly::zero(); in_s + 1];
            for (exponents, coefficient) in coordinate.by_last() {
                by_s[exponents[0] as usize] = coefficient.with_infinity_at(field, in_t, t_pole);
            }
            let column =
                |power| UniPoly::new(by_s.iter().map(|row| row.coefficient(power)).collect());
            (0..=in_t).map(|power| column(power).with_infinity_at(field, in_s, s_pole)).collect()
        };
        Self { in_s, in_t, coordinates: coordinates.iter().map(moved).collect() }
    }

    /// The plane with these coefficients, pulled back.
    pub fn combination(&self, field: Field, plane: &[u64]) -> Bivariate {
        let coefficient = |power: usize| {
            self.coordinates
                .iter()
                .zip(plane)
                .fold(UniPoly::zero(), |sum, (coordinate, &weight)| {
                    sum.plus_multiple(field, weight, &coordinate[power])
                })
        };
        (0..=self.in_t).map(coefficient).collect()
    }

    /// The resultant for the line where two planes meet, interpolated on `along_s`.
    fn section(
        &self,
        ctx: &Context,
        field: Field,
        rng: &mut Rng,
        along_s: &Grid,
        planes: [Vec<u64>; 2],
    ) -> Result<Option<UniPoly>> {
        let [f, g] = planes
            .map(|plane| with_monomials(field, 0, &[(&self.combination(field, &plane), &[0, 0])]));
        let origin = [field.random(rng), 0];
        let points: Vec<Line> =
            along_s.monomials().map(|offsets| Line { offsets, length: 1 }).collect();
        let values = resultants(ctx, field, [&f, &g], &origin, &points)?;
        Ok(along_s.interpolate(ctx, field, &origin[..1], values)?.map(UniPoly::new))
    }
}

/// The coefficients in t of a sum of polynomials, each times a monomial in further variables. The
/// monomials leave the place `s_axis` to s.
pub fn with_monomials(
    field: Field,
    s_axis: usize,
    summands: &[(&Bivariate, &[u32])],
) -> Vec<MultiPoly> {
    let coefficient = |power: usize| {
        let mut terms = Vec::new();
        for (poly, monomial) in summands {
            for (in_s, &value) in (0..).zip(poly[power].coefficients()) {
                let mut exponents = monomial.to_vec();
                exponents[s_axis] = in_s;
                terms.push((exponents, value));
            }
        }
        MultiPoly::from_terms(
            field,
            summands[0].1.len(),
            terms.iter().map(|(exponents, value)| (&exponents[..], *value)),
        )
    };
    (0..summands[0].0.len()).map(coefficient).collect()
}

/// Two general lines share only the base points; two through a point of the surface share its fibre
/// too.
pub fn findings(
    ctx: &Context,
    field: Field,
    rng: &mut Rng,
    coordinates: &[MultiPoly],
) -> Result<Option<Findings>> {
    let patch = Patch::new(field, rng, coordinates);
    let full_degree = 2 * patch.in_s * patch.in_t;
    let along_s = Grid::simplex(1, full_degree);
    let parameters = field.random_point(rng, 2);
    let point: Vec<u64> =
        coordinates.iter().map(|coordinate| coordinate.evaluate(field, &parameters)).collect();
    let Some(pivot) = point.iter().position(|&value| value != 0) else {
        return Ok(None);
    };
    let mut sections = Vec::new();
    for is_through_point in [false, false, true, true] {
        let planes = [(); 2].map(|()| {
            let mut plane = field.random_point(rng, 4);
            if is_through_point {
                plane[pivot] = 0;
                let value = field.dot(&plane, &point);
                field.scale(&mut plane, point[pivot]);
                plane[pivot] = field.neg(value);
            }
            plane
        });
        match patch.section(ctx, field, rng, &along_s, planes)? {
            Some(section) if section.degree() == full_degree && !section.is_zero() => {
                sections.push(section)
            }
            _ => return Ok(None),
        }
    }
    let base = sections[0].gcd(field, &sections[1]);
    let moving = sections[0].quotient(field, &base);
    let map_degree = sections[2].gcd(field, &sections[3]).degree().saturating_sub(base.degree());
    Ok((map_degree > 0).then(|| Findings {
        product: moving.degree(),
        map_degree: Reverse(map_degree),
        bounds: vec![moving.degree() / map_degree; 3],
        is_separating: moving.gcd(field, &moving.derivative(field)).degree() == 0,
    }))
}
