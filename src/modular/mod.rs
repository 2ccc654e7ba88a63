//! Word-size prime fields.
