//! The little markup of a script's comments.

/// A first paragraph of one line, no longer than this, is the title.
const LONGEST_TITLE: usize = 100;

#[derive(Clone, Debug, PartialEq)]
pub enum Block {
    Title(String),
    Heading(String),
    Paragraph(String),
    Item(String),
    /// Lines that keep their breaks and spaces, such as formulas.
    Verbatim(String),
}

/// The blocks of consecutive comment lines, each with its `#`. Only a script's `opening` has a
/// title.
pub fn blocks(lines: &[&str], opening: bool) -> Vec<Block> {
    let mut blocks = Vec::new();
    let mut continues = false;
    for line in lines {
        let body = line.trim().strip_prefix('#').unwrap_or(line);
        let words = body.trim();
        // An empty comment parts paragraphs, and so does a rule such as `# -----`.
        if words.chars().all(|c| "#-=*".contains(c)) {
            continues = false;
            continue;
        }
        let indented = body.strip_prefix("   ").or_else(|| body.strip_prefix('\t'));
        let heading = words.trim_start_matches('#').strip_prefix(' ');
        match (blocks.last_mut().filter(|_| continues), indented, heading) {
            (Some(Block::Verbatim(text)), Some(more), _) => *text += &format!("\n{more}"),
            (Some(Block::Item(text)), Some(_), _) if !words.starts_with("- ") => {
                *text += &format!(" {words}");
            }
            (_, Some(text), _) if !words.starts_with("- ") => {
                blocks.push(Block::Verbatim(text.to_owned()));
            }
            (_, _, Some(heading)) => blocks.push(Block::Heading(heading.trim().to_owned())),
            _ if words.starts_with("- ") => blocks.push(Block::Item(words[2..].to_owned())),
            (Some(Block::Paragraph(text) | Block::Item(text)), ..) => *text += &format!(" {words}"),
            _ => blocks.push(Block::Paragraph(words.to_owned())),
        }
        continues = true;
    }
    if opening
        && let Some(Block::Paragraph(text) | Block::Heading(text)) = blocks.first()
        && text.chars().count() <= LONGEST_TITLE
        && lines.iter().any(|line| line.trim_end().ends_with(text.as_str()))
    {
        blocks[0] = Block::Title(text.strip_suffix('.').unwrap_or(text).to_owned());
    }
    blocks
}

/// The runs of a text, each with whether it is code: between backticks.
pub fn runs(text: &str) -> Vec<(&str, bool)> {
    if text.matches('`').count() % 2 == 1 {
        return vec![(text, false)];
    }
    text.split('`').zip([false, true].into_iter().cycle()).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn parse(comments: &str, opening: bool) -> Vec<Block> {
        blocks(&comments.lines().collect::<Vec<_>>(), opening)
    }

    #[test]
    fn each_kind_of_block_is_recognized() {
        let comments =
            "# Conics.\n#\n# One\n#two\n#   p = 1\n#     q\n## Next\n# - a\n#   b\n# - c";
        let expected = [
            Block::Title("Conics".into()),
            Block::Paragraph("One two".into()),
            Block::Verbatim("p = 1\n  q".into()),
            Block::Heading("Next".into()),
            Block::Item("a b".into()),
            Block::Item("c".into()),
        ];
        assert_eq!(parse(comments, true), expected);
    }

    #[test]
    fn a_title_is_one_line_at_the_opening() {
        assert_eq!(parse("# One\n# two", true), [Block::Paragraph("One two".into())]);
        assert_eq!(parse("# -----\n# One\n######", false), [Block::Paragraph("One".into())]);
    }

    #[test]
    fn a_lone_backtick_is_text() {
        assert_eq!(runs("a `b` c"), [("a ", false), ("b", true), (" c", false)]);
        assert_eq!(runs("a `b"), [("a `b", false)]);
    }
}
