//! The saved form of a session, and writing a file whole or not at all.

use std::fmt::Write as _;
use std::io::{self, Write};
use std::path::Path;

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

/// Writes beside the file and then renames, so that a failure leaves the old file whole.
pub fn write_atomically(path: &Path, bytes: &[u8]) -> Result<()> {
    replace(path, bytes).map_err(|error| {
        let reason = match error.kind() {
            io::ErrorKind::NotFound => "its folder does not exist".to_owned(),
            kind => kind.to_string(),
        };
        Error::refused(format!("cannot write {}: {reason}", path.display()))
    })
}

fn replace(path: &Path, bytes: &[u8]) -> io::Result<()> {
    // A link keeps pointing at the file, and a device is written to rather than replaced.
    let path = path.canonicalize().unwrap_or_else(|_| path.to_owned());
    let old = path.metadata().ok();
    match &old {
        Some(old) if !old.is_file() => return std::fs::write(&path, bytes),
        Some(old) if old.permissions().readonly() => {
            return Err(io::ErrorKind::PermissionDenied.into());
        }
        _ => {}
    }
    let folder = path.parent().filter(|folder| !folder.as_os_str().is_empty());
    // A file that is opened by the standard library gets the usual permissions, not private ones.
    let mut draft = tempfile::Builder::new()
        .make_in(folder.unwrap_or(Path::new(".")), |draft| std::fs::File::create_new(draft))?;
    if let Some(old) = old {
        draft.as_file().set_permissions(old.permissions())?;
    }
    draft.write_all(bytes)?;
    draft.as_file().sync_all()?;
    draft.persist(path).map(drop).map_err(|failure| failure.error)
}
