//! Errors and notes as a person or a program reads them.

use std::ops::Range;

use annotate_snippets::{AnnotationKind, Group, Level, Origin, Renderer, Snippet};
use owo_colors::OwoColorize;
use serde_json::{Value as Json, json};

use crate::render::wrap;
use crate::syntax::{Cause, Diagnostic, Place};

/// The name of what is typed at the prompt, where a file's name would be.
pub const TYPED: &str = "<prompt>";

/// The width of an excerpt where no terminal sets it.
const EXCERPT_WIDTH: usize = 100;
/// Columns for the line number and its rule.
const GUTTER: usize = 10;
/// Of a longer chain of calls, the innermost and the outermost are shown.
const CALLERS_SHOWN: usize = 3;
const ELLIPSIS: &str = "...";

pub enum Voice {
    /// `width` is that of the terminal. In a file, a message stays on one line.
    Text { color: bool, width: Option<usize> },
    /// One object a line.
    Json,
}

impl Voice {
    pub fn note(&self, text: &str) -> String {
        match *self {
            Self::Json => json!({ "type": "note", "message": text }).to_string(),
            Self::Text { color, width } => {
                let text = fitted(text, width, "note: ".len()).replace('\n', "\n      ");
                if color {
                    format!("{}: {text}", "note".cyan().bold())
                } else {
                    format!("note: {text}")
                }
            }
        }
    }

    pub fn error(&self, diagnostic: &Diagnostic) -> String {
        match *self {
            Self::Json => as_json(diagnostic).to_string(),
            Self::Text { color, width } => as_text(diagnostic, color, width),
        }
    }
}

fn fitted(text: &str, width: Option<usize>, margin: usize) -> String {
    match width {
        Some(width) => wrap(text, width.saturating_sub(margin + 1).max(20)).join("\n"),
        None => text.to_owned(),
    }
}

fn as_text(diagnostic: &Diagnostic, color: bool, width: Option<usize>) -> String {
    let room = width.unwrap_or(EXCERPT_WIDTH).saturating_sub(GUTTER).max(30);
    let title = Level::ERROR.primary_title(fitted(&diagnostic.message, width, "error: ".len()));
    let mut group = Group::with_title(title);
    if let Some(place) = &diagnostic.place {
        group = with_excerpt(group, place, room, AnnotationKind::Primary, None);
    }
    for caller in callers_shown(diagnostic) {
        group = with_excerpt(group, caller, room, AnnotationKind::Context, Some("from here"));
    }
    if let Some(hint) = &diagnostic.hint {
        group = group.element(Level::HELP.message(fitted(hint, width, "    = help: ".len())));
    }
    let renderer = if color { Renderer::styled() } else { Renderer::plain() };
    // Lines are clipped already, but tabs and wide characters may take more columns than one.
    renderer.term_width(4 * room + GUTTER).render(&[group])
}

fn callers_shown(diagnostic: &Diagnostic) -> Vec<&Place> {
    let mut callers: Vec<&Place> = diagnostic.callers.iter().collect();
    if callers.len() > CALLERS_SHOWN {
        callers.drain(CALLERS_SHOWN - 1..callers.len() - 1);
    }
    callers
}

fn with_excerpt<'a>(
    mut group: Group<'a>,
    place: &'a Place,
    room: usize,
    kind: AnnotationKind,
    label: Option<&'a str>,
) -> Group<'a> {
    let (text, span) = (place.source.text.as_str(), place.span.range());
    let (line, column) = position(text, span.start);
    if place.source.name != TYPED {
        group = group.element(Origin::path(&place.source.name).line(line).char_column(column));
    }
    let (excerpt, marked) = excerpt(text, span, room);
    let annotation = kind.span(marked).label(label);
    group.element(Snippet::source(excerpt).line_start(line).annotation(annotation))
}

/// The line and the column of a byte, both from 1. Columns count characters.
fn position(text: &str, offset: usize) -> (usize, usize) {
    let before = &text[..text.floor_char_boundary(offset)];
    let column = before.chars().rev().take_while(|&c| c != '\n').count();
    (before.matches('\n').count() + 1, column + 1)
}

/// The line on which `span` starts, clipped to about `room` characters round that start, and the
/// part of the span that lies in it.
fn excerpt(text: &str, span: Range<usize>, room: usize) -> (String, Range<usize>) {
    let (before, after) = text.split_at(text.floor_char_boundary(span.start));
    let before = before.rsplit('\n').next().unwrap_or_default();
    let after = after.split('\n').next().unwrap_or_default();

    let room_before = (room - after.chars().take(room).count()).max(room / 3);
    let mut line = match before.char_indices().nth_back(room_before) {
        None => before.to_owned(),
        Some((start, _)) => {
            let kept = before[start..].chars().skip(ELLIPSIS.len() + 1);
            ELLIPSIS.chars().chain(kept).collect()
        }
    };
    let (start, room_after) = (line.len(), room - line.chars().count());
    let clipped = after.chars().nth(room_after).is_some();
    line.extend(after.chars().take(room_after - if clipped { ELLIPSIS.len() } else { 0 }));
    let end = line.floor_char_boundary(start + span.len());
    if clipped {
        line.push_str(ELLIPSIS);
    }
    (line, start..end)
}

fn as_json(diagnostic: &Diagnostic) -> Json {
    let cause = match diagnostic.cause {
        Cause::Script => "script",
        Cause::Interrupted => "interrupt",
        Cause::TimedOut => "timeout",
    };
    json!({
        "type": "error",
        "cause": cause,
        "message": diagnostic.message,
        "hint": diagnostic.hint,
        "place": diagnostic.place.as_ref().map(place_as_json),
        "callers": diagnostic.callers.iter().map(place_as_json).collect::<Vec<_>>(),
    })
}

fn place_as_json(place: &Place) -> Json {
    let (line, column) = position(&place.source.text, place.span.start);
    let (end_line, end_column) = position(&place.source.text, place.span.end);
    json!({
        "file": place.source.name,
        "line": line,
        "column": column,
        "end_line": end_line,
        "end_column": end_column,
    })
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    #[test]
    fn columns_count_characters() {
        assert_eq!(position("a\nμ² + b", "a\nμ² + ".len()), (2, 6));
        assert_eq!(position("", 0), (1, 1));
    }

    #[test]
    fn a_long_line_is_clipped_round_the_place() {
        let text = format!("first\n{}oops{}\nlast", "x + ".repeat(1000), " + y".repeat(1000));
        let start = text.find("oops").unwrap();
        let (line, marked) = excerpt(&text, start..start + 4, 30);
        assert_eq!(line, "... + x + oops + y + y + y ...");
        assert_eq!(&line[marked], "oops");
    }

    proptest! {
        #[test]
        fn an_excerpt_fits_and_marks_the_start_of_the_span(
            before in "[aμ\n ]{0,80}", marked in "[bé\n]{0,50}", after in "[c²\n]{0,80}",
        ) {
            let text = format!("{before}{marked}{after}");
            let (line, span) = excerpt(&text, before.len()..before.len() + marked.len(), 30);
            prop_assert!(line.chars().count() <= 30 && !line.contains('\n'));
            prop_assert!(marked.starts_with(&line[span.clone()]));
            prop_assert_eq!(span.is_empty(), marked.is_empty() || marked.starts_with('\n'));
        }
    }
}
