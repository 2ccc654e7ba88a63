//! Turns the plain form into the look of a book: superscripts, radical signs, no `*`, and colour.
//! Working from the plain text keeps the two forms in step, and the result still reads back.

use itertools::Itertools;
use owo_colors::{AnsiColors, OwoColorize};
use unicode_width::UnicodeWidthStr;

use crate::syntax::spelling::{
    SUBSCRIPTS, SUPERSCRIPTS, greek_letter, is_reserved, split_index, unquote,
};
use crate::syntax::{TokenKind, tokens};

/// Text that is not broken across lines.
#[derive(Clone, Default)]
pub struct Chunk {
    pub text: String,
    /// In columns, which colours do not take up.
    pub width: usize,
}

impl Chunk {
    pub fn new(text: &str) -> Self {
        Self { text: text.to_owned(), width: text.width() }
    }

    pub fn spaces(count: usize) -> Self {
        Self { text: " ".repeat(count), width: count }
    }

    pub fn push(&mut self, other: &Self) {
        self.text += &other.text;
        self.width += other.width;
    }

    pub fn then(mut self, other: &Self) -> Self {
        self.push(other);
        self
    }
}

#[derive(Clone, Copy)]
pub struct Typesetter {
    pub color: bool,
    /// Numerals longer than this lose their middle.
    pub longest_numeral: usize,
}

impl Typesetter {
    pub fn painted(self, text: &str, color: AnsiColors) -> Chunk {
        let shown = if self.color { text.color(color).to_string() } else { text.to_owned() };
        Chunk { text: shown, width: text.width() }
    }

    pub fn faint(self, text: &str) -> Chunk {
        let shown = if self.color { text.dimmed().to_string() } else { text.to_owned() };
        Chunk { text: shown, width: text.width() }
    }

    /// The pieces of a plain text, to be joined by spaces or line breaks. A sign stays with its
    /// term.
    pub fn chunks(self, plain: &str) -> Vec<Chunk> {
        let words = tokens(plain).collect_vec();
        let word = |at: usize| words.get(at).map_or("", |token| &plain[token.span.range()]);
        let mut chunks = vec![Chunk::default()];
        let mut at = 0;
        while let Some(token) = words.get(at) {
            let before = word(at.wrapping_sub(1));
            if at > 0 && words[at - 1].span.end < token.span.start {
                match matches!(before, "+" | "-") || matches!(word(at), ":" | "=") {
                    true => {
                        chunks.last_mut().into_iter().for_each(|last| last.push(&Chunk::spaces(1)))
                    }
                    false => chunks.push(Chunk::default()),
                }
            }
            let (shown, used) = match (token.kind, word(at), word(at + 1)) {
                (_, "^", digits) => (Chunk::new(&scripted(digits, &SUPERSCRIPTS)), 2),
                (_, "sqrt", "(") if word(at + 2) == "-" => (Chunk::new("√"), 1),
                (_, "sqrt", "(") => (Chunk::new("√").then(&self.numeral(word(at + 2))), 4),
                (_, "float", "(") => (self.painted(word(at + 2), AnsiColors::Blue), 4),
                (_, "*", after) if after.starts_with(|c: char| c.is_ascii_digit()) => {
                    (Chunk::new("·"), 1)
                }
                (_, "*", after) => {
                    let earlier = |back: usize| word(at.wrapping_sub(back));
                    let is_tight = is_tight([earlier(4), earlier(2), before, after]);
                    (Chunk::spaces(usize::from(!is_tight)), 1)
                }
                (TokenKind::Name, name, after) if after != "(" && after != "=" => {
                    (self.letter(name), 1)
                }
                (TokenKind::Number, digits, _) => (self.numeral(digits), 1),
                (TokenKind::Text, literal, _) => (self.string(literal), 1),
                (_, other, _) => (Chunk::new(other), 1),
            };
            chunks.last_mut().into_iter().for_each(|last| last.push(&shown));
            at += used;
        }
        chunks
    }

    fn letter(self, name: &str) -> Chunk {
        let (stem, index) = split_index(name);
        let letter = stem.strip_suffix('_').unwrap_or(stem);
        let shown = match greek_letter(letter) {
            Some(greek) => format!("{greek}{}", scripted(index, &SUBSCRIPTS)),
            // x₁ is another indeterminate than x1.
            None if letter.len() > 1 || matches!(stem, "x" | "y" | "z" | "w") => name.to_owned(),
            None => format!("{letter}{}", scripted(index, &SUBSCRIPTS)),
        };
        match name {
            "x" | "y" | "z" | "w" => self.painted(&shown, AnsiColors::Cyan),
            _ => self.painted(&shown, AnsiColors::Magenta),
        }
    }

    fn numeral(self, digits: &str) -> Chunk {
        if digits.len() <= self.longest_numeral {
            return Chunk::new(digits);
        }
        let kept = self.longest_numeral / 4;
        let (head, tail) = (&digits[..kept], &digits[digits.len() - kept..]);
        let gap = self.faint(&format!("…{} digits…", digits.len() - 2 * kept));
        Chunk::new(head).then(&gap).then(&Chunk::new(tail))
    }

    /// A string shows its accents, but keeps its escapes for what would disturb a terminal.
    fn string(self, literal: &str) -> Chunk {
        let shown = unquote(literal).split('\'').map(|part| part.escape_debug()).join("'");
        self.painted(&format!("\"{shown}\""), AnsiColors::Green)
    }
}

/// Whether two factors read as a product with nothing between them. The words are the fourth and
/// the second before the `*`, and its two neighbours.
fn is_tight([function, operator, before, after]: [&str; 4]) -> bool {
    let is_short = after.len() == 1 || greek_letter(after).is_some();
    match before {
        ")" => is_short && !matches!(function, "sqrt" | "float" | "sin" | "cos" | "sinh" | "cosh"),
        _ if before.starts_with(|c: char| c.is_ascii_digit()) => {
            operator != "/" && (is_short || after == "sqrt")
        }
        _ => is_reserved(before) && (is_reserved(after) || after == "("),
    }
}

fn scripted(digits: &str, script: &[char; 10]) -> String {
    digits.chars().map(|c| c.to_digit(10).map_or(c, |digit| script[digit as usize])).collect()
}
