//! `save` and `load`.

use std::fs;

use mubasis::Session;
use tempfile::tempdir;

use super::{error_of, shown_in};

/// Frozen: every later version has to load this.
const FORMAT_1: &str = include_str!("format-1.mu");

#[test]
fn format_1_loads_whatever_is_bound() {
    let mut session = Session::new();
    session.run("a = 9; matrix = 0; cos = 0").unwrap();
    session.run(FORMAT_1).unwrap();
    let shown =
        shown_in(&mut session, "C(1); H; M[2]; S(1, 2); f; l[2..3]; r.next(4, 6); sq(3); unit^2");
    let expected = "(1/2, s) | surface(x^2 + y^2 - 1) | [sqrt(-3), 0] | (1 : 2 : 2 : 2) | x*a + \
                    cos(t/2) | [\"caf\\u{e9}\\n\", 1..3] | 2 | 11 | -1";
    assert_eq!(shown, expected);
}

#[test]
fn a_session_is_saved_as_it_was_loaded() {
    let folder = tempdir().unwrap();
    let path = folder.path().join("my café.mu");
    Session::new().run(&format!("{FORMAT_1}\nsave({path:?})")).unwrap();
    assert_eq!(fs::read_to_string(path).unwrap(), FORMAT_1);
    assert_eq!(folder.path().read_dir().unwrap().count(), 1);
}

#[test]
fn a_failed_save_leaves_the_old_file() {
    let folder = tempdir().unwrap();
    let path = folder.path().join("old.mu");
    fs::write(&path, "old").unwrap();
    let mut permissions = path.metadata().unwrap().permissions();
    permissions.set_readonly(true);
    fs::set_permissions(&path, permissions).unwrap();
    assert!(error_of(&format!("a = 1; save({path:?})")).to_string().contains("cannot write"));
    assert_eq!(fs::read_to_string(path).unwrap(), "old");
}

#[test]
fn loads_are_relative_whole_and_free_of_cycles() {
    let folder = tempdir().unwrap();
    fs::create_dir(folder.path().join("inner")).unwrap();
    for (name, text) in [
        ("main.mu", "load \"inner/a.mu\"\nload(\"inner/a.mu\")"),
        ("inner/a.mu", "load \"b.mu\""),
        ("inner/b.mu", "n = n + 1"),
        ("broken.mu", "n = 50\n\n1/0"),
        ("egg.mu", "load \"hen.mu\""),
        ("hen.mu", "load \"./egg.mu\""),
        ("later.mu", "# mubasis session, format 2\nn = 50"),
    ] {
        fs::write(folder.path().join(name), text).unwrap();
    }
    let mut session = Session::new();
    session.run("n = 0").unwrap();
    let mut load = |name: &str| session.run(&format!("load {:?}", folder.path().join(name)));
    load("main.mu").unwrap();
    assert_eq!(load("broken.mu").unwrap_err().line(), Some(3));
    assert!(load("egg.mu").unwrap_err().to_string().contains("cycle"));
    assert!(load("later.mu").unwrap_err().to_string().contains("format 2"));
    assert!(load("none.mu").unwrap_err().to_string().contains("no such file"));
    assert_eq!(shown_in(&mut session, "n"), "2");
}
