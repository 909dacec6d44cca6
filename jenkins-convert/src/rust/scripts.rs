//! A long text becomes a file of its own.

use std::collections::{BTreeMap, HashMap};

use super::{expr::Expr, shorthand::extension};
use crate::names::{Names, telling_words};

const FEWEST_LINES: usize = 12;

pub(super) struct Scripts {
    /// By their path below `src`.
    pub(super) files: BTreeMap<String, String>,
    by_content: HashMap<String, String>,
    names: Names,
}

impl Scripts {
    pub(super) fn new() -> Self {
        Self { files: BTreeMap::new(), by_content: HashMap::new(), names: Names::new([]) }
    }

    /// Moves the long texts of a function named `owner` to files. `folder` tells it from its namesakes.
    pub(super) fn extract(&mut self, expr: &mut Expr, owner: &str, folder: &str) {
        expr.walk_mut(&mut |part| {
            let Expr::Chain(chain) = part else { return };
            for call in [&mut chain.start].into_iter().chain(&mut chain.methods) {
                for argument in &mut call.arguments {
                    let ending = extension(&call.name, argument);
                    let Expr::Text(text, _) = argument else { continue };
                    if text.lines().count() < FEWEST_LINES {
                        continue;
                    }
                    let file = self.by_content.entry(text.clone()).or_insert_with(|| {
                        let more = text.lines().take(40).filter_map(telling_words).chain([folder.to_owned()]);
                        let file = format!("scripts/{}.{ending}", self.names.make_with(owner, &call.name, more));
                        self.files.insert(file.clone(), text.clone());
                        file
                    });
                    *argument = Expr::Include(file.clone());
                }
            }
        });
    }
}
