//! Script approval: a Pipeline outside the sandbox, or a call that the sandbox rejects, fails until it is approved.

use std::collections::BTreeSet;

use sha2::{Digest, Sha512};

use super::{ItemId, State};
use crate::{BuildResult, BuildScript};

#[derive(Default)]
pub(crate) struct Approvals {
    /// Hashes of scripts, and signatures.
    pub(crate) approved: BTreeSet<String>,
    /// Those that are no longer listed, until a build needs them again.
    pub(crate) denied: BTreeSet<String>,
    rejected_signatures: BTreeSet<String>,
}

impl Approvals {
    pub(crate) fn pending_signatures(&self) -> impl Iterator<Item = &String> {
        self.rejected_signatures.difference(&self.approved).filter(|signature| !self.denied.contains(*signature))
    }
}

impl State {
    /// The hash and the text of each script that waits for approval.
    pub(crate) fn pending_scripts(&self) -> Vec<(String, &str)> {
        let mut seen = BTreeSet::new();
        let pending = self.items.descendants(ItemId::ROOT).into_iter().filter_map(|job| self.pending_script(job));
        pending.filter(|(hash, _)| !self.approvals.denied.contains(hash) && seen.insert(hash.clone())).collect()
    }

    /// Without security, Jenkins approves every script that it is given.
    fn pending_script(&self, job: ItemId) -> Option<(String, &str)> {
        let facts = &self.items[job].config.facts;
        let script = facts
            .jenkinsfile
            .as_deref()
            .filter(|script| self.security.enabled && !facts.sandbox && !script.is_empty())?;
        let hash = format!("SHA512:{:x}", Sha512::digest(format!("groovy:{script}")));
        (!self.approvals.approved.contains(&hash)).then_some((hash, script))
    }

    /// What a build does instead of its script, if it lacks an approval.
    pub(super) fn rejection(&mut self, job: ItemId, script: &BuildScript) -> Option<BuildScript> {
        let message = if let Some((hash, _)) = self.pending_script(job) {
            self.approvals.denied.remove(&hash);
            "org.jenkinsci.plugins.scriptsecurity.scripts.UnapprovedUsageException: script not yet approved for use\n"
                .to_owned()
        } else {
            let signature = script.signatures.iter().find(|signature| !self.approvals.approved.contains(*signature))?;
            self.approvals.denied.remove(signature);
            self.approvals.rejected_signatures.insert(signature.clone());
            format!(
                "Scripts not permitted to use {signature}. Administrators can decide whether to approve or reject this \
                 signature.\n"
            )
        };
        Some(BuildScript::new().log(message).result(BuildResult::Failure))
    }
}
