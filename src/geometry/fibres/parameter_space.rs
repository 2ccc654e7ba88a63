//! The parameter line or plane, closed up with its points at infinity.

use itertools::Itertools;
use num_bigint::BigInt;

use crate::algebra::algebraic::{Solution, solve_homogeneous};
use crate::algebra::{Exhibit, Poly, Var, remove_common_factor};
use crate::context::{Context, Result};
use crate::geometry::Parametric;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Closure {
    /// Each parameter may be infinite: P¹, or P¹×P¹.
    Lines,
    /// There is a line at infinity: P².
    Plane,
}

/// Its points have homogeneous coordinates: (s, s̄), (s, s̄, t, t̄) or (s, t, w̄).
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ParameterSpace {
    pub parameters: Vec<Var>,
    pub closure: Closure,
}

/// Where forms vanish together.
pub struct Zeros {
    /// Their common factor, which is constant on a line.
    pub curve: Poly,
    /// The zeros that are not on that curve.
    pub isolated: Vec<Solution>,
}

impl ParameterSpace {
    /// The closure with the fewest base points; P¹×P¹ if they are equally many.
    pub fn of(shape: &Parametric) -> Self {
        let [lines, plane] = [Closure::Lines, Closure::Plane]
            .map(|closure| Self { parameters: shape.parameters().to_vec(), closure });
        let is_plane = lines.parameters.len() == 2 && plane.bezout(shape) < lines.bezout(shape);
        if is_plane { plane } else { lines }
    }

    pub fn name(&self) -> &'static str {
        match (self.parameters.len(), self.closure) {
            (1, _) => "P1",
            (_, Closure::Lines) => "P1xP1",
            (_, Closure::Plane) => "P2",
        }
    }

    /// How often two general plane sections of a surface meet here, at the base points too.
    pub fn bezout(&self, surface: &Parametric) -> usize {
        match self.closure {
            Closure::Lines => {
                2 * self.parameters.iter().map(|&var| surface.degree_in(var)).product::<usize>()
            }
            Closure::Plane => surface.degree().pow(2),
        }
    }

    /// The homogeneous coordinates of each factor of the space; the last is the homogenizing one.
    pub fn blocks(&self) -> Vec<Vec<Var>> {
        let size = if self.closure == Closure::Plane { 2 } else { 1 };
        let blocks = self.parameters.chunks(size).zip(0..);
        blocks.map(|(block, index)| [block, &[Var::auxiliary(index)]].concat()).collect()
    }

    pub fn vars(&self) -> Vec<Var> {
        self.blocks().concat()
    }

    /// The coordinates of the shape, as forms of one degree in each block.
    pub fn forms(&self, shape: &Parametric) -> Vec<Poly> {
        self.blocks().iter().fold(shape.coordinates().to_vec(), |forms, block| {
            let (affine, by) = (&block[..block.len() - 1], block[block.len() - 1]);
            let degree = forms.iter().map(|form| form.total_degree_in(affine)).max().unwrap_or(0);
            forms.iter().map(|form| form.homogenize_to(affine, by, degree)).collect()
        })
    }

    /// A form with the homogenizing coordinates set to 1.
    pub fn affine(&self, form: &Poly) -> Poly {
        let extra = self.vars().into_iter().filter(|var| !self.parameters.contains(var));
        extra.fold(form.clone(), |form, var| form.dehomogenize(var))
    }

    /// Equations in the coordinates, with the parametrization put in, as forms on this space.
    pub fn pull_back(
        &self,
        ctx: &Context,
        shape: &Parametric,
        equations: &[Poly],
    ) -> Result<Vec<Poly>> {
        let pulled = equations.iter().map(|equation| {
            let blocks = self.blocks().into_iter();
            Ok(blocks.fold(shape.pull_back(ctx, equation)?, |form, block| {
                let (affine, by) = (&block[..block.len() - 1], block[block.len() - 1]);
                let degrees = shape.coordinates().iter().map(|c| c.total_degree_in(affine));
                form.homogenize_to(affine, by, equation.degree() * degrees.max().unwrap_or(0))
            }))
        });
        pulled.collect()
    }

    /// Of forms that are not all zero, in families that are conjugate over Q(√radicand).
    pub fn zeros(
        &self,
        ctx: &Context,
        mut forms: Vec<Poly>,
        radicand: Option<&BigInt>,
    ) -> Result<Zeros> {
        let curve = match self.parameters.len() {
            1 => Poly::one(),
            _ => remove_common_factor(ctx, &mut forms)?,
        };
        let mut isolated = Vec::new();
        for solution in solve_homogeneous(ctx, &forms, &self.blocks(), radicand)? {
            if curve.is_constant() || !solution.family.annuls(ctx, &self.vars(), &curve)? {
                isolated.push(solution);
            }
        }
        Ok(Zeros { curve, isolated })
    }

    /// Points of this space, as a step shows them.
    pub fn exhibit(&self, solutions: &[Solution]) -> Exhibit {
        if solutions.is_empty() { "none".into() } else { solutions.into() }
    }

    /// How a step names the coordinates of a point.
    pub fn legend(&self) -> String {
        match (self.closure, &self.parameters[..]) {
            (Closure::Plane, [s, t]) => format!("({s} : {t} : 1), or ({s} : {t} : 0) at infinity"),
            _ => {
                let pairs = self.parameters.iter().map(|var| format!("{var}, 1")).join(", ");
                format!("({pairs}), with 1, 0 for an infinite parameter")
            }
        }
    }
}
