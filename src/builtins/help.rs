//! The text of `help`, and the reference page.

use itertools::Itertools;

use super::{Builtin, Topic, all, closest, find};
use crate::context::{Error, Result};
use crate::render::wrap;

const WIDTH: usize = 78;

/// The words of the language that are no built-ins, with what they do.
const GRAMMAR: &[(&[&str], &str)] = &[
    (
        &["fn"],
        "fn f(a, b) = a + b\nfn f(a, b) { c = a + b; c^2 }\n  Defines a function. Its value is \
         that of its last expression, and the names that it assigns are its own.",
    ),
    (
        &["for", "in"],
        "for n in 2..4 { print(n) }\n[n^2 for n in 1..9 if mod(n, 2) == 1]\n  Runs through a \
         range, which includes both ends, a list or a tuple. The second form makes a list.",
    ),
    (
        &["if", "else", "and", "or", "not", "true", "false"],
        "if a == b and not c { ... } else if a < b { ... } else { ... }\n  Chooses by a condition \
         that is true or false. The comparisons are ==, !=, <, <=, > and >=.",
    ),
    (
        &["load"],
        "load \"file.mu\"\n  Runs a script, or restores a saved session. The path is relative to \
         the script that says it.",
    ),
    (
        &["saved"],
        "saved f = a*x\n  Reads the value as if no name were bound. save writes sessions in this \
         form.",
    ),
    (&["tour"], TOUR),
    (&["ans"], "ans\n  The last value that was shown."),
];

pub const TOUR: &str = "type tour at the prompt for a guided tour, or run mubasis --demo tour";

const INTRODUCTION: &str = "\
Curves and surfaces, from parametric to implicit form and back, exactly.

  curve C = (3t/(1 + t^3), 3t^2/(1 + t^3))    # commas are affine
  surface S = (s + t : s t : t s^2 : 1)       # colons are homogeneous
  p, q = mubasis(S)
  f = implicitize(C)
  parametrize(x^2 + y^2 = 1 + z^2)";

fn in_topic(topic: Topic) -> impl Iterator<Item = &'static Builtin> {
    all().filter(move |builtin| builtin.topic == topic)
}

pub(super) fn overview() -> String {
    const MARGIN: usize = 12;
    let row = |title: &str, names: String| {
        let lines = wrap(&names, WIDTH - MARGIN).join(&format!("\n{:MARGIN$}", ""));
        format!("{title:MARGIN$}{lines}")
    };
    let topics =
        Topic::TITLES.map(|(topic, title)| row(title, in_topic(topic).map(|it| it.name).join(" ")));
    let language = row("Language", GRAMMAR.iter().map(|entry| entry.0[0]).join(" "));
    let topics = topics.join("\n");
    format!(
        "{INTRODUCTION}\n\n{topics}\n{language}\n\nhelp NAME explains one, with examples; help \
         Algebra sums up a topic.\nNew here? Type tour at the prompt."
    )
}

pub(super) fn about(name: &str) -> Result<String> {
    if let Some(builtin) = find(name) {
        return Ok(entry(builtin));
    }
    if let Some((_, text)) = GRAMMAR.iter().find(|entry| entry.0.contains(&name)) {
        return Ok(wrap(text, WIDTH).join("\n"));
    }
    let is_named = |topic: Topic| format!("{topic:?}").eq_ignore_ascii_case(name);
    if let Some(&(topic, _)) = Topic::TITLES.iter().find(|entry| is_named(entry.0)) {
        let line = |it: &Builtin| format!("{}\n{}", it.signature(), indented(it.summary(), 4));
        return Ok(in_topic(topic).map(line).join("\n"));
    }
    let words = GRAMMAR.iter().flat_map(|entry| entry.0).copied();
    let mentions = all().filter(|it| it.help.to_lowercase().contains(&name.to_lowercase()));
    let mentions = mentions.map(|builtin| builtin.name).take(8).join(", ");
    let hint = match closest(name, all().map(|builtin| builtin.name).chain(words)) {
        Some(near) => format!("did you mean `{near}`?"),
        None if name.len() > 3 && !mentions.is_empty() => {
            format!("it comes up in the help on {mentions}")
        }
        None => "help alone lists the built-ins".to_owned(),
    };
    Err(Error::refused(format!("there is no help on `{name}`")).hint(hint))
}

fn indented(text: &str, depth: usize) -> String {
    wrap(text, WIDTH - depth).iter().map(|line| format!("{:depth$}{line}", "")).join("\n")
}

fn entry(builtin: &Builtin) -> String {
    let mut parts = vec![format!("{}\n{}", builtin.signature(), indented(builtin.help, 2))];
    let option =
        |it: &super::Setting| format!("{}\n{}", indented(&it.usage(), 2), indented(it.help, 6));
    parts.extend(builtin.options.iter().map(option));
    parts.push(transcript(builtin).lines().map(|line| format!("  {line}")).join("\n"));
    parts.join("\n\n")
}

/// The examples as they look at the prompt.
fn transcript(builtin: &Builtin) -> String {
    let example = |(script, output): &(&str, &str)| {
        let input = script.lines().map(|line| format!("> {line}"));
        input.chain(output.lines().map(str::to_owned)).join("\n")
    };
    builtin.examples.iter().map(example).join("\n")
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing;

    /// Prose stays prose in Markdown, outside its code spans.
    fn escaped(text: &str) -> String {
        let prose = |part: &str| part.replace('\\', "\\\\").replace('*', "\\*").replace('<', "\\<");
        let parts = text.split('`').enumerate();
        parts
            .map(|(index, part)| if index % 2 == 0 { prose(part) } else { part.to_owned() })
            .join("`")
    }

    fn reference() -> String {
        let mut page = String::from(
            "# Reference\n\nEvery built-in, as `help NAME` shows it. `X` is any curve or surface, \
             `C` a curve, `S` a surface\nand `f` a polynomial. Output is in plain form; long \
             output is left out.\n\n<!-- Generated: UPDATE_REFERENCE=1 cargo test --lib reference \
             -->\n\n| Topic | Built-ins |\n| --- | --- |\n",
        );
        for (topic, title) in Topic::TITLES {
            let links = in_topic(topic).map(|it| format!("[`{0}`](#{0})", it.name)).join(" ");
            page += &format!("| {title} | {links} |\n");
        }
        for (topic, title) in Topic::TITLES {
            page += &format!("\n## {title} functions\n").replace("μ-bases", "μ-basis");
            for builtin in in_topic(topic) {
                let (name, signature) = (builtin.name, builtin.signature());
                page += &format!("\n### {name}\n\n`{signature}`\n\n{}\n\n", escaped(builtin.help));
                for option in builtin.options {
                    page += &format!("- `{}`: {}\n\n", option.usage(), escaped(option.help));
                }
                page += &format!("```text\n{}\n```\n", transcript(builtin));
            }
        }
        page
    }

    #[test]
    fn the_reference_page_is_current() {
        let path = concat!(env!("CARGO_MANIFEST_DIR"), "/docs/reference.md");
        if std::env::var_os("UPDATE_REFERENCE").is_some() {
            std::fs::write(path, reference()).unwrap();
        }
        let is_current = std::fs::read_to_string(path).is_ok_and(|page| page == reference());
        assert!(is_current, "run UPDATE_REFERENCE=1 cargo test --lib reference");
    }

    #[test]
    fn every_example_prints_what_it_says() {
        let mut faults = Vec::new();
        for &(script, expected) in all().flat_map(|builtin| builtin.examples) {
            match testing::run_in_scratch_folder(script) {
                Ok(lines) if expected.is_empty() || lines.join("\n") == expected => {}
                outcome => {
                    faults.push(format!("{script}\n  gave {outcome:?}\n  and not {expected}"))
                }
            }
        }
        assert!(faults.is_empty(), "{}", faults.join("\n"));
    }

    #[test]
    fn every_record_is_complete() {
        assert_eq!(all().map(|builtin| builtin.name).duplicates().collect_vec(), [""; 0]);
        for builtin in all() {
            let uses_it = |example: &(&str, &str)| example.0.contains(builtin.name);
            assert!(builtin.examples.iter().any(uses_it), "{} has no example", builtin.name);
            assert!(builtin.summary().ends_with('.'), "{} has no summary", builtin.name);
        }
    }
}
