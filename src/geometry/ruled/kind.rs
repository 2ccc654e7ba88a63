//! The classical kinds of ruled surfaces, told from the Plücker curve.

use super::Lines;
use crate::algebra::{Matrix, Poly, dot, kernel};
use crate::context::{Context, Result};
use crate::geometry::{dual_minors, skew_rows};

/// Points have four homogeneous coordinates.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum RuledKind {
    Plane,
    Cone {
        vertex: Vec<Poly>,
    },
    /// A cone whose vertex is at infinity.
    Cylinder {
        direction: Vec<Poly>,
    },
    /// The tangents of a space curve.
    Developable,
    /// Neighbouring rulings do not meet, but for finitely many.
    Skew,
}

impl RuledKind {
    pub fn name(&self) -> &'static str {
        match self {
            Self::Plane => "plane",
            Self::Cone { .. } => "cone",
            Self::Cylinder { .. } => "cylinder",
            Self::Developable => "developable",
            Self::Skew => "skew",
        }
    }
}

impl Lines {
    /// For general values of any symbolic constants.
    pub fn kind(&self, ctx: &Context) -> Result<RuledKind> {
        if self.common_plane(ctx)?.is_some() {
            return Ok(RuledKind::Plane);
        }
        Ok(match self.dual().common_plane(ctx)? {
            Some(direction) if direction[3].is_zero() => RuledKind::Cylinder { direction },
            Some(vertex) => RuledKind::Cone { vertex },
            None if self.torsal(ctx)?.is_zero() => RuledKind::Developable,
            None => RuledKind::Skew,
        })
    }

    /// A fixed plane that holds every line.
    pub fn common_plane(&self, ctx: &Context) -> Result<Option<Vec<Poly>>> {
        let (s, rows) = (self.parameter(), skew_rows(self.plucker()));
        let equations = Matrix::from_fn(4 * (self.degree() + 1), 4, |row, column| {
            rows[row % 4][column].coefficient(s, row / 4)
        });
        Ok(kernel(ctx, &equations)?.into_iter().next())
    }

    /// Vanishes where a line meets its neighbour: there, the velocity is itself a line.
    pub(super) fn torsal(&self, ctx: &Context) -> Result<Poly> {
        let velocity = self.velocity();
        dot(ctx, &velocity, &dual_minors(&velocity))
    }
}

#[cfg(test)]
mod tests {
    use super::super::testing::{CONE, DEVELOPABLE, PLANE, WHITNEY, lines};
    use super::*;
    use crate::algebra::testing::polys;
    use crate::geometry::testing::shape;

    #[test]
    fn each_kind_is_recognized() {
        for (text, kind) in [
            (PLANE, RuledKind::Plane),
            (CONE, RuledKind::Cone { vertex: polys("1, 2, 3, 1") }),
            ("s + t, s^2 + 2*t, s^3", RuledKind::Cylinder { direction: polys("1, 2, 0, 0") }),
            ("a + t*s, t*s^2, t", RuledKind::Cone { vertex: polys("a, 0, 0, 1") }),
            (DEVELOPABLE, RuledKind::Developable),
            (WHITNEY, RuledKind::Skew),
        ] {
            assert_eq!(lines(&shape(text)).kind(&Context::default()), Ok(kind));
        }
    }
}
