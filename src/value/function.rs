//! Functions as values.

use std::sync::Arc;

use crate::syntax::tree::Definition;

#[derive(Clone, Debug)]
pub enum Function {
    Builtin(&'static str),
    User(Arc<Definition>),
}

/// A user's functions are equal if they are written alike.
impl PartialEq for Function {
    fn eq(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::Builtin(a), Self::Builtin(b)) => a == b,
            (Self::User(a), Self::User(b)) => a.text == b.text,
            _ => false,
        }
    }
}
