//! `--demo`: a lesson on the terminal, a step for each Enter.

use std::io;

use owo_colors::{OwoColorize, Style};

use super::narration::{self, Block};
use super::outline::{Outline, Step};
use crate::render::wrap;
use crate::shell::console::{Console, is_dumb_terminal};
use crate::shell::prompt::{Prompt, SIGN};
use crate::shell::runner::Runner;
use crate::shell::{Outcome, Stop, highlight};
use crate::syntax::{Cause, Diagnostic};

/// Longer lines of prose are hard to read, however wide the window.
const WIDEST_PROSE: usize = 88;
const GO_ON: &str = " Enter goes on; or type a statement of your own, or quit";
const FINISH: &str = " Enter ends the lesson; or type a statement of your own";
/// Moves the cursor up a line, and erases it.
const ERASE_LAST_LINE: &str = "\x1b[A\x1b[2K";

/// Before a class, a statement that fails does not end the lecture, only its success.
pub fn play(
    outline: &Outline,
    prompt: &mut Prompt,
    runner: &mut Runner,
    console: &mut Console,
) -> Outcome {
    let mut failed = false;
    let mut pauses = true;
    for (index, step) in outline.steps.iter().enumerate() {
        match show(outline, step, runner, console) {
            Err(Stop::Failed(diagnostic)) if prompt.is_attended() => {
                failed |= diagnostic.cause != Cause::Interrupted;
                console.survive(Err(Stop::Failed(diagnostic)))?;
            }
            outcome => outcome?,
        }
        console.write("\n")?;
        if pauses {
            pauses = pause(index + 1, outline.steps.len(), prompt, runner, console)?;
        }
    }
    if failed {
        return Err(Stop::Failed(Diagnostic::new("a statement of the lesson failed")));
    }
    Ok(())
}

/// Answers questions up to an empty line, and tells whether there is input left to wait for.
fn pause(
    done: usize,
    total: usize,
    prompt: &mut Prompt,
    runner: &mut Runner,
    console: &mut Console,
) -> Outcome<bool> {
    let sign = format!("[{done}/{total}] {SIGN}");
    let advice = if done < total { GO_ON } else { FINISH };
    loop {
        match prompt.read(&sign, advice, &runner.session, console)? {
            None if prompt.is_attended() => return Err(Stop::Quit),
            None => return Ok(false),
            Some(text) if text.trim().is_empty() => break,
            Some(question) => prompt.answer(question, runner, console)?,
        }
        console.write("\n")?;
    }
    if prompt.is_attended() && console.is_watched() && !is_dumb_terminal() {
        console.write(ERASE_LAST_LINE)?;
    }
    Ok(true)
}

fn show(outline: &Outline, step: &Step, runner: &mut Runner, console: &mut Console) -> Outcome {
    let pen = Pen::new(console);
    narrate(&step.narration, &pen, console)?;
    if !step.narration.is_empty() && !step.inputs.is_empty() {
        console.write("\n")?;
    }
    for input in &step.inputs {
        console.write(&pen.input(outline.code(input)))?;
        runner.run(input.work(), console.talkative_presentation(), console)?;
        if outline.is_assertion(input) {
            console.write(&format!("{}\n", pen.paint("✓ holds", Style::new().green())))?;
        }
    }
    Ok(())
}

fn narrate(blocks: &[Block], pen: &Pen, console: &mut Console) -> io::Result<()> {
    for (index, block) in blocks.iter().enumerate() {
        let in_list = matches!(blocks[..=index], [.., Block::Item(_), Block::Item(_)]);
        if index > 0 && !in_list {
            console.write("\n")?;
        }
        console.write(&pen.block(block))?;
    }
    Ok(())
}

/// Sets the text of a lesson for the window as it is now.
struct Pen {
    color: bool,
    width: usize,
}

impl Pen {
    fn new(console: &Console) -> Self {
        let style = console.result_style();
        Self { color: style.color, width: style.width.saturating_sub(1).clamp(20, WIDEST_PROSE) }
    }

    fn paint(&self, text: &str, style: Style) -> String {
        if self.color { text.style(style).to_string() } else { text.to_owned() }
    }

    fn input(&self, code: &str) -> String {
        let code = printable(code);
        let code = if self.color { highlight::for_terminal(&code, None) } else { code };
        let margin = format!("\n{}", " ".repeat(SIGN.chars().count()));
        format!("{}{}\n", self.paint(SIGN, Style::new().bold()), code.replace('\n', &margin))
    }

    fn block(&self, block: &Block) -> String {
        match block {
            Block::Title(text) => self.heading(text, "═"),
            Block::Heading(text) => self.heading(text, "─"),
            Block::Paragraph(text) => self.prose(text, "", ""),
            Block::Item(text) => self.prose(text, "  • ", "    "),
            Block::Verbatim(text) => {
                printable(text).lines().map(|line| format!("    {line}\n")).collect()
            }
        }
    }

    fn heading(&self, text: &str, rule: &str) -> String {
        let lines = wrap(&printable(text).replace('`', ""), self.width);
        let length = lines.iter().map(|line| line.chars().count()).max().unwrap_or(0);
        let text = self.paint(&lines.join("\n"), Style::new().bold());
        format!("{text}\n{}\n", self.paint(&rule.repeat(length), Style::new().dimmed()))
    }

    fn prose(&self, text: &str, first_margin: &str, margin: &str) -> String {
        let text = wrap(&printable(text), self.width - margin.len()).join(&format!("\n{margin}"));
        if !self.color {
            return format!("{first_margin}{text}\n");
        }
        let runs = narration::runs(&text).into_iter().map(|(run, is_code)| {
            if is_code { self.paint(run, Style::new().bold()) } else { run.to_owned() }
        });
        format!("{first_margin}{}\n", runs.collect::<String>())
    }
}

/// A script's text must not steer the terminal.
fn printable(text: &str) -> String {
    text.replace(|c: char| c.is_control() && c != '\n' && c != '\t', "\u{fffd}")
}
