//! Ctrl-C.

use std::sync::atomic::{AtomicBool, Ordering};
use std::time::Duration;
use std::{process, thread};

static REQUESTED: AtomicBool = AtomicBool::new(false);

/// How long a script run has to end by itself, before it is taken to be blocked on a pipe.
const LAST_CALL: Duration = Duration::from_secs(1);

/// From now on Ctrl-C makes a request. Unless a session `must_survive`, it also ends the process.
pub fn install(must_survive: bool) {
    // If no handler can be had, Ctrl-C keeps its usual meaning, which is no reason not to run.
    let _ = ctrlc::set_handler(move || {
        REQUESTED.store(true, Ordering::Relaxed);
        if !must_survive {
            thread::sleep(LAST_CALL);
            process::exit(super::EXIT_INTERRUPTED.into());
        }
    });
}

pub fn is_requested() -> bool {
    REQUESTED.load(Ordering::Relaxed)
}

/// Forgets the request, so that it does not stop what the user asks for next.
pub fn dismiss() {
    REQUESTED.store(false, Ordering::Relaxed);
}
