//! A plan as a comment on a pull request. Whatever a definition or a server says stays text in it.

use jenkins_dsl::jenkins_model::Printable;

use super::{Detail, Plan, ServerPlan};
use crate::Change;

impl Plan {
    /// The plan in GitHub's and GitLab's Markdown.
    pub fn to_markdown(&self, detail: Detail) -> String {
        let warnings = self.warnings.iter().map(|warning| format!("> **Warning:** {}.\n", text(warning)));
        warnings.chain(self.servers.iter().map(|server| section(server, detail))).collect::<Vec<_>>().join("\n")
    }
}

fn section(server: &ServerPlan, detail: Detail) -> String {
    let mut blocks =
        vec![format!("### Server {} ({})\n", code(server.name()), code(server.remote.jenkins.url().as_str()))];
    if let Some(error) = server.error() {
        blocks.push(format!("> **It could not be read:** {}\n", text(&error.to_string().replace('\n', " "))));
        return blocks.join("\n");
    }
    blocks.push(format!("**{}**\n", server.summary()));
    blocks.extend(server.changes().iter().map(|change| item(change, detail)));
    blocks.extend(server.plugin_remark().map(|remark| format!("> {}\n", text(&remark))));
    blocks.extend(server.notes().iter().map(|note| format!("Note: {}.\n", text(note))));
    blocks.join("\n")
}

fn item(change: &Change, detail: Detail) -> String {
    let mut lines = vec![format!("- **{}** {}{}", change.action(), change.kind().prefix(), code(&change.subject()))];
    lines.extend(change.refusal().map(|reason| format!("  - **Refused:** {}", text(reason))));
    lines.extend(change.remarks().map(|remark| format!("  - {}", text(&remark))));
    let body = change.body(detail);
    if !body.is_empty() {
        let fence = ticks(&body, 3);
        lines.extend([String::new(), format!("  {fence}diff")]);
        // A line is coloured by its first character, so the lines of a script lose their indentation.
        lines.extend(body.lines().map(|line| format!("  {}", line.strip_prefix("    ").unwrap_or(line))));
        lines.push(format!("  {fence}"));
    }
    lines.join("\n") + "\n"
}

/// More backticks than stand in a row in `content`.
fn ticks(content: &str, least: usize) -> String {
    let longest = content.split(|c| c != '`').map(str::len).max().unwrap_or(0);
    "`".repeat(least.max(longest + 1))
}

fn code(content: &str) -> String {
    let (fence, gap) = (ticks(content, 1), if content.contains('`') { " " } else { "" });
    format!("{fence}{gap}{}{gap}{fence}", Printable(content))
}

/// A sentence. A word that could be markup, a link or a mention becomes code.
fn text(sentence: &str) -> String {
    let is_plain = |word: &str| {
        let core = word.trim_matches(['"', ',', ';', '.', ':', '(', ')']);
        core.chars().all(|c| c.is_alphanumeric() || "'/".contains(c))
            && !word.starts_with(|c: char| c.is_ascii_digit() && word.ends_with(['.', ')']))
    };
    let words = sentence.split(' ').map(|word| if is_plain(word) { word.to_owned() } else { code(word) });
    words.collect::<Vec<_>>().join(" ")
}
