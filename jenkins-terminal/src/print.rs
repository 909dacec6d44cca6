use std::io::{self, IsTerminal, Write};

use jenkins_core::Printable;

use crate::exit::Failure;
use crate::line::{Line, Tone, align, joined};

/// Writes a result as it is. A closed pipe is no failure, so that the command still ends with its own verdict.
pub fn print(text: &str) -> Result<(), Failure> {
    print_part(text).map(drop)
}

/// Writes a part of a long result, and returns whether anyone is still reading.
pub fn print_part(text: &str) -> Result<bool, Failure> {
    print_bytes(text.as_bytes())
}

/// Like [`print_part`], for bytes of any kind.
pub fn print_bytes(bytes: &[u8]) -> Result<bool, Failure> {
    let mut out = io::stdout().lock();
    is_read(out.write_all(bytes).and_then(|()| out.flush()))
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

/// Like [`print_coloured`], to stderr.
pub fn print_error_coloured(text: &str) {
    let _ = write_coloured(&mut anstream::stderr().lock(), text);
}

fn write_coloured(out: &mut dyn Write, text: &str) -> io::Result<()> {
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

/// Writes lines as a result.
pub fn print_lines(lines: &[Line]) -> Result<(), Failure> {
    let mut out = anstream::stdout().lock();
    is_read(out.write_all(joined(lines).as_bytes()).and_then(|()| out.flush())).map(drop)
}

/// Writes lines to stderr.
pub fn print_error_lines(lines: &[Line]) {
    let _ = anstream::stderr().lock().write_all(joined(lines).as_bytes());
}

/// On a terminal, writes aligned columns under their headings. Anything else gets tabs between cells, and no headings.
pub fn print_table(headings: &[&str], mut rows: Vec<Vec<Line>>) -> Result<(), Failure> {
    if !io::stdout().is_terminal() {
        let line = |row: &Vec<Line>| row.iter().map(|cell| cell.styled.as_str()).collect::<Vec<_>>().join("\t") + "\n";
        return print(&anstream::adapter::strip_str(&rows.iter().map(line).collect::<String>()).to_string());
    }
    if !rows.is_empty() {
        rows.insert(0, headings.iter().map(|heading| Line::new(Tone::Faint, heading)).collect());
    }
    print_lines(&align(&rows))
}

/// Writes a part of a build's log, and returns whether anyone is still reading. A terminal gets the log's colours, and
/// none of its other control sequences. Anything else gets it as it is.
pub fn print_log(text: &str) -> Result<bool, Failure> {
    if !io::stdout().is_terminal() {
        return print_part(text);
    }
    let starts_colour = |rest: &str| {
        rest.strip_prefix("\x1b[")
            .is_some_and(|rest| rest.trim_start_matches(|c: char| c.is_ascii_digit() || c == ';').starts_with('m'))
    };
    let is_safe = |&(index, c): &(usize, char)| {
        !c.is_control() || matches!(c, '\n' | '\r' | '\t') || starts_colour(&text[index..])
    };
    print_part(&text.char_indices().filter(is_safe).map(|(_, c)| c).collect::<String>())
}
