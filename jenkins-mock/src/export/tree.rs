use std::ops::Range;

const MAX_NESTING: usize = 200;

/// A parsed `tree` parameter, such as `jobs[name,builds[number]{0,5}]`.
#[derive(Default)]
pub(super) struct Tree {
    fields: Vec<(String, Tree)>,
    /// The part of this field's list to give.
    range: Option<Range<usize>>,
}

impl Tree {
    pub(super) fn parse(mut text: &str) -> Result<Self, &'static str> {
        let tree = Self::list(&mut text, 0)?;
        if text.is_empty() { Ok(tree) } else { Err("tree has text after its last field") }
    }

    fn list(text: &mut &str, nesting: usize) -> Result<Self, &'static str> {
        if nesting > MAX_NESTING {
            return Err("tree is nested too deeply");
        }
        let mut tree = Self::default();
        loop {
            let (name, rest) = text.split_at(text.find([',', '[', ']', '{', '}']).unwrap_or(text.len()));
            if name.is_empty() {
                return Err("tree lacks a field name");
            }
            *text = rest;
            let mut field = Self::default();
            if let Some(rest) = text.strip_prefix('[') {
                *text = rest;
                field = Self::list(text, nesting + 1)?;
                *text = text.strip_prefix(']').ok_or("tree lacks a closing bracket")?;
            }
            if let Some(rest) = text.strip_prefix('{') {
                let (range, rest) = rest.split_once('}').ok_or("tree lacks a closing brace")?;
                field.range = Some(parse_range(range).ok_or("tree has an invalid range")?);
                *text = rest;
            }
            tree.fields.push((name.to_owned(), field));
            match text.strip_prefix(',') {
                Some(rest) => *text = rest,
                None => return Ok(tree),
            }
        }
    }

    fn field(&self, name: &str) -> Option<&Self> {
        // Of a field named twice, the last mention counts.
        self.fields.iter().rev().find(|(key, _)| key == name).map(|(_, field)| field)
    }
}

fn parse_range(text: &str) -> Option<Range<usize>> {
    let bound = |text: &str, open| if text.is_empty() { Some(open) } else { text.parse().ok() };
    match text.split_once(',') {
        Some((start, end)) => Some(bound(start, 0)?..bound(end, usize::MAX)?),
        None => text.parse().ok().map(|index: usize| index..index.saturating_add(1)),
    }
}

/// Decides which fields of one object are written.
#[derive(Clone, Copy)]
pub(super) enum Selection<'t> {
    Named(&'t Tree),
    /// Fields of at least this visibility.
    Visible(i32),
}

impl Selection<'_> {
    /// Objects refer to each other, so a deeper expansion would only repeat them at great cost.
    const MAX_DEPTH: i32 = 5;

    pub(super) fn from_depth(depth: i32) -> Self {
        Self::Visible(1 - depth.clamp(-1000, Self::MAX_DEPTH))
    }

    /// The selection inside a field, or `None` if the field is left out.
    pub(super) fn enter(self, name: &str, visibility: i32, inline: bool) -> Option<Self> {
        match self {
            Self::Named(tree) => tree.field(name).or_else(|| tree.field("*")).map(Self::Named),
            Self::Visible(least) => (visibility >= least).then_some(Self::Visible(least + i32::from(!inline))),
        }
    }

    pub(super) fn range(self) -> Range<usize> {
        match self {
            Self::Named(Tree { range: Some(range), .. }) => range.clone(),
            _ => 0..usize::MAX,
        }
    }
}
