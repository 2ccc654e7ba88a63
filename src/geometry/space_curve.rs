//! Equations that cut out exactly a rational space curve: minimal generators of its ideal.
//!
//! The forms of degree k that vanish on the curve are the linear relations between products of k of its
//! coordinates. Those that do not follow from lower ones are generators. To know when to stop, let d be
//! the degree of the curve and H(k) the rank of the products. If the forms of degree k − 1 separate the
//! d points of a plane section, and H(k) − H(k − 1) = d, then the ideal is k-regular, and so has no
//! later generator: Mumford, "Lectures on curves on an algebraic surface", lecture 14.
//!
//! Ranks modulo a prime bound H from below, and the generators, verified exactly, bound it from above.

use std::collections::BTreeMap;

use itertools::Itertools;

use super::degrees::degrees;
use super::implicitize::{implicitize, note_covering};
use super::verify::verify;
use super::{Ambient, Parametric};
use crate::algebra::algebraic::agreed;
use crate::algebra::lift::{Image, Lifter};
use crate::algebra::{Poly, Step, relations};
use crate::context::{Context, Limit, Result};
use crate::modular::{Field, Grid, ModMatrix, UniPoly};

pub const MAX_SPACE_CURVE_DEGREE: Limit = Limit {
    name: "MAX_SPACE_CURVE_DEGREE",
    subject: "the degree of the equations that a space curve needs",
    most: 20,
};

/// Homogeneous and primitive, by rising degree: two planes for a line, and a plane and one more
/// equation for a planar curve.
pub fn equations(ctx: &Context, curve: &Parametric) -> Result<Vec<Poly>> {
    curve.require_numeric("implicitize of a space curve")?;
    ctx.stage("finding the equations of the curve");
    let degrees = degrees(&ctx.quiet(), curve)?;
    note_covering(ctx, curve, degrees);
    let planes = relations(ctx, &curve.coordinates().iter().rev().cloned().collect_vec())?;
    let planes = planes.into_iter().rev().map(|relation| {
        let coefficients = relation.into_iter().rev().map(Poly::from).collect_vec();
        Ambient::Space.linear_form(&coefficients).into_primitive()
    });
    let mut equations = planes.collect_vec();
    if equations.is_empty() {
        return generators(ctx, curve, degrees.implicit);
    }
    ctx.trace(|| {
        Step::new(
            "Find the planes that hold the curve",
            "they are the linear relations between its coordinates",
        )
        .with("planes", written(curve, &equations))
    });
    if let [plane] = &equations[..] {
        equations.push(within_plane(ctx, curve, plane)?);
    }
    Ok(equations)
}

fn written(curve: &Parametric, forms: &[Poly]) -> Vec<Poly> {
    forms.iter().map(|form| curve.frame().written(form.clone())).collect()
}

/// The equation of the curve in the three coordinates that, on the plane, determine the fourth.
fn within_plane(ctx: &Context, curve: &Parametric, plane: &Poly) -> Result<Poly> {
    let (mut vars, mut coordinates) =
        (Ambient::Space.vars().to_vec(), curve.coordinates().to_vec());
    let place = (0..3).rfind(|&place| plane.has(vars[place])).unwrap_or(3);
    let (dropped, _) = (vars.remove(place), coordinates.remove(place));
    let projection = Parametric::new(ctx, coordinates, curve.parameters(), false)?;
    let names = Ambient::Plane.vars().iter().copied().zip(vars).collect_vec();
    let equation = implicitize(&ctx.quiet(), &projection, None)?.rename(&names).into_primitive();
    ctx.trace(|| {
        let why = format!(
            "the plane determines {dropped}, so leaving it out loses no point and adds none"
        );
        Step::new("Implicitize within the plane", why)
            .with("equation", curve.frame().written(equation.clone()))
    });
    Ok(equation)
}

fn generators(ctx: &Context, curve: &Parametric, degree: usize) -> Result<Vec<Poly>> {
    // The forms of degree k − 1 on a plane number k(k + 1)/2, and have to separate the section.
    MAX_SPACE_CURVE_DEGREE.admit((2 * degree).isqrt() as f64)?;
    let mut lifter = Lifter::new(ctx, curve.coordinates())?;
    let pieces = agreed(&mut lifter, |field| survey(ctx, field, curve, degree))?;
    let mut generators = Vec::new();
    for (piece, k) in pieces.iter().zip(1..) {
        let found = piece.lift(ctx, &mut lifter, curve, k)?;
        ctx.trace(|| {
            let why = "they are the linear relations between products of the coordinates; the new \
                       ones are no combinations of multiples of earlier ones";
            Step::new(format!("Find the forms of degree {k} that vanish on the curve"), why)
                .with("dimension", piece.leading.len())
                .with(
                    "new",
                    if found.is_empty() {
                        "none".into()
                    } else {
                        crate::algebra::Exhibit::from(written(curve, &found))
                    },
                )
        });
        generators.extend(found);
    }
    ctx.trace(|| {
        let why = "the last degree adds as many conditions as the curve has points in a plane, and \
                   the one before separates those points; by Castelnuovo and Mumford, every later \
                   equation follows from these";
        Step::new("Stop", why).with("degree of the curve", degree)
    });
    Ok(generators)
}

/// The forms of one degree that vanish on the curve, by the places of their leading monomials.
#[derive(PartialEq)]
struct Piece {
    leading: Vec<usize>,
    /// Which of those are generators.
    new: Vec<usize>,
}

impl Piece {
    fn lift(
        &self,
        ctx: &Context,
        lifter: &mut Lifter,
        curve: &Parametric,
        k: usize,
    ) -> Result<Vec<Poly>> {
        if self.new.is_empty() {
            return Ok(Vec::new());
        }
        let monomials = monomials(k);
        let image = |field| {
            let Some(coordinates) = Poly::univariate_images(curve.coordinates(), field) else {
                return Ok(None);
            };
            let basis = matrix(&products(field, &coordinates, k)).kernel(ctx, field)?;
            Ok((leading_places(&basis) == self.leading).then(|| Image {
                shape: (),
                values: self.new.iter().flat_map(|&index| &basis[index]).copied().collect(),
            }))
        };
        lifter.lift_until(image, |_, lifted| {
            let mut forms = Vec::new();
            for start in (0..self.new.len()).map(|index| index * monomials.len()) {
                let form =
                    lifted.cleared_poly(start, Ambient::Space.vars(), &monomials).into_primitive();
                if !verify(&ctx.quiet(), &form, curve)? {
                    return Ok(None);
                }
                forms.push(form);
            }
            Ok(Some(forms))
        })
    }
}

/// The pieces of degree 1, 2, ... up to the regularity; `None` if the prime is seen to be unlucky.
fn survey(
    ctx: &Context,
    field: Field,
    curve: &Parametric,
    degree: usize,
) -> Result<Option<Vec<Piece>>> {
    let Some(coordinates) = Poly::univariate_images(curve.coordinates(), field) else {
        return Ok(None);
    };
    let weights = field.random_point(&mut field.rng(), 4);
    let section = weights.iter().zip(&coordinates);
    let section =
        section.fold(UniPoly::zero(), |sum, (&weight, c)| sum.plus_multiple(field, weight, c));
    let is_base_free = UniPoly::gcd_of(field, &coordinates).degree() == 0;
    if section.degree() < curve.degree() || !is_base_free {
        return Ok(None);
    }
    let (mut pieces, mut lower, mut lower_rank, mut separates) = (Vec::new(), Vec::new(), 1, false);
    for k in 1.. {
        MAX_SPACE_CURVE_DEGREE.admit(k as f64)?;
        let products = products(field, &coordinates, k);
        let basis = matrix(&products).kernel(ctx, field)?;
        let (leading, old) = (leading_places(&basis), leading_multiples(ctx, field, &lower, k)?);
        let new = leading.iter().positions(|place| !old.contains(place)).collect();
        let rank = products.len() - basis.len();
        pieces.push(Piece { leading, new });
        if separates && rank == lower_rank + degree {
            break;
        }
        let on_section = products.iter().map(|product| product.rem(field, &section)).collect_vec();
        separates = matrix(&on_section).rank(ctx, field)? == degree;
        (lower, lower_rank) = (basis, rank);
    }
    Ok(Some(pieces))
}

/// The exponents of x, y, z, w in the monomials of degree k, rising in the graded reverse
/// lexicographic order, which favours equations of low degree in the affine coordinates.
fn monomials(k: usize) -> Vec<[u32; 4]> {
    let grid = Grid::simplex(3, k);
    grid.monomials().rev().map(|e| [k as u32 - e.iter().sum::<u32>(), e[2], e[1], e[0]]).collect()
}

/// The monomials of degree k, with the coordinates of the curve put in.
fn products(field: Field, coordinates: &[UniPoly], k: usize) -> Vec<UniPoly> {
    let mut lower = BTreeMap::from([([0; 4], UniPoly::constant(1))]);
    for degree in 1..=k {
        let raised = monomials(degree).into_iter().map(|monomial| {
            let (mut rest, axis) = (monomial, monomial.iter().take_while(|&&e| e == 0).count());
            rest[axis] -= 1;
            (monomial, lower[&rest].mul(field, &coordinates[axis]))
        });
        lower = raised.collect();
    }
    monomials(k).iter().filter_map(|monomial| lower.remove(monomial)).collect()
}

/// With a column for each polynomial.
fn matrix(columns: &[UniPoly]) -> ModMatrix {
    let height = columns.iter().map(|column| column.coefficients().len()).max().unwrap_or(0);
    ModMatrix::from_fn(height, columns.len(), |row, column| columns[column].coefficient(row))
}

fn leading_places(basis: &[Vec<u64>]) -> Vec<usize> {
    basis.iter().filter_map(|form| form.iter().rposition(|&entry| entry != 0)).collect()
}

/// The places of the leading monomials in the span of x, y, z and w times the forms of degree k − 1.
fn leading_multiples(
    ctx: &Context,
    field: Field,
    lower: &[Vec<u64>],
    k: usize,
) -> Result<Vec<usize>> {
    let columns: BTreeMap<[u32; 4], usize> = monomials(k).into_iter().rev().zip(0..).collect();
    let mut rows = Vec::new();
    for axis in 0..4 {
        let raised = monomials(k - 1).into_iter().update(|monomial| monomial[axis] += 1);
        let places = raised.map(|monomial| columns[&monomial]).collect_vec();
        rows.extend(lower.iter().map(|form| {
            let mut row = vec![0; columns.len()];
            places.iter().zip(form).for_each(|(&place, &entry)| row[place] = entry);
            row
        }));
    }
    let (pivots, _) = ModMatrix::from_rows(columns.len(), rows).echelon(ctx, field)?;
    Ok(pivots.into_iter().map(|pivot| columns.len() - 1 - pivot).collect())
}

#[cfg(test)]
mod tests {
    use fastrand::Rng;

    use super::*;
    use crate::algebra::testing::polys;
    use crate::geometry::testing::{random_curve, shape};

    fn degrees_of(ctx: &Context, curve: &Parametric) -> Vec<usize> {
        let found = equations(ctx, curve).unwrap();
        assert!(found.iter().all(|form| curve.pull_back(ctx, form).unwrap().is_zero()));
        found.iter().map(Poly::degree).collect()
    }

    #[test]
    fn lines_and_planar_curves_have_two_equations() {
        let of = |text| equations(&Context::default(), &shape(text)).unwrap();
        assert_eq!(of("s + 1, 2*s, s"), polys("x - z - w, y - 2*z"));
        assert_eq!(of("s^2, s^3, s^2 + 1"), polys("x - z + w, x^3 - y^2*w"));
        assert_eq!(of("s^2 : s : 1 : 0"), polys("w, x*z - y^2"));
    }

    #[test]
    fn the_degrees_are_those_of_the_minimal_generators() {
        for ctx in [Context::default(), Context::with_prime_bits(14)] {
            assert_eq!(degrees_of(&ctx, &shape("s, s^2, s^3")), [2, 2, 2]);
            assert_eq!(degrees_of(&ctx, &shape("s^2, s^4, s^6")), [2, 2, 2]);
            assert_eq!(degrees_of(&ctx, &shape("s, s^3, s^4")), [2, 3, 3, 3]);
            assert_eq!(degrees_of(&ctx, &shape("s^2, s^3, s^4")), [2, 2]);
            // Without its last generator, this curve would keep its line of six points.
            assert_eq!(degrees_of(&ctx, &shape("s, s^6, s^7")), [2, 6, 6, 6, 6, 6, 6]);
            assert_eq!(
                degrees_of(&ctx, &random_curve(&mut Rng::with_seed(1), 5, 4)),
                [3, 3, 3, 3, 4]
            );
        }
    }
}
