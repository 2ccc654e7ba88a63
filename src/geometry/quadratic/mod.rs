//! Quadratic surfaces with one simple base point, which are the cubics with a double line but for
//! cones.
//!
//! Such a surface has exactly three independent moving planes of degree 1, its weak μ-basis. They
//! lead to the implicit equation and to the inverse, and back from the equation to the
//! parametrization. The source is Wang, Chen and Deng, "Implicitization and parametrization of
//! quadratic surfaces with one simple base point".

mod conics;
mod double_line;
mod from_cubic;
mod small;
#[cfg(test)]
mod tests;
mod weak;

pub use double_line::{double_line, double_line_of_cubic, no_cubic};
pub use from_cubic::parametrize;
pub use weak::{applies, inverse, matrix, weak_mubasis};
