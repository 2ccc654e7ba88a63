use super::*;
use crate::testing::evaluate;

const SCREEN: Style = Style { color: false, width: 40, height: Some(8) };

fn shown(script: &str) -> String {
    pretty(&evaluate(script).unwrap(), &SCREEN)
}

#[test]
fn formulas_look_as_in_a_book() {
    for (script, expected) in [
        ("3x^12 y - 1/2 a x + alpha1 - 2", "3x¹²y - 1/2 x a + α₁ - 2"),
        ("(1 + sqrt(2)) x/(3s1)", "(1 + √2)x/(3 s₁)"),
        ("float(x/4 - 1)", "0.25 x - 1.0"),
        ("[record(\"point\", n = n) for n in 1..2]", "[1] point\n  n  1\n[2] point\n  n  2"),
        ("factor(360)", "2³·3²·5"),
        ("factor(2x^3 y - 2x y^3)", "2xy(x - y)(x + y)"),
        ("s x + x - 5s y + s^2 - 1", "(s + 1)x - 5sy + (s² - 1)"),
        ("matrix([[1, -x^2], [1/2, 0]])", "⎡   1   -x² ⎤\n⎣ 1/2     0 ⎦"),
        ("record(\"point\", at = (1, 2), kind = \"node\")", "point\n  at    (1, 2)\n  kind  node"),
    ] {
        assert_eq!(shown(script), expected);
    }
}

#[test]
fn long_values_break_at_their_seams() {
    let plane = "  (s³ + 3s² + 3s + 1)x\n+ (s³ - 3s² + 3s - 1)y\n- 7w";
    assert_eq!(shown("(s + 1)^3 x + (s - 1)^3 y - 7w"), plane);
    let curve = "(t⁸ + 8t⁷ + 28t⁶ + 56t⁵ + 70t⁴ + 56t³\n   + 28t² + 8t + 1 :\n t :\n 1)";
    assert_eq!(shown("((t + 1)^8 : t : 1)"), curve);
}

#[test]
fn what_is_longer_than_the_screen_keeps_its_head_tail_and_size() {
    for (script, head, size, tail) in [
        ("(x + y + 1)^30", "x³⁰ + 30x²⁹y", "496 terms", "30y + 1"),
        ("[n for n in 1..999]", "[1, 2,", "999 items", "999]"),
        ("10^999 + 7", "1000", "about 1000 digits", "print shows all of it"),
    ] {
        let text = shown(script);
        assert!(text.starts_with(head) && text.contains(size) && text.ends_with(tail), "{text}");
        assert!(text.lines().count() <= 8 && evaluate(&text).is_err(), "{text}");
        let value = evaluate(script).unwrap();
        let full = evaluate(&print_line(std::slice::from_ref(&value), Some(&SCREEN))).unwrap();
        assert_eq!(full.to_string(), value.to_string());
    }
}

#[test]
fn colour_changes_no_layout() {
    let value = evaluate("[matrix([[x, s^2], [1, y]]), (x + s + a)^3, \"a\"]").unwrap();
    let coloured = pretty(&value, &Style { color: true, ..SCREEN });
    let pieces = coloured.split('\x1b').enumerate();
    let stripped: String = pieces
        .map(|(index, piece)| if index == 0 { piece } else { piece.split_once('m').unwrap().1 })
        .collect();
    assert_ne!(coloured, stripped);
    assert_eq!(stripped, pretty(&value, &SCREEN));
}

#[test]
fn a_summary_is_the_value_or_its_size() {
    let summed_up = |script: &str| summary("f", &evaluate(script).unwrap(), &SCREEN);
    assert_eq!(summed_up("x^2 + 1"), "f = x² + 1");
    assert_eq!(summed_up("(x + y)^9"), "f: a polynomial of degree 9 in x, y, with 10 terms");
    assert_eq!(summed_up("(s + 1)^9 x + z"), "f: a moving plane of degree 9 in s");
    assert_eq!(summed_up("curve((t, t^3))"), "f: a plane curve of degree 3 in t");
}

#[test]
fn print_starts_a_new_line_for_what_does_not_fit_beside() {
    let line = |label: &str| print_line(&[label.into(), evaluate("x + y").unwrap()], Some(&SCREEN));
    let (short, long) = ("a".repeat(34), "a".repeat(35));
    assert_eq!(line(&short), format!("{short} x + y"));
    assert_eq!(line(&long), format!("{long}\nx + y"));
}
