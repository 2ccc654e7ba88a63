//! Approximate μ-bases.

use super::Builtin;

pub const BUILTINS: &[Builtin] = &[];
