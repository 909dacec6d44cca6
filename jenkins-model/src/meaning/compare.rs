//! Finds the differences between two meanings.

use std::{
    collections::{HashMap, HashSet, VecDeque},
    ops::Range,
};

use jenkins_core::internal::{an_embedded_secret_differs, is_redaction_of, may_be_empty, without_embedded_secrets};

use super::{
    Diff, Difference, DifferenceKind, align,
    node::{Node, Object, short_name},
};
use crate::SecretForm;

/// What is known about the two sides.
#[derive(Clone, Copy, Default, PartialEq)]
pub(crate) enum Direction {
    /// Either may be what Jenkins made of the other.
    #[default]
    Either,
    /// The old one is on a controller, and the new one is to take its place.
    Update,
}

pub(super) fn compare(old: &Node, new: &Node, direction: Direction) -> Diff {
    let mut walk = Walk { direction, ..Walk::default() };
    walk.nodes(old, new);
    walk.diff
}

#[derive(Default)]
struct Walk {
    direction: Direction,
    path: Vec<String>,
    diff: Diff,
}

/// A list, with what comparing it asks of each item worked out once.
struct Items<'a> {
    nodes: &'a [Node],
    prints: Vec<u64>,
    present: HashSet<u64>,
    per_class: HashMap<&'a str, usize>,
}

impl<'a> Items<'a> {
    fn of(nodes: &'a [Node]) -> Self {
        let prints: Vec<_> = nodes.iter().map(Node::fingerprint).collect();
        let mut per_class = HashMap::new();
        for node in nodes {
            *per_class.entry(node.label().0).or_default() += 1;
        }
        Self { nodes, present: prints.iter().copied().collect(), prints, per_class }
    }

    /// How an item appears in the path of a difference.
    fn step(&self, index: usize) -> String {
        match self.nodes[index].label() {
            (class, Some(name)) => format!("{}[{}]", short_name(class), without_embedded_secrets(name)),
            (class, None) if !class.is_empty() && self.per_class.get(class) == Some(&1) => short_name(class).to_owned(),
            (class, None) => format!("{}[{}]", short_name(class), index + 1),
        }
    }
}

/// Pairs the items between two anchors that have one class and name, in order. Two that have both moved are no pair.
fn edits(old: &Items<'_>, new: &Items<'_>, from: Range<usize>, to: Range<usize>) -> Vec<(usize, usize)> {
    let mut waiting: HashMap<_, VecDeque<usize>> = HashMap::new();
    for from in from {
        let has_moved = new.present.contains(&old.prints[from]);
        waiting.entry((old.nodes[from].label(), has_moved)).or_default().push_back(from);
    }
    let (mut pairs, mut next) = (Vec::new(), 0);
    for to in to {
        let mut first = |has_moved: bool| {
            let queue = waiting.get_mut(&(new.nodes[to].label(), has_moved))?;
            while queue.front().is_some_and(|&from| from < next) {
                queue.pop_front();
            }
            queue.front().copied()
        };
        let moved = if old.present.contains(&new.prints[to]) { None } else { first(true) };
        if let Some(from) = first(false).into_iter().chain(moved).min() {
            pairs.push((from, to));
            next = from + 1;
        }
    }
    pairs
}

impl Walk {
    fn nodes(&mut self, old: &Node, new: &Node) {
        use Node::{Generated, Id, List, Secret, Text};
        match (old, new) {
            (Text(a) | Generated(a) | Id(a) | Secret(a), Text(b) | Generated(b) | Id(b) | Secret(b)) if a == b => {
                if SecretForm::of(a) == SecretForm::Redacted {
                    self.diff.not_compared.push(self.path.join("/"));
                }
            }
            (Text(a), Text(b)) if is_redaction_of(a, b) || is_redaction_of(b, a) => {
                self.diff.not_compared.push(self.path.join("/"));
            }
            (Secret(a), Secret(b) | Text(b)) | (Text(a), Secret(b)) => {
                if SecretForm::of(a) == SecretForm::of(b) {
                    self.report(DifferenceKind::Changed, Some(&Secret(a.clone())), Some(&Secret(b.clone())));
                } else {
                    self.diff.not_compared.push(self.path.join("/"));
                }
            }
            (Node::Object(a), Node::Object(b)) if a.class == b.class => self.objects(a, b),
            (List(a), List(b)) => self.lists(a, b),
            _ => self.report(DifferenceKind::Changed, Some(old), Some(new)),
        }
    }

    fn objects(&mut self, old: &Object, new: &Object) {
        let (old_fields, new_fields) = (old.by_name(), new.by_name());
        let stated: HashSet<_> = old.stated().map(|(name, _)| name).collect();
        let only_new = new.stated().filter(|(name, _)| !stated.contains(name));
        for (name, _) in old.stated().chain(only_new) {
            let (a, b) = (old_fields.get(&**name).copied(), new_fields.get(&**name).copied());
            if let (Some(Node::Text(a)), Some(Node::Text(b))) = (a, b)
                && a == b
            {
                continue;
            }
            let depth = self.path.len();
            if !name.is_empty() {
                self.path.push(name.to_string());
            }
            self.field(a, b);
            self.path.truncate(depth);
        }
    }

    fn field(&mut self, old: Option<&Node>, new: Option<&Node>) {
        use Node::{EmptySecret, Generated, Id, List, Secret, Stock};
        let is_update = self.direction == Direction::Update;
        match (old, new) {
            (Some(Stock(_)), Some(List(items))) if is_update => self.lists(&[], items),
            (Some(Stock(classes)), other) | (other, Some(Stock(classes))) if holds_all(other, classes) => {}
            (Some(EmptySecret), Some(Secret(text))) | (Some(Secret(text)), Some(EmptySecret)) if may_be_empty(text) => {
                self.diff.not_compared.push(self.path.join("/"));
            }
            (Some(EmptySecret), other) => self.field(None, other),
            (other, Some(EmptySecret)) => self.field(other, None),
            (Some(a), Some(b)) => self.nodes(a, b),
            (Some(Generated(_) | Id(_)) | None, None) => {}
            (None, Some(Generated(_))) if !is_update => {}
            (Some(List(items)), None) => self.lists(items, &[]),
            (None, Some(List(items))) => self.lists(&[], items),
            (Some(_), None) => self.report(DifferenceKind::Removed, old, None),
            (None, Some(_)) => self.report(DifferenceKind::Added, None, new),
        }
    }

    /// Items that are equal anchor the comparison. Between anchors, items of one class and name are compared in order.
    fn lists(&mut self, old: &[Node], new: &[Node]) {
        let (old, new) = (Items::of(old), Items::of(new));
        let (mut pairs, mut start) = (Vec::new(), (0, 0));
        for (from, to) in align::anchors(&old.prints, &new.prints) {
            pairs.extend(edits(&old, &new, start.0..from, start.1..to));
            pairs.push((from, to));
            start = (from + 1, to + 1);
        }
        pairs.extend(edits(&old, &new, start.0..old.nodes.len(), start.1..new.nodes.len()));

        let (mut is_kept, mut is_old) = (vec![false; old.nodes.len()], vec![false; new.nodes.len()]);
        for (from, to) in pairs {
            (is_kept[from], is_old[to]) = (true, true);
            self.within(new.step(to), |walk| walk.nodes(&old.nodes[from], &new.nodes[to]));
        }
        let mut left: HashMap<u64, VecDeque<usize>> = HashMap::new();
        for from in (0..old.nodes.len()).filter(|&from| !is_kept[from]) {
            left.entry(old.prints[from]).or_default().push_back(from);
        }
        for to in (0..new.nodes.len()).filter(|&to| !is_old[to]) {
            let moved = left.get_mut(&new.prints[to]).and_then(VecDeque::pop_front);
            self.within(new.step(to), |walk| match moved {
                Some(from) => {
                    is_kept[from] = true;
                    let place = |index: usize| Node::Text(format!("position {}", index + 1));
                    walk.report(DifferenceKind::Moved, Some(&place(from)), Some(&place(to)));
                    // Items are alike whatever their secrets and ids are.
                    walk.nodes(&old.nodes[from], &new.nodes[to]);
                }
                None => walk.report(DifferenceKind::Added, None, Some(&new.nodes[to])),
            });
        }
        for from in (0..old.nodes.len()).filter(|&from| !is_kept[from]) {
            self.within(old.step(from), |walk| walk.report(DifferenceKind::Removed, Some(&old.nodes[from]), None));
        }
    }

    fn within(&mut self, step: String, visit: impl FnOnce(&mut Self)) {
        self.path.push(step);
        visit(self);
        self.path.pop();
    }

    fn report(&mut self, kind: DifferenceKind, old: Option<&Node>, new: Option<&Node>) {
        let field = if self.path.is_empty() { "(kind)".to_owned() } else { self.path.join("/").replace("/[", "[") };
        let render = |node: &Node| match node {
            Node::Object(root) if self.path.is_empty() => root.class.to_string(),
            _ => node.render(),
        };
        let masks_a_change = match (old, new) {
            (Some(Node::Secret(_)), Some(Node::Secret(_))) => true,
            (Some(Node::Text(a)), Some(Node::Text(b))) => an_embedded_secret_differs(a, b),
            _ => false,
        };
        let (old, new) = (old.map(render), new.map(render));
        self.diff.differences.push(Difference { field, kind, old, new, masks_a_change });
    }
}

/// Whether a list could be what the controller filled in: it has the stock classes in order, and plugins add more.
fn holds_all(list: Option<&Node>, classes: &str) -> bool {
    let items = match list {
        Some(Node::Stock(_)) => return true,
        Some(Node::List(items)) => &items[..],
        _ => &[],
    };
    let mut present = items.iter().map(|item| item.label().0);
    classes.split_whitespace().all(|class| present.any(|own| own == class))
}
