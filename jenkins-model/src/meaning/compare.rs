//! Finds the differences between two meanings.

use similar::{Algorithm, DiffTag};

use super::{
    Diff, Difference, DifferenceKind,
    node::{Node, Object, short_name},
};
use crate::{SecretForm, secret};

pub(super) fn compare(old: &Node, new: &Node) -> Diff {
    let mut walk = Walk::default();
    walk.nodes(old, new);
    walk.diff
}

#[derive(Default)]
struct Walk {
    path: Vec<String>,
    diff: Diff,
}

impl Walk {
    fn nodes(&mut self, old: &Node, new: &Node) {
        use Node::{Generated, List, Secret, Text};
        match (old, new) {
            (Text(a) | Generated(a) | Secret(a), Text(b) | Generated(b) | Secret(b)) if a == b => {
                if SecretForm::of(a) == SecretForm::Redacted {
                    self.diff.not_compared.push(self.path.join("/"));
                }
            }
            (Text(a), Text(b)) if secret::is_redaction_of(a, b) || secret::is_redaction_of(b, a) => {
                self.diff.not_compared.push(self.path.join("/"));
            }
            (Secret(a), Secret(b) | Text(b)) | (Text(a), Secret(b)) => {
                if SecretForm::of(a) == SecretForm::of(b) {
                    let masked = Node::Secret(String::new());
                    self.report(DifferenceKind::Changed, Some(&masked), Some(&masked));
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
        let stated = |object: &Object, name: &str| object.stated().any(|(own, _)| own == name);
        let only_new = new.stated().filter(|(name, _)| !stated(old, name));
        for (name, _) in old.stated().chain(only_new) {
            let (a, b) = (old.get(name), new.get(name));
            if let (Some(Node::Text(a)), Some(Node::Text(b))) = (a, b)
                && a == b
            {
                continue;
            }
            let depth = self.path.len();
            self.path.extend((!name.is_empty()).then(|| name.to_string()));
            match (a, b) {
                (Some(Node::Stock(classes)), other) | (other, Some(Node::Stock(classes)))
                    if holds_all(other, classes) => {}
                (Some(a), Some(b)) => self.nodes(a, b),
                (Some(Node::Generated(_)), None) | (None, Some(Node::Generated(_))) => {}
                (Some(Node::List(items)), None) => self.lists(items, &[]),
                (None, Some(Node::List(items))) => self.lists(&[], items),
                (Some(_), None) => self.report(DifferenceKind::Removed, a, None),
                (None, _) => self.report(DifferenceKind::Added, None, b),
            }
            self.path.truncate(depth);
        }
    }

    /// Items that are equal anchor the comparison. Between anchors, items of one class and name are compared in order.
    fn lists(&mut self, old: &[Node], new: &[Node]) {
        let prints = |items: &[Node]| items.iter().map(Node::fingerprint).collect::<Vec<_>>();
        let (old_prints, new_prints) = (prints(old), prints(new));
        let (mut removed, mut added) = (Vec::new(), Vec::new());
        for operation in similar::capture_diff_slices(Algorithm::Myers, &old_prints, &new_prints) {
            let (tag, mut old_range, new_range) = operation.as_tag_tuple();
            for to in new_range {
                let is_edit = |&from: &usize| {
                    let has_moved = new_prints.contains(&old_prints[from]) && old_prints.contains(&new_prints[to]);
                    !has_moved && old[from].label() == new[to].label()
                };
                let Some(from) = old_range.clone().find(|from| tag == DiffTag::Equal || is_edit(from)) else {
                    added.push(to);
                    continue;
                };
                removed.extend(old_range.start..from);
                old_range.start = from + 1;
                self.within(new, to, |walk| walk.nodes(&old[from], &new[to]));
            }
            removed.extend(old_range);
        }
        for to in added {
            let moved =
                removed.iter().position(|&from| old_prints[from] == new_prints[to]).map(|index| removed.remove(index));
            self.within(new, to, |walk| match moved {
                Some(from) => {
                    let place = |index: usize| Node::Text(format!("position {}", index + 1));
                    walk.report(DifferenceKind::Moved, Some(&place(from)), Some(&place(to)));
                }
                None => walk.report(DifferenceKind::Added, None, Some(&new[to])),
            });
        }
        for from in removed {
            self.within(old, from, |walk| walk.report(DifferenceKind::Removed, Some(&old[from]), None));
        }
    }

    fn within(&mut self, items: &[Node], index: usize, visit: impl FnOnce(&mut Self)) {
        let (class, name) = items[index].label();
        let same_class = |other: &&Node| matches!(other, Node::Object(object) if object.class == class);
        self.path.push(match name {
            Some(name) => format!("{}[{}]", short_name(&class), secret::without_embedded_secrets(&name)),
            None if !class.is_empty() && items.iter().filter(same_class).take(2).count() == 1 => {
                short_name(&class).to_owned()
            }
            None => format!("{}[{}]", short_name(&class), index + 1),
        });
        visit(self);
        self.path.pop();
    }

    fn report(&mut self, kind: DifferenceKind, old: Option<&Node>, new: Option<&Node>) {
        let field = if self.path.is_empty() { "(kind)".to_owned() } else { self.path.join("/").replace("/[", "[") };
        let render = |node: &Node| match node {
            Node::Object(root) if self.path.is_empty() => root.class.to_string(),
            _ => node.render(),
        };
        self.diff.differences.push(Difference { field, kind, old: old.map(render), new: new.map(render) });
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
