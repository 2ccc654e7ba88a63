//! Genus, singular points and parametrization of plane curves.
