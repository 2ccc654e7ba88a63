//! Telling lucky primes from unlucky ones where no order does: those can add points or merge them.

use crate::algebra::lift::Lifter;
use crate::context::Result;
use crate::modular::Field;

/// The first result that two primes agree on.
///
/// This only chooses what to lift. Should two unlucky primes agree, no later prime matches them,
/// and the lift fails instead of giving a wrong answer.
pub fn agreed<T: PartialEq>(
    lifter: &mut Lifter,
    mut trial: impl FnMut(Field) -> Result<Option<T>>,
) -> Result<T> {
    let mut seen = Vec::new();
    let mut repeated = lifter.sample(1, |field| {
        Ok(trial(field)?.and_then(|result| {
            if seen.contains(&result) {
                return Some(result);
            }
            seen.push(result);
            None
        }))
    })?;
    Ok(repeated.remove(0))
}
