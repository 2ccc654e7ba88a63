//! Factoring, and parametrization of surfaces.
