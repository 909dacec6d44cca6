//! The common ways in which a text fails to be one of Java's regular expressions.

/// `None` does not promise that Java compiles the pattern.
pub(super) fn fault(pattern: &str) -> Option<&'static str> {
    // Quoting and flags change what the other characters mean.
    if pattern.contains("\\Q") || pattern.contains("(?") {
        return None;
    }
    let (mut characters, mut groups, mut in_class, mut has_operand) =
        (pattern.chars().peekable(), 0_usize, false, false);
    while let Some(character) = characters.next() {
        match character {
            '\\' => match characters.next() {
                None => return Some("it ends with a backslash"),
                Some('p' | 'P' | 'x' | 'N' | 'b') => drop(characters.next_if_eq(&'{')),
                Some(_) => {}
            },
            ']' => in_class = false,
            _ if in_class => {}
            '[' => {
                in_class = true;
                characters.next_if_eq(&'^');
                characters.next_if_eq(&']');
            }
            '(' => groups += 1,
            ')' if groups == 0 => return Some("a `)` closes nothing"),
            ')' => groups -= 1,
            '{' if !characters.peek().is_some_and(char::is_ascii_digit) => return Some("a `{` must start a count"),
            '*' | '+' | '?' if !has_operand => return Some("there is nothing to repeat"),
            _ => {}
        }
        has_operand = !matches!(character, '(' | '|');
    }
    (in_class || groups > 0).then_some("a bracket is never closed")
}
