//! Moving planes and quadrics of a given degree.
