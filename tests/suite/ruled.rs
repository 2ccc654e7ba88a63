//! Ruled surfaces.
