//! The operators `+ - *` on polynomials, owned or borrowed.

use std::convert::Infallible;
use std::iter::Sum;
use std::ops::{Add, Mul, Neg, Sub};

use itertools::Itertools;

use super::Poly;

fn product(a: &Poly, b: &Poly) -> Poly {
    let Ok(product) = a.product::<Infallible>(b, &|| Ok(()));
    product
}

macro_rules! operator {
    ($name:ident, $method:ident, $function:expr) => {
        operator!($name, $method, $function, &Poly, &Poly);
        operator!($name, $method, $function, &Poly, Poly);
        operator!($name, $method, $function, Poly, &Poly);
        operator!($name, $method, $function, Poly, Poly);
    };
    ($name:ident, $method:ident, $function:expr, $left:ty, $right:ty) => {
        impl $name<$right> for $left {
            type Output = Poly;

            fn $method(self, other: $right) -> Poly {
                let function: fn(&Poly, &Poly) -> Poly = $function;
                function(&self, &other)
            }
        }
    };
}

operator!(Add, add, |a, b| a.merge(b, false));
operator!(Sub, sub, |a, b| a.merge(b, true));
operator!(Mul, mul, product);

impl Neg for Poly {
    type Output = Poly;

    fn neg(mut self) -> Poly {
        self.numerators = self.numerators.into_iter().map(Neg::neg).collect();
        self
    }
}

impl Neg for &Poly {
    type Output = Poly;

    fn neg(self) -> Poly {
        -self.clone()
    }
}

impl Sum for Poly {
    fn sum<I: Iterator<Item = Self>>(terms: I) -> Self {
        terms.tree_reduce(Add::add).unwrap_or_default()
    }
}
