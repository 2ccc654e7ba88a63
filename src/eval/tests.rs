//! Properties of the whole language: every value reads back, and no text causes a panic.

use std::sync::Arc;
use std::time::Duration;

use fastrand::Rng;
use itertools::Itertools;

use super::Session;
use crate::builtins;
use crate::context::Context;
use crate::render::{Saved, Style, plain, pretty, summary};
use crate::syntax::{Source, is_incomplete};
use crate::testing::{self, evaluate};
use crate::value::Value;

fn pick<'a>(rng: &mut Rng, choices: &[&'a str]) -> &'a str {
    choices[rng.usize(..choices.len())]
}

fn polynomial(rng: &mut Rng, root: &str) -> String {
    let coefficients = ["1", "-1", "2", "-3/4", "10^25/7", root, &format!("(1/2 - {root})")];
    let letters = [
        "x", "y", "z", "w", "s", "t", "u", "a", "e", "e1", "R", "x1", "x_2", "α", "sin(t/2)",
        "cosh(3a)",
    ];
    let term = |rng: &mut Rng| {
        let powers =
            (0..rng.usize(..4)).map(|_| format!("*{}^{}", pick(rng, &letters), rng.u8(1..3)));
        let powers = powers.collect::<String>();
        pick(rng, &coefficients).to_owned() + &powers
    };
    (0..rng.usize(1..6)).map(|_| term(rng)).join(" + ")
}

/// A script for a random value. Some fail, as when they divide by zero.
fn expression(rng: &mut Rng, depth: u32) -> String {
    let root = pick(rng, &["5", "sqrt(2)", "sqrt(-3)"]);
    let [a, b, c, d] = [(); 4].map(|()| polynomial(rng, root));
    match rng.u8(..if depth == 0 { 13 } else { 17 }) {
        0 | 1 => a,
        2 => format!("({a})/({})", polynomial(rng, "3")),
        3 => format!("float({a})"),
        4 => format!("({a}, ({b})/(s + a))"),
        5 => format!("({a} : {b} : {c})"),
        6 => format!("matrix([[{a}, {b}], [{c}, {d}]])"),
        7 => format!("(s + 1)*x + {root}*y - s*t*z + (s^2 - {root})*w"),
        8 => format!(
            "surface((s, {root}*t/(s + 1), s*t + u), {})",
            pick(rng, &["s, t", "t, s", "u, s"])
        ),
        9 => format!("{}(x^2 - {root}*y*a + 1)", pick(rng, &["curve", "surface"])),
        10 => pick(
            rng,
            &["true", "-1/2..sqrt(3)", "[]", "float(1e-300)..1", "a = 1", "float(0)", "gcd"],
        )
        .to_owned(),
        11 => pick(rng, &["\"\"", r##""é \"#\\\n μ""##, "'(x^2'"]).to_owned(),
        12 if rng.bool() => format!(
            "factor({})",
            pick(rng, &["-360/7", "2x^2 a (x - y)^2/(s^2 t - t)", "1/(x - 1)^2", "√2 x^2 - √2"])
        ),
        12 => pick(
            rng,
            &["fn(x) = 2x² − √3 α{x}", "fn() {\n a = 1 # one\n\n if a < 2 { “b” }\n else { -a } }"],
        )
        .to_owned(),
        13 | 14 => {
            format!("[{}]", (0..rng.usize(1..4)).map(|_| expression(rng, depth - 1)).join(", "))
        }
        15 => format!("({}) = ({})", expression(rng, depth - 1), expression(rng, depth - 1)),
        _ => format!("record(\"kind\", x = ({}), gcd = {a})", expression(rng, depth - 1)),
    }
}

fn touches_files(script: &str) -> bool {
    ["save", "file", "load", "read_"].iter().any(|word| script.contains(word))
}

fn holds(value: &Value, is_wanted: fn(&Value) -> bool) -> bool {
    is_wanted(value) || value.parts().iter().any(|part| holds(part, is_wanted))
}

#[test]
fn every_value_reads_back() {
    let mut rng = Rng::with_seed(1);
    let scripts = (0..250).map(|_| format!("({})", expression(&mut rng, 2))).collect_vec();
    let values = scripts.iter().filter_map(|script| evaluate(script).ok()).collect_vec();
    assert!(values.len() > 240, "only {} scripts have a value", values.len());
    let with_results = builtins::all().filter(|builtin| builtin.topic != builtins::Topic::Teaching);
    let examples = with_results.flat_map(|builtin| builtin.examples);
    let results = examples
        .filter(|example| !touches_files(example.0))
        .filter_map(|example| evaluate(example.0).ok());
    for value in &values.into_iter().chain(results).collect_vec() {
        let reads_back = |text: &str| {
            let copy = evaluate(text).unwrap_or_else(|error| panic!("{text}\n{error}"));
            assert_eq!(
                copy.equals(&Context::default(), value),
                Ok(true),
                "{text}\n{value}\n{copy}"
            );
            copy
        };
        let text = plain(value);
        assert!(text.is_ascii() && !text.contains('\n'), "{text}");
        // A factored value reads back expanded.
        let copy = plain(&reads_back(&text));
        assert!(
            copy == text || holds(value, |it| matches!(it, Value::Factored(_))),
            "{text}\n{copy}"
        );
        assert_eq!(reads_back(&format!("({})", Saved(value))).kind(), value.kind());
        if !holds(value, |it| matches!(it, Value::Record(_))) {
            reads_back(&pretty(
                value,
                &Style { color: false, width: rng.usize(20..120), height: None },
            ));
        }
    }
}

const FRAGMENTS: &str = "( ) [ ] { } , : ; . .. = == := + - * / ^ ** < ? # \" ' \n \r \t 0 1 -1 2 \
                         1/2 0.5 1e9 99 x y z w s t a st x2 f ans fn for in if else not and true \
                         load saved poly curve surface ² ⁻ ₁ − · √ α é “ ⎡ ⎤ ⎦ \u{a0} \\ \\frac \
                         \\left( \\right) \\sqrt \\alpha _{1} sqrt(2) sqrt(-3) sin(t) float(2) [] \
                         (s,t) (0:0:0) matrix([]) matrix([[]]) 1..3";

/// A few edits to one of the examples: pieces are dropped, repeated, or come from elsewhere.
fn mutant(rng: &mut Rng, examples: &[&str]) -> String {
    let fragments =
        FRAGMENTS.split(' ').chain([" "]).chain(builtins::all().map(|it| it.name)).collect_vec();
    let seed = if rng.bool() { pick(rng, examples).to_owned() } else { expression(rng, 1) };
    let words = seed.chars().chunk_by(|c| c.is_alphanumeric().then_some(0).ok_or(*c));
    let mut pieces: Vec<String> = words.into_iter().map(|word| word.1.collect()).collect();
    if rng.u8(..4) == 0 {
        let arguments = (0..rng.usize(1..4)).map(|_| match rng.u8(..3) {
            0 => expression(rng, 1),
            _ => pick(rng, &fragments[24..38]).to_owned(),
        });
        let arguments = arguments.collect_vec().join(", ");
        return format!("{}({arguments})", rng.choice(builtins::all().collect_vec()).unwrap().name);
    }
    for _ in 0..rng.usize(1..4) {
        let at = rng.usize(..pieces.len());
        match rng.u8(..4) {
            0 => pieces[at].clear(),
            1 => pieces[at] = pick(rng, &fragments).to_owned(),
            2 => pieces[at] += pick(rng, &fragments),
            _ => pieces[at] = pieces[rng.usize(..pieces.len())].clone(),
        }
    }
    pieces.concat()
}

/// For a longer search: `FUZZ_SEED=7 FUZZ_ROUNDS=1000000 cargo test --release --lib no_text`.
#[test]
fn no_text_causes_a_panic() {
    let setting =
        |name: &str, default: u64| std::env::var(name).map_or(default, |it| it.parse().unwrap());
    let mut rng = Rng::with_seed(setting("FUZZ_SEED", 1));
    let examples =
        builtins::all().flat_map(|it| it.examples).map(|example| example.0).collect_vec();
    let mut culprits = Vec::new();
    for _ in 0..setting("FUZZ_ROUNDS", 600) {
        let text = mutant(&mut rng, &examples);
        if touches_files(&text) {
            continue;
        }
        let source = Source::new("", text);
        let survives = std::panic::catch_unwind(|| {
            let ctx = Context::new(Arc::default(), Some(Duration::from_millis(30)));
            let mut session = Session::default();
            is_incomplete(&source.text);
            if let Err(error) = testing::run(&mut session, &ctx, &source) {
                error.place.expect("every error has a place").text();
            }
            let style = Style { color: true, width: 30, height: Some(5) };
            session.get("ans").map(|value| (pretty(value, &style), summary("a", value, &style)));
        });
        culprits.extend(survives.is_err().then(|| source.text.clone()));
    }
    assert_eq!(culprits, [""; 0]);
}
