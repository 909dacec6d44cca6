//! Results go to stdout, and all else to stderr. Colour is dropped unless it is a terminal and `NO_COLOR` is unset.
#![allow(missing_docs)]

use std::io::{self, IsTerminal, Write};

use indicatif::{ProgressBar, ProgressStyle};
use jenkins_dsl::jenkins_model::Printable;

use super::commands::Failure;

/// Writes a result as it is. A closed pipe is no failure, so that the command still ends with its own verdict.
pub fn print(text: &str) -> Result<(), Failure> {
    print_part(text).map(drop)
}

/// Writes a part of a long result, and returns whether anyone is still reading.
pub fn print_part(text: &str) -> Result<bool, Failure> {
    let mut out = io::stdout().lock();
    is_read(out.write_all(text.as_bytes()).and_then(|()| out.flush()))
}

fn is_read(written: io::Result<()>) -> Result<bool, Failure> {
    match written {
        Ok(()) => Ok(true),
        Err(error) if error.kind() == io::ErrorKind::BrokenPipe => Ok(false),
        Err(error) => Err(format!("cannot write the result: {error}").into()),
    }
}

/// Writes JSON, escaping also those characters that JSON allows in a string but that steer a terminal.
pub fn print_json(json: &str) -> Result<(), Failure> {
    let mut safe = String::with_capacity(json.len());
    for c in json.chars() {
        match c {
            '\u{7f}'..='\u{9f}' | '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}' => {
                safe.push_str(&format!("\\u{:04x}", u32::from(c)));
            }
            _ => safe.push(c),
        }
    }
    print(&safe)
}

/// Writes a plan or a diff, each line coloured by the mark that it starts with.
pub fn print_coloured(text: &str) -> Result<(), Failure> {
    is_read(write_coloured(&mut anstream::stdout().lock(), text)).map(drop)
}

pub(super) fn write_coloured(out: &mut dyn Write, text: &str) -> io::Result<()> {
    let mut coloured = String::with_capacity(text.len());
    for line in text.lines() {
        let content = line.trim_start();
        // The unchanged lines of a script are indented by two more, and may start with anything.
        let colour = match content.split_once(' ').filter(|_| (line.len() - content.len()) % 4 == 0) {
            Some(("+", _)) => "\x1b[32m",
            Some(("-", _)) => "\x1b[31m",
            Some(("~" | "?", _)) => "\x1b[33m",
            Some(("!", _)) => "\x1b[1;31m",
            _ => "",
        };
        coloured.extend([colour, line, if colour.is_empty() { "\n" } else { "\x1b[0m\n" }]);
    }
    out.write_all(coloured.as_bytes()).and_then(|()| out.flush())
}

/// Writes to stderr. If nobody is listening there, there is nobody to tell.
pub fn print_error(text: &str) {
    let mut stderr = io::stderr().lock();
    let _ = text.lines().try_for_each(|line| writeln!(stderr, "{}", Printable(line)));
}

pub fn is_interactive() -> bool {
    io::stdin().is_terminal() && io::stderr().is_terminal()
}

/// Asks on the terminal. Ctrl-C and the end of input are a no.
pub fn confirm(question: &str) -> Result<bool, Failure> {
    write!(io::stderr(), "{} [y/N] ", Printable(question))?;
    let mut answer = String::new();
    io::stdin().read_line(&mut answer)?;
    Ok(matches!(answer.trim().to_lowercase().as_str(), "y" | "yes"))
}

/// A bar on stderr, which stays hidden unless that is a terminal.
pub fn progress(total: usize) -> ProgressBar {
    let style = ProgressStyle::with_template("{bar:30} {pos}/{len} {wide_msg}")
        .unwrap_or_else(|_| ProgressStyle::default_bar());
    ProgressBar::new(total as u64).with_style(style)
}
