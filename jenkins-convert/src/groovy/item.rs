//! An item or a view: Job DSL's template, its methods, and a `configure` block for what still differs.

use std::collections::HashSet;

use jenkins_model::{
    view::is_view,
    xml::{Element, class_of_element_name},
};

use super::{
    code::{Quoter, Statement, merged, quote},
    configure::Builder,
    native::{Attempt, correct, means_the_same},
    table::{self, Line, Rule},
    value::github_project,
};
use crate::Source;

const GITHUB_PROPERTY: &str = "com.coravy.hudson.plugins.github.GithubProjectProperty";

pub(super) fn convert(source: &Source, mut root: Element, quoter: Quoter<'_>) -> Statement {
    let is_view = is_view(&source.config);
    if is_view {
        root.remove_child("name");
    }
    let rules = table::rules(if is_view { "view" } else { "item" });
    let rule = rules.into_iter().find(|rule| class_of_element_name(rule.class) == source.config.class());
    let method = match rule {
        Some(rule) => rule.call.method,
        None if is_view => "listView",
        // Job DSL creates folders first.
        None if root.child("folderViews").is_some() => "folder",
        None => "job",
    };
    let body = rule.filter(|_| is_regular(&root)).and_then(|rule| by_methods(rule, root.clone(), quoter));
    let body = body.unwrap_or_else(|| vec![verbatim(&root, quoter)]);
    Statement::block(format!("{method}({})", quote(source.path.as_str())), body)
}

/// Whether the fields can be set one by one and in any order. A reference to an earlier element depends on the order.
fn is_regular(root: &Element) -> bool {
    let mut names = HashSet::new();
    let mut references = root.descendants().filter_map(|element| element.attribute("reference"));
    root.attributes().next().is_none()
        && root.text().trim().is_empty()
        && root.children().iter().all(|field| names.insert(field.name()))
        && references.all(|path| path.split('/').all(|step| step == ".."))
}

fn by_methods(rule: &'static Rule, mut root: Element, quoter: Quoter<'_>) -> Option<Vec<Statement>> {
    root.set_name(rule.class);
    let github = if rule.body.iter().any(|line| matches!(line, Line::Include("project"))) {
        take_github(&mut root, quoter)
    } else {
        None
    };
    let mut attempt = Attempt::new(&root, quoter);
    let mut statements = attempt.lines(&rule.body)?;
    let is_later = |statement: &Statement| matches!(&*statement.head, "triggers" | "steps" | "wrappers" | "publishers");
    let place = statements.iter().position(is_later).unwrap_or(statements.len());
    statements.splice(place..place, github);
    let (_, wrong) = correct(&root, &attempt.made);
    let old = Vec::from_iter(wrong.iter().copied().filter(|name| attempt.made.child(name).is_some()));
    let new = Vec::from_iter(root.children().iter().filter(|field| wrong.contains(&field.name())));
    let corrections = Builder { quoter, in_component: false }.replace(&old, &new);
    if !corrections.is_empty() {
        statements.push(Statement::configure(corrections));
    }
    Some(merged(statements, &["configure"]))
}

/// `github` makes the SCM and a property. Where the item has just those, they are taken out of it.
fn take_github(root: &mut Element, quoter: Quoter<'_>) -> Option<Statement> {
    let scm = root.child("scm")?;
    let project = github_project(scm.find("userRemoteConfigs/hudson.plugins.git.UserRemoteConfig/url")?.text())?;
    let url = |name| Element::new(name).with_text(format!("https://github.com/{project}/"));
    let mut attempt = Attempt::new(scm, quoter);
    let calls = attempt.lines(&table::context("github").lines)?;
    let browser = Element::new("browser").with_attribute("class", "hudson.plugins.git.browser.GithubWeb");
    let property = Element::new(GITHUB_PROPERTY).with_child(url("projectUrl"));
    let is_the_same = means_the_same(scm, &attempt.made.with_child(browser.with_child(url("url"))))
        && means_the_same(root.child("properties")?.children().last()?, &property);
    if !is_the_same {
        return None;
    }
    root.child_mut("properties")?.children_mut().pop();
    root.put_child(Element::new("scm").with_attribute("class", "hudson.scm.NullSCM"));
    Some(Statement::block("scm", calls))
}

/// Replaces the whole template, which also serves for a type that Job DSL has no method for.
fn verbatim(root: &Element, quoter: Quoter<'_>) -> Statement {
    let mut statements = vec![Statement::line(format!("node.name = {}", quote(root.name())))];
    statements.push(Statement::line("node.children().clear()"));
    let attribute =
        |(name, value)| Statement::line(format!("node.attributes().put({}, {})", quote(name), quoter.quote(value)));
    statements.extend(root.attributes().map(attribute));
    if !root.text().trim().is_empty() {
        statements.push(Statement::line(format!("node.children().add({})", quoter.quote(root.text()))));
    }
    statements.extend(Builder { quoter, in_component: false }.replace(&[], &Vec::from_iter(root.children())));
    Statement::configure(statements)
}
