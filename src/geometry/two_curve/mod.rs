//! Surfaces from a planar and a space curve.
