//! Parametrizes a smooth conic by the lines through one of its points.
//!
//! Where it has no rational point, a short line of its reduced basis cuts out two conjugate ones.

use num_bigint::BigInt;
use num_traits::{One, Signed};

use super::mobius::{ink, normalized, simplest};
use crate::algebra::arithmetic::{
    Effort, Isotropy, Place, QuadraticForm, Rows, cofactors, square_free_part,
};
use crate::algebra::{Exhibit, Matrix, Number, Poly, Step, Var, dot};
use crate::context::{Context, Result};

/// Three small quadratics in s that parametrize the conic with this nonsingular symmetric matrix.
/// They are rational if they can be; if they are not, a note says why.
pub fn parametrize_conic(ctx: &Context, gram: &Rows) -> Result<[Poly; 3]> {
    let conic = parametrize_form(ctx, gram, &QuadraticForm::solve(ctx, gram, Effort::Full)?)?;
    Ok([0, 1, 2].map(|index| conic[index].clone()))
}

/// The same, for a form that has been solved.
pub fn parametrize_form(ctx: &Context, gram: &Rows, form: &QuadraticForm) -> Result<Vec<Poly>> {
    let matrix = Matrix::from_rows(gram.iter().map(|row| vector(row)).collect());
    let obstruction = match &form.isotropy {
        Isotropy::Zero(point) => return simplest(ctx, &from_point(ctx, &matrix, &vector(point))?),
        Isotropy::Obstructed(place) => Some(place),
        Isotropy::Unknown => None,
    };
    let (conic, radicand) = from_conjugate_points(ctx, &matrix, form)?;
    let reason = match obstruction {
        Some(Place::Real) => "the curve has no real branch".to_owned(),
        Some(Place::Prime(p)) => {
            format!("the curve has no smooth rational point, since it has no {p}-adic one")
        }
        None => "an integer was too hard to factor, so it is not known whether the curve has a \
                 smooth rational point"
            .to_owned(),
    };
    if !radicand.is_one() {
        ctx.note(format!("{reason}; the parametrization uses sqrt({radicand})"));
    }
    Ok(conic)
}

/// The second point of the conic on each line through a first one, whatever the coefficients are.
pub fn from_point(ctx: &Context, gram: &Matrix, point: &[Poly]) -> Result<Vec<Poly>> {
    let mut direction = vec![Poly::var(Var::S), Poly::one()];
    direction.insert(point.iter().rposition(|entry| !entry.is_zero()).unwrap_or(0), Poly::zero());
    let conic = second_point(ctx, gram, point, &direction)?;
    ctx.trace(|| {
        Step::new("Find a point on the conic", "Each line through it meets the conic once more.")
            .with("point", Exhibit::point(point))
            .with("second point", Exhibit::point(&conic))
    });
    Ok(conic)
}

fn second_point(
    ctx: &Context,
    gram: &Matrix,
    point: &[Poly],
    direction: &[Poly],
) -> Result<Vec<Poly>> {
    let image = gram.rows().map(|row| dot(ctx, row, direction)).collect::<Result<Vec<_>>>()?;
    let weights = [dot(ctx, direction, &image)?, dot(ctx, point, &image)?.scale(&(-2).into())];
    let coordinate = |(a, b): (&Poly, &Poly)| dot(ctx, &weights, &[a.clone(), b.clone()]);
    Ok(normalized(point.iter().zip(direction).map(coordinate).collect::<Result<_>>()?))
}

/// A parametrization over Q(√d), and d. The field is real if the conic has real points.
fn from_conjugate_points(
    ctx: &Context,
    gram: &Matrix,
    form: &QuadraticForm,
) -> Result<(Vec<Poly>, BigInt)> {
    let poles = cofactors(&form.gram);
    let lines = (0..3).map(|k| Ok((k, square_free_part(ctx, &-&poles[k][k], Effort::Brief)?)));
    let lines = lines.collect::<Result<Vec<_>>>()?.into_iter();
    // If a reduced form is indefinite, it is so on the plane of two of its basis vectors.
    let best = lines.min_by_key(|(_, part)| (part.core.is_negative(), part.core.abs()));
    let (k, discriminant) = best.expect("there are three lines");
    let radical = if discriminant.core.is_one() {
        Number::one()
    } else {
        Number::root_of(discriminant.core.clone())
    };
    let root = Poly::from(&radical * &Number::from(discriminant.root));
    let basis = Matrix::from_rows(form.basis.iter().map(|row| vector(row)).collect()).transpose();
    let in_space = |weights: &[Poly]| {
        basis.rows().map(|row| dot(ctx, row, weights)).collect::<Result<Vec<_>>>()
    };
    let pole = in_space(&vector(&poles[k]))?;

    // The point and the parameter can each be scaled in two natural ways.
    let mut candidates = Vec::new();
    for (i, j) in [((k + 1) % 3, (k + 2) % 3), ((k + 2) % 3, (k + 1) % 3)] {
        let point = |root: &Poly| {
            let mut weights = vec![Poly::zero(); 3];
            weights[i] = root - Poly::from(form.gram[i][j].clone());
            weights[j] = form.gram[i][i].clone().into();
            in_space(&weights)
        };
        let (point, conjugate) = (point(&root)?, point(&-&root)?);
        for unit in [Number::one(), radical.clone()] {
            let s = Poly::var(Var::S).scale(&unit);
            let direction: Vec<Poly> =
                pole.iter().zip(&conjugate).map(|(a, b)| a + &s * b).collect();
            candidates.push((
                simplest(ctx, &second_point(ctx, gram, &point, &direction)?)?,
                point.clone(),
            ));
        }
    }
    let (conic, point) =
        candidates.into_iter().min_by_key(|(conic, _)| ink(conic)).expect("there are four");
    ctx.trace(|| {
        Step::new(
            "Take a point with a square root",
            "Minimizing and reducing the conic's quadratic form gave no rational point. A line meets \
             it in two conjugate points, and each line through one of them meets it once more.",
        )
        .with("point", Exhibit::point(&normalized(point)))
        .with("second point", Exhibit::point(&conic))
    });
    Ok((conic, discriminant.core))
}

fn vector(entries: &[BigInt]) -> Vec<Poly> {
    entries.iter().cloned().map(Poly::from).collect()
}

/// `None` unless all entries are integers.
pub fn integer_rows(matrix: &Matrix) -> Option<Rows> {
    let integer = |entry: &Poly| entry.as_number()?.as_integer().cloned();
    matrix.rows().map(|row| row.iter().map(integer).collect()).collect()
}
