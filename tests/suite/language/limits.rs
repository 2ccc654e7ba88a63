//! Past a limit comes an error that names it; below one, all is well.

use std::path::Path;

use super::{assert_shows, error_of};

#[test]
fn each_limit_is_named_in_its_refusal() {
    let nested = |open: &str, close: &str| open.repeat(5000) + "x" + &close.repeat(5000);
    let deep_body = format!("fn f(a) = {}f(a){}; f(0)", "1 + (".repeat(900), ")".repeat(900));
    for (script, limit) in [
        (&nested("(", ")")[..], "MAX_NESTING"),
        (&nested("-[", "]"), "MAX_NESTING"),
        (&nested("1^", ""), "MAX_NESTING"),
        (&nested("if true {", "}"), "MAX_NESTING"),
        ("a = 1; for i in 1..5000 { a = [a] }", "MAX_NESTING"),
        ("fn f(a) = f(a + 1); f(0)", "MAX_CALL_DEPTH"),
        (&deep_body, "MAX_STACK_BYTES"),
        ("9^9^9^9", "MAX_NUMBER_DIGITS"),
        ("1e99999999999999999999", "MAX_NUMBER_DIGITS"),
        ("binomial(10^9, 10^8)", "MAX_NUMBER_DIGITS"),
        ("x^(2^64)", "MAX_EXPONENT"),
        (&format!("1 + x{}", "*x^9999".repeat(200)), "MAX_EXPONENT"),
        ("(x + y + z + w + 1)^100000", "MAX_RESULT_BYTES"),
        ("a = 1; for i in 1..100 { a = [a, a] }", "MAX_RESULT_BYTES"),
        ("sum(1..10^12)", "MAX_RESULT_BYTES"),
        ("[x for i in 1..10^12]", "MAX_RESULT_BYTES"),
        (
            &format!("sin(a0{})", (1..40).map(|index| format!(" + a{index}")).collect::<String>()),
            "MAX_RESULT_BYTES",
        ),
        ("sin(100000t) == sin(t)", "MAX_DENSE_DEGREE"),
    ] {
        let message = error_of(script).to_string();
        assert!(message.contains(limit), "{script:.40}: {message}");
    }
}

#[test]
fn flat_input_has_no_limit() {
    let long = |part: &str, end: &str| part.repeat(3000) + end;
    assert_shows(&[
        (&long("x + ", "1"), "3000*x + 1"),
        (&long("a/2 + ", "1"), "1500*a + 1"),
        (&long("-", "-x"), "-x"),
        (&long("not ", "true"), "true"),
        (&long("true and ", "true"), "true"),
        (&format!("x{}", long("(1)", "")), "x"),
        (&long("if false {} else ", "{ 1 }"), "1"),
        ("(-1)^(10^30 + 1); len(1..10^12)", "-1 | 1000000000000"),
    ]);
}

#[test]
fn the_deepest_nesting_is_read() {
    let horner = format!("degree({}1{})", "(1 + x".repeat(998), ")".repeat(998));
    assert_shows(&[
        (&horner.replace("x1", "x"), "998"),
        ("fn f(n) = if n == 0 { 0 } else { 1 + f(n - 1) }; f(999)", "999"),
    ]);
}

#[test]
fn an_endless_loop_stops_at_the_timeout() {
    let mut session = mubasis::Session::new();
    session.set_timeout(Some(std::time::Duration::from_millis(20)));
    assert!(session.run("for i in 1..10^30 {}").unwrap_err().to_string().contains("time limit"));
}

/// The name of each limit that is defined under a folder, and its value as it is written.
fn limits_in(folder: &Path) -> Vec<(String, String)> {
    let mut limits = Vec::new();
    for path in folder.read_dir().unwrap().map(|entry| entry.unwrap().path()) {
        if path.is_dir() {
            limits.extend(limits_in(&path));
        } else if path.extension().is_some_and(|extension| extension == "rs") {
            for definition in std::fs::read_to_string(path).unwrap().split(": Limit =").skip(1) {
                let name = definition.split('"').nth(1).unwrap();
                let most = definition.split_once("most:").unwrap().1.split([',', '}']).next();
                limits.push((name.to_owned(), most.unwrap().trim().to_owned()));
            }
        }
    }
    limits
}

#[test]
fn the_manual_lists_every_limit() {
    let defined = limits_in(&Path::new(env!("CARGO_MANIFEST_DIR")).join("src"));
    let manual = include_str!("../../../docs/limits.md");
    for (name, most) in &defined {
        let row = manual.lines().find_map(|line| line.strip_prefix(&format!("| `{name}` |")));
        let listed = row.unwrap_or_else(|| panic!("docs/limits.md lacks {name} = {most}"));
        // A limit that is derived from another has no number of its own to compare.
        let (factor, shift) = most.split_once(" << ").unwrap_or((most, "0"));
        if let Ok(factor) = factor.replace('_', "").parse::<u64>() {
            let listed = listed.split('|').next().unwrap().trim().replace(',', "");
            assert_eq!(listed, (factor << shift.parse::<u32>().unwrap()).to_string(), "{name}");
        }
    }
    assert_eq!(manual.lines().filter(|line| line.starts_with("| `")).count(), defined.len());
}
