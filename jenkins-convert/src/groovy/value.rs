//! The arguments of Job DSL's methods: where each is in the XML, and which values the method takes.

use std::collections::HashSet;

use jenkins_model::xml::Element;

use super::code::Quoter;

/// More arguments than this could overflow a method of the JVM.
const MOST_ARGUMENTS: usize = 20;
const VIOLATION_TYPES: &str = "checkstyle codenarc cpd cpplint csslint findbugs fxcop gendarme jcreport jslint pep8 \
    perlcritic pmd pylint simian stylecop jshint";
const COVERAGE_TARGETS: [(&str, &str); 6] = [
    ("METHOD", "method"),
    ("LINE", "line"),
    ("CONDITIONAL", "conditional"),
    ("FILES", "file"),
    ("CLASSES", "class"),
    ("PACKAGES", "package"),
];

pub(super) struct Argument {
    pub(super) path: &'static str,
    pub(super) kind: Kind,
    pub(super) default: Option<&'static str>,
}

#[derive(Clone, Copy)]
pub(super) enum Kind {
    /// Code for a text, if the method takes it.
    Text(fn(&str, Quoter<'_>) -> Option<String>),
    /// One of these texts, each perhaps followed by `>` and its code.
    Choice(&'static str),
    /// The arguments of one call or of several, for a whole element.
    Tree(fn(&Element, Quoter<'_>) -> Option<Vec<String>>),
}

impl Argument {
    pub(super) fn read(text: &'static str) -> Option<Self> {
        let (text, default) = text.split_once('=').map_or((text, None), |(text, default)| (text, Some(default)));
        let (path, kind) = text.split_once(':').unwrap_or((text, "text"));
        Some(Self { path, kind: Kind::named(kind)?, default })
    }
}

impl Kind {
    fn named(name: &'static str) -> Option<Self> {
        Some(match name {
            "text" => Self::Text(|text, quoter| Some(quoter.quote(text))),
            "some" => Self::Text(some),
            "bool" => Self::Choice("true>true|false>false"),
            "not" => Self::Choice("true>false|false>true"),
            "flag" => Self::Choice("true>"),
            "int" => Self::Text(|text, _| int(text).map(|_| text.to_owned())),
            "int?" => {
                Self::Text(|text, _| if text.is_empty() { Some("null".into()) } else { int(text).map(|_| text.into()) })
            }
            "positive" => Self::Text(|text, _| (int(text)? > 0).then(|| text.to_owned())),
            "millis" => Self::Text(|text, _| int(text).filter(|n| n % 1000 == 0).map(|n| (n / 1000).to_string())),
            "decimal" => Self::Text(|text, _| decimal(text)),
            "commas" => Self::Text(commas),
            "tools" => Self::Text(tools),
            "notifier" => Self::Text(notifier),
            "runner" => Self::Text(runner),
            "github" => Self::Text(github),
            "result" => Self::Tree(result),
            "pairs" => Self::Tree(pairs),
            "each" => Self::Tree(strings),
            "only" => Self::Tree(|list, quoter| strings(list, quoter).filter(|all| all.len() == 1)),
            "several" => Self::Tree(|list, quoter| spread(strings(list, quoter).filter(|all| all.len() > 1)?)),
            "spread" => Self::Tree(|list, quoter| spread(strings(list, quoter)?)),
            "list" => Self::Tree(|list, quoter| Some(vec![bracketed(&strings(list, quoter)?)])),
            "permissions" => Self::Tree(permissions),
            "rooms" => Self::Tree(rooms),
            "gerrit" => Self::Tree(gerrit_project),
            "ranges" => Self::Tree(emma_ranges),
            "thresholds" => Self::Tree(thresholds),
            "consoles" => Self::Tree(console_parsers),
            "parsers" => Self::Tree(file_parsers),
            "violations" => Self::Tree(violations),
            "coverage" => Self::Tree(coverage_targets),
            _ if name.contains('|') => Self::Choice(name),
            _ => return None,
        })
    }

    /// The code for a text. `None` if the method does not take it.
    pub(super) fn code(self, text: &str, quoter: Quoter<'_>) -> Option<String> {
        match self {
            Self::Text(code) => code(text, quoter),
            Self::Choice(choices) => choices.split('|').find_map(|choice| match choice.split_once('>') {
                Some((xml, code)) => (xml == text).then(|| code.to_owned()),
                None => (choice == text && !text.is_empty()).then(|| quoter.quote(text)),
            }),
            Self::Tree(_) => None,
        }
    }
}

fn some(text: &str, quoter: Quoter<'_>) -> Option<String> {
    (!text.is_empty()).then(|| quoter.quote(text))
}

/// With a leading zero, Groovy would read it as octal.
fn int(text: &str) -> Option<i32> {
    text.parse().ok().filter(|number: &i32| number.to_string() == text)
}

fn decimal(text: &str) -> Option<String> {
    let number = text.parse::<f64>().ok().filter(|number| *number == 0.0 || (0.001..=100.0).contains(number))?;
    Some(format!("{number:?}"))
}

fn commas(text: &str, quoter: Quoter<'_>) -> Option<String> {
    text.split(',').all(|name| !name.is_empty() && name.trim() == name).then(|| quoter.quote(text))
}

fn tools(text: &str, quoter: Quoter<'_>) -> Option<String> {
    let is_plain = |tool: &&str| tool.chars().all(|c| c.is_ascii_uppercase() || c.is_ascii_digit() || c == '_');
    let tools = text.split(',').map(|name| Some(quoter.quote(name.strip_suffix("_HOME").filter(is_plain)?)));
    spread(tools.collect::<Option<_>>()?)?.pop()
}

fn notifier(class: &str, quoter: Quoter<'_>) -> Option<String> {
    let name = class.strip_prefix("hudson.plugins.im.build_notify.")?.strip_suffix("BuildToChatNotifier")?;
    Kind::Choice("Default|SummaryOnly|BuildParameters|PrintFailingTests").code(name, quoter)
}

fn runner(class: &str, quoter: Quoter<'_>) -> Option<String> {
    let name = class.strip_prefix("org.jenkins_ci.plugins.run_condition.BuildStepRunner$")?;
    Kind::Choice("Fail|Unstable|RunUnstable|Run|DontRun").code(name, quoter)
}

pub(super) fn github_project(url: &str) -> Option<&str> {
    url.strip_prefix("https://github.com/")?.strip_suffix(".git")
}

fn github(url: &str, quoter: Quoter<'_>) -> Option<String> {
    some(github_project(url)?, quoter)
}

fn result(result: &Element, quoter: Quoter<'_>) -> Option<Vec<String>> {
    Some(vec![Kind::Choice("SUCCESS|UNSTABLE|FAILURE").code(result.child_text("name")?, quoter)?])
}

fn pairs(element: &Element, quoter: Quoter<'_>) -> Option<Vec<String>> {
    let mut keys = HashSet::new();
    let pair = |line| {
        let (key, value) = str::split_once(line, '=')?;
        keys.insert(key).then(|| format!("{}, {}", quoter.quote(key), quoter.quote(value)))
    };
    element.text().split('\n').map(pair).collect()
}

fn strings(list: &Element, quoter: Quoter<'_>) -> Option<Vec<String>> {
    let items = list.child("a").unwrap_or(list).children().iter().filter(|item| item.name() != "comparator");
    let string = |item: &Element| (item.name() == "string").then(|| quoter.quote(item.text()));
    items.map(string).collect::<Option<Vec<_>>>().filter(|strings| !strings.is_empty())
}

fn spread(arguments: Vec<String>) -> Option<Vec<String>> {
    (arguments.len() <= MOST_ARGUMENTS).then(|| vec![arguments.join(", ")])
}

fn bracketed(items: &[String]) -> String {
    format!("[{}]", items.join(", "))
}

fn permissions(permission: &Element, quoter: Quoter<'_>) -> Option<Vec<String>> {
    let typed = ["USER:", "GROUP:"].iter().find_map(|prefix| permission.text().strip_prefix(prefix));
    let (_, who) = typed.unwrap_or(permission.text()).split_once(':')?;
    (typed.is_some() || !who.contains(':')).then(|| vec![quoter.quote(permission.text())])
}

fn rooms(targets: &Element, quoter: Quoter<'_>) -> Option<Vec<String>> {
    let target = |target: &Element| {
        let (field, mark) = match target.name() {
            "hudson.plugins.im.GroupChatIMMessageTarget" => ("name", "*"),
            "hudson.plugins.im.DefaultIMMessageTarget" => ("value", ""),
            _ => return None,
        };
        let name = target.child_text(field).filter(|name| !name.is_empty() && !name.contains(char::is_whitespace))?;
        let looks_like_room = name.starts_with('*') || name.contains("@conference.");
        let is_plain =
            target.children().iter().all(|other| other.name() == field || matches!(other.text(), "" | "false"));
        (is_plain && !(mark.is_empty() && looks_like_room)).then(|| format!("{mark}{name}"))
    };
    let targets: Vec<_> = targets.children().iter().map(target).collect::<Option<_>>()?;
    Some(vec![quoter.quote(&targets.join(" "))])
}

fn has_only(element: &Element, fields: &[&str]) -> bool {
    let is_blank = |field: &Element| field.children().is_empty() && matches!(field.text(), "" | "false");
    element.children().iter().all(|field| fields.contains(&field.name()) || is_blank(field))
}

fn gerrit_project(project: &Element, quoter: Quoter<'_>) -> Option<Vec<String>> {
    let pattern = |of: &Element| {
        let kind = of.child_text("compareType").filter(|kind| matches!(*kind, "ANT" | "PLAIN" | "REG_EXP"))?;
        let pattern = of.child_text("pattern").filter(|pattern| !pattern.is_empty())?;
        has_only(of, &["compareType", "pattern", "branches"])
            .then(|| quoter.quote(&format!("{}:{pattern}", kind.to_lowercase())))
    };
    let branches: Vec<_> = project.child("branches")?.children().iter().map(pattern).collect::<Option<_>>()?;
    Some(vec![format!("{}, {}", pattern(project)?, bracketed(&branches))])
}

fn emma_ranges(health: &Element, _: Quoter<'_>) -> Option<Vec<String>> {
    let range = |metric: &str| {
        let bound = |end: &str| int(health.child_text(&format!("{end}{metric}"))?).filter(|n| (0..=100).contains(n));
        let (min, max) = (bound("min")?, bound("max")?);
        (min <= max).then(|| format!("{}Threshold({min}..{max})", metric.to_lowercase()))
    };
    let ranges = ["Class", "Method", "Block", "Line", "Condition"].map(range);
    ranges.into_iter().collect::<Option<Vec<_>>>().filter(|ranges| health.children().len() == 2 * ranges.len())
}

fn thresholds(thresholds: &Element, _: Quoter<'_>) -> Option<Vec<String>> {
    let mut unsaid = thresholds.children().iter().filter(|field| !field.text().is_empty()).count();
    let mut groups = Vec::new();
    for group in ["unstableTotal", "failedTotal", "unstableNew", "failedNew"] {
        let limit = |priority: &str| {
            let limit = int(thresholds.child_text(&format!("{group}{priority}"))?)?;
            Some(format!("{}: {limit}", priority.to_lowercase()))
        };
        let limits = Vec::from_iter(["All", "High", "Normal", "Low"].into_iter().filter_map(limit));
        unsaid -= limits.len();
        if !limits.is_empty() {
            groups.push(format!("{group}: {}", bracketed(&limits)));
        }
    }
    (unsaid == 0 && !groups.is_empty()).then(|| vec![groups.join(", ")])
}

fn console_parsers(parsers: &Element, quoter: Quoter<'_>) -> Option<Vec<String>> {
    let name = |parser: &Element| Some(quoter.quote(parser.child_text("parserName")?));
    Some(vec![bracketed(&parsers.children().iter().map(name).collect::<Option<Vec<_>>>()?)])
}

fn file_parsers(parsers: &Element, quoter: Quoter<'_>) -> Option<Vec<String>> {
    let mut names = HashSet::new();
    let entry = |parser: &Element| {
        let name = quoter.quote(parser.child_text("parserName")?);
        let entry = format!("({name}): {}", quoter.quote(parser.child_text("pattern")?));
        names.insert(name).then_some(entry)
    };
    let entries: Vec<_> = parsers.children().iter().map(entry).collect::<Option<_>>()?;
    Some(vec![if entries.is_empty() { "[:]".to_owned() } else { bracketed(&entries) }])
}

/// Job DSL always writes all of its types.
fn violations(types: &Element, quoter: Quoter<'_>) -> Option<Vec<String>> {
    let configs = Vec::from_iter(types.children().iter().filter_map(|entry| entry.children().get(1)));
    let mut calls = Vec::new();
    for name in VIOLATION_TYPES.split(' ') {
        let config = configs.iter().find(|config| config.child_text("type") == Some(name))?;
        let [min, max, unstable] = ["min", "max", "unstable"].map(|field| int(config.child_text(field)?));
        let (limits, pattern) = ((min?, max?, unstable?), config.child_text("pattern").unwrap_or_default());
        if (config.child_text("usePattern") == Some("true")) == pattern.is_empty() {
            return None;
        }
        if limits != (10, 999, 999) || !pattern.is_empty() {
            calls.push(format!("{name}({}, {}, {}, {})", limits.0, limits.1, limits.2, quoter.quote(pattern)));
        }
    }
    (configs.len() == VIOLATION_TYPES.split(' ').count()).then_some(calls)
}

/// Job DSL always writes the first three metrics, and each metric has all three targets, in whole percent.
fn coverage_targets(publisher: &Element, _: Quoter<'_>) -> Option<Vec<String>> {
    let mut calls = Vec::new();
    let lists =
        ["healthyTarget", "unhealthyTarget", "failingTarget"].map(|list| publisher.child(list)?.child("targets"));
    let lists: Vec<_> = lists.into_iter().collect::<Option<_>>()?;
    for (index, (metric, method)) in COVERAGE_TARGETS.into_iter().enumerate() {
        let target = |list: &&Element| {
            let is_wanted = |entry: &&Element| entry.children().first().is_some_and(|key| key.text() == metric);
            let target = int(list.children().iter().find(is_wanted)?.child_text("int")?)?;
            (target % 100_000 == 0 && (0..=10_000_000).contains(&target)).then(|| (target / 100_000).to_string())
        };
        match lists.iter().map(target).collect::<Option<Vec<_>>>() {
            Some(targets) => calls.push(format!("{method}Target({})", targets.join(", "))),
            None if index < 3 => return None,
            None => {}
        }
    }
    lists.iter().all(|list| list.children().len() == calls.len()).then_some(calls)
}
