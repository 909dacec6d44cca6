//! Identifiers and file names, made from what people called things.

use std::collections::{HashMap, HashSet};

use heck::ToSnakeCase;

const RESERVED: &str = "abstract as async await become box break const continue crate do dyn else enum extern false final fn \
    for gen if impl in let loop macro match mod move mut override priv pub ref return self static struct super trait true try \
    type typeof union unsafe unsized use virtual where while yield add all defined definitions drop it xml lib main shared \
    templates scripts std core jenkins_dsl jenkins_model jenkins_sync env_secret aux con nul prn";

/// Hands out snake-case names that differ from each other, from keywords and from the functions that the code calls.
#[derive(Clone)]
pub(super) struct Names {
    taken: HashSet<String>,
    /// The last number given to each name, so that thousands of namesakes do not each count from 2.
    counts: HashMap<String, usize>,
}

impl Names {
    pub(super) fn new<'a>(called: impl IntoIterator<Item = &'a str>) -> Self {
        Self { taken: RESERVED.split_whitespace().chain(called).map(str::to_owned).collect(), counts: HashMap::new() }
    }

    pub(super) fn reserve(&mut self, name: &str) {
        self.taken.insert(name.to_owned());
    }

    /// A name for `text`. `kind` says what it is, and stands in or is added where the text alone will not do.
    pub(super) fn make(&mut self, text: &str, kind: &str) -> String {
        let mut base = slug(text, 60);
        if !base.starts_with(|c: char| c.is_ascii_alphabetic()) {
            base = slug(&format!("{kind} {base}"), 60);
        } else if self.taken.contains(&base) && !self.counts.contains_key(&base) {
            base = slug(&format!("{base} {kind}"), 80);
        }
        let count = self.counts.entry(base.clone()).or_insert(1);
        let mut name = base.clone();
        while !self.taken.insert(name.clone()) {
            *count += 1;
            name = format!("{base}_{count}");
        }
        name
    }
}

/// The ASCII words of `text` in snake case, as many as fit in `length`.
pub(super) fn slug(text: &str, length: usize) -> String {
    let ascii: String = text.chars().take(400).map(|c| if c.is_ascii_alphanumeric() { c } else { ' ' }).collect();
    let mut slug = ascii.to_snake_case();
    if slug.len() > length {
        slug.truncate(slug[..=length].rfind('_').unwrap_or(length));
    }
    slug
}
