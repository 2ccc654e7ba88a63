//! Special families of surfaces.

use super::Builtin;

pub const BUILTINS: &[Builtin] = &[];
