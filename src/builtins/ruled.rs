//! Ruled surfaces.

use super::Builtin;

pub const BUILTINS: &[Builtin] = &[];
