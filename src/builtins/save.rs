//! The saved form of a session.

use std::fmt::Write as _;

use crate::context::{Context, Error, Result};
use crate::render::Named;
use crate::syntax::MAX_FILE_BYTES;
use crate::value::{Function, Value};

const HEADER: &str = "# mubasis session, format ";
const FORMAT: u32 = 1;

/// A script that binds the names again. `saved` reads each value as if no name were bound, so an
/// indeterminate stays one even where its letter has been given a value.
pub(super) fn script(ctx: &Context, names: &[(&str, &Value)]) -> Result<String> {
    let mut script = format!("{HEADER}{FORMAT}\n");
    for (name, value) in names {
        ctx.check()?;
        match value {
            Value::Function(Function::User(function)) => {
                writeln!(script, "fn {name}{}", function.text)
            }
            _ => writeln!(script, "saved {name} = {}", Named(value)),
        }
        .map_err(|_| Error::refused(format!("{name} cannot be written")))?;
        // A file that could not be loaded would only seem to keep the work.
        MAX_FILE_BYTES.admit(script.len() as f64)?;
    }
    Ok(script)
}

/// Refuses a session that a later version has saved in a form that this one does not know.
pub fn check_saved_format(script: &str) -> Result<()> {
    let stated =
        script.strip_prefix(HEADER).and_then(|rest| rest.lines().next()?.trim().parse().ok());
    match stated {
        Some(format) if FORMAT < format => Err(Error::refused(format!(
            "this session is saved in format {format}, and this version reads format {FORMAT}"
        ))
        .hint("load it with a newer mubasis")),
        _ => Ok(()),
    }
}
