//! Roots and irreducible factors of polynomials in one variable modulo an odd prime.
//!
//! Cantor and Zassenhaus, "A new algorithm for factoring polynomials over finite fields" (1981).

use fastrand::Rng;
use num_bigint::BigUint;

use super::{Field, UniPoly};
use crate::context::{Context, Result};

impl UniPoly {
    pub fn power_modulo(
        &self,
        ctx: &Context,
        field: Field,
        exponent: u64,
        modulus: &Self,
    ) -> Result<Self> {
        let mut power = Self::constant(1);
        for bit in (0..u64::BITS - exponent.leading_zeros()).rev() {
            ctx.check()?;
            power = power.mul(field, &power).rem(field, modulus);
            if exponent >> bit & 1 == 1 {
                power = power.mul(field, self).rem(field, modulus);
            }
        }
        Ok(power)
    }
}

/// The distinct roots of a nonzero polynomial, rising.
pub fn roots(ctx: &Context, field: Field, f: &UniPoly) -> Result<Vec<u64>> {
    if f.degree() == 0 {
        return Ok(Vec::new());
    }
    let x = UniPoly::root_at(field, 0);
    let linear_part = f.gcd(field, &x.power_modulo(ctx, field, field.prime(), f)?.sub(field, &x));
    let factors = split(ctx, field, &mut field.rng(), linear_part, 1)?;
    let mut roots: Vec<u64> = factors.iter().map(|line| field.neg(line.coefficient(0))).collect();
    roots.sort_unstable();
    Ok(roots)
}

/// A square-free polynomial, split as far as the degrees of its factors tell them apart.
pub struct DistinctDegrees {
    pub field: Field,
    /// Each degree that occurs, with the product of the monic factors of that degree.
    products: Vec<(usize, UniPoly)>,
}

impl DistinctDegrees {
    pub fn of(ctx: &Context, field: Field, f: &UniPoly) -> Result<Self> {
        let frobenius = Frobenius::modulo(ctx, field, f)?;
        let x = UniPoly::root_at(field, 0);
        let (mut rest, mut power, mut products) = (f.monic(field), x.clone(), Vec::new());
        let mut degree = 1;
        while 2 * degree <= rest.degree() {
            ctx.check()?;
            power = frobenius.apply(field, &power);
            let product = power.sub(field, &x).gcd(field, &rest);
            if product.degree() > 0 {
                rest = rest.quotient(field, &product);
                products.push((degree, product));
            }
            degree += 1;
        }
        if rest.degree() > 0 {
            products.push((rest.degree(), rest));
        }
        Ok(Self { field, products })
    }

    /// The degree of each irreducible factor.
    pub fn degrees(&self) -> impl Iterator<Item = usize> {
        let products = self.products.iter();
        products.flat_map(|(each, product)| std::iter::repeat_n(*each, product.degree() / each))
    }

    /// Bit k is set if there is a divisor of degree k.
    pub fn divisor_degrees(&self) -> BigUint {
        self.degrees().fold(1u8.into(), |sums, next| &sums << next | sums)
    }

    /// The monic irreducible factors, by rising degree.
    pub fn into_factors(self, ctx: &Context) -> Result<Vec<UniPoly>> {
        let (mut rng, mut factors) = (self.field.rng(), Vec::new());
        for (degree, product) in self.products {
            factors.extend(split(ctx, self.field, &mut rng, product, degree)?);
        }
        Ok(factors)
    }
}

/// The linear map g ↦ g^p modulo a polynomial, as the images of 1, x, x², ...
struct Frobenius(Vec<UniPoly>);

impl Frobenius {
    fn modulo(ctx: &Context, field: Field, modulus: &UniPoly) -> Result<Self> {
        let step = UniPoly::root_at(field, 0).power_modulo(ctx, field, field.prime(), modulus)?;
        let mut images = vec![UniPoly::constant(1)];
        for last in 0..modulus.degree().saturating_sub(1) {
            ctx.check()?;
            images.push(images[last].mul(field, &step).rem(field, modulus));
        }
        Ok(Self(images))
    }

    fn apply(&self, field: Field, reduced: &UniPoly) -> UniPoly {
        UniPoly::combination(field, reduced.coefficients(), &self.0)
    }
}

/// The factors of a product of distinct monic irreducible polynomials of one degree.
fn split(
    ctx: &Context,
    field: Field,
    rng: &mut Rng,
    product: UniPoly,
    degree: usize,
) -> Result<Vec<UniPoly>> {
    if product.degree() <= degree {
        return Ok(Vec::from_iter((product.degree() > 0).then_some(product)));
    }
    let frobenius = (degree > 1).then(|| Frobenius::modulo(ctx, field, &product)).transpose()?;
    let mut parts = vec![product.clone()];
    while parts.len() * degree < product.degree() {
        // Modulo each factor, the trace of a random element is a random number: a square or not.
        let mut conjugate = UniPoly::new(field.random_point(rng, product.degree()));
        let mut trace = conjugate.clone();
        for frobenius in frobenius.iter().cycle().take(degree - 1) {
            ctx.check()?;
            conjugate = frobenius.apply(field, &conjugate);
            trace = trace.add(field, &conjugate);
        }
        for index in 0..parts.len() {
            let part = &parts[index];
            if part.degree() == degree {
                continue;
            }
            let sign = trace.rem(field, part).power_modulo(ctx, field, field.prime() / 2, part)?;
            let squares = sign.sub(field, &UniPoly::constant(1)).gcd(field, part);
            if (1..part.degree()).contains(&squares.degree()) {
                parts[index] = part.quotient(field, &squares);
                parts.push(squares);
            }
        }
    }
    Ok(parts)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn roots_are_those_that_a_search_finds() {
        let ctx = Context::default();
        for field in [3, 5, 31].map(Field::new) {
            let mut rng = field.rng();
            for length in 1..30 {
                let f = UniPoly::new([field.random_point(&mut rng, length), vec![1]].concat());
                let found = (0..field.prime()).filter(|&at| f.evaluate(field, at) == 0);
                assert_eq!(roots(&ctx, field, &f).unwrap(), found.collect::<Vec<_>>());
            }
        }
    }

    #[test]
    fn the_polynomial_of_a_finite_field_has_every_irreducible_factor_once() {
        let field = Field::new(3);
        let mut f = UniPoly::new(vec![0, 2]);
        f.add_multiple(field, 1, 81, &UniPoly::constant(1));
        let ctx = Context::default();
        let factors = DistinctDegrees::of(&ctx, field, &f).unwrap().into_factors(&ctx).unwrap();
        let degrees: Vec<usize> = factors.iter().map(UniPoly::degree).collect();
        assert_eq!(degrees, [vec![1; 3], vec![2; 3], vec![4; 18]].concat());
        assert_eq!(factors.iter().fold(UniPoly::constant(1), |all, next| all.mul(field, next)), f);
    }
}
