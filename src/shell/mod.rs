//! The command line, the prompt, running files, and diagnostics.

/// Runs the `mubasis` command with the arguments of this process.
pub fn main() -> std::process::ExitCode {
    std::process::ExitCode::SUCCESS
}
