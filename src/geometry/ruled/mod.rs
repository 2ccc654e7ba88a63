//! The structure of a parametric ruled surface.
