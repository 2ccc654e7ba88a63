//! The pairs of members of two families that lie over the same point.
//!
//! Modulo a prime, the root α of the first family satisfies an equation whose coefficients are
//! functions of the point. Adjoining a root of that equation to the second family gives the pairs.

use itertools::Itertools;

use super::Family;
use super::lifting::{lift_families, lifter_over};
use super::point_set::PointSet;
use crate::context::{Context, Result};
use crate::modular::{ModMatrix, UniPoly};

impl Family {
    /// The pairs of members whose last coordinates agree, given the family `points` of those last
    /// coordinates, which is the same for both. A pair has the coordinates of the first member, and
    /// then the other ones of the second.
    pub fn pairs(&self, ctx: &Context, other: &Self, points: &Self) -> Result<Vec<Self>> {
        let shared = points.coordinates.len();
        let keys = self.coordinates.len() + other.coordinates.len() - shared;
        let radicand = self.radicand.as_ref().or(other.radicand.as_ref());
        let mut lifter = lifter_over(ctx, radicand, self.polys().chain(other.polys()))?;
        lift_families(ctx, &mut lifter, radicand, keys, |field| {
            match self.modulo(field).zip(other.modulo(field)) {
                Some((first, second)) => product(ctx, &first, &second, shared, points.count()),
                None => Ok(None),
            }
        })
    }
}

fn product(
    ctx: &Context,
    first: &PointSet,
    second: &PointSet,
    shared: usize,
    points: usize,
) -> Result<Option<PointSet>> {
    let (field, rng) = (first.field, &mut first.field.rng());
    let weights = field.random_point(rng, shared);
    let functions_of_point = |set: &PointSet| {
        let point = &set.coordinates[set.coordinates.len() - shared..];
        set.powers(ctx, &set.combine(&weights, point), points - 1)
    };
    let (degree, basis) = (first.count() / points, functions_of_point(first)?);
    let powers = first.powers(ctx, &first.root(), degree)?;
    let products = powers.iter().cartesian_product(&basis).take(first.count() + 1);
    let columns = products.map(|(a, b)| first.times(a, b).padded(first.count())).collect_vec();
    let relations = ModMatrix::from_columns(first.count(), &columns).kernel(ctx, field)?;
    let Some([relation]) = relations.as_array().filter(|[it]| it[first.count()] == 1) else {
        return Ok(None);
    };
    let basis = functions_of_point(second)?;
    let equation = relation.chunks_exact(points).take(degree);
    let equation = equation.map(|weights| second.combine(weights, &basis)).collect();
    let Some(mut pairs) = (Tower { base: second, equation }).flattened(ctx, field.random(rng))?
    else {
        return Ok(None);
    };
    let own = [&first.coordinates[..], &second.coordinates[..second.coordinates.len() - shared]];
    let roots = std::mem::take(&mut pairs.coordinates);
    for ((root, coordinates), set) in roots.iter().zip(own).zip([first, second]) {
        let powers = pairs.powers(ctx, root, set.count())?;
        let values = coordinates.iter().map(|c| pairs.combine(c.coefficients(), &powers));
        pairs.coordinates.extend(values.collect_vec());
    }
    Ok(Some(pairs))
}

/// Polynomials in a root α of a monic equation, whose coefficients are functions on `base`.
struct Tower<'a> {
    base: &'a PointSet,
    /// By rising power, without the leading 1.
    equation: Vec<UniPoly>,
}

impl Tower<'_> {
    fn times_alpha(&self, element: &[UniPoly]) -> Vec<UniPoly> {
        let (zero, top) = (UniPoly::zero(), &element[element.len() - 1]);
        let shifted = std::iter::once(&zero).chain(element).zip(&self.equation);
        shifted.map(|(low, c)| low.sub(self.base.field, &self.base.times(top, c))).collect()
    }

    /// The points (α, β) over the root β + weight·α, where β is that of the base.
    fn flattened(&self, ctx: &Context, weight: u64) -> Result<Option<PointSet>> {
        let (base, beta) = (self.base, self.base.root());
        let count = base.count() * self.equation.len();
        let vector = |element: &[UniPoly]| -> Vec<u64> {
            element.iter().flat_map(|function| function.padded(base.count())).collect()
        };
        let mut power = vec![UniPoly::zero(); self.equation.len()];
        power[0] = beta.clone();
        let of_beta = vector(&power);
        power[0] = UniPoly::constant(1);
        let roots = vec![vector(&self.times_alpha(&power)), of_beta];
        let mut powers = Vec::new();
        for _ in 0..=count {
            ctx.check()?;
            powers.push(vector(&power));
            let parts = power.iter().zip(self.times_alpha(&power));
            power = parts
                .map(|(part, raised)| {
                    base.times(part, &beta).plus_multiple(base.field, weight, &raised)
                })
                .collect();
        }
        Ok(PointSet::spanned(ctx, base.field, powers, roots)?.filter(|set| set.count() == count))
    }
}
