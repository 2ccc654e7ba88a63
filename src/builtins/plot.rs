//! Pictures.

use super::Builtin;

pub const BUILTINS: &[Builtin] = &[];
