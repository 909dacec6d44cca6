//! Identifiers and file names, made from what people called things.

use std::collections::{HashMap, HashSet};

use heck::ToSnakeCase;

const KEYWORDS: &str = "abstract as async await become box break const continue crate do dyn else enum extern false final fn \
    for gen if impl in let loop macro match mod move mut override priv pub ref return self static struct super trait true try \
    type typeof union unsafe unsized use virtual where while yield";
/// What generated code calls its own things, and what Windows refuses as a file name.
const RESERVED: &str = "add all definitions drop it xml lib main plugins shared templates scripts std core jenkins_dsl \
    jenkins_model jenkins_sync env_secret permission aux con nul prn";
/// Words that tell no two things apart.
const FILLERS: &str =
    "a an and are as at be by com for from git http https if in is it net of on or org the this to with www";

/// Hands out snake-case names that differ from each other, from keywords and from the functions that the code calls.
#[derive(Clone)]
pub(crate) struct Names {
    taken: HashSet<String>,
    /// The last number given to each name, so that thousands of namesakes do not each count from 2.
    counts: HashMap<String, usize>,
}

impl Names {
    pub(crate) fn new<'a>(called: impl IntoIterator<Item = &'a str>) -> Self {
        Self::apart_from(RESERVED.split_whitespace().chain(called))
    }

    /// For where only keywords and these are taken.
    pub(crate) fn apart_from<'a>(taken: impl IntoIterator<Item = &'a str>) -> Self {
        Self { taken: KEYWORDS.split_whitespace().chain(taken).map(str::to_owned).collect(), counts: HashMap::new() }
    }

    pub(crate) fn reserve(&mut self, name: &str) {
        self.taken.insert(name.to_owned());
    }

    /// The first of the candidates that makes a name which is free.
    pub(crate) fn choose(&mut self, candidates: impl IntoIterator<Item = impl AsRef<str>>) -> Option<String> {
        let mut names = candidates.into_iter().map(|candidate| slug(candidate.as_ref(), 80));
        names.find(|name| name.starts_with(|c: char| c.is_ascii_alphabetic()) && self.taken.insert(name.clone()))
    }

    /// A name for `text`. `kind` says what it is, and is added where the text alone will not do.
    pub(crate) fn make(&mut self, text: &str, kind: &str) -> String {
        self.make_with(text, kind, [""; 0])
    }

    /// As [`make`](Self::make), with further words to add one at a time. A number is the last resort.
    pub(crate) fn make_with(
        &mut self,
        text: &str,
        kind: &str,
        more: impl IntoIterator<Item = impl AsRef<str>>,
    ) -> String {
        let own = slug(text, 60);
        let is_word = own.starts_with(|c: char| c.is_ascii_alphabetic());
        let (plain, with_kind) = (format!("{kind} {own}"), format!("{own} {kind}"));
        let base = slug(if is_word { &own } else { &plain }, 70);
        let longer = more.into_iter().map(|words| format!("{base} {}", words.as_ref()));
        self.choose([base.clone(), with_kind].into_iter().chain(longer)).unwrap_or_else(|| {
            let count = self.counts.entry(base.clone()).or_insert(1);
            loop {
                *count += 1;
                let name = format!("{base}_{count}");
                if self.taken.insert(name.clone()) {
                    return name;
                }
            }
        })
    }
}

/// The words of `text` in ASCII and in snake case, as many as fit in `length`.
pub(crate) fn slug(text: &str, length: usize) -> String {
    let start: String = text.chars().take(400).collect();
    let ascii = deunicode::deunicode_with_tofu(&start, " ").replace(|c: char| !c.is_ascii_alphanumeric(), " ");
    let mut slug = ascii.to_snake_case();
    if slug.len() > length {
        slug.truncate(slug[..=length].rfind('_').unwrap_or(length));
    }
    slug
}

/// A few words that say what a text is about. Numbers, ids and mail addresses give none.
pub(crate) fn telling_words(text: &str) -> Option<String> {
    let is_telling = |line: &&str| {
        !["#!", "set ", "@echo", "<"].iter().any(|start| line.starts_with(start)) && line.contains(char::is_alphabetic)
    };
    let line = text.lines().map(str::trim).find(is_telling)?;
    let is_url = (line.contains("://") || line.ends_with(".git")) && !line.contains(' ');
    let line = if is_url { line.trim_end_matches('/').rsplit(['/', ':']).next()? } else { line };
    if line.contains('@') {
        return None;
    }
    let is_id = |word: &str| word.len() > 20 || word.chars().filter(char::is_ascii_digit).count() > 2;
    let plain = line.split(|c: char| !c.is_alphanumeric() && c != '-').filter(|word| !is_id(word));
    let words = slug(&plain.take(40).collect::<Vec<_>>().join(" "), 200);
    let is_word = |word: &&str| {
        word.len() > 1
            && word.starts_with(|c: char| c.is_ascii_alphabetic())
            && !FILLERS.split(' ').any(|it| it == *word)
    };
    Some(slug(&words.split('_').filter(is_word).take(3).collect::<Vec<_>>().join(" "), 28)).filter(|it| !it.is_empty())
}

/// Whether a field or a call of this name holds a person, after whom nothing is named.
pub(crate) fn is_personal(name: &str) -> bool {
    const WORDS: &str = "address addresses admin admins author authors bcc cc email from login mail owner owners primary \
        recipient recipients reply submitter to user username users whitelist permission permissions";
    slug(name, 80).split('_').any(|word| WORDS.split_whitespace().any(|own| own == word))
}

/// The words that all of these names have, in the order of the first.
pub(crate) fn common_words<'a>(names: impl IntoIterator<Item = &'a str>) -> Option<String> {
    let mut names = names.into_iter().map(|name| slug(name, 200));
    let first = names.next()?;
    let mut words: Vec<_> = first.split('_').filter(|word| word.contains(char::is_alphabetic)).collect();
    for name in names {
        words.retain(|word| name.split('_').any(|own| own == *word));
    }
    (words.concat().len() > 1).then(|| words.join(" "))
}

/// A name without the numbers that it ends in, for what is only named after it.
pub(crate) fn without_number(name: &str) -> String {
    let name = slug(name, 50);
    let words: Vec<_> = name.split('_').collect();
    let end = words.iter().rposition(|word| word.contains(char::is_alphabetic)).map_or(0, |last| last + 1);
    words[..end].join("_")
}
