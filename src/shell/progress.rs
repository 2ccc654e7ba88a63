//! The line on a terminal that shows what a long statement is doing.

use std::time::{Duration, Instant};

use indicatif::{ProgressBar, ProgressStyle};

use crate::context::Progress;

/// Quicker work shows nothing.
const DELAY: Duration = Duration::from_millis(500);
const REDRAW: Duration = Duration::from_millis(100);
const BAR_CELLS: usize = 16;

pub struct ProgressLine {
    bar: Option<ProgressBar>,
    next_draw: Instant,
}

impl ProgressLine {
    pub fn new() -> Self {
        Self { bar: None, next_draw: Instant::now() }
    }

    pub fn update(&mut self, progress: &Progress, elapsed: Duration) {
        if elapsed < DELAY || Instant::now() < self.next_draw {
            return;
        }
        self.next_draw = Instant::now() + REDRAW;
        let bar = self.bar.get_or_insert_with(|| {
            let style = ProgressStyle::with_template("{spinner} {wide_msg}");
            ProgressBar::new_spinner().with_style(style.expect("the template is well formed"))
        });
        bar.set_message(describe(progress, elapsed));
        bar.tick();
    }

    /// Makes room for output. While output keeps coming, it shows progress well enough.
    pub fn clear(&mut self) {
        if let Some(bar) = self.bar.take() {
            bar.finish_and_clear();
        }
        self.next_draw = Instant::now() + DELAY;
    }
}

fn describe(progress: &Progress, elapsed: Duration) -> String {
    let stage = if progress.stage.is_empty() { "working" } else { progress.stage };
    let share = progress.share.map(|share| {
        let done = ((share * BAR_CELLS as f64) as usize).min(BAR_CELLS);
        let (filled, empty) = ("█".repeat(done), "░".repeat(BAR_CELLS - done));
        format!(" {filled}{empty} {:2.0}%", (share * 100.0).floor())
    });
    format!("{stage}{}  {:.1} s  (Ctrl-C stops)", share.unwrap_or_default(), elapsed.as_secs_f64())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_share_is_shown_where_it_is_known() {
        let elapsed = Duration::from_millis(1500);
        assert_eq!(describe(&Progress::default(), elapsed), "working  1.5 s  (Ctrl-C stops)");
        let progress = Progress { stage: "lifting", share: Some(0.25) };
        let expected = "lifting ████░░░░░░░░░░░░ 25%  1.5 s  (Ctrl-C stops)";
        assert_eq!(describe(&progress, elapsed), expected);
    }
}
