//! Statements, names, functions and shapes.

use mubasis::Session;

use super::{assert_shows, shown_in};

#[test]
fn statements_go_on_over_lines() {
    assert_shows(&[
        ("", ""),
        ("f = x^2\n  + y^2\n  - 1\nf", "x^2 + y^2 - 1"),
        ("f = y^2\n-3*x^2\nf", "-3*x^2 + y^2"),
        ("x\n-y", "x | -y"),
        ("f = (x, # first\n  y)\nf;", "(x, y)"),
        ("if true {\n  x\n  -y\n    - 1\n}\nelse { 0 }", "x | -y - 1"),
    ]);
}

#[test]
fn names_are_bound_and_shadow_built_ins() {
    assert_shows(&[
        ("poly f = x + 1\ng = f^2; g - f; 2ans", "x^2 + x | 2*x^2 + 2*x"),
        ("a, b = [1, 2]; a, b = b, a; [p, q] = (s, t); [a, b, p, q]", "[2, 1, s, t]"),
        ("degree = 3; degree + 1; clear degree; degree(x)", "4 | 1"),
        ("surface = 2; curve = 3; surface curve", "6"),
        ("fn gcd(a, b) = 0; gcd(2, 4)", "0"),
        ("l = [1, [2, 3]]; k = l; l[2][1] = x; l; k", "[1, [x, 3]] | [1, [2, 3]]"),
        (
            "M = matrix([[1, 2], [3, 4]]); M[1, 2] = x; M; M[1..2, 2]",
            "matrix([[1, x], [3, 4]]) | [x, 4]",
        ),
        ("x1 + x0; x2 = 5; x2", "x0 + x1 | 5"),
    ]);
}

#[test]
fn loops_and_functions_have_names_of_their_own() {
    assert_shows(&[
        ("a = 0\nfor i in 1..4 { a = a + i^2 }\na; i", "30 | i"),
        ("for c in (s, t) { c }; for i in 2..1 { 1/0 }", "s | t"),
        ("fn f(x) = x^2 + xy + x; f(2)", "2*y + 6"),
        ("a = 1; fn f(n) { a = n; for i in 1..n { a = a + i }; a }; f(3); a", "9 | 1"),
        ("fn g() = a; for a in 1..1 { g() }", "a"),
        ("fn f(n) = if n == 0 { 1 } else { n f(n - 1) }; f(20)", "2432902008176640000"),
        ("fn twice(g, a) = g(g(a)); twice(fn(a) = a^2, x); twice(sqrt, 16)", "x^4 | 2"),
        ("[n^2 for n in 1..9 if mod(n, 4) == 1]", "[1, 25, 81]"),
        ("f = a x; for a in 1..2 { subs(f, a = a) }", "x | 2*x"),
        ("fn at(f, v) = subs(f, v = 2); at(x + y, y)", "x + 2"),
    ]);
}

#[test]
fn a_failed_statement_changes_nothing() {
    let mut session = Session::new();
    session.run("a = 1; b = 1; 7").unwrap();
    assert!(session.run("b = 2; for i in 0..3 { a = a + 1; clear b; 1/(2 - i) }; b = 3").is_err());
    assert_eq!(shown_in(&mut session, "[a, b, ans]"), "[1, 2, 7]");
}

#[test]
fn a_script_runs_up_to_its_syntax_error() {
    let mut session = Session::new();
    assert_eq!(session.run("a = 1\nb = (2").unwrap_err().line(), Some(2));
    assert_eq!(session.get("a").unwrap().to_string(), "1");
}

#[test]
fn tuples_become_shapes() {
    assert_shows(&[
        (
            "P0 = (1 : s : 0 : 1); P1 = (0, 0, s^2, 1); surface S = P0 + t*P1; S",
            "(1 : s : s^2*t : t + 1)",
        ),
        (
            "surface S = (s, t, s*t)\nS(2, 1/2); S(t, s + 1); S[3]",
            "(2, 1/2, 1) | (t, s + 1, s*t + t) | s*t",
        ),
        ("P = (s^2 : s^3 : s); P; curve(P); P(2)", "(s^2 : s^3 : s) | (s : s^2 : 1) | (4 : 8 : 2)"),
        (
            "curve C(t) = (s t, t^2, t^3); C; 2C; subs(C, s = 3)",
            "curve((s*t, t^2, t^3), t) | curve((2*s*t, 2*t^2, 2*t^3), t) | (3*t, t^2, t^3)",
        ),
        ("a = 5; surface S(b, a) = (a, b, a b); S(1, 2)", "(2, 1, 2)"),
        (
            "surface H = x^2 + y^2 = 1 + z^2; H; subs(H, z = 0)",
            "surface(x^2 + y^2 - z^2 - 1) | x^2 + y^2 - 1",
        ),
        (
            "curve(s : s^2 : 1) == (s, s^2); (1 : 2 : 3) == (2 : 4 : 6); (1, 2) == (2, 4)",
            "true | true | false",
        ),
    ]);
}

#[test]
fn what_a_shape_assumes_is_noted() {
    let mut session = Session::new();
    session.run("curve C = (R t^2 : t^3 : t)").unwrap();
    let notes = session.notes().join("\n");
    assert!(
        notes.contains("R is the symbolic constant") && notes.contains("common factor t"),
        "{notes}"
    );
}
