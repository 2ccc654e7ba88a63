//! A scalar as it is written down: sums, products, powers and fractions. LaTeX, MathML and the
//! syntaxes of other systems all spell out this one tree.

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{One, Signed, Zero};

use super::moving_form;
use crate::algebra::{Number, Poly, RatFun, Var, Wave, integer};
use crate::context::{Context, Result};
use crate::value::{Factored, float_parts};

pub enum Expression {
    /// Not negative, like `Float`.
    Digits(String),
    Float(f64),
    /// An indeterminate with a name.
    Name(Var),
    /// A function such as `sin`, and its argument.
    Call(&'static str, Box<Self>),
    Root(BigInt),
    Power(Box<Self>, u64),
    Fraction(Box<[Self; 2]>),
    Product(Vec<Self>),
    Sum(Vec<Term>),
}

pub struct Term {
    pub is_negative: bool,
    pub size: Expression,
}

impl Expression {
    /// With `as_floats`, the coefficients are written as floats.
    pub fn of(ctx: &Context, poly: &Poly, as_floats: bool) -> Result<Self> {
        let mut terms = Vec::new();
        for (exponents, coefficient) in poly.terms() {
            ctx.check()?;
            terms.extend(times(number(&coefficient, as_floats), monomial(poly.vars(), exponents)));
        }
        Ok(match terms.is_empty() {
            true if as_floats => Self::Float(0.0),
            true => Self::digits(&BigInt::ZERO),
            false => Self::sum(terms),
        })
    }

    /// Like `of`, but a moving line, plane or quadric is grouped by its monomials in x, y, z and w.
    pub fn grouped(ctx: &Context, poly: &Poly, as_floats: bool) -> Result<Self> {
        let Some(groups) = moving_form::groups(poly) else {
            return Self::of(ctx, poly, as_floats);
        };
        let mut terms = Vec::new();
        for (exponents, coefficient) in groups {
            let coefficient = Self::of(ctx, &coefficient, as_floats)?.into_terms();
            terms.extend(times(coefficient, monomial(&Var::COORDINATES, &exponents)));
        }
        Ok(Self::sum(terms))
    }

    /// With whole coefficients above and below.
    pub fn of_quotient(ctx: &Context, quotient: &RatFun) -> Result<Self> {
        let [above, below] = quotient.parts();
        let whole = Number::from(integer::lcm(above.denominator(), below.denominator()));
        let [above, below] = [above, below].map(|part| Self::of(ctx, &part.scale(&whole), false));
        Ok(Self::fraction(above?.into_terms(), below?))
    }

    pub fn of_factored(ctx: &Context, product: &Factored) -> Result<Self> {
        let (mut above, mut below) = (Vec::new(), Vec::new());
        for (base, exponent) in &product.factors {
            let power = Self::of(ctx, base, false)?.power(exponent.unsigned_abs());
            if *exponent > 0 { &mut above } else { &mut below }.push(power);
        }
        let mut constant = product.constant.clone();
        if !below.is_empty() && !constant.denominator().is_one() {
            below.insert(0, Self::digits(constant.denominator()));
            constant = &constant * &constant.denominator().clone().into();
        }
        let terms = times(Self::of(ctx, &constant.into(), false)?.into_terms(), above);
        // A lone factor needs no brackets.
        let terms = match <[Term; 1]>::try_from(terms) {
            Ok([Term { is_negative: false, size }]) => size.into_terms(),
            Ok([Term { size: size @ Self::Sum(_), .. }]) => {
                vec![Term { is_negative: true, size: Self::Product(vec![size]) }]
            }
            Ok(only) => only.into(),
            Err(terms) => terms,
        };
        Ok(if below.is_empty() {
            Self::sum(terms)
        } else {
            Self::fraction(terms, Self::product(below))
        })
    }

    /// The sign of a single term goes in front.
    fn fraction(mut above: Vec<Term>, below: Self) -> Self {
        let is_negative = above.len() == 1 && std::mem::take(&mut above[0].is_negative);
        Self::sum(vec![Term {
            is_negative,
            size: Self::Fraction(Box::new([Self::sum(above), below])),
        }])
    }

    fn power(self, exponent: u64) -> Self {
        if exponent == 1 { self } else { Self::Power(Box::new(self), exponent) }
    }

    fn digits(value: &BigInt) -> Self {
        let mut digits = String::new();
        integer::write_digits(&mut digits, value);
        Self::Digits(digits)
    }

    fn sum(mut terms: Vec<Term>) -> Self {
        match &terms[..] {
            [only] if !only.is_negative => terms.remove(0).size,
            _ => Self::Sum(terms),
        }
    }

    fn into_terms(self) -> Vec<Term> {
        match self {
            Self::Sum(terms) => terms,
            size => vec![Term { is_negative: false, size }],
        }
    }

    fn product(mut factors: Vec<Self>) -> Self {
        if factors.len() == 1 { factors.remove(0) } else { Self::Product(factors) }
    }
}

/// The terms of a + b√d.
fn number(number: &Number, as_floats: bool) -> Vec<Term> {
    let exact = |part: BigRational| {
        let [above, below] = [part.numer(), part.denom()].map(Expression::digits);
        let size = if part.denom().is_one() {
            above
        } else {
            Expression::Fraction(Box::new([above, below]))
        };
        (!part.is_zero()).then(|| Term { is_negative: part.is_negative(), size })
    };
    let float = |part: f64| {
        (part != 0.0).then(|| Term { is_negative: part < 0.0, size: Expression::Float(part.abs()) })
    };
    let ([plain, surd], radicand) = match as_floats {
        true => (float_parts(number).map(float), Some(BigInt::from(-1))),
        false => {
            ([number.rational_part(), number.surd_part()].map(exact), number.radicand().cloned())
        }
    };
    let surd = surd
        .zip(radicand)
        .map(|(term, radicand)| times(vec![term], vec![Expression::Root(radicand)]));
    plain.into_iter().chain(surd.into_iter().flatten()).collect()
}

/// A sum of terms times some factors, without a needless 1.
fn times(mut terms: Vec<Term>, factors: Vec<Expression>) -> Vec<Term> {
    if factors.is_empty() {
        return terms;
    }
    let Term { is_negative, size } = match terms.len() {
        1 => terms.remove(0),
        _ => Term { is_negative: false, size: Expression::Sum(terms) },
    };
    let mut all = match size {
        Expression::Digits(digits) if digits == "1" => Vec::new(),
        Expression::Product(first) => first,
        first => vec![first],
    };
    all.extend(factors);
    vec![Term { is_negative, size: Expression::product(all) }]
}

fn monomial(vars: &[Var], exponents: &[u32]) -> Vec<Expression> {
    let power = |(&var, &exponent): (&Var, &u32)| {
        var.as_wave().map_or(Expression::Name(var), wave).power(exponent.into())
    };
    vars.iter().zip(exponents).filter(|factor| *factor.1 > 0).map(power).collect()
}

fn wave(wave: Wave) -> Expression {
    let multiple = number(&i64::from(wave.numerator).into(), false);
    let mut angle = Expression::sum(times(multiple, vec![Expression::Name(wave.parameter)]));
    if wave.denominator > 1 {
        angle =
            Expression::Fraction(Box::new([angle, Expression::digits(&wave.denominator.into())]));
    }
    Expression::Call(wave.function.name(), Box::new(angle))
}
