//! Cuts any text into tokens, for the layout of statements and for highlighting.

use super::Span;
use super::spelling::{SUBSCRIPTS, SUPERSCRIPTS, canonical_name, greek_letter};

pub const KEYWORDS: &[&str] =
    &["fn", "for", "in", "if", "else", "load", "and", "or", "not", "true", "false"];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TokenKind {
    /// A number or a superscript.
    Number,
    Name,
    Keyword,
    Text,
    Comment,
    Operator,
    Open,
    Close,
    Separator,
    LineBreak,
    /// A character with no meaning, an unknown LaTeX command, or a string that is not closed.
    Unknown,
}

#[derive(Clone, Copy, Debug)]
pub struct Token {
    pub kind: TokenKind,
    pub span: Span,
    /// The ASCII spelling of an operator, bracket or separator; empty for any other token.
    pub symbol: &'static str,
}

/// Every token but for spacing. Never fails.
pub fn tokens(text: &str) -> impl Iterator<Item = Token> + Clone {
    std::iter::successors(next_token(text, 0), |token| next_token(text, token.span.end))
}

/// The first token from the byte `start` on.
pub(super) fn next_token(text: &str, mut start: usize) -> Option<Token> {
    while start < text.len() {
        let (kind, length, symbol) = scan(&text[start..]);
        if let Some(kind) = kind {
            return Some(Token { kind, span: Span { start, end: start + length }, symbol });
        }
        start += length;
    }
    None
}

/// A kind (none for spacing), a length in bytes, and a symbol.
type Scanned = (Option<TokenKind>, usize, &'static str);

fn scan(rest: &str) -> Scanned {
    use TokenKind::*;
    let first = rest.chars().next().unwrap_or_default();
    let second = rest.as_bytes().get(1).copied().unwrap_or_default();
    let sized = |kind, length| (Some(kind), length, "");
    let single = |kind, symbol| (Some(kind), first.len_utf8(), symbol);
    let double = |symbol| (Some(Operator), 2, symbol);
    match (first, second) {
        (' ', _) => (None, 1, ""),
        ('0'..='9', _) | ('.', b'0'..=b'9') => sized(Number, number_length(rest.as_bytes())),
        ('*', b'*') => double("**"),
        ('=', b'=') => double("=="),
        ('!', b'=') => double("!="),
        ('<', b'=') => double("<="),
        ('>', b'=') => double(">="),
        (':', b'=') => double(":="),
        ('.', b'.') if rest.starts_with("...") => sized(Unknown, 3),
        ('.', b'.') => double(".."),
        ('+' | '＋', _) => single(Operator, "+"),
        ('-' | '−' | '‐' | '‑' | '‒' | '–' | '—' | '－', _) => single(Operator, "-"),
        ('*' | '·' | '×' | '⋅' | '∗' | '∙' | '•', _) => single(Operator, "*"),
        ('/' | '÷' | '∕' | '⁄', _) => single(Operator, "/"),
        ('^' | 'ˆ', _) => single(Operator, "^"),
        ('=', _) => single(Operator, "="),
        ('<', _) => single(Operator, "<"),
        ('>', _) => single(Operator, ">"),
        ('≤', _) => single(Operator, "<="),
        ('≥', _) => single(Operator, ">="),
        ('≠', _) => single(Operator, "!="),
        ('≔', _) => single(Operator, ":="),
        ('√', _) => single(Operator, "√"),
        ('(', _) => single(Open, "("),
        ('[', _) => single(Open, "["),
        ('{', _) => single(Open, "{"),
        ('⎡', _) => single(Open, "⎡"),
        (')', _) => single(Close, ")"),
        (']', _) => single(Close, "]"),
        ('}', _) => single(Close, "}"),
        ('⎦', _) => single(Close, "⎦"),
        (',', _) => single(Separator, ","),
        (':' | '∶', _) => single(Separator, ":"),
        (';', _) => single(Separator, ";"),
        ('.', _) => single(Separator, "."),
        ('?', _) => single(Separator, "?"),
        ('⎤' | '⎥', _) => single(Separator, "⎥"),
        ('\r', b'\n') => sized(LineBreak, 2),
        _ if is_line_break(first) => single(LineBreak, ""),
        ('#', _) => sized(Comment, rest.find(is_line_break).unwrap_or(rest.len())),
        ('"', _) => string(rest, &['"']),
        ('“' | '”' | '„', _) => string(rest, &['“', '”', '"']),
        ('\'' | '‘' | '’', _) => string(rest, &['\'', '‘', '’']),
        ('\\', _) => latex(rest),
        _ if first == '_' || is_letter(first) => {
            let length = word_length(rest);
            let is_keyword = length > 1 && KEYWORDS.contains(&&rest[..length]);
            sized(if is_keyword { Keyword } else { Name }, length)
        }
        _ if first == '⁻' || SUPERSCRIPTS.contains(&first) => {
            let digits = rest[first.len_utf8()..].trim_start_matches(SUPERSCRIPTS);
            sized(Number, rest.len() - digits.len())
        }
        _ if is_spacing(first) => (None, first.len_utf8(), ""),
        _ => single(Unknown, ""),
    }
}

fn is_line_break(c: char) -> bool {
    matches!(c, '\n' | '\r' | '\u{85}' | '\u{2028}' | '\u{2029}')
}

/// Beside white space: invisible marks, LaTeX's `$`, and the left edge of a printed matrix.
fn is_spacing(c: char) -> bool {
    c.is_whitespace()
        || matches!(c, '\u{200b}'..='\u{200f}' | '\u{2060}'..='\u{2062}' | '\u{feff}')
        || matches!(c, '$' | '⎢' | '⎣')
}

/// Unicode counts raised letters as alphabetic, but `xⁿ` is no name.
fn is_letter(c: char) -> bool {
    let is_raised = matches!(c, 'ª' | 'º' | 'ʰ'..='˿' | 'ᴬ'..='ᶿ' | 'ⁱ' | 'ⁿ');
    c.is_alphabetic() && !is_raised
}

/// A subscript ends its word, so `a₁x` is a product.
fn word_length(text: &str) -> usize {
    let is_part = |c: char| c.is_ascii_digit() || c == '_' || is_letter(c);
    let length = text.find(|c| !is_part(c)).unwrap_or(text.len());
    if text[..length].ends_with('_')
        && let Some(index) = text[length..].strip_prefix('{')
        && let digits @ 1.. = digits(index.as_bytes())
        && index[digits..].starts_with('}')
    {
        return length + digits + 2;
    }
    text.len() - text[length..].trim_start_matches(SUBSCRIPTS).len()
}

/// How many digits the text starts with.
pub(super) fn digits(text: &[u8]) -> usize {
    text.iter().position(|byte| !byte.is_ascii_digit()).unwrap_or(text.len())
}

fn number_length(text: &[u8]) -> usize {
    let mut length = digits(text);
    if text[length..].starts_with(b".") && !text[length..].starts_with(b"..") {
        length += 1 + digits(&text[length + 1..]);
    }
    match text[length..] {
        [b'e' | b'E', b'0'..=b'9', ..] => length + 1 + digits(&text[length + 1..]),
        [b'e' | b'E', b'+' | b'-', b'0'..=b'9', ..] => length + 2 + digits(&text[length + 2..]),
        _ => length,
    }
}

fn string(rest: &str, closers: &[char]) -> Scanned {
    let has_escapes = rest.starts_with('"');
    let mut escaped = false;
    for (at, c) in rest.char_indices().skip(1) {
        if is_line_break(c) {
            return (Some(TokenKind::Unknown), at, "");
        }
        if !escaped && closers.contains(&c) {
            return (Some(TokenKind::Text), at + c.len_utf8(), "");
        }
        escaped = has_escapes && !escaped && c == '\\';
    }
    (Some(TokenKind::Unknown), rest.len(), "")
}

fn latex(rest: &str) -> Scanned {
    use TokenKind::*;
    let length = 1 + rest[1..].bytes().take_while(u8::is_ascii_alphabetic).count();
    let (command, after) = (&rest[1..length], &rest[length..]);
    let operator = |symbol| (Some(Operator), length, symbol);
    match command {
        "" if after.starts_with([',', ';', ':', '!', ' ', '(', ')', '[', ']']) => (None, 2, ""),
        "quad" | "qquad" | "displaystyle" => (None, length, ""),
        "left" | "right" | "big" | "bigl" | "bigr" | "Big" | "Bigl" | "Bigr" => {
            let gap = after.len() - after.trim_start_matches(' ').len();
            match after.as_bytes().get(gap) {
                // Square brackets that are sized only group.
                Some(b'(' | b'[') => (Some(Open), length + gap + 1, "("),
                Some(b')' | b']') => (Some(Close), length + gap + 1, ")"),
                _ => (Some(Unknown), length, ""),
            }
        }
        "cdot" | "times" | "ast" => operator("*"),
        "div" => operator("/"),
        "le" | "leq" => operator("<="),
        "ge" | "geq" => operator(">="),
        "ne" | "neq" => operator("!="),
        "frac" | "dfrac" | "tfrac" => operator("\\frac"),
        "sqrt" => operator("\\sqrt"),
        "sin" | "cos" | "tan" | "sinh" | "cosh" | "gcd" | "det" => (Some(Name), length, ""),
        _ if greek_letter(&canonical_name(&rest[..length])).is_some() => {
            (Some(Name), 1 + word_length(&rest[1..]), "")
        }
        _ => (Some(Unknown), length, ""),
    }
}

#[cfg(test)]
mod tests {
    use super::TokenKind::*;
    use super::*;

    fn cut(text: &str) -> Vec<(TokenKind, &str)> {
        tokens(text).map(|token| (token.kind, &text[token.span.range()])).collect()
    }

    #[test]
    fn numbers_end_where_they_should() {
        assert_eq!(cut("1..2"), [(Number, "1"), (Operator, ".."), (Number, "2")]);
        assert_eq!(cut("1.5e-3x"), [(Number, "1.5e-3"), (Name, "x")]);
        assert_eq!(cut("2e -3"), [(Number, "2"), (Name, "e"), (Operator, "-"), (Number, "3")]);
    }

    #[test]
    fn strings_hide_comments_and_brackets() {
        assert_eq!(cut(r##""a\"#(" # b"##), [(Text, r##""a\"#(""##), (Comment, "# b")]);
        assert_eq!(cut("\"open\nx"), [(Unknown, "\"open"), (LineBreak, "\n"), (Name, "x")]);
    }
}
