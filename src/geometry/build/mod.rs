//! Shapes from other descriptions: waves, control points, and curves that are swept.

mod bezier;
mod sweep;
mod waves;

pub use bezier::{ControlPoint, Net, bezier};
pub use sweep::{revolve, revolve_implicit, two_curve_surface};
pub use waves::without_waves;

use crate::algebra::{Poly, RatFun, Var};
use crate::context::{Context, Result};

/// Removes the waves from `coordinates` by a change of `parameters`, which keep their names.
pub fn make_rational(
    ctx: &Context,
    coordinates: &[RatFun],
    parameters: &[Var],
) -> Result<Vec<RatFun>> {
    let (mut polys, denominator) = RatFun::clear_denominators(ctx, coordinates)?;
    polys.push(denominator);
    let mut polys = without_waves(ctx, polys, parameters)?;
    let denominator: Poly = polys.pop().unwrap_or_default();
    polys.iter().map(|poly| RatFun::new(ctx, poly, &denominator)).collect()
}
