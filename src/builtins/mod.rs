//! The built-in functions, a file a topic.

mod approximate;
mod building;
mod factor;
mod families;
mod implicitize;
mod mubasis;
mod parametrize;
mod plot;
mod points;
mod ruled;
mod teaching;

/// All that is known of one built-in.
pub struct Builtin;
