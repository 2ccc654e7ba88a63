//! Exact conversion of rational curves and surfaces between parametric and implicit form.

mod algebra;
mod context;
mod geometry;
mod modular;
