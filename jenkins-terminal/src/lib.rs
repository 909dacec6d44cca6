//! How `jenkinsctl`, and a program made with `jenkins_sync::cli`, talk to a person or a pipe.
//!
//! Results go to stdout, and all else to stderr. Colour is dropped unless it is a terminal and `NO_COLOR` is unset.
//!
//! ```
//! use jenkins_terminal::{Exit, Line, Tone, print_lines};
//!
//! fn main() -> std::process::ExitCode {
//!     jenkins_terminal::run(async {
//!         print_lines(&[Line::plain("api: ").and(Tone::Good, "up to date")])?;
//!         Ok(Exit::Fine)
//!     })
//! }
//! ```

mod exit;
mod line;
mod print;
mod progress;
mod prompt;

pub use exit::{Exit, Failure};
pub use line::{Line, Tone, align};
pub use print::{
    print, print_bytes, print_coloured, print_error, print_error_coloured, print_error_lines, print_json, print_lines,
    print_log, print_part, print_table,
};
pub use progress::{Progress, Status};
pub use prompt::{ask_secret, confirm, is_interactive};

/// Runs a command to its end on a runtime of its own, and reports its failure.
#[must_use = "return this from `main`"]
pub fn run(command: impl Future<Output = Result<Exit, Failure>>) -> std::process::ExitCode {
    let runtime = tokio::runtime::Builder::new_multi_thread().enable_all().build();
    let exit = runtime.map_err(Failure::from).and_then(|runtime| runtime.block_on(command)).unwrap_or_else(|failure| {
        print_error(&format!("error: {failure}"));
        Exit::Failed
    });
    (exit as u8).into()
}
