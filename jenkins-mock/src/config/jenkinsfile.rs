//! The outline of a Jenkinsfile. The fake parses no Groovy: it looks for words and counts braces.

pub(crate) fn is_declarative(text: &str) -> bool {
    has_block(text, "pipeline")
}

/// What is wrong with a Declarative Pipeline, in the linter's words.
pub(crate) fn outline_errors(text: &str) -> Vec<String> {
    if text.matches('{').count() != text.matches('}').count() {
        return vec![format!("WorkflowScript: {}: unbalanced braces", text.lines().count())];
    }
    let has_word = |word| text.split(|c: char| !c.is_alphanumeric()).any(|found| found == word);
    let missing = |section| format!("WorkflowScript: 1: Missing required section \"{section}\" @ line 1, column 1.");
    let mut errors = Vec::new();
    if !has_word("agent") {
        errors.push(missing("agent"));
    }
    if !has_block(text, "stages") {
        errors.push(missing("stages"));
    } else if !has_word("stage") {
        errors.push("WorkflowScript: 1: No stages specified @ line 1, column 1.".to_owned());
    }
    errors
}

fn has_block(text: &str, name: &str) -> bool {
    text.split(name).skip(1).any(|after| after.trim_start().starts_with('{'))
}
