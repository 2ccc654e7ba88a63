//! Stands in for the LaTeX, JSON and HTML renderers until they exist.
use crate::context::{Context, Error, Result};
use crate::render::Output;
pub fn output(_: &Context, _: &Output) -> Result<Option<String>> {
    Err(Error::refused("this format is not built yet"))
}
pub mod latex {
    pub use super::output;
    pub const PREAMBLE: &str = "";
    pub const CLOSING: &str = "";
}
pub mod json {
    pub use super::output;
}
pub mod html {
    pub use super::output;
    pub const STYLE: &str = "";
    pub fn escape(text: &str) -> String {
        text.into()
    }
}
pub mod picture {
    pub fn script() -> String {
        String::new()
    }
}
