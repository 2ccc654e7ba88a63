//! Values as plain text, pretty text, LaTeX, JSON and pictures.

pub mod export;
mod expression;
pub mod html;
pub mod json;
pub mod latex;
mod mathml;
mod moving_form;
pub mod picture;
mod plain;
mod pretty;
pub mod steps;
mod typeset;

pub use plain::{Saved, plain};
pub use pretty::{Style, description, pretty, print_line, summary, wrap};

use crate::value::Value;

/// What a statement has to show, in the order in which it arises.
pub enum Output {
    /// The value of an expression.
    Value(Value),
    /// The arguments of `print`: never shortened, and strings without quotes.
    Print(Vec<Value>),
    /// A name that a statement at the top level has bound, for the prompt to sum up.
    Assigned(String, Value),
    Note(String),
    /// Help, and the list of names.
    Text(String),
    Explanation(steps::Explanation),
    Picture(picture::Picture),
}
