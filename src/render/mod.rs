//! Values as plain text, pretty text, LaTeX, JSON and pictures.

pub mod export;
pub mod json;
pub mod latex;
pub mod mathml;
pub mod picture;
pub mod steps;
