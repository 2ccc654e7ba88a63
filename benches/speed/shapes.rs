//! The inputs of the benchmark: seeded random shapes, and two fixed surfaces.

use std::collections::BTreeMap;
use std::fmt;

use fastrand::Rng;
use itertools::Itertools;
use num_bigint::BigInt;

/// The coefficient of s^i t^j, under (i, j).
pub type Terms = BTreeMap<(usize, usize), BigInt>;

/// Homogeneous coordinates.
pub struct Shape(pub Vec<Terms>);

impl Shape {
    /// The coordinates as polynomials that every system here reads.
    pub fn polynomials(&self) -> Vec<String> {
        let term = |(&(i, j), value): (&(usize, usize), &BigInt)| match j {
            0 => format!("({value})*s^{i}"),
            _ => format!("({value})*s^{i}*t^{j}"),
        };
        self.0.iter().map(|terms| terms.iter().map(term).join(" + ")).collect()
    }
}

impl fmt::Display for Shape {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        write!(out, "({})", self.polynomials().join(" : "))
    }
}

/// Dense coordinates of that bidegree, whose coefficients are not zero and have up to so many
/// digits.
fn random(size: usize, (in_s, in_t): (usize, usize), digits: usize) -> Shape {
    let mut rng = Rng::with_seed(1);
    let mut coefficient = || loop {
        let magnitude = (0..digits).fold(BigInt::ZERO, |high, _| high * 10 + rng.u8(0..10));
        if magnitude != BigInt::ZERO {
            return if rng.bool() { magnitude } else { -magnitude };
        }
    };
    let mut coordinate =
        |_| (0..=in_s).cartesian_product(0..=in_t).map(|powers| (powers, coefficient())).collect();
    Shape((0..size).map(&mut coordinate).collect())
}

pub fn curve(degree: usize, digits: usize) -> Shape {
    random(3, (degree, 0), digits)
}

/// Of that implicit degree, with P0 and P1 as near in degree as they can be.
pub fn ruled(degree: usize, digits: usize) -> Shape {
    let mut shape = random(4, (degree.div_ceil(2), 1), digits);
    shape.0.iter_mut().for_each(|terms| terms.retain(|&(i, j), _| j == 1 || i <= degree / 2));
    shape
}

/// Of bidegree (degree, degree).
pub fn patch(degree: usize, digits: usize) -> Shape {
    random(4, (degree, degree), digits)
}

/// The sum of weight·f(s)·g(t), with f and g by rising power.
fn sum_of_products<'a>(summands: impl IntoIterator<Item = (i64, &'a [i64], &'a [i64])>) -> Terms {
    let mut terms = Terms::new();
    for (weight, f, g) in summands {
        for ((i, a), (j, b)) in f.iter().enumerate().cartesian_product(g.iter().enumerate()) {
            *terms.entry((i, j)).or_default() += weight * a * b;
        }
    }
    terms.retain(|_, value| *value != BigInt::ZERO);
    terms
}

/// The surface of degree 24 in "Using moving planes to implicitize rational surfaces generated from
/// a planar curve and a space curve".
pub fn two_curves() -> Shape {
    let plane = [[-4, 0, 6, 0, -1], [2, 4, 0, -4, -1], [2, 0, 0, 0, -1], [2, 0, 0, 0, -1]];
    let space = [[0, 1, 0, 1], [1, 0, -1, 0], [0, 3, 0, 1], [1, 0, 1, 0]];
    Shape(plane.iter().zip(&space).map(|(f, g)| sum_of_products([(1, &f[..], &g[..])])).collect())
}

/// A patch from the spout of Martin Newell's teapot, with its control points in thousandths.
pub fn teapot_spout() -> Shape {
    const BERNSTEIN: [[i64; 4]; 4] = [[1, -3, 3, -1], [0, 3, -6, 3], [0, 0, 3, -3], [0, 0, 0, 1]];
    let net: [[i64; 16]; 4] = [
        [
            1700, 1700, 1700, 1700, 2600, 2600, 3100, 3100, 2300, 2300, 2400, 2400, 2700, 2700,
            3300, 3300,
        ],
        [0, -660, -660, 0, 0, -660, -660, 0, 0, -250, -250, 0, 0, -250, -250, 0],
        [
            1425, 1425, 600, 600, 1425, 1425, 825, 825, 2100, 2100, 2025, 2025, 2400, 2400, 2400,
            2400,
        ],
        [1000; 16],
    ];
    let coordinate = |values: &[i64; 16]| {
        sum_of_products(
            (0..16)
                .map(|place| (values[place], &BERNSTEIN[place / 4][..], &BERNSTEIN[place % 4][..])),
        )
    };
    Shape(net.iter().map(coordinate).collect())
}
