//! From an implicit equation to a parametrization.
