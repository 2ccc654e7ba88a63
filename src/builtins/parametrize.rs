//! From implicit to parametric form.

use super::Builtin;

pub const BUILTINS: &[Builtin] = &[];
