//! Kernels on vector instructions, which are chosen at run time.

mod fibres;
mod lanes;
mod rows;

pub(super) use fibres::{FibreStep, Fibres, transform_fibres};
pub(super) use rows::add_multiple;
