//! The digests by which a saved plan knows its changes again. None depends on a secret that could be guessed from it.

use jenkins_dsl::jenkins_model::{AnyComponent, Secret};
use sha2::{Digest, Sha256};

use crate::{
    Action, Change,
    change::{Bytes, Task},
    mark::digest,
};

/// All that the change sends, and all that it destroys without showing it.
pub(super) fn basis(change: &Change) -> String {
    let destroyed =
        change.existing().filter(|_| matches!(change.action, Action::Delete | Action::Disable | Action::Replace));
    let lost = destroyed.into_iter().flat_map(|item| std::iter::once(item).chain(&item.promotions));
    let mut texts: Vec<_> = lost.map(|item| settled(&item.live.config).canonical_text()).collect();
    texts.extend(change.existing().map(|item| format!("{:?}", item.live.owner())));
    match &change.task {
        Task::Write(write) => {
            texts.push(write.entry.config().canonical_text());
            texts.push(format!("{} {:?}", write.entry.queues_build(), write.claimed));
        }
        Task::ConfigFile(file, live) => {
            texts.push(file.canonical_text());
            texts.extend(
                live.iter()
                    .flat_map(|it| [&it.name, &it.comment, &it.content])
                    .map(|it| Secret::redact_within(it).into()),
            );
        }
        Task::UserContent(file, live) => {
            texts.extend([hex(file.bytes()), live.as_ref().map(|it| hex(&it.0)).unwrap_or_default()])
        }
        Task::None | Task::Build(_) | Task::Disable(_) | Task::Delete(_) => {}
    }
    digest(&format!("{texts:?}"), 16)
}

/// The same in format 1. It covers neither the values of attributes nor which list a component is in.
pub(super) fn basis_of_format_1(change: &Change) -> String {
    let live = change.existing().map(|item| loose_digest(&item.live.config)).unwrap_or_default();
    match &change.task {
        Task::Write(write) => loose_digest(write.entry.config()) + &live,
        Task::ConfigFile(file, live) => {
            loose_digest(file) + &live.as_ref().map(|live| digest(&format!("{live:?}"), 8)).unwrap_or_default()
        }
        Task::UserContent(file, live) => {
            digest(&String::from_utf8_lossy(file.bytes()), 8)
                + &live.as_ref().map(|Bytes(it)| hex(it)).unwrap_or_default()
        }
        Task::None | Task::Build(_) | Task::Disable(_) | Task::Delete(_) => live,
    }
}

fn loose_digest(config: &AnyComponent) -> String {
    let mut xml = settled(config).to_element();
    xml.remove_child("actions");
    let mut content = String::new();
    for element in xml.descendants() {
        if !element.text().is_empty() || element.name().contains('.') || element.attribute("class").is_some() {
            content.extend([&element.class(), "\0", &Secret::redact_within(element.text()), "\0"]);
        }
    }
    digest(&content, 8)
}

/// The configuration in a form that does not change when Jenkins saves it again.
fn settled(config: &AnyComponent) -> AnyComponent {
    let mut config = config.clone();
    config.resave(|_| None);
    config.for_each_secret(|_, secret| *secret = Secret::redacted());
    config
}

fn hex(bytes: &[u8]) -> String {
    format!("{:x}", Sha256::digest(bytes))
}
