//! μ-bases and implicit equations.
