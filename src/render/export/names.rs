//! Names that mean nothing else in the other system.

use std::collections::BTreeMap;

use super::System;
use crate::algebra::{Poly, Var};
use crate::context::{Error, Result};

pub struct Names {
    indeterminates: BTreeMap<Var, String>,
    pub value: String,
    pub ring: String,
    /// Of √d, where it is a generator of the field.
    pub root: String,
}

/// Among single letters and the names of Greek ones, and what our own scripts use.
fn is_reserved(system: System, name: &str) -> bool {
    let reserved = match system {
        System::Singular => "",
        System::Macaulay2 => "Gamma zeta",
        System::Maple => "D I O Pi gamma Psi",
        System::Mathematica => "C D E I K N O Pi Gamma",
        System::Sympy => "lambda sp",
    };
    reserved.split(' ').any(|word| word == name)
}

impl Names {
    pub fn new(system: System, polys: &[Poly], wanted: Option<&str>) -> Result<Self> {
        let vars = Poly::vars_of(polys);
        if let Some(wave) = vars.iter().find(|var| system.has_rings() && var.is_wave()) {
            return Err(Error::refused(format!(
                "this system works in polynomial rings, which do not hold {wave}"
            ))
            .hint("curve(...) or surface(...) makes a trigonometric tuple rational"));
        }
        let vars = vars.into_iter().map(Var::underlying);
        let mut indeterminates: BTreeMap<Var, String> =
            vars.map(|var| (var, var.to_string())).collect();
        let mut taken: Vec<String> = indeterminates.values().cloned().collect();
        if let Some(name) = wanted {
            let is_word = name.starts_with(|c: char| c.is_ascii_alphabetic())
                && name.chars().all(|c| c.is_ascii_alphanumeric());
            if !is_word || is_reserved(system, name) || taken.iter().any(|other| other == name) {
                return Err(Error::refused(format!("{name:?} cannot name the exported value"))
                    .hint(
                        "use letters and digits, and no indeterminate or constant of that system",
                    ));
            }
            taken.push(name.to_owned());
        }
        let mut fresh = |stem: &str| {
            let mut name = stem.to_owned();
            while taken.contains(&name) || is_reserved(system, &name) {
                name.push('0');
            }
            taken.push(name.clone());
            name
        };
        // In these two an underscore is an operator.
        let has_no_underscore = matches!(system, System::Macaulay2 | System::Mathematica);
        for name in indeterminates.values_mut() {
            if is_reserved(system, name) || (has_no_underscore && name.contains('_')) {
                *name = fresh(&name.replace('_', ""));
            }
        }
        let value = wanted.map_or_else(|| fresh("f"), str::to_owned);
        Ok(Self { indeterminates, value, ring: fresh("Rng"), root: fresh("a") })
    }

    pub fn of(&self, var: Var) -> &str {
        &self.indeterminates[&var]
    }

    pub fn variables(&self) -> Vec<&str> {
        self.indeterminates.values().map(String::as_str).collect()
    }

    /// The indeterminates that go by another name.
    pub fn changes(&self) -> impl Iterator<Item = (&Var, &String)> {
        self.indeterminates.iter().filter(|(var, name)| var.to_string() != **name)
    }
}
