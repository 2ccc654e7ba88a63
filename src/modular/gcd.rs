//! The gcd of multivariate polynomials modulo p, by dense evaluation and interpolation.
//!
//! Brown, "On Euclid's algorithm and the computation of polynomial greatest common divisors".

use std::cmp::Ordering;
use std::collections::BTreeMap;

use fastrand::Rng;

use super::{Field, MultiPoly, UniPoly};
use crate::context::{Context, Result};

/// Unusable evaluation points after which the prime itself is given up.
const PATIENCE: usize = 100;

type Groups = Vec<(Vec<u32>, UniPoly)>;

/// The monic gcd of two nonzero polynomials, or `None` if the field is too small to find it.
///
/// Unlucky points are replaced, but should all of them be unlucky, the result is wrong and its
/// leading monomial too large. The caller proves the answer.
pub fn multivariate_gcd(
    ctx: &Context,
    field: Field,
    rng: &mut Rng,
    a: &MultiPoly,
    b: &MultiPoly,
) -> Result<Option<MultiPoly>> {
    let arity = a.arity();
    if arity == 0 {
        return Ok(Some(a.clone().monic(field)));
    }
    let ((content_a, a), (content_b, b)) =
        (split_content(field, a.by_last()), split_content(field, b.by_last()));
    let content = content_a.gcd(field, &content_b);
    // The leading coefficient of the gcd divides this, which makes the images fit together.
    let leading = a[0].1.gcd(field, &b[0].1);
    let degree = |groups: &Groups| groups.iter().map(|group| group.1.degree()).max().unwrap_or(0);
    let needed = degree(&a).min(degree(&b)) + leading.degree() + 1;

    let mut interpolant = BTreeMap::<Vec<u32>, UniPoly>::new();
    let (mut vanishing, mut wasted) = (UniPoly::constant(1), 0);
    while vanishing.degree() < needed {
        ctx.check()?;
        if wasted > PATIENCE {
            return Ok(None);
        }
        let point = field.random(rng);
        let is_usable =
            [&a[0].1, &b[0].1, &vanishing].iter().all(|poly| poly.evaluate(field, point) != 0);
        let at_point = |groups: &Groups| {
            let terms = groups
                .iter()
                .map(|(exponents, poly)| (&exponents[..], poly.evaluate(field, point)));
            MultiPoly::from_terms(field, arity - 1, terms)
        };
        let image = if is_usable {
            multivariate_gcd(ctx, field, rng, &at_point(&a), &at_point(&b))?
        } else {
            None
        };
        let Some(image) = image else {
            wasted += 1;
            continue;
        };
        let top = image.terms().next().map_or(Vec::new(), |term| term.0.to_vec());
        if top.iter().all(|&exponent| exponent == 0) {
            return Ok(Some(MultiPoly::from_last(arity, [(top, content)])));
        }
        match interpolant.last_key_value().map(|(known, _)| top.cmp(known)) {
            Some(Ordering::Greater) => {
                wasted += 1;
                continue;
            }
            Some(Ordering::Less) => {
                (interpolant, vanishing) = (BTreeMap::new(), UniPoly::constant(1))
            }
            _ => {}
        }
        let image = image.scale(field, leading.evaluate(field, point));
        if !extend(field, &mut interpolant, &vanishing, point, &image) {
            break;
        }
        vanishing = vanishing.mul(field, &UniPoly::root_at(field, point));
    }
    let (_, primitive) = split_content(field, interpolant.into_iter().rev().collect());
    let groups =
        primitive.into_iter().map(|(exponents, poly)| (exponents, poly.mul(field, &content)));
    Ok(Some(MultiPoly::from_last(arity, groups).monic(field)))
}

fn split_content(field: Field, groups: Groups) -> (UniPoly, Groups) {
    let content = UniPoly::gcd_of(field, groups.iter().map(|group| &group.1));
    let primitive = groups
        .into_iter()
        .map(|(exponents, poly)| (exponents, poly.quotient(field, &content)))
        .collect();
    (content, primitive)
}

/// One step of Newton interpolation. Returns whether to go on: a random point that changes nothing
/// ends it early, except in a field so small that this happens by chance.
fn extend(
    field: Field,
    interpolant: &mut BTreeMap<Vec<u32>, UniPoly>,
    vanishing: &UniPoly,
    point: u64,
    image: &MultiPoly,
) -> bool {
    let values: BTreeMap<&[u32], u64> = image.terms().collect();
    for exponents in values.keys() {
        interpolant.entry(exponents.to_vec()).or_default();
    }
    let weight = field.inverse(vanishing.evaluate(field, point)).unwrap_or(0);
    let mut has_changed = false;
    for (exponents, poly) in interpolant {
        let error = field
            .sub(values.get(&exponents[..]).copied().unwrap_or(0), poly.evaluate(field, point));
        poly.add_multiple(field, field.mul(error, weight), 0, vanishing);
        has_changed |= error != 0;
    }
    has_changed || field.prime() < 1 << 32
}
