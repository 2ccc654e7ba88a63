//! Factoring polynomials.

use super::Builtin;

pub const BUILTINS: &[Builtin] = &[];
