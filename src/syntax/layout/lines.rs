//! Whether a line break ends a statement.

use super::Scan;
use crate::syntax::{Token, TokenKind};

impl Scan<'_> {
    pub(super) fn column(&self, token: Token) -> usize {
        token.span.start - self.line_start
    }

    /// Whether the statement goes on with `next`, which starts a line.
    pub(super) fn continues(&self, next: Token, after_blank: bool) -> bool {
        let Some(begun) = self.level.statement else { return false };
        match next.symbol {
            _ if self.awaited().is_some() => true,
            "+" | "*" | "**" | "/" | "^" => true,
            "-" => {
                self.column(next) > begun.column
                    || self.source.text[next.span.end..].starts_with(char::is_whitespace)
                    || (begun.is_assignment && !after_blank)
            }
            "{" => self.level.awaits_block,
            _ => self.text(next) == "else",
        }
    }

    /// The last token, if a statement cannot end with it.
    pub(super) fn awaited(&self) -> Option<Token> {
        let (last, _) = self.last?;
        let start = self.level.statement?.start;
        let before = self.source.text.get(start..last.span.start).unwrap_or_default();
        let awaits = match last.kind {
            TokenKind::Operator => true,
            TokenKind::Keyword => {
                matches!(self.text(last), "and" | "or" | "not" | "in" | "else")
                    && !matches!(before.trim_end(), "?" | "help")
            }
            _ => last.symbol == ",",
        };
        awaits.then_some(last)
    }
}

#[cfg(test)]
mod tests {
    use crate::syntax::Source;
    use crate::syntax::layout::{is_incomplete, lay_out};

    fn count(text: &str) -> usize {
        let layout = lay_out(&Source::new("", text));
        assert!(layout.flaw.is_none(), "{text}");
        layout.statements.len()
    }

    #[test]
    fn lines_that_continue_a_statement() {
        for text in [
            "f(a,\nb)",
            "a +\nb",
            "a, \nb = c",
            "a # why\n+ b",
            "a\n\n* b",
            "a\n -b",
            "a\n− b",
            "f = a\n# why\n-b",
            "if a\n{ b\nc }\nelse { d }",
        ] {
            assert_eq!(count(text), 1, "{text}");
        }
    }

    #[test]
    fn lines_that_start_a_statement() {
        for text in ["a\nb", "a\n-b", "f = a;\n-b", "f = a\n\n-b", "a\n(b)", "help in\nb", "?\nb"] {
            assert_eq!(count(text), 2, "{text}");
        }
    }

    #[test]
    fn only_an_early_end_is_incomplete() {
        for text in ["(a", "a +", "a = [1,\n2,", "for i in l {\nprint(i)", "a and", "f ="] {
            assert!(is_incomplete(text), "{text}");
        }
        for text in ["", "a", "a)", "(a]", "\"(\"", "a # (", "?", "(@"] {
            assert!(!is_incomplete(text), "{text}");
        }
    }
}
