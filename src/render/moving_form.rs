//! Moving lines, planes and quadrics, which read best grouped by their monomials in x, y, z and w.

use itertools::Itertools;

use crate::algebra::{Poly, Var};

/// Those of s, t, u and v that it holds.
pub fn parameters(poly: &Poly) -> Vec<Var> {
    Var::USUAL_PARAMETERS.into_iter().filter(|&var| poly.has(var)).collect()
}

/// The exponents of x, y, z and w with their coefficients, by falling degree. `None` unless it is a
/// moving line, plane or quadric.
pub fn groups(poly: &Poly) -> Option<impl Iterator<Item = (Vec<u32>, Poly)>> {
    if parameters(poly).is_empty() || !(1..=2).contains(&poly.total_degree_in(&Var::COORDINATES)) {
        return None;
    }
    let groups = poly.collect(&Var::COORDINATES).into_iter();
    Some(groups.sorted_by_key(|(exponents, _)| exponents.iter().sum::<u32>()).rev())
}
