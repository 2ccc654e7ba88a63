//! Floats. They are held as exact decimals: an operation is done exactly, and its result is
//! rounded.

use std::sync::Arc;

use num_traits::Signed;

use super::Value;
use crate::algebra::{Number, Poly};
use crate::context::{Error, Result};

impl Value {
    /// With each coefficient rounded to an `f64`, or to two if it is not real.
    pub fn float(poly: &Poly) -> Result<Self> {
        let unit = Number::root_of((-1).into());
        let terms = poly.terms().map(|(monomial, coefficient)| {
            let [real, imaginary] = float_parts(&coefficient).map(decimal);
            let rounded =
                real.zip(imaginary).map(|(real, imaginary)| &real + &(&imaginary * &unit));
            Some((monomial, rounded?))
        });
        match terms.collect::<Option<Vec<_>>>() {
            Some(terms) => Ok(Self::Float(Arc::new(Poly::from_terms(poly.vars(), terms)))),
            None => {
                Err(Error::refused("a number is too large for a float, whose limit is 1.8e308"))
            }
        }
    }

    pub fn is_float(&self) -> bool {
        matches!(self, Self::Float(_))
    }

    /// Whether there is a float anywhere in it.
    pub fn has_floats(&self) -> bool {
        self.is_float() || self.parts().iter().any(Self::has_floats)
    }

    /// A scalar as a float.
    pub fn rounded(&self) -> Result<Self> {
        match self.expanded() {
            Self::Float(_) => Ok(self.clone()),
            Self::Poly(poly) => Self::float(poly),
            _ => Err(Error::refused(format!("{} cannot hold floats", self.kind()))
                .hint("floats are numbers, or coefficients of a polynomial")),
        }
    }
}

/// The real and the imaginary part.
pub fn float_parts(number: &Number) -> [f64; 2] {
    match number.radicand().filter(|radicand| radicand.is_negative()) {
        None => [number.to_f64().unwrap_or(f64::NAN), 0.0],
        Some(radicand) => {
            let root = Number::root_of(-radicand);
            let parts = [number.rational_part().into(), &Number::from(number.surd_part()) * &root];
            parts.map(|part| part.to_f64().unwrap_or(f64::NAN))
        }
    }
}

/// What is not finite has no decimal, and is given by its name.
pub(super) fn from_f64(number: f64) -> Value {
    decimal(number)
        .map_or_else(|| number.to_string().into(), |it| Value::Float(Arc::new(it.into())))
}

/// The shortest decimal that rounds to a finite float.
fn decimal(number: f64) -> Option<Number> {
    Number::from_decimal(&format!("{number:e}"), u32::MAX)
}
