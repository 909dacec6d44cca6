use std::fmt::{self, Write};

/// Shows someone else's text on one line of a terminal, with whatever would steer the terminal escaped.
///
/// ```
/// assert_eq!(jenkins_core::Printable("a\u{1b}[2Jb").to_string(), r"a\u{1b}[2Jb");
/// ```
#[derive(Debug, Clone, Copy)]
pub struct Printable<'a>(pub &'a str);

impl fmt::Display for Printable<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.chars().try_for_each(|c| {
            let reorders = matches!(c, '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}');
            if reorders || (c.is_control() && c != '\t') {
                write!(f, "{}", c.escape_default())
            } else {
                f.write_char(c)
            }
        })
    }
}
