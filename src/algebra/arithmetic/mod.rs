//! Integer factoring, lattices and quadratic forms.
