//! Families of surfaces, and building them.
