//! Curves and surfaces.
