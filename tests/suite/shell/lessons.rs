//! The scripts of the course, `--demo` without a terminal, and `--report`.

use std::fs;

use super::{Sandbox, assert_contains};

const LESSON: &str = "# On <b>bold</b> claims\n#\n# </title><script>alert(1)</script> & `a<b`\nf \
                      = x^2 - 1 # </pre><img src=x>\nassert(f == (x - 1)(x + 1))\n\n## \
                      Results\nf/2\nprint(\"</div><iframe>\")\n";

#[test]
fn every_lesson_runs_anywhere_and_writes_only_its_page() {
    let folder = fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/scripts")).unwrap();
    let paths: Vec<_> = folder.map(|entry| entry.unwrap().path()).collect();
    assert!(paths.iter().any(|path| path.ends_with("tour.mu")));
    for path in paths {
        let (sandbox, name) = (Sandbox::new(), path.file_stem().unwrap().to_str().unwrap());
        assert_eq!(sandbox.run(&["--report", "page.html", name]).success(), "");
        let page = sandbox.read("page.html");
        for part in ["<h1>", "<math", "class=\"cell holds\""] {
            assert!(page.contains(part), "{name} has no {part}");
        }
        assert_eq!(sandbox.file_count(), 1, "{name}");
    }
}

#[test]
fn an_unknown_lesson_lists_the_known() {
    assert_contains(&Sandbox::new().run(&["--demo", "tuor"]).failure(2), "tour");
}

#[test]
fn a_file_goes_before_a_lesson_of_its_name() {
    let shown = Sandbox::new().with("tour", "6 * 7").run(&["--demo", "tour"]).success();
    assert_eq!(shown, "μ> 6 * 7\n42\n\n");
}

#[test]
fn a_value_that_a_lesson_shows_is_not_also_summed_up() {
    let shown = Sandbox::new().with("a.mu", "a = 6 * 7\na").run(&["--demo", "a.mu"]).success();
    assert_eq!(shown, "μ> a = 6 * 7\nμ> a\n42\n\n");
}

#[test]
fn an_unattended_demo_runs_to_its_end_or_its_error() {
    let sandbox = Sandbox::new().with("a.mu", LESSON).with("b.mu", "1/0\n2");
    let shown = sandbox.feed(&["--demo", "a.mu"], "f + 2\n\n").success();
    assert_contains(&shown, "\nf = x^2 - 1\n");
    assert_contains(&shown, "✓ holds\n\nx^2 + 1\n\nResults\n───────\n\nμ> f/2\n");
    let run = sandbox.run(&["--demo", "b.mu"]);
    assert_eq!((run.code, run.stdout.as_str()), (Some(1), "μ> 1/0\n"));
}

#[test]
fn text_from_the_script_stays_text_in_the_page() {
    let sandbox = Sandbox::new().with("a.mu", LESSON);
    sandbox.run(&["--report", "a.html", "a.mu"]).success();
    let page = sandbox.read("a.html");
    assert_contains(&page, "<title>On &lt;b&gt;bold&lt;/b&gt; claims</title>");
    assert_contains(&page, "&amp; <code>a&lt;b</code>");
    assert_contains(&page, "<h2>Results</h2>");
    for markup in ["<b>", "<script", "<img", "<iframe"] {
        assert!(!page.contains(markup), "{markup} is in:\n{page}");
    }
}

#[test]
fn a_report_overwrites_no_script_and_no_page_in_vain() {
    let sandbox = Sandbox::new().with("a.mu", "1\n1/0").with("a.html", "kept");
    assert_contains(&sandbox.run(&["--report", "a.html", "a.mu"]).failure(1), "a.mu:2:");
    assert_contains(&sandbox.run(&["--report", "a.mu", "a.html"]).failure(2), "page comes first");
    assert_contains(&sandbox.run(&["--report", "no/a.html", "a.mu"]).failure(2), "folder");
    assert_eq!((sandbox.read("a.html"), sandbox.read("a.mu")), ("kept".into(), "1\n1/0".into()));
}
