//! From parametric to implicit form.

use super::Builtin;

pub const BUILTINS: &[Builtin] = &[];
