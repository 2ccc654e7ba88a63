//! Roots, base points, inverses and intersections.
