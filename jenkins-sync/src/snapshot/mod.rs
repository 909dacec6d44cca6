//! All that a plan needs to know about one server. Nothing else in planning reads from it.

mod candidates;
mod history;
mod matching;
mod ownership;
mod read;
mod scope;

use std::collections::HashMap;

pub(crate) use candidates::Candidate;
pub(crate) use history::History;
use jenkins_client::ManagedFile;
use jenkins_dsl::jenkins_model::ItemPath;
pub(crate) use matching::{Match, Matching};
pub(crate) use ownership::Ownership;
pub(crate) use scope::{Goal, Renames, Request, inline_view_keys, key_of, previous_paths};

use crate::{
    Result,
    change::{Bytes, Existing},
    merge::{Effect, Terms},
    remote::Tree,
};

pub(crate) struct Snapshot {
    pub(crate) tree: Tree,
    pub(crate) matching: Matching,
    /// What was found for each entry that the plan is about, with the entry's index.
    pub(crate) entries: Vec<(usize, Result<Option<Found>>)>,
    /// What might be removed. Its configuration is read only if the options allow that.
    pub(crate) candidates: Vec<(Candidate, Result<Option<Existing>>)>,
    /// For each item that might be deleted, by where it is now.
    pub(crate) histories: HashMap<ItemPath, History>,
    /// For each managed file and each file of user content that the filter picks, with its index.
    pub(crate) managed_files: Vec<(usize, Result<Option<ManagedFile>>)>,
    pub(crate) user_content: Vec<(usize, Result<Option<Bytes>>)>,
    pub(crate) controller: Controller,
}

/// What is on the server for a definition.
pub(crate) struct Found {
    pub(crate) existing: Existing,
    pub(crate) terms: Terms,
    /// What writing the definition would do, or `None` if it is of another kind.
    pub(crate) effect: Option<Effect>,
}

/// Facts that each cost a request, and so are read only if something depends on them.
#[derive(Default)]
pub(crate) struct Controller {
    /// The version of each plugin. Listing them needs Overall/SystemRead.
    pub(crate) plugins: Option<Result<HashMap<String, String>>>,
    /// False unless it is known that no item is hidden from the account.
    pub(crate) sees_everything: bool,
    /// The name of the key that it encrypts secrets with.
    pub(crate) key_name: Option<String>,
}
