//! Operators, implicit products, and mathematics as it is pasted.

use super::{assert_shows, shown_in};

#[test]
fn operators_bind_as_in_print() {
    assert_shows(&[
        ("-2^2 + 2^3^2 + 1/2s", "1/2*s + 508"),
        ("2^-1; 2**3; --x; a - -b", "1/2 | 8 | x | a + b"),
        ("12/4/3; 12/4*3; 1 - 2 - 3", "1 | 9 | -4"),
        ("0.1 + 0.2 == 3/10; 1e-8; .5; 2.; 1.5E+2", "true | 1/100000000 | 1/2 | 2 | 150"),
        ("2e3; 2e + 3", "2000 | 2*e + 3"),
        ("1 + 1..2*2", "2..4"),
        ("not 1 < 2 or 2 <= 2 and not not true", "true"),
        ("false and 1/0 == 1; true or 1/0 == 1", "false | true"),
    ]);
}

#[test]
fn products_may_be_implicit() {
    assert_shows(&[
        ("2s^2(s+1) - (s-1)(s+1)", "2*s^3 + s^2 + 1"),
        ("36wxy^2; -st^2; (xy)^2", "36*x*y^2*w | -s*t^2 | x^2*y^2"),
        ("s(s + 1)^2; xy(x + 1)", "s^3 + 2*s^2 + s | x^2*y + x*y"),
        ("x^2y^3; a b; a (x + 1)", "x^2*y^3 | a*b | x*a + a"),
        ("3/4x^2y; -1/2 s t; x*1/2y", "3/4*x^2*y | -1/2*s*t | 1/2*x*y"),
        ("n = 2; x^n (x + 1)", "x^3 + x^2"),
        ("sqrt(2)(s + 1)^2; sqrt (4)^3", "sqrt(2)*s^2 + 2*sqrt(2)*s + sqrt(2) | 8"),
        ("uv = s + 1; uv^2; 1/uv", "s^2 + 2*s + 1 | 1/(s + 1)"),
        ("l = [s, t]; 2l[2]^2", "2*t^2"),
    ]);
}

/// Long sums take a short cut past the grammar, which brackets around each term prevent.
#[test]
fn long_sums_agree_with_bracketed_ones() {
    const PLAIN: [&str; 9] = ["x", "y^2", "s**10", "uv^3", "a", "z^0", "x²", "s1", "e"];
    const ODD: [&str; 7] = ["w^2^2", "(s + 1)", "x^2e1", "a₁", "n^2", "xλ", "t^-1"];
    let mut rng = fastrand::Rng::with_seed(1);
    let mut session = mubasis::Session::new();
    session.run("n = s + 1").unwrap();
    for _ in 0..60 {
        let (mut bare, mut bracketed) = ("1".to_owned(), "1".to_owned());
        for _ in 0..24 {
            let numbers =
                ["3", "0", "6/4", "2.50", "98765432109876543210", "x", "(-7)", "(1/3)", "(-2.5)"];
            let mut term =
                if rng.u8(..30) == 0 { "2e-3" } else { rng.choice(numbers).unwrap() }.to_owned();
            for _ in 0..rng.usize(..3) {
                term += rng.choice(["*", " * ", " "]).unwrap();
                term +=
                    if rng.u8(..20) == 0 { rng.choice(ODD) } else { rng.choice(PLAIN) }.unwrap();
            }
            term += rng.choice(["", "", "", "/4", "/3^2"]).unwrap();
            let sign = rng.choice(["+", " - ", "-", " −", "\n+ ", " -\n"]).unwrap();
            bare += &format!("{sign}{term}");
            bracketed += &format!("{sign}(({term}))");
        }
        let script = format!("f = {bare}\n * 1; f == {bracketed}");
        assert_eq!(shown_in(&mut session, &script), "true", "{script}");
    }
}

#[test]
fn a_long_sum_ends_where_a_short_one_would() {
    let long = "1 + x + x + x + x + x + x + x + x + x";
    assert_shows(&[
        (&format!("{long}\n-y"), "9*x + 1 | -y"),
        (&format!("{long}\n^2"), "x^2 + 8*x + 1"),
        (&format!("[{long} for i in 1..1 if {long} == 0 or true]"), "[9*x + 1]"),
        (&format!("fn f(x) = {long}; f(2); f"), &format!("19 | fn(x) = {long}")),
        (&format!("a = (1, 2); {}", long.replace(['1', 'x'], "a")), "(10, 20)"),
    ]);
    let error = super::error_of(&format!("{long} + x2 + 1 + 1"));
    assert_eq!(error.span(), Some(long.len() + 3..long.len() + 5));
}

#[test]
fn a_statement_too_long_for_the_grammar_is_refused() {
    let error = super::error_of(&format!("[{}1]", "1,".repeat(600_000)));
    assert!(error.to_string().contains("MAX_STATEMENT_BYTES"));
}

#[test]
fn text_from_a_page_is_read() {
    assert_shows(&[
        ("3·x² − 2×y³\u{a0}+ z**2", "-2*y^3 + 3*x^2 + z^2"),
        ("x¹²y⁻¹; (x + 1)²(x – 1)", "x^12/y | x^3 + x^2 - x - 1"),
        ("f := 𝑥𝑦 ÷ 2; f", "1/2*x*y"),
        ("print(“a”, ‘b’, 'c')", "a b c"),
        ("α² + λx + s₁ + αβ", "x*lambda + alpha^2 + alpha*beta + s1"),
        ("a₁x² + a₀", "x^2*a1 + a0"),
        ("μ = 2; mu x; μx; x₂ + x_2", "2*x | 2*x | 2*x_2"),
        ("2√3 x + √(12); 1 ≤ 2; 1 ≠ 1", "2*sqrt(3)*x + 2*sqrt(3) | true | false"),
        ("#!/usr/bin/env mubasis\r\n\tx\u{200b} + 1", "x + 1"),
        (
            "M = ⎡ x + 1    -2 ⎤\n⎢  -y   3/4 s ⎥\n⎣ 0   √2 ⎦\nM",
            "matrix([[x + 1, -2], [-y, 3/4*s], [0, sqrt(2)]])",
        ),
    ]);
}

#[test]
fn simple_latex_is_read() {
    assert_shows(&[
        (r"x^{12} - \frac{1}{2} y \cdot z", "x^12 - 1/2*y*z"),
        (r"$\left( x+1 \right)^{2}\,\frac12$", "1/2*x^2 + x + 1/2"),
        (r"{\frac {a{x}^{2}}{y+1}} == a x^2/(y + 1)", "true"),
        (r"\alpha_{1}x + \sqrt{8} + s_{2}", "x*alpha1 + s2 + 2*sqrt(2)"),
        (r"2\left[x + 1\right] \times \cos\left(t\right)", "2*x*cos(t) + 2*cos(t)"),
        (r"for i in 1..2 { x^{i} }; if \frac{1}{2} < 2^{2} { 1 }", "x | x^2 | 1"),
    ]);
}

#[test]
fn a_likely_decimal_comma_gets_a_note() {
    let mut session = mubasis::Session::new();
    session.run("(0,5s, t)").unwrap();
    assert!(session.notes()[0].contains("`0,5`"));
    session.run("(0,5); (s^2,2s, 1); [1, 2, 3]").unwrap();
    assert_eq!(session.notes(), [""; 0]);
}
