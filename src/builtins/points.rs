//! Roots and points.

use super::Builtin;

pub const BUILTINS: &[Builtin] = &[];
