//! From points back to parameters: base points, preimages, inversion formulas and intersections.

mod base_points;
mod parameter_space;
mod preimages;

pub use base_points::base_points;
pub use parameter_space::{Closure, ParameterSpace};
pub use preimages::{Preimages, preimages};
