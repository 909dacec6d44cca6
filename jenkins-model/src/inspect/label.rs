//! Jenkins' grammar of label expressions.

const DEEPEST: usize = 100;
const OPERATORS: [&str; 7] = ["&&", "||", "<->", "->", "!", "(", ")"];
const NAME: &str = "a label";

/// What is wrong with the expression, if Jenkins cannot parse it.
pub(super) fn fault(expression: &str) -> Option<String> {
    let parse = || {
        let mut parser = Parser { tokens: tokens(expression)?, next: 0 };
        parser.expression(0)?;
        parser.peek().map_or(Ok(()), |token| Err(format!("an operator such as && is needed before {}", shown(token))))
    };
    parse().err()
}

fn shown(token: &str) -> String {
    if token == NAME { NAME.into() } else { format!("`{token}`") }
}

fn tokens(mut rest: &str) -> Result<Vec<&'static str>, String> {
    let mut tokens = Vec::new();
    loop {
        rest = rest.trim_start_matches([' ', '\t']);
        let Some(first) = rest.chars().next() else { return Ok(tokens) };
        let (token, length) = match OPERATORS.into_iter().find(|operator| rest.starts_with(operator)) {
            Some(operator) => (operator, operator.len()),
            None if first == '"' => (NAME, quoted_length(rest).ok_or("a quotation mark is not closed")?),
            None => {
                let ends = |&(at, c): &(usize, char)| "&|!<>() \t\"'".contains(c) || rest[at..].starts_with("->");
                (NAME, rest.char_indices().find(ends).map_or(rest.len(), |(at, _)| at))
            }
        };
        if length == 0 {
            return Err(format!("`{first}` is no operator"));
        }
        tokens.push(token);
        rest = &rest[length..];
    }
}

fn quoted_length(text: &str) -> Option<usize> {
    let mut chars = text.char_indices().skip(1);
    while let Some((at, c)) = chars.next() {
        match c {
            '"' => return Some(at + 1),
            '\\' => drop(chars.next()),
            _ => {}
        }
    }
    None
}

struct Parser {
    tokens: Vec<&'static str>,
    next: usize,
}

impl Parser {
    fn peek(&self) -> Option<&'static str> {
        self.tokens.get(self.next).copied()
    }

    fn take(&mut self, token: &str) -> bool {
        let is_next = self.peek() == Some(token);
        self.next += usize::from(is_next);
        is_next
    }

    fn expression(&mut self, depth: usize) -> Result<(), String> {
        let mut has_implied = false;
        loop {
            self.operand(depth)?;
            if self.take("->") {
                if std::mem::replace(&mut has_implied, true) {
                    return Err("a second `->` needs parentheses".into());
                }
            } else if self.take("<->") {
                has_implied = false;
            } else if !self.take("&&") && !self.take("||") {
                return Ok(());
            }
        }
    }

    fn operand(&mut self, depth: usize) -> Result<(), String> {
        self.take("!");
        if depth > DEEPEST {
            return Err("it is nested too deeply".into());
        }
        if self.take("(") {
            self.expression(depth + 1)?;
            return if self.take(")") { Ok(()) } else { Err("a parenthesis is not closed".into()) };
        }
        if self.take(NAME) {
            return Ok(());
        }
        Err(format!("a label is missing {}", self.peek().map_or("at the end".into(), |it| format!("before `{it}`"))))
    }
}
