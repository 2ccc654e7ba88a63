//! Showing the work.

use super::Builtin;

pub const BUILTINS: &[Builtin] = &[];
