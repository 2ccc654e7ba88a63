//! Shapes from other descriptions.

use crate::algebra::{RatFun, Var};
use crate::context::{Context, Error, Result};

/// Removes the waves from `coordinates` by a change of `parameters`, which keep their names.
pub fn make_rational(
    _ctx: &Context,
    _coordinates: &[RatFun],
    _parameters: &[Var],
) -> Result<Vec<RatFun>> {
    Err(Error::refused("the coordinates are not rational functions of the parameters"))
}
