//! Help while a line is typed: completion, hints, colours, and whether it is finished.

use std::borrow::Cow;
use std::cell::Cell;

use itertools::Itertools;
use owo_colors::OwoColorize;
use rustyline::completion::{Completer, FilenameCompleter, Pair};
use rustyline::highlight::{CmdKind, Highlighter};
use rustyline::hint::{Hint, Hinter};
use rustyline::validate::{ValidationContext, ValidationResult, Validator};
use rustyline::{Context, Helper};

use crate::builtins::{self, Builtin};
use crate::eval::Session;
use crate::render::wrap;
use crate::shell::highlight;
use crate::syntax::{self, KEYWORDS, Token, TokenKind};

/// Hints and colours redraw the line at every key, which is too slow beyond this many bytes.
const LONGEST_DECORATED: usize = 2_000;
const UNFINISHED: &str = "  (the statement goes on; Ctrl-C drops it)";

pub struct Assistant {
    session: Session,
    advice: &'static str,
    width: usize,
    /// Whether the line is being drawn for the last time, with no cursor in it.
    is_final: Cell<bool>,
}

impl Assistant {
    pub fn new(session: Session, advice: &'static str, width: usize) -> Self {
        Self { session, advice, width, is_final: Cell::new(false) }
    }

    /// The built-in that `name` means, unless the user has taken the name.
    fn builtin(&self, name: &str) -> Option<&'static Builtin> {
        builtins::find(name).filter(|_| self.session.get(name).is_none())
    }

    /// The innermost call of a built-in that is still open at the end of `typed`.
    fn open_call(&self, typed: &str) -> Option<&'static Builtin> {
        let (mut open, mut previous) = (Vec::new(), "");
        for token in syntax::tokens(typed) {
            match token.kind {
                TokenKind::Open => open.push(previous),
                TokenKind::Close => drop(open.pop()),
                _ => {}
            }
            previous = text(typed, &token);
        }
        open.into_iter().rev().find_map(|name| self.builtin(name))
    }

    /// Where the word at the end of `typed` starts, and what it may become; `None` for a path.
    fn candidates(&self, typed: &str) -> Option<(usize, Vec<String>)> {
        let tokens: Vec<Token> = syntax::tokens(typed).collect();
        let settings = self.open_call(typed).map_or(&[][..], |builtin| builtin.options);
        let last = tokens.last().filter(|token| token.span.end == typed.len());
        let (start, words): (usize, Vec<String>) = match last {
            Some(token) if text(typed, token).starts_with('"') => {
                let name = text(typed, tokens.iter().nth_back(2)?);
                let setting = settings.iter().find(|setting| setting.name == name)?;
                let choices = setting.choices.iter().map(|choice| format!("{choice}\""));
                (token.span.start + 1, Some(choices.collect_vec()).filter(|it| !it.is_empty())?)
            }
            Some(token) if token.kind == TokenKind::Comment => (typed.len(), Vec::new()),
            _ => {
                let is_word = |it: &&Token| matches!(it.kind, TokenKind::Name | TokenKind::Keyword);
                let start = last.filter(is_word).map_or(typed.len(), |token| token.span.start);
                let names = self.session.names().map(|(name, _)| name);
                let words = names.chain(builtins::all().map(|builtin| builtin.name));
                let words = words.chain(KEYWORDS.iter().copied()).map(String::from);
                (start, words.chain(settings.iter().map(|it| format!("{} = ", it.name))).collect())
            }
        };
        let fitting = words.into_iter().filter(|word| word.starts_with(&typed[start..]));
        Some((start, fitting.sorted().dedup().collect()))
    }

    fn remark(&self, line: &str, cursor: usize) -> Option<String> {
        if line.is_empty() {
            return Some(self.advice.to_owned());
        }
        if line.len() > LONGEST_DECORATED {
            return None;
        }
        match self.open_call(&line[..cursor]) {
            Some(builtin) => Some(format!("\n{}", self.usage(builtin))),
            None if line.ends_with('\n') && !is_finished(line) => Some(UNFINISHED.to_owned()),
            None => None,
        }
    }

    /// The signature and as much of the summary as one line holds.
    fn usage(&self, builtin: &Builtin) -> String {
        let usage = format!("   {}  {}", builtin.signature(), builtin.summary().replace('\n', " "));
        let lines = wrap(&usage, self.width.saturating_sub(3));
        let ellipsis = if lines.len() > 1 { " …" } else { "" };
        format!("{}{ellipsis}", lines[0])
    }
}

fn text<'a>(source: &'a str, token: &Token) -> &'a str {
    &source[token.span.range()]
}

/// Two empty lines end any input, so that a missing bracket gets its error and traps nobody.
fn is_finished(input: &str) -> bool {
    input.ends_with("\n\n") || !syntax::is_incomplete(input)
}

impl Helper for Assistant {}

impl Validator for Assistant {
    fn validate(&self, ctx: &mut ValidationContext) -> rustyline::Result<ValidationResult> {
        let finished = is_finished(ctx.input());
        Ok(if finished { ValidationResult::Valid(None) } else { ValidationResult::Incomplete })
    }
}

impl Completer for Assistant {
    type Candidate = Pair;

    fn complete(
        &self,
        line: &str,
        cursor: usize,
        _: &Context,
    ) -> rustyline::Result<(usize, Vec<Pair>)> {
        let typed = &line[..cursor];
        if typed.contains('\n') && typed.trim_end_matches([' ', '\t']).ends_with('\n') {
            // In the margin of a block, a tab is indentation, typed or pasted.
            return Ok((cursor, vec![Pair { display: String::new(), replacement: "  ".into() }]));
        }
        let Some((start, words)) = self.candidates(typed) else {
            return FilenameCompleter::new().complete_path(line, cursor);
        };
        let pair = |word: String| Pair {
            display: word.trim_end_matches(['"', ' ']).to_owned(),
            replacement: word,
        };
        Ok((start, words.into_iter().map(pair).collect()))
    }
}

/// A hint that is only to be read: the right arrow does not insert it.
pub struct Remark(String);

impl Hint for Remark {
    fn display(&self) -> &str {
        &self.0
    }

    fn completion(&self) -> Option<&str> {
        None
    }
}

impl Hinter for Assistant {
    type Hint = Remark;

    fn hint(&self, line: &str, cursor: usize, _: &Context) -> Option<Remark> {
        self.remark(line, cursor).map(Remark)
    }
}

impl Highlighter for Assistant {
    fn highlight<'l>(&self, line: &'l str, cursor: usize) -> Cow<'l, str> {
        if line.len() > LONGEST_DECORATED {
            return line.into();
        }
        highlight::for_terminal(line, Some(cursor).filter(|_| !self.is_final.get())).into()
    }

    fn highlight_hint<'h>(&self, hint: &'h str) -> Cow<'h, str> {
        hint.dimmed().to_string().into()
    }

    fn highlight_char(&self, line: &str, _: usize, kind: CmdKind) -> bool {
        self.is_final.set(kind == CmdKind::ForcedRefresh);
        line.len() <= LONGEST_DECORATED
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn assistant(script: &str) -> Assistant {
        let mut session = Session::default();
        for statement in syntax::parse(&syntax::Source::new("test", script)) {
            session.execute(&Default::default(), &statement, &mut |_| {}).unwrap();
        }
        Assistant::new(session, "", 80)
    }

    #[test]
    fn names_built_ins_and_keywords_complete() {
        let assistant = assistant("result = 1");
        let expected = vec!["result".to_owned(), "resultant".to_owned()];
        assert_eq!(assistant.candidates("2resul"), Some((1, expected)));
        assert!(assistant.candidates("μ = 1; surf").unwrap().1.contains(&"surface".to_owned()));
        assert_eq!(assistant.candidates("1 # resul").unwrap().1, [""; 0]);
        assert_eq!(assistant.candidates("load \"scr"), None);
    }

    #[test]
    fn options_and_their_choices_complete_inside_a_call() {
        let completed = |typed| assistant("").candidates(typed).unwrap().1;
        assert_eq!(completed("mubasis((s, s^2), meth"), ["method = "]);
        assert_eq!(completed("mubasis(C, method = \"red"), ["reduction\""]);
    }

    #[test]
    fn the_hint_is_for_the_innermost_open_call() {
        let assistant = assistant("gcd = 1");
        let called = |typed| assistant.open_call(typed).map(|builtin| builtin.name);
        assert_eq!(called("print(degree((x + 1"), Some("degree"));
        assert_eq!(called("print(degree(x), \"len(\""), Some("print"));
        assert_eq!(called("degree(x)"), None);
        assert_eq!(called("gcd("), None);
    }

    #[test]
    fn two_empty_lines_end_an_unfinished_input() {
        assert!(!is_finished("(x +\n") && is_finished("(x +\n\n") && is_finished("(x +\n1)"));
    }
}
