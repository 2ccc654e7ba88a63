//! Resultants and discriminants, with the matrices of Sylvester and Bézout.

use super::limits::{MAX_DENSE_DEGREE, MAX_RESULT_BYTES};
use super::support::{Function, Scale, Support, have_one_degree};
use super::{Matrix, Poly, Var, determinant};
use crate::context::{Context, Result};
use crate::modular::vector::resultants;
use crate::modular::{Field, Grid, MultiPoly, UniPoly};

/// The determinant of `sylvester`; zero if either polynomial is.
pub fn resultant(ctx: &Context, f: &Poly, g: &Poly, var: Var) -> Result<Poly> {
    scaled_resultant(ctx, [f, g], var, Scale::Exact)
}

/// The primitive part of the resultant, which is often far smaller, and quicker to find.
pub fn primitive_resultant(ctx: &Context, f: &Poly, g: &Poly, var: Var) -> Result<Poly> {
    Ok(scaled_resultant(ctx, [f, g], var, Scale::Any)?.into_primitive())
}

fn scaled_resultant(ctx: &Context, [f, g]: [&Poly; 2], var: Var, scale: Scale) -> Result<Poly> {
    if f.is_zero() || g.is_zero() {
        return Ok(Poly::zero());
    }
    let (m, n) = (f.degree_in(var), g.degree_in(var));
    if m == 0 || n == 0 {
        return if m == 0 { f.power(ctx, n as u64) } else { g.power(ctx, m as u64) };
    }
    MAX_DENSE_DEGREE.admit((m as f64 * n as f64).sqrt())?;
    let (of_f, of_g) = (f.coefficients_in(var), g.coefficients_in(var));
    let vars: Vec<Var> = Poly::vars_of([f, g]).into_iter().filter(|&other| other != var).collect();
    // The first bound counts rows; the second is Bézout's, which gives `var` the weight 1.
    let by_rows = |vars: &[Var]| n * f.total_degree_in(vars) + m * g.total_degree_in(vars);
    let bound = |vars: &[Var]| by_rows(vars).min(by_rows(&[vars, &[var]].concat()) - m * n);
    let all = [&vars[..], &[var]].concat();
    let is_homogeneous = f.is_homogeneous_in(&all) && g.is_homogeneous_in(&all)
        || have_one_degree(&of_f, &vars) && have_one_degree(&of_g, &vars);
    let support = Support::new(&vars, |other| bound(&[other]), bound(&vars), is_homogeneous);
    if support.is_sparse_for(m + n) {
        return determinant(ctx, &sylvester(f, g, var)?);
    }
    let bits = n as f64 * f.height() + m as f64 * g.height();
    support.interpolate(ctx, &[of_f, of_g].concat(), bits, scale, &Resultant { degrees: (m, n) })
}

/// Its inputs are the coefficients of one polynomial, and then those of the other.
struct Resultant {
    degrees: (usize, usize),
}

impl Function for Resultant {
    fn at_point(&self, _: &Context, field: Field, values: &[u64]) -> Result<u64> {
        let (f, g) = values.split_at(self.degrees.0 + 1);
        Ok(UniPoly::new(f.to_vec()).resultant(field, &UniPoly::new(g.to_vec()), self.degrees))
    }

    fn on_grid(
        &self,
        ctx: &Context,
        field: Field,
        grid: &Grid,
        origin: &[u64],
        inputs: &[MultiPoly],
    ) -> Result<Vec<u64>> {
        if origin.is_empty() {
            return grid.map_values(ctx, field, origin, inputs, |values| {
                self.at_point(ctx, field, values)
            });
        }
        resultants(ctx, field, inputs.split_at(self.degrees.0 + 1).into(), origin, &grid.lines())
    }
}

/// Of a polynomial of positive degree in `var`.
pub fn discriminant(ctx: &Context, f: &Poly, var: Var) -> Result<Poly> {
    let degree = f.degree_in(var);
    let quotient = resultant(ctx, f, &f.derivative(var), var)?
        .divide_by_factor(ctx, &f.coefficient(var, degree))?;
    Ok(if degree % 4 < 2 { quotient } else { -quotient })
}

/// The shifts of `f`, then those of `g`, by falling powers of `var`.
pub fn sylvester(f: &Poly, g: &Poly, var: Var) -> Result<Matrix> {
    let (m, n) = (f.degree_in(var), g.degree_in(var));
    admit_matrix(m + n, n as f64 * bytes(f) + m as f64 * bytes(g))?;
    let (f, g) = (f.coefficients_in(var), g.coefficients_in(var));
    Ok(Matrix::from_fn(m + n, m + n, |row, column| {
        let (coefficients, top) = if row < n { (&f, m + row) } else { (&g, row) };
        top.checked_sub(column)
            .and_then(|power| coefficients.get(power))
            .cloned()
            .unwrap_or_default()
    }))
}

/// The matrix of order max(deg f, deg g) whose determinant is the resultant, up to sign.
///
/// For equal degrees it is the symmetric matrix of (f(a)g(b) − f(b)g(a))/(a − b). Otherwise it is
/// the hybrid form, where shifts of the lower polynomial take the place of the rows that would
/// bring in a power of a leading coefficient. Columns go by falling powers of `var`.
pub fn bezout(ctx: &Context, f: &Poly, g: &Poly, var: Var) -> Result<Matrix> {
    let (high, low) = if f.degree_in(var) >= g.degree_in(var) { (f, g) } else { (g, f) };
    let (m, n) = (high.degree_in(var), low.degree_in(var));
    admit_matrix(m, (m + n) as f64 * (bytes(f) + bytes(g)))?;
    let power = |exponent: usize| Poly::monomial(&[var], &[exponent as u32]);
    let (shifted, mut row) = (low * power(m - n), Poly::zero());
    let mut rows = Vec::new();
    for step in 0..n {
        let term = high.coefficient(var, m - step).times(ctx, &shifted)?
            - low.coefficient(var, n - step).times(ctx, high)?;
        row = row * power(1) + term;
        rows.push(row.clone());
    }
    rows.extend((0..m - n).rev().map(|shift| low * power(shift)));
    Ok(Matrix::from_rows(
        rows.iter()
            .map(|row| (0..m).rev().map(|power| row.coefficient(var, power)).collect())
            .collect(),
    ))
}

fn bytes(poly: &Poly) -> f64 {
    Poly::footprint(poly.term_count() as f64, poly.vars().len(), poly.height())
}

fn admit_matrix(order: usize, entry_bytes: f64) -> Result<()> {
    MAX_RESULT_BYTES.admit((order as f64).powi(2) * size_of::<Poly>() as f64 + entry_bytes)
}

#[cfg(test)]
mod tests {
    use fastrand::Rng;

    use super::*;
    use crate::algebra::testing::{poly, random_poly};

    #[test]
    fn the_three_forms_of_the_resultant_agree() {
        let mut rng = Rng::with_seed(4);
        let vars = [Var::X, Var::S];
        for ctx in [Context::default(), Context::with_prime_bits(9)] {
            for (m, n) in [(1, 1), (2, 3), (3, 1), (3, 3)] {
                let affine = [m, n].map(|degree| random_poly(&mut rng, &vars, degree, 9));
                let weighted = affine.clone().map(|poly| poly.homogenize(&[Var::X], Var::W));
                for [f, g] in
                    [affine.clone().map(|poly| poly.homogenize(&vars, Var::W)), weighted, affine]
                {
                    let expected = determinant(&ctx, &sylvester(&f, &g, Var::S).unwrap()).unwrap();
                    assert_eq!(resultant(&ctx, &f, &g, Var::S).unwrap(), expected);
                    let other = determinant(&ctx, &bezout(&ctx, &f, &g, Var::S).unwrap()).unwrap();
                    assert!(other == expected || other == -expected);
                }
            }
        }
    }

    #[test]
    fn textbook_values() {
        let ctx = Context::default();
        assert_eq!(
            resultant(&ctx, &poly("x - s^2"), &poly("y - s^3"), Var::S).unwrap().primitive(),
            poly("x^3 - y^2")
        );
        assert_eq!(
            discriminant(&ctx, &poly("a*x^2 + b*x + c"), Var::X).unwrap(),
            poly("b^2 - 4*a*c")
        );
        assert_eq!(
            discriminant(&ctx, &poly("x^3 + p*x + q"), Var::X).unwrap(),
            poly("-4*p^3 - 27*q^2")
        );
    }
}
