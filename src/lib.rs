//! Exact conversion of rational curves and surfaces between parametric and implicit form.

mod algebra;
mod builtins;
mod context;
mod eval;
mod geometry;
mod modular;
mod render;
mod shell;
mod syntax;
#[cfg(test)]
mod testing;
mod value;

pub use shell::main;
