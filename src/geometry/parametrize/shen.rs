//! The μ-basis and the best parametrization of a ruled surface, from its equation.
//!
//! The surface is irreducible and ruled, of degree at least 3, so a general point lies on one ruling.
//! An irreducible plane section then has a μ-basis that is the restriction of the surface's. In step
//! 4, the rulings at a few points modulo each prime take the place of a triangular decomposition.
//!
//! Shen, "Computing μ-bases from algebraic ruled surfaces" (2016), Algorithm 1.

use super::image::Hypersurface;
use super::rulings::Directions;
use super::section::Section;
use super::vector::{Vector, combination, height};
use crate::algebra::lift::{Image, Lifter};
use crate::algebra::{Exhibit, Poly, Step, Var};
use crate::context::{Context, Result};
use crate::geometry::mubasis::mubasis;
use crate::geometry::plane_curve::reduce_parameter;
use crate::geometry::ruled::{Lines, best_form, full_mubasis};
use crate::geometry::{Ambient, Implicit, Parametric};
use crate::modular::{Field, UniPoly};

pub fn parametrize(ctx: &Context, surface: &Implicit) -> Result<Parametric> {
    surface.require_numeric("the surface is ruled, but finding its rulings")?;
    let form = |plane: &Vector| Ambient::Space.linear_form(plane);

    ctx.stage("choosing a plane section");
    let section = Section::irreducible(ctx, surface)?;
    ctx.trace(|| {
        section.shown_in(Step::new(
            "Step 1: choose a plane",
            "its section is irreducible, so it holds no ruling and is not singular on the surface",
        ))
    });

    let curve = section.parametrize(ctx, "Step 2: parametrize the section")?;

    let in_plane = Parametric::new(ctx, curve.to_vec(), &[Var::S], false)?;
    let basis = mubasis(&ctx.quiet(), &in_plane, None)?;
    let lines = [0, 1].map(|index| section.line(&basis[index]));
    ctx.trace(|| {
        Step::new(
            "Step 3: find the μ-basis of the section",
            "pc is its plane, in which qc and rc cut two moving lines that meet at C(s)",
        )
        .with("pc", form(&section.plane))
        .with("qc", form(&lines[0]))
        .with("rc", form(&lines[1]))
    });

    ctx.stage("lifting the mu-basis of the section");
    let tilts = tilts(ctx, surface, &section.plane, &section.point(&curve), &lines)?;
    let [p, q] = [0, 1].map(|index| {
        combination(ctx, &[(tilts[index].clone(), &section.plane), (Poly::one(), &lines[index])])
    });
    let (p, q) = (p?, q?);
    ctx.trace(|| {
        Step::new(
            "Step 4: turn the planes until they hold the ruling",
            "p = α·pc + qc and q = β·pc + rc still pass through C(s), and for one α and β the \
             line where they meet lies on the surface",
        )
        .with("α", &tilts[0])
        .with("β", &tilts[1])
        .with("p", form(&p))
        .with("q", form(&q))
    });

    let rulings = with_small_parameter(ctx, Lines::from_planes(ctx, Var::S, &p, &q)?)?;
    let found = best_form(&ctx.quiet(), &rulings, surface.is_affine())?;
    if ctx.is_tracing() {
        let [p, q, r] = full_mubasis(&ctx.quiet(), &found)?;
        ctx.trace(|| {
            Step::new(
                "Step 5: take the double dual, and the third plane",
                "the μ-basis of the dual surface p + t·q is a pair of points of lowest degrees on \
                 the ruling; the outer product of p, q and r gives P back",
            )
            .with("P", &found)
            .with("p", form(&p))
            .with("q", form(&q))
            .with("r", form(&r))
        });
    }
    Ok(found)
}

/// The same lines, after the Möbius change of s that makes their coordinates small.
pub fn with_small_parameter(ctx: &Context, lines: Lines) -> Result<Lines> {
    let plucker = reduce_parameter(ctx, lines.plucker(), Var::S)?;
    let smaller = Lines::from_plucker(ctx, Var::S, plucker)?;
    if height(smaller.plucker()) + 1.0 >= height(lines.plucker()) {
        return Ok(lines);
    }
    ctx.trace(|| {
        Step::new(
            "Change the parameter",
            "a Möbius change of s keeps the rulings, and shrinks them",
        )
        .with("Plücker coordinates", Exhibit::point(smaller.plucker()))
    });
    Ok(smaller)
}

/// The α and β for which α·plane + lines[0] and β·plane + lines[1] hold the ruling through the point
/// of the curve. They are polynomials, of no higher degree than their lines.
fn tilts(
    ctx: &Context,
    surface: &Implicit,
    plane: &Vector,
    curve: &Vector,
    lines: &[Vector; 2],
) -> Result<[Poly; 2]> {
    let length = lines.iter().flatten().map(Poly::degree).max().unwrap_or(0) + 1;
    let vectors = [plane, curve, &lines[0], &lines[1]];
    let image = |field: Field| {
        let images = vectors.iter().map(|vector| Poly::univariate_images(*vector, field));
        let images: Option<Vec<_>> = images.collect();
        let Some((images, mut surface)) = images.zip(Hypersurface::new(field, surface)) else {
            return Ok(None);
        };
        // One value more than needed shows up an unlucky prime.
        let samples = field.random_point(&mut surface.rng, length + 1);
        let mut values = [Vec::new(), Vec::new()];
        for &s in &samples {
            let at =
                |index: usize| Vec::from_iter(images[index].iter().map(|f| f.evaluate(field, s)));
            let directions = Directions::at(ctx, &mut surface, &at(1))?;
            let second = directions.and_then(|found| found.single(&surface)).unwrap_or_default();
            let Some(scale) = field.inverse(field.neg(field.dot(&at(0), &second))) else {
                return Ok(None);
            };
            for (index, values) in values.iter_mut().enumerate() {
                values.push(field.mul(field.dot(&at(2 + index), &second), scale));
            }
        }
        let tilts = values.iter().map(|values| {
            let tilt = UniPoly::interpolate(field, &samples, values)?;
            (tilt.degree() < length).then(|| tilt.padded(length))
        });
        let tilts: Option<Vec<_>> = tilts.collect();
        Ok(tilts.map(|tilts| Image { shape: (), values: tilts.concat() }))
    };
    let inputs = vectors.into_iter().flatten().chain([surface.homogeneous()]);
    let lifted = Lifter::new(ctx, inputs)?.lift(image)?;
    Ok([0, length].map(|start| lifted.poly(start, &[Var::S], (0..length as u32).map(|k| [k]))))
}
