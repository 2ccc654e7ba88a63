//! What a name means when nothing is bound to it, and what to say when it means nothing.

use std::borrow::Cow;

use super::{Evaluator, LAST_VALUE};
use crate::algebra::Var;
use crate::builtins::{self, closest};
use crate::syntax::spelling::{greek_letter, greek_name, is_reserved, split_index};
use crate::syntax::{Diagnostic, KEYWORDS, Span};
use crate::value::Value;

/// One Latin or Greek letter with optional digits. π is not one, for it would be taken as a number.
pub fn indeterminate(name: &str) -> Option<Var> {
    let (stem, index) = split_index(name);
    let is_letter = match stem.as_bytes() {
        [letter] => letter.is_ascii_alphabetic() && !is_lost_superscript(name),
        [b'w'..=b'z', b'_'] => !index.is_empty(),
        _ => greek_letter(stem).is_some() && !matches!(name, "pi" | "Pi"),
    };
    is_letter.then(|| Var::named(name)).flatten()
}

/// `x2` is what is left of x² when its formatting is lost; `x0` and `x1` are not.
pub fn is_lost_superscript(name: &str) -> bool {
    let (stem, index) = split_index(name);
    matches!(stem, "x" | "y" | "z" | "w") && !matches!(index, "" | "0" | "1")
}

/// The names of the factors of a word that is made only of reserved and Greek letters.
pub fn letters(word: &str) -> Option<Vec<&str>> {
    let name = |(at, c): (usize, char)| {
        greek_name(c).or(Some(&word[at..at + c.len_utf8()]).filter(|letter| is_reserved(letter)))
    };
    word.char_indices().map(name).collect()
}

impl Evaluator<'_> {
    pub(super) fn unbound(&self, name: &str, span: Span) -> Diagnostic {
        let place = self.here(span);
        if is_lost_superscript(name) {
            let (letter, digits) = split_index(name);
            return place
                .error(format!("`{name}` looks like {letter}^{digits} with its superscript lost"))
                .hint(format!(
                    "write {letter}^{digits} for the power, or {letter}_{digits} for another \
                     indeterminate"
                ));
        }
        let hint = self.suggestion(name).or_else(|| as_product(name));
        let hint = hint.unwrap_or_else(|| {
            "give it a value first; an indeterminate is one letter, with optional digits".into()
        });
        place.error(format!("`{}` is not defined", place.excerpt())).hint(hint)
    }

    pub(super) fn undefined_function(&self, name: &str, span: Span) -> Diagnostic {
        if is_lost_superscript(name) {
            return self.unbound(name, span);
        }
        let place = self.here(span);
        let name = place.excerpt();
        let hint = self.suggestion(&name).unwrap_or_else(|| {
            format!(
                "write {name}*(...) for a product, or subs(...) to substitute; fn {name}(a) = ... \
                 defines a function, and surface {name} = ... a surface"
            )
        });
        place.error(format!("`{name}` is not defined, so it cannot be called")).hint(hint)
    }

    pub(super) fn not_callable(&self, name: &str, value: &Value, span: Span) -> Diagnostic {
        let hint = match value {
            _ if builtins::find(name).is_some() => {
                format!("your `{name}` hides the built-in, and clear {name} brings that back")
            }
            Value::List(_) | Value::Matrix(_) => format!("an item of it is {name}[1]"),
            _ => format!(
                "write {name}*(...) for a product, or subs({name}, x = ...) for its value at a \
                 point"
            ),
        };
        self.here(span).error(format!("`{name}` is {}, not a function", value.kind())).hint(hint)
    }

    /// For a function that stands before a value with no brackets: `sin t`.
    pub(super) fn uncalled(&self, name: &str, span: Span, next: Span) -> Diagnostic {
        let hint = match name {
            "poly" | "curve" | "surface" => format!("a declaration is written {name} NAME = ..."),
            _ => format!("write {name}({})", self.here(next).excerpt()),
        };
        let error = self
            .here(span.to(next))
            .error(format!("`{name}` is a function, and takes its arguments in brackets"));
        error.hint(hint)
    }

    fn suggestion(&self, name: &str) -> Option<String> {
        let locals = self.frame.locals.iter().map(|local| &*local.0);
        let known = || {
            let builtins = builtins::all().map(|builtin| builtin.name);
            let own = locals.clone().chain(self.names.sorted().map(|entry| entry.0));
            own.chain(builtins.chain(KEYWORDS.iter().copied()).map(|name| -> &str { name }))
        };
        if let Some(other) = known().find(|other| other.eq_ignore_ascii_case(name)) {
            return Some(format!("upper and lower case differ: did you mean `{other}`?"));
        }
        let foreign = foreign_word(name).map(Cow::into_owned);
        foreign.or_else(|| closest(name, known()).map(|other| format!("did you mean `{other}`?")))
    }
}

/// Advice on a word that other systems know.
fn foreign_word(name: &str) -> Option<Cow<'static, str>> {
    for function in ["sinh", "cosh", "sin", "cos", "tan"] {
        if let Some(angle) = name.strip_prefix(function).filter(|rest| is_reserved(rest)) {
            return Some(format!("write {function}({angle})").into());
        }
    }
    let advice = match name.to_ascii_lowercase().as_str() {
        LAST_VALUE => "no value has been shown yet",
        "pi" => {
            "π is not algebraic: write a decimal such as 3.1416, or let the parameter be the angle"
        }
        "exp" | "log" | "ln" | "atan" | "arctan" | "asin" | "acos" => {
            "it is not algebraic; of such functions there are only sin, cos, tan, sinh and cosh"
        }
        "cot" | "sec" | "csc" | "tanh" => {
            "write it as a quotient of sin and cos, or of sinh and cosh"
        }
        "expand" | "simplify" | "normal" => "every value is already expanded, and in lowest terms",
        "solve" => {
            "roots(f) solves one equation, and resultant(f, g, v) eliminates an indeterminate"
        }
        "eliminate" | "groebner" => {
            "implicitize eliminates parameters, and resultant one indeterminate"
        }
        "length" | "size" | "nops" => "did you mean `len`?",
        "cross" => "did you mean `outer`?",
        "derivative" | "deriv" => "did you mean `diff`?",
        "eval" | "subst" | "substitute" => "did you mean `subs`?",
        "def" | "function" | "proc" => "a function is written fn f(a) = a^2",
        "return" => "the value of a function is that of its last expression",
        "while" | "do" | "then" | "end" | "elif" => {
            "write for i in 1..4 { ... }, and if a { ... } else if b { ... }"
        }
        "tour" | "demo" | "tutorial" => builtins::TOUR,
        "ls" | "who" => "vars lists your names, and help the built-ins",
        "let" | "var" => "a name is bound by name = value",
        _ => return None,
    };
    Some(advice.into())
}

/// `ab` or `x2y` as the product that it may stand for.
fn as_product(word: &str) -> Option<String> {
    let letters = word.bytes().filter(u8::is_ascii_alphabetic).count();
    if !(2..=3).contains(&letters)
        || !word.bytes().all(|byte| byte.is_ascii_alphanumeric())
        || word.len() > 12
    {
        return None;
    }
    let mut product = String::new();
    for c in word.chars() {
        match product.chars().next_back() {
            Some(_) if c.is_ascii_alphabetic() => product.push('*'),
            Some('w'..='z') => product.push('^'),
            _ => {}
        }
        product.push(c);
    }
    Some(format!(
        "for a product, write {product}; only the letters x y z w s t u v join without a space"
    ))
}
