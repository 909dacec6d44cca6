//! Prints expressions as rustfmt lays them out, with lines of up to 120 characters.

use super::expr::{Call, Expr, Piece};

pub(super) const WIDTH: usize = 120;

/// A string literal: raw where that saves escapes, and escaped where the text has what source files cannot hold.
pub(super) fn quote(text: &str) -> String {
    let is_literal = |c: char| matches!(c, '\n' | '\t' | '"' | '\'' | '\\') || c.escape_debug().len() == 1;
    let longest_fence =
        text.split('"').skip(1).map(|after| after.len() - after.trim_start_matches('#').len() + 1).max().unwrap_or(0);
    if !text.contains(['"', '\\', '\n']) || !text.chars().all(is_literal) || longest_fence > 8 {
        return format!("{text:?}");
    }
    let fence = "#".repeat(longest_fence);
    format!("r{fence}\"{text}\"{fence}")
}

/// `expr` on one line, or as near to that as its strings allow.
pub(super) fn flat(expr: &Expr) -> String {
    let list = |items: &[Expr]| items.iter().map(flat).collect::<Vec<_>>().join(", ");
    match expr {
        Expr::Text(text, _) => quote(text),
        Expr::Literal(code, ..) | Expr::Code(code) | Expr::Variable(code) => code.clone(),
        Expr::Include(path) => format!("include_str!({})", quote(path)),
        Expr::Format(pieces) => format_macro(pieces),
        Expr::Chain(chain) => {
            let calls = [&chain.start].into_iter().chain(&chain.methods);
            calls.map(|call| format!("{}({})", call.name, list(&call.arguments))).collect::<Vec<_>>().join(".")
        }
        Expr::Array(items) => format!("[{}]", list(&alike(items))),
        Expr::Mapped(items, function) => format!("[{}].map({function})", list(items)),
        Expr::Within(open, items, close) => format!("{open}{}{close}", list(items)),
    }
}

/// The items of an array must have one type, so a formatted text is borrowed like its neighbours.
fn alike(items: &[Expr]) -> Vec<Expr> {
    let borrowed = |item: &Expr| {
        if matches!(item, Expr::Format(_)) && items.len() > 1 {
            Expr::Code(flat(item) + ".as_str()")
        } else {
            item.clone()
        }
    };
    items.iter().map(borrowed).collect()
}

fn format_macro(pieces: &[Piece]) -> String {
    let (mut pattern, mut arguments) = (String::new(), String::new());
    for piece in pieces {
        match piece {
            Piece::Text(text) => pattern.push_str(&text.replace('{', "{{").replace('}', "}}")),
            Piece::Variable(name) => pattern.extend(["{", name, "}"]),
            Piece::Code(code) => {
                pattern.push_str("{}");
                arguments.extend([", ", code]);
            }
        }
    }
    format!("format!({}{arguments})", quote(&pattern))
}

/// How many lines `expr` takes as the body of a function.
pub(super) fn line_count(expr: &Expr) -> usize {
    let mut out = String::from("    ");
    print(expr, 4, 0, &mut out);
    out.lines().count()
}

/// Appends `expr` to `out`. `indent` is that of the line it starts on, and `after` the length of what will follow it.
pub(super) fn print(expr: &Expr, indent: usize, after: usize, out: &mut String) {
    let line = flat(expr);
    if fits(out, &line, after) {
        return out.push_str(&line);
    }
    match expr {
        Expr::Chain(chain) => {
            call(&chain.start, indent, if chain.methods.is_empty() { after } else { 0 }, out);
            for (index, method) in chain.methods.iter().enumerate() {
                new_line(indent + 4, out);
                out.push('.');
                call(method, indent + 4, if index + 1 == chain.methods.len() { after } else { 0 }, out);
            }
        }
        Expr::Array(items) => list("[", &alike(items), "]", indent, after, out),
        Expr::Mapped(items, function) => {
            list("[", items, "]", indent, 0, out);
            new_line(indent, out);
            out.push_str(&format!(".map({function})"));
        }
        Expr::Within(open, items, close) => list(open, items, close, indent, after, out),
        _ => out.push_str(&line),
    }
}

fn call(call: &Call, indent: usize, after: usize, out: &mut String) {
    list(&format!("{}(", call.name), &call.arguments, ")", indent, after, out);
}

fn list(open: &str, items: &[Expr], close: &str, indent: usize, after: usize, out: &mut String) {
    out.push_str(open);
    let line = items.iter().map(flat).collect::<Vec<_>>().join(", ");
    match items {
        _ if fits(out, &line, close.len() + after) => out.push_str(&line),
        [only] if hangs(only) => print(only, indent, close.len() + after, out),
        _ => {
            let is_short = |item: &Expr| matches!(item, Expr::Text(..) | Expr::Code(_)) && flat(item).len() <= 60;
            let fills = open == "[" && items.iter().all(is_short);
            for (index, item) in items.iter().enumerate() {
                if fills && index > 0 && fits(out, &flat(item), 2) {
                    out.push(' ');
                } else {
                    new_line(indent + 4, out);
                }
                print(item, indent + 4, 1, out);
                out.push(',');
            }
            new_line(indent, out);
        }
    }
    out.push_str(close);
}

/// Whether a lone argument starts on its call's line though it does not end there.
fn hangs(expr: &Expr) -> bool {
    match expr {
        Expr::Chain(chain) => chain.methods.is_empty(),
        Expr::Array(_) | Expr::Within(..) => true,
        Expr::Mapped(..) => false,
        _ => flat(expr).contains('\n') || flat(expr).len() + 24 > WIDTH,
    }
}

fn fits(out: &str, text: &str, after: usize) -> bool {
    let column = out.rsplit('\n').next().unwrap_or_default().chars().count();
    !text.contains('\n') && column + text.chars().count() + after <= WIDTH
}

pub(super) fn new_line(indent: usize, out: &mut String) {
    out.push('\n');
    out.extend(std::iter::repeat_n(' ', indent));
}
