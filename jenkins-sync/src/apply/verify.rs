//! Reads back what was written. Jenkins answers 200, and drops what it cannot load.

use std::collections::HashSet;

use jenkins_dsl::{
    EntryKind,
    jenkins_model::{AnyComponent, Difference},
};

use super::worker::{Attempt, Worker};
use crate::{
    Error, ErrorKind, Result,
    change::Write,
    merge::{self, Terms},
    remote::Live,
};

impl Worker<'_> {
    /// Returns a warning for each difference that the next plan would show.
    pub(super) async fn verify(&self, write: &Write, terms: &Terms, sent: &AnyComponent) -> Attempt<Vec<String>> {
        let ciphertexts = merge::ciphertexts(sent);
        let may_lose = !ciphertexts.is_empty() || !write.is_known_to_load;
        // The write has been made, whether or not it can be checked.
        let Ok(Some(saved)) = self.read_as_loaded(write, sent, may_lose).await else { return Ok(Vec::new()) };
        if !ciphertexts.is_empty() {
            was_decrypted(&ciphertexts, &saved.config)?;
        }
        let effect = merge::effect(&write.entry, &saved, terms);
        Ok(effect.diff.differences().iter().map(|difference| warning(difference, sent, &saved.config)).collect())
    }

    /// Some controllers give back what they were sent until the job is next saved. Setting its description saves it.
    async fn read_as_loaded(&self, write: &Write, sent: &AnyComponent, may_lose: bool) -> Result<Option<Live>> {
        let (kind, path) = (write.entry.kind(), &write.path);
        let Some(live) = self.remote.read(kind, path).await? else { return Ok(None) };
        let is_job = kind == EntryKind::Item && !live.config.holds_views();
        let is_echo = || live.config == *sent || live.config == merge::prepared(&write.entry);
        let Some(mark) = live.mark.as_ref().filter(|_| may_lose && is_job && is_echo()) else { return Ok(Some(live)) };
        self.remote.jenkins.job(path).set_description(&mark.after(live.description().as_deref())).await?;
        self.remote.read(kind, path).await
    }
}

/// Jenkins keeps a ciphertext of its own as it is, and encrypts any other once more.
fn was_decrypted(sent: &[(String, String)], saved: &AnyComponent) -> Result<()> {
    let saved = merge::ciphertexts(saved);
    let kept: HashSet<_> = saved.iter().map(|(_, text)| text).collect();
    let is_wrapped =
        |(place, text): &&(String, String)| !kept.contains(text) && saved.iter().any(|(at, _)| at == place);
    let Some((place, _)) = sent.iter().find(is_wrapped) else { return Ok(()) };
    let message = format!(
        "it was written, but this controller could not decrypt the secret in {place}, and now has the ciphertext as its \
         value; give the plain value, and apply with force"
    );
    Err(Error::new(ErrorKind::MissingSecret, message))
}

fn warning(difference: &Difference, sent: &AnyComponent, saved: &AnyComponent) -> String {
    let field = difference.field();
    let name = field.rsplit('/').next().unwrap_or(field);
    let has_field = |config: &AnyComponent| config.to_element().descendants().any(|element| element.name() == name);
    let cause = if has_field(sent) && !has_field(saved) {
        "the field is newer than the installed plugin, or is one that it no longer has"
    } else {
        "its plugin may be missing or too old, or the value invalid"
    };
    format!("Jenkins did not keep {field} as it was sent, so the next plan will show it again; {cause}")
}
