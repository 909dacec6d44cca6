//! Finds where a bracket was forgotten or is one too many.
//!
//! A parser notices that only much later. One slip makes every pair around it close with its neighbour's bracket, so
//! we take the repair after which the pairs agree best with the indentation.

use super::{Kind, SyntaxError, lexer::Word};

/// Where a word stands: the index of its line's first word, and how far that is indented.
#[derive(Clone, Copy, Default)]
struct Line {
    first: usize,
    indent: usize,
}

struct Pair {
    opener: usize,
    closer: Option<usize>,
    parent: Option<usize>,
}

struct Layout<'a> {
    source: &'a str,
    words: &'a [Word<'a>],
    lines: Vec<Line>,
}

/// `noticed` is the parser's first error; the slip cannot lie after it.
pub(super) fn find_slip(source: &str, words: &[Word<'_>], noticed: &SyntaxError) -> Option<SyntaxError> {
    let layout = Layout::new(source, words);
    let slips = [("{", "}"), ("(", ")"), ("[", "]")].into_iter().filter_map(|(open, close)| layout.slip(open, close));
    let slip = slips.min_by_key(|slip| slip.span.start)?;
    (slip.span.start <= noticed.span.end).then_some(slip).or_else(|| Some(noticed.clone()))
}

impl<'a> Layout<'a> {
    fn new(source: &'a str, words: &'a [Word<'a>]) -> Self {
        let mut line = Line::default();
        let lines = words.iter().enumerate().map(|(first, word)| {
            if word.starts_line {
                let before = source[..word.start].rsplit(['\n', '\r']).next().unwrap_or_default();
                let blanks = before.chars().take_while(|c| matches!(c, ' ' | '\t'));
                line = Line { first, indent: blanks.fold(0, |at, c| if c == '\t' { at / 4 * 4 + 4 } else { at + 1 }) };
            }
            line
        });
        let mut lines: Vec<_> = lines.collect();
        // The `{` after a condition of several lines belongs to the first of them.
        for (index, word) in words.iter().enumerate().filter(|(_, word)| word.symbol() == "(") {
            if let Some(closer) = word.closer.filter(|closer| words[closer + 1].symbol() == "{") {
                lines[closer + 1].indent = lines[index].indent;
            }
        }
        Self { source, words, lines }
    }

    /// How unlikely it is that someone wrote these two as a pair.
    fn oddness(&self, opener: usize, closer: usize) -> i64 {
        let (from, to) = (self.lines[opener], self.lines[closer]);
        match (from.first == to.first, to.first == closer) {
            (true, _) => 2,
            (false, true) if from.indent == to.indent => 0,
            (false, true) => 6 + from.indent.abs_diff(to.indent).min(16) as i64 / 2,
            (false, false) => 10,
        }
    }

    fn slip(&self, open: &str, close: &str) -> Option<SyntaxError> {
        let (mut pairs, mut innermost) = (Vec::<Pair>::new(), None);
        for (index, word) in self.words.iter().enumerate() {
            if word.symbol() == open {
                pairs.push(Pair { opener: index, closer: None, parent: innermost });
                innermost = Some(pairs.len() - 1);
            } else if word.symbol() == close {
                let Some(pair) = innermost else {
                    let extra = self.words[self.extra_closer(&pairs, index)].span();
                    let error = SyntaxError::new(extra, format!("this `{close}` is one too many"));
                    return Some(error.help(format!("remove it, or add the `{open}` that it should close")));
                };
                pairs[pair].closer = Some(index);
                innermost = pairs[pair].parent;
            }
        }
        let opener = self.unclosed_opener(&pairs[..], innermost?);
        let line = self.source[..self.words[opener].start].matches('\n').count() + 1;
        let error = SyntaxError::new(
            self.words[self.last_word_within(opener)].span(),
            format!("the `{open}` of line {line} is never closed"),
        );
        Some(error.help(format!("add `{close}` after this")))
    }

    /// Without one closer, its pair and each pair around it take the closer of the next pair out.
    fn extra_closer(&self, pairs: &[Pair], stray: usize) -> usize {
        let (mut costs, mut best) = (Vec::new(), (0, stray));
        for pair in pairs {
            let outer = pair.parent.and_then(|parent| pairs[parent].closer).unwrap_or(stray);
            let own = pair.closer.unwrap_or(stray);
            let cost = pair.parent.map_or(0, |parent| costs[parent]) + self.oddness(pair.opener, outer)
                - self.oddness(pair.opener, own);
            costs.push(cost);
            if cost < best.0 {
                best = (cost, own);
            }
        }
        best.1
    }

    /// If an inner pair is the open one, it and each pair around it hand their closer to the next pair out.
    fn unclosed_opener(&self, pairs: &[Pair], unclosed: usize) -> usize {
        let (mut costs, mut best) = (vec![0; pairs.len()], (0, pairs[unclosed].opener));
        for (index, pair) in pairs.iter().enumerate().skip(unclosed + 1) {
            let (Some(parent), Some(closer)) = (pair.parent, pair.closer) else { continue };
            costs[index] =
                costs[parent] + self.oddness(pairs[parent].opener, closer) - self.oddness(pair.opener, closer);
            if costs[index] < best.0 {
                best = (costs[index], pair.opener);
            }
        }
        best.1
    }

    /// The last word that looks as if it were meant to be inside the bracket.
    fn last_word_within(&self, opener: usize) -> usize {
        let (is_block, indent) = (self.words[opener].text == "{", self.lines[opener].indent);
        let mut last = opener;
        loop {
            let (previous, next) = (&self.words[last], &self.words[last + 1]);
            let goes_on = !is_block && previous.kind == Kind::Punctuation && !matches!(previous.text, ")" | "]" | "}");
            let has_left = next.starts_line && self.lines[last + 1].indent <= indent;
            let ends = has_left
                || (!is_block
                    && matches!(next.symbol(), "{" | "}")
                    && previous.kind != Kind::TemplateStart
                    && previous.kind != Kind::TemplateMiddle);
            if next.kind == Kind::End || (ends && !goes_on) || (is_block && next.symbol() == "}") {
                return last;
            }
            last = next.closer.unwrap_or(last + 1);
        }
    }
}
