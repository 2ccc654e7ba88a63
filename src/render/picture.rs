//! Pictures of curves and surfaces.

/// What `plot` shows.
pub struct Picture;
