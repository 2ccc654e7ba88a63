//! Sums of residues of a quotient modulo p, without finding its poles.

use crate::modular::{Field, UniPoly};

/// For each numerator r, the sum of the residues of r/(f·g) at the roots of g, which is not
/// constant. `None` if f and g share a root.
pub fn residue_sums(
    field: Field,
    numerators: &[UniPoly],
    f: &UniPoly,
    g: &UniPoly,
) -> Option<Vec<u64>> {
    let inverse = f.inverse_modulo(field, g)?.scale(field, field.inverse(g.leading())?);
    let top = g.degree().checked_sub(1)?;
    Some(numerators.iter().map(|r| r.mul(field, &inverse).rem(field, g).coefficient(top)).collect())
}
