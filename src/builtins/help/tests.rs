//! The reference page, which is generated here, and the examples of the help.

use super::*;
use crate::testing;

/// Prose stays prose in Markdown, outside its code spans.
fn escaped(text: &str) -> String {
    let prose = |part: &str| part.replace('\\', "\\\\").replace('*', "\\*").replace('<', "\\<");
    let parts = text.split('`').enumerate();
    parts.map(|(index, part)| if index % 2 == 0 { prose(part) } else { part.to_owned() }).join("`")
}

fn reference() -> String {
    let mut page = String::from(
        "# Reference\n\nEvery built-in, as `help NAME` shows it. `X` is any curve or surface, `C` \
         a curve, `S` a surface\nand `f` a polynomial. Output is in plain form; long output is \
         left out.\n\n<!-- Generated: UPDATE_REFERENCE=1 cargo test --lib reference -->\n\n| \
         Topic | Built-ins |\n| --- | --- |\n",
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
            outcome => faults.push(format!("{script}\n  gave {outcome:?}\n  and not {expected}")),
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
