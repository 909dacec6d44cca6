use std::io::{self, IsTerminal, Write};

use jenkins_core::Printable;

use crate::exit::Failure;

/// Whether there is someone to ask.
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

/// Asks without showing what is typed. `None` if there is nobody to ask.
pub fn ask_secret(question: &str) -> Option<String> {
    if is_interactive() { rpassword::prompt_password(Printable(question)).ok() } else { None }
}
