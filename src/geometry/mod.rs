//! Curves and surfaces, and the algorithms on them.

use crate::algebra::Var;
mod ambient;
pub mod approximate;
pub mod build;
pub mod degrees;
pub mod fibres;
mod implicit;
pub mod implicitize;
mod mobius;
pub mod moving_surfaces;
pub mod mubasis;
mod parametric;
pub mod parametrize;
pub mod plane_curve;
pub mod proper;
pub mod quadratic;
pub mod ruled;
mod ruled_form;
pub mod space_curve;
#[cfg(test)]
pub mod testing;
mod tuple;
pub mod two_curve;
pub mod verify;
mod wording;

pub use ambient::{Ambient, Frame, gradient};
pub use implicit::Implicit;
pub use parametric::{Domain, Parametric};
pub use ruled_form::{PLUCKER_PAIRS, Ruled, dual_minors, minors, points_on, skew_rows};
pub use tuple::infer_parameters;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Curve,
    Surface,
}

impl Kind {
    pub fn name(self) -> &'static str {
        match self {
            Self::Curve => "curve",
            Self::Surface => "surface",
        }
    }
}

/// A curve or a surface in either form.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Shape {
    Parametric(Parametric),
    Implicit(Implicit),
}

impl Shape {
    pub fn kind(&self) -> Kind {
        match self {
            Self::Parametric(shape) => shape.kind(),
            Self::Implicit(shape) => shape.kind(),
        }
    }

    pub fn frame(&self) -> Frame {
        match self {
            Self::Parametric(shape) => shape.frame(),
            Self::Implicit(shape) => shape.frame(),
        }
    }

    /// The indeterminates that are neither parameters nor coordinates.
    pub fn constants(&self) -> Vec<Var> {
        match self {
            Self::Parametric(shape) => shape.constants(),
            Self::Implicit(shape) => shape.constants(),
        }
    }
}
