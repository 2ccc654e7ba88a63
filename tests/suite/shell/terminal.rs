//! The command behind a pseudo-terminal. Everything waits for output, and nothing for a time.

use std::process::Command;

use rexpect::process::WaitStatus;
use rexpect::session::{PtySession, spawn_command};

const PATIENCE_MS: u64 = 90_000;
/// The line editor turns bracketed paste on when it is ready for keys, and off when it has a line.
const READY: &str = "\x1b[?2004h";
const ACCEPTED: &str = "\x1b[?2004l";

pub const CTRL_C: &str = "\x03";
pub const CTRL_D: &str = "\x04";
pub const UP: &str = "\x1b[A";

pub struct Terminal(PtySession);

impl Terminal {
    pub fn start(command: Command) -> Self {
        Self(spawn_command(command, Some(PATIENCE_MS)).unwrap())
    }

    /// Starts the command, and waits for its first prompt.
    pub fn at_prompt(command: Command) -> Self {
        let mut terminal = Self::start(command);
        terminal.until_prompt();
        terminal
    }

    pub fn press(&mut self, keys: &str) {
        assert_eq!(self.0.send(keys).unwrap(), keys.len());
        self.0.flush().unwrap();
    }

    /// What is written before `text`.
    #[track_caller]
    pub fn until(&mut self, text: &str) -> String {
        // rexpect makes a character of each byte.
        let needle: String = text.bytes().map(char::from).collect();
        let before = self.0.exp_string(&needle).unwrap();
        let bytes: Vec<u8> = before.chars().map(|byte| byte as u8).collect();
        String::from_utf8_lossy(&bytes).replace("\r\n", "\n")
    }

    #[track_caller]
    pub fn until_prompt(&mut self) -> String {
        self.until(READY)
    }

    /// Types `keys` and Enter, and waits until the line is taken.
    #[track_caller]
    pub fn submit(&mut self, keys: &str) {
        self.press(&format!("{keys}\r"));
        self.until(ACCEPTED);
    }

    /// The answer to `keys` and Enter, without the progress that a slow machine may show first.
    #[track_caller]
    pub fn ask(&mut self, keys: &str) -> String {
        self.submit(keys);
        let answer = self.until_prompt();
        let lines = answer.lines().map(|line| line.rsplit("\x1b[2K").next().unwrap_or_default());
        lines.collect::<Vec<_>>().join("\n").trim().to_owned()
    }

    #[track_caller]
    pub fn exit_code(mut self) -> i32 {
        self.0.exp_eof().unwrap();
        match self.0.process().wait().unwrap() {
            WaitStatus::Exited(_, code) => code,
            status => panic!("the command did not exit: {status:?}"),
        }
    }

    pub fn kill(mut self) {
        self.0.process_mut().kill(rexpect::process::Signal::SIGKILL).unwrap();
    }
}
