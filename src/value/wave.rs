//! Sines and cosines of rational multiples of indeterminates.
//!
//! Each is an opaque indeterminate, a wave. Sums and products need nothing more; what does depend
//! on the identities between waves (being zero, derivatives, substitution) is here.

use itertools::Itertools;
use num_integer::Integer;
use num_rational::BigRational;
use num_traits::{Signed, ToPrimitive};

use super::Value;
use crate::algebra::limits::{MAX_DENSE_DEGREE, MAX_RESULT_BYTES};
use crate::algebra::{Number, Poly, RatFun, Var, Wave, WaveFunction};
use crate::context::{Context, Error, Result};

pub fn occurs_in(poly: &Poly) -> bool {
    poly.vars().iter().any(|var| var.is_wave())
}

/// The waves among `vars`.
pub fn among(vars: &[Var]) -> impl Iterator<Item = (Var, Wave)> {
    vars.iter().filter_map(|&var| Some((var, var.as_wave()?)))
}

/// The factor of the parameter in the angle.
pub fn frequency(wave: Wave) -> Number {
    BigRational::new_raw(wave.numerator.into(), wave.denominator.into()).into()
}

/// Circular or hyperbolic functions: cos² - `sign`·sin² = 1.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct Family {
    functions: [WaveFunction; 2],
    sign: i64,
}

/// A cosine and a sine.
type Turn = [Poly; 2];

impl Family {
    fn of(function: WaveFunction) -> Self {
        use WaveFunction::*;
        match function {
            Cos | Sin => Self { functions: [Cos, Sin], sign: -1 },
            Cosh | Sinh => Self { functions: [Cosh, Sinh], sign: 1 },
        }
    }

    fn pick(self, function: WaveFunction, [cosine, sine]: Turn) -> Poly {
        if function == self.functions[0] { cosine } else { sine }
    }

    /// The addition formulas.
    fn add(self, ctx: &Context, [a, b]: &Turn, [c, d]: &Turn) -> Result<Turn> {
        let cosine = a.times(ctx, c)? + b.times(ctx, d)?.scale(&self.sign.into());
        Ok([cosine, b.times(ctx, c)? + a.times(ctx, d)?])
    }

    fn multiple(self, ctx: &Context, turn: &Turn, count: u64) -> Result<Turn> {
        (0..count).try_fold([Poly::one(), Poly::zero()], |sum, _| self.add(ctx, &sum, turn))
    }
}

/// The function at an angle that is a float, or a sum of rational multiples of indeterminates.
pub fn evaluate(ctx: &Context, function: WaveFunction, angle: &Value) -> Result<Value> {
    let name = function.name();
    if let Some(real) = angle.as_number().filter(|_| angle.is_float()).and_then(|it| it.to_f64()) {
        let value = match function {
            WaveFunction::Cos => real.cos(),
            WaveFunction::Sin => real.sin(),
            WaveFunction::Cosh => real.cosh(),
            WaveFunction::Sinh => real.sinh(),
        };
        return Value::from(value).rounded().map_err(|_| Error::refused("this float is too large"));
    }
    let refusal = || {
        Error::refused(format!("{name} is exact only for rational multiples of indeterminates"))
            .hint(format!("such as {name}(t/2) or {name}(s + 3t); {name}(float(1)) is approximate"))
    };
    let Value::Poly(angle) = angle.expanded() else { return Err(refusal()) };
    if occurs_in(angle) || angle.monomials().any(|row| row.iter().sum::<u32>() != 1) {
        return Err(refusal());
    }
    // Each indeterminate doubles the terms, and the addition formulas hold several such products.
    let count = angle.term_count();
    MAX_RESULT_BYTES.admit(Poly::footprint(4.0 * (count as f64).exp2(), 2 * count, 64.0))?;
    let family = Family::of(function);
    let mut total = [Poly::one(), Poly::zero()];
    // The terms of a linear form come in the order of its indeterminates.
    for (&parameter, (_, factor)) in angle.vars().iter().zip(angle.terms()) {
        let factor = factor.as_rational().ok_or_else(refusal)?;
        let (numerator, denominator) = (factor.numer().abs().to_i32().zip(factor.denom().to_u32()))
            .ok_or_else(|| Error::refused("the multiple of this angle has too many digits"))?;
        let [cosine, sine] = (family.functions).map(|function| {
            Poly::var(Var::wave(Wave { function, parameter, numerator, denominator }))
        });
        total =
            family.add(ctx, &total, &[cosine, if factor.is_negative() { -sine } else { sine }])?;
    }
    Ok(family.pick(function, total).into())
}

/// Whether the polynomial is zero as a function.
///
/// All waves of one family and parameter are polynomials in the cosine and sine of one small angle,
/// and the only relation between those two is that of Pythagoras.
pub fn vanishes(ctx: &Context, poly: &Poly) -> Result<bool> {
    if poly.term_count() < 2 || !occurs_in(poly) {
        return Ok(poly.is_zero());
    }
    let kinship = |(_, wave): &(Var, Wave)| (wave.parameter, Family::of(wave.function));
    let mut fresh = Var::fresh(poly.vars());
    let mut reduced = poly.clone();
    for kin in among(poly.vars()).map(|entry| kinship(&entry)).unique() {
        let waves = among(poly.vars()).filter(|entry| kinship(entry) == kin).collect_vec();
        let (cosine, sine) = fresh.next_tuple().expect("fresh indeterminates never end");
        reduced = reduce(ctx, &reduced, kin.1, &waves, [cosine, sine])?;
    }
    Ok(reduced.is_zero())
}

/// The polynomial in the cosine and sine of the common angle of `waves`, and linear in that sine.
fn reduce(
    ctx: &Context,
    poly: &Poly,
    family: Family,
    waves: &[(Var, Wave)],
    [cosine, sine]: [Var; 2],
) -> Result<Poly> {
    let mut parts = 1u64;
    for (_, wave) in waves {
        parts = parts.lcm(&wave.denominator.into()).min(u32::MAX.into());
    }
    let count =
        |wave: &Wave| wave.numerator.unsigned_abs() as u64 * parts / wave.denominator as u64;
    let unit = waves.iter().fold(0, |unit, (_, wave)| count(wave).gcd(&unit));
    let is_exact = parts < u32::MAX.into();
    let mut values = Vec::new();
    for (var, wave) in waves {
        MAX_DENSE_DEGREE.admit(if is_exact { count(wave) / unit } else { parts } as f64)?;
        let turn = family.multiple(ctx, &[cosine.into(), sine.into()], count(wave) / unit)?;
        values.push((*var, family.pick(wave.function, turn)));
    }
    let square = (Poly::monomial(&[cosine], &[2]) - Poly::one()).scale(&family.sign.into());
    let mut by_parity = [Poly::zero(), Poly::zero()];
    let coefficients = poly.substitute(ctx, &values)?.coefficients_in(sine);
    for (power, coefficient) in coefficients.iter().enumerate().rev() {
        by_parity[power % 2] = by_parity[power % 2].times(ctx, &square)?.plus(ctx, coefficient)?;
    }
    let [even, odd] = by_parity;
    Ok(even + odd * Poly::var(sine))
}

/// The derivative, by the chain rule.
pub fn derivative(ctx: &Context, of: &RatFun, by: Var) -> Result<RatFun> {
    let mut total = of.derivative(ctx, by)?;
    for (var, wave) in among(&of.vars()).filter(|(_, wave)| wave.parameter == by) {
        let Family { functions: [cosine, sine], sign } = Family::of(wave.function);
        let (function, sign) = if wave.function == cosine { (sine, sign) } else { (cosine, 1) };
        let inner = Poly::var(Var::wave(Wave { function, ..wave }));
        let inner = inner.scale(&(&frequency(wave) * &sign.into()));
        total = total.plus(ctx, &of.derivative(ctx, var)?.times(ctx, &inner.into())?)?;
    }
    Ok(total)
}
