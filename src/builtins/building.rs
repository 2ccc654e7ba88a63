//! Building curves and surfaces.

use super::Builtin;

pub const BUILTINS: &[Builtin] = &[];
