//! μ-bases of approximate data.
