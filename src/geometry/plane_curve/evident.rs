//! Looks for a point on a conic whose coefficients hold a square root or symbolic constants.
//!
//! No decision is attempted over such fields. The lines tried are those with small coefficients and
//! their counterparts under polarity, which include the axes of a circle or an upright ellipse.

use itertools::Itertools;
use num_rational::BigRational;
use num_traits::{Signed, Zero};

use super::mobius::normalized;
use crate::algebra::{Matrix, Number, Poly, dot, remove_common_factor};
use crate::context::{Context, Result};

const LARGEST_COEFFICIENT: i64 = 4;

/// A point whose coordinates lie in the field of the coefficients, which holds `radical`.
pub fn point(ctx: &Context, gram: &Matrix, radical: Option<&Number>) -> Result<Option<Vec<Poly>>> {
    let image =
        |vector: &[Poly]| gram.rows().map(|row| dot(ctx, row, vector)).collect::<Result<Vec<_>>>();
    let small =
        (0..3).map(|_| -LARGEST_COEFFICIENT..=LARGEST_COEFFICIENT).multi_cartesian_product();
    let small = small.filter(|vector| vector[..] > [0; 3][..]);
    for vector in small.sorted_by_key(|vector| vector.iter().map(|entry| entry.abs()).sum::<i64>())
    {
        let vector = vector.into_iter().map(Poly::from).collect_vec();
        for line in [image(&vector)?, vector] {
            let [u, v] = two_points(&line);
            let (at_u, mixed) = (dot(ctx, &u, &image(&u)?)?, dot(ctx, &u, &image(&v)?)?);
            if at_u.is_zero() {
                return Ok(Some(u));
            }
            let discriminant = &mixed * &mixed - at_u.times(ctx, &dot(ctx, &v, &image(&v)?)?)?;
            if let Some(root) = square_root(ctx, &discriminant, radical)? {
                let along = root - mixed;
                let mut point = u.iter().zip(&v).map(|(u, v)| &along * u + &at_u * v).collect_vec();
                remove_common_factor(ctx, &mut point)?;
                return Ok(Some(normalized(point)));
            }
        }
    }
    Ok(None)
}

fn two_points(line: &[Poly]) -> [Vec<Poly>; 2] {
    let pivot = line.iter().position(|entry| !entry.is_zero()).unwrap_or(0);
    [1, 2].map(|offset| {
        let (other, mut point) = ((pivot + offset) % 3, vec![Poly::zero(); 3]);
        (point[pivot], point[other]) = (-&line[other], line[pivot].clone());
        point
    })
}

/// Term by term, from the leading one down.
fn square_root(ctx: &Context, square: &Poly, radical: Option<&Number>) -> Result<Option<Poly>> {
    let Some((exponents, coefficient)) = square.terms().next() else {
        return Ok(Some(Poly::zero()));
    };
    let Some(coefficient) = number_root(&coefficient, radical) else { return Ok(None) };
    if exponents.iter().any(|exponent| exponent % 2 == 1) {
        return Ok(None);
    }
    let halves = exponents.iter().map(|exponent| exponent / 2).collect_vec();
    let mut root = Poly::monomial(square.vars(), &halves).scale(&coefficient);
    let twice = &root + &root;
    loop {
        let rest = square - root.power(ctx, 2)?;
        let Some((exponents, coefficient)) = rest.terms().next() else { return Ok(Some(root)) };
        match Poly::monomial(rest.vars(), exponents)
            .scale(&coefficient)
            .divide_exactly(ctx, &twice)?
        {
            Some(term) => root = root + term,
            None => return Ok(None),
        }
    }
}

/// If (u + v√d)² = a + b√d, then u² and d v² are the two numbers (a ± √(a² − d b²))/2.
fn number_root(square: &Number, radical: Option<&Number>) -> Option<Number> {
    let rational_root = |value: BigRational| {
        let root =
            |value: &BigRational| BigRational::new(value.numer().sqrt(), value.denom().sqrt());
        Some(&value)
            .filter(|value| !value.is_negative())
            .map(root)
            .filter(|root| root * root == value)
    };
    let Some(radical) = radical else {
        return rational_root(square.as_rational()?).map(Number::from);
    };
    let radicand = (radical * radical).as_rational().filter(|radicand| !radicand.is_zero())?;
    let norm = rational_root((square * &square.conjugate()).as_rational()?)?;
    [norm.clone(), -norm].into_iter().find_map(|norm| {
        let half = (square.rational_part() + norm) / BigRational::from_integer(2.into());
        let u = Number::from(rational_root(half.clone())?);
        let v =
            &Number::from(rational_root((square.rational_part() - half) / &radicand)?) * radical;
        [&u + &v, &u - &v].into_iter().find(|root| root * root == *square)
    })
}
