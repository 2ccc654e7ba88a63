//! The saved form of a session.

use std::fmt::Write as _;

use crate::context::{Context, Error, Result};
use crate::geometry::Domain;
use crate::render::Saved;
use crate::syntax::MAX_FILE_BYTES;
use crate::value::{Function, Value};

const HEADER: &str = "# mubasis session, format ";
/// Format 2 adds the `domain` of a shape.
const LATEST_FORMAT: u32 = 2;

/// A script that binds the names again. `saved` reads each value as if no name were bound, so an
/// indeterminate stays one even where its letter has been given a value.
pub(super) fn script(ctx: &Context, names: &[(&str, &Value)]) -> Result<String> {
    // The lowest format that holds the session, so that earlier versions can read it if possible.
    let format = if names.iter().any(|(_, value)| has_domain(value)) { 2 } else { 1 };
    let mut script = format!("{HEADER}{format}\n");
    for (name, value) in names {
        ctx.check()?;
        match value {
            Value::Function(Function::User(function)) => {
                writeln!(script, "fn {name}{}", function.text)
            }
            _ => writeln!(script, "saved {name} = {}", Saved(value)),
        }
        .map_err(|_| Error::refused(format!("{name} cannot be written")))?;
        // A file that could not be loaded would only seem to keep the work.
        MAX_FILE_BYTES.admit(script.len() as f64)?;
    }
    Ok(script)
}

fn has_domain(value: &Value) -> bool {
    matches!(value, Value::Parametric(shape) if shape.domain() != Domain::Whole)
        || value.parts().iter().any(has_domain)
}

/// Refuses a session that a later version has saved in a form that this one does not know.
pub fn check_saved_format(script: &str) -> Result<()> {
    let stated =
        script.strip_prefix(HEADER).and_then(|rest| rest.lines().next()?.trim().parse().ok());
    match stated {
        Some(format) if LATEST_FORMAT < format => Err(Error::refused(format!(
            "this session is saved in format {format}, and this version reads up to format \
             {LATEST_FORMAT}"
        ))
        .hint("load it with a newer mubasis")),
        _ => Ok(()),
    }
}
