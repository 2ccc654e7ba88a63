//! What was typed in earlier sessions.
//!
//! The file has one entry a line, oldest first, each a JSON string; a line that starts with `#` is
//! a comment. An entry is appended before it runs, so a killed shell loses nothing. The file is
//! only ever replaced whole, and a lock keeps two shells from doing either at once.

use std::fs::{self, File, OpenOptions};
use std::io::{self, ErrorKind, Read, Seek, SeekFrom, Write};
use std::path::{Path, PathBuf};

use directories::{BaseDirs, ProjectDirs};
use tempfile::NamedTempFile;

pub const CAPACITY: usize = 10_000;
/// The file may outgrow the capacity by this much, so that not every start rewrites it.
const SLACK: usize = 1_000;
const HEADER: &str = "# mubasis history, format 1\n";

pub struct History {
    path: PathBuf,
}

#[derive(Debug, Default, PartialEq)]
pub struct Contents {
    pub entries: Vec<String>,
    pub damaged_lines: usize,
}

impl History {
    /// The history in the platform's data folder.
    pub fn of_user() -> io::Result<Self> {
        let homeless = || io::Error::other("there is no home folder");
        let (base, project) =
            BaseDirs::new().zip(ProjectDirs::from("", "", "mubasis")).ok_or_else(homeless)?;
        let (home, folder) = (base.home_dir(), project.data_dir());
        if folder.starts_with(home) && !home.is_dir() {
            return Err(homeless());
        }
        Ok(Self { path: folder.join("history") })
    }

    pub fn path(&self) -> &Path {
        &self.path
    }

    /// The newest entries. A file that is too long or damaged is also put right, if it can be
    /// written; a damaged one is first copied to `history.damaged`.
    pub fn load(&self) -> io::Result<Contents> {
        let lock = self.lock();
        let mut contents = match fs::read(&self.path) {
            Err(error) if error.kind() == ErrorKind::NotFound => Contents::default(),
            bytes => decode(&bytes?),
        };
        let surplus = contents.entries.len().saturating_sub(CAPACITY);
        contents.entries.drain(..surplus);
        if lock.is_ok() && (surplus > SLACK || contents.damaged_lines > 0) {
            // The entries are good to use even so, and the next `append` reports the obstacle.
            let _ = self.replace(&contents);
        }
        Ok(contents)
    }

    pub fn append(&self, entry: &str) -> io::Result<()> {
        let _lock = self.lock()?;
        let mut file = private().read(true).append(true).open(&self.path)?;
        let mut last = [0];
        let opening = if file.metadata()?.len() == 0 {
            HEADER
        } else {
            file.seek(SeekFrom::End(-1))?;
            file.read_exact(&mut last)?;
            // A torn last line must not take this entry with it.
            if last == *b"\n" { "" } else { "\n" }
        };
        file.write_all(format!("{opening}{}", encode(entry)).as_bytes())
    }

    fn replace(&self, contents: &Contents) -> io::Result<()> {
        if contents.damaged_lines > 0 {
            fs::copy(&self.path, self.path.with_extension("damaged"))?;
        }
        let lines: String = contents.entries.iter().map(|entry| encode(entry)).collect();
        let mut file = NamedTempFile::new_in(self.folder())?;
        file.write_all(format!("{HEADER}{lines}").as_bytes())?;
        file.as_file().sync_all()?;
        file.persist(&self.path)?;
        Ok(())
    }

    /// Held until it is dropped. It is a file of its own, because the history's may be replaced.
    fn lock(&self) -> io::Result<File> {
        fs::create_dir_all(self.folder())?;
        let file = private().append(true).open(self.path.with_extension("lock"))?;
        // Some network file systems have no locks; appending is still safe enough there.
        let _ = file.lock();
        Ok(file)
    }

    fn folder(&self) -> &Path {
        self.path.parent().unwrap_or(Path::new("."))
    }
}

/// Options that create a file which only its owner reads.
fn private() -> OpenOptions {
    let mut options = OpenOptions::new();
    options.create(true);
    #[cfg(unix)]
    std::os::unix::fs::OpenOptionsExt::mode(&mut options, 0o600);
    options
}

fn encode(entry: &str) -> String {
    format!("{}\n", serde_json::Value::from(entry))
}

fn decode(bytes: &[u8]) -> Contents {
    let mut contents = Contents::default();
    for line in bytes.split(|&byte| byte == b'\n').map(<[u8]>::trim_ascii) {
        if line.is_empty() || line.starts_with(b"#") {
            continue;
        }
        match serde_json::from_slice(line) {
            Ok(entry) => contents.entries.push(entry),
            Err(_) => contents.damaged_lines += 1,
        }
    }
    contents
}

#[cfg(test)]
mod tests {
    use std::thread;

    use tempfile::{TempDir, tempdir};

    use super::*;

    /// Files like this one are in users' folders: it must always be read.
    const FORMAT_1: &str = r##"# mubasis history, format 1
"implicitize((s^2, s^3))"
"for n in 1..3 {\n\tprint(\"μ\", n)\n}"
"# a comment, and \\frac{1}{2}"
"##;
    const ENTRIES: [&str; 3] = [
        "implicitize((s^2, s^3))",
        "for n in 1..3 {\n\tprint(\"μ\", n)\n}",
        r"# a comment, and \frac{1}{2}",
    ];

    fn fresh() -> (TempDir, History) {
        let folder = tempdir().unwrap();
        let history = History { path: folder.path().join("history") };
        (folder, history)
    }

    #[test]
    fn format_1_is_read_and_written() {
        assert_eq!(decode(FORMAT_1.as_bytes()).entries, ENTRIES);
        let (_folder, history) = fresh();
        ENTRIES.iter().for_each(|entry| history.append(entry).unwrap());
        assert_eq!(fs::read_to_string(history.path()).unwrap(), FORMAT_1);
    }

    #[test]
    fn damage_costs_only_the_damaged_lines_and_is_reported_once() {
        let (_folder, history) = fresh();
        fs::write(history.path(), b"\"a\"\n\xff\0\xfe\n\"b\"\n\"torn").unwrap();
        history.append("c").unwrap();
        let damaged = fs::read(history.path()).unwrap();
        let entries = ["a", "b", "c"].map(String::from).to_vec();
        assert_eq!(
            history.load().unwrap(),
            Contents { entries: entries.clone(), damaged_lines: 2 }
        );
        assert_eq!(history.load().unwrap(), Contents { entries, damaged_lines: 0 });
        assert_eq!(fs::read(history.path().with_extension("damaged")).unwrap(), damaged);
    }

    #[test]
    fn a_full_file_loses_no_new_entry_to_other_shells() {
        let (_folder, history) = fresh();
        fs::write(history.path(), "\"old\"\n".repeat(CAPACITY + SLACK)).unwrap();
        thread::scope(|scope| {
            for shell in 0..4 {
                let history = &history;
                scope.spawn(move || {
                    (0..10).for_each(|n| history.append(&format!("{shell} {n}")).unwrap());
                    history.load().unwrap();
                });
            }
        });
        let entries = history.load().unwrap().entries;
        assert_eq!(entries.len(), CAPACITY);
        assert_eq!(entries.iter().filter(|entry| *entry != "old").count(), 40);
        assert!(decode(&fs::read(history.path()).unwrap()).entries.len() < CAPACITY + SLACK);
    }
}
