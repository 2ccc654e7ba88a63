//! The steps of a computation.

/// What `explain` shows.
pub struct Explanation;
