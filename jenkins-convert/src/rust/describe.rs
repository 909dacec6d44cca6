//! Words for what an expression is, to name it by.

use super::expr::{Call, Chain, Expr};
use crate::names::{is_personal, telling_words};

/// The function that makes it, or its type.
pub(super) fn kind(chain: &Chain) -> &str {
    let start = chain.start.name.trim_start_matches("plugins::");
    if start.contains("::") { chain.result.trim_start_matches("plugins::") } else { start }
}

/// Phrases for what it holds and does, the outermost first: its texts, and the settings that it has.
pub(super) fn traits(expr: &Expr) -> Vec<String> {
    let (mut texts, mut settings) = (Vec::new(), Vec::new());
    expr.walk(&mut |part| match part {
        Expr::Text(_, label) if label.ends_with("_variable") => {}
        Expr::Chain(chain) if chain.start.name == "env_secret" => {}
        Expr::Text(text, label) if label == "xml" => texts.extend(class_in(text)),
        Expr::Text(text, label) if !is_personal(label) && !label.contains("credential") && label != "path" => {
            texts.extend(telling_words(text));
        }
        Expr::Chain(chain) => {
            if !std::ptr::eq(part, expr) {
                settings.push(format!("with {}", kind(chain)));
            }
            settings.extend(chain.methods.iter().filter_map(setting));
        }
        _ => {}
    });
    texts.extend(settings);
    texts
}

fn class_in(xml: &str) -> Option<String> {
    let tag = xml.split('>').next()?;
    let class = tag.split("class=\"").nth(1).unwrap_or(tag).split(['"', ' ']).next()?;
    telling_words(class.rsplit(['.', '<']).next()?)
}

fn setting(call: &Call) -> Option<String> {
    match &call.arguments[..] {
        [Expr::Literal(value, ..)] if value == "false" => Some(format!("without {}", call.name)),
        [Expr::Literal(value, "u16" | "u32" | "u64", _)] => Some(format!("with {value} {}", call.name)),
        [Expr::Chain(_) | Expr::Code(_) | Expr::Within(..)] => None,
        _ if call.name.starts_with("without_") => Some(call.name.clone()),
        _ => Some(format!("with {}", call.name)),
    }
}
