//! What to write in place of a live configuration: the definition, plus all that is not the definition's to remove.

mod folder;
mod jenkinsfile;

pub(crate) use folder::{detach_views, holdings, view_part};
use jenkins_dsl::jenkins_model::{AnyComponent, Secret, SecretForm, item::Pipeline, reflect, xml::Element};

use crate::{mark::Mark, remote::Live};

/// The part that says: it is disabled because its owner wants that.
pub(crate) const DISABLED: &str = "disabled";

/// A definition's configuration, without an ownership line that it may have been saved with.
pub(crate) fn unmarked(config: &AnyComponent) -> AnyComponent {
    let mut config = config.clone();
    Mark::take(&mut config);
    config
}

pub(crate) fn is_disabled(config: &AnyComponent) -> bool {
    config.text("disabled").is_some_and(|disabled| disabled == "true")
}

/// What the definition sets that would otherwise be left to the controller.
pub(crate) fn parts(desired: &AnyComponent) -> Vec<String> {
    let mut parts = holdings(desired);
    parts.extend(is_disabled(desired).then(|| DISABLED.to_owned()));
    parts
}

/// Whether `live` equals the definition field for field.
///
/// Where the definition leaves `disabled` open and the job is enabled, it gets the `false` that Jenkins fills in.
pub(crate) fn is_as_written(desired: &mut AnyComponent, live: &Live) -> bool {
    if live.config.text("disabled").is_some_and(|disabled| disabled == "false")
        && let Some(disabled) = desired.record_mut().and_then(|record| record.by_xml_mut::<Option<bool>>("disabled"))
    {
        disabled.get_or_insert(false);
    }
    *desired == live.config
}

/// `own_views` are the views in this folder that have definitions of their own.
pub(crate) fn merge(mut desired: AnyComponent, live: &Live, own_views: &[String]) -> AnyComponent {
    let was_defined = |part: &str| live.mark.as_ref().is_some_and(|mark| mark.has(part));
    if desired.text("disabled").is_none() && is_disabled(&live.config) && !was_defined(DISABLED) {
        desired.set_text("disabled", "true");
    }
    desired.inherit(&live.config);
    if let (true, Some(live)) = (desired.is::<Pipeline>(), live.config.get::<Pipeline>()) {
        jenkinsfile::keep_declared(&mut desired, &live);
    } else if folder::can_hold(&live.config) {
        let is_gone = |part: &str| was_defined(part) && !own_views.iter().any(|name| folder::view_part(name) == part);
        folder::keep_holdings(&mut desired, &live.config, &is_gone);
    }
    desired
}

/// The places where writing `config` would put asterisks in place of a secret.
pub(crate) fn redacted_secrets(config: &mut AnyComponent) -> Vec<String> {
    let mut places = Vec::new();
    config.for_each_secret(|place, secret| {
        places.extend((secret.form() == SecretForm::Redacted).then(|| place.to_owned()))
    });
    let has_redacted_url =
        |text: &str| reflect::embedded_secrets(text).any(|span| text[span] == *Secret::redacted().expose());
    let redacted = Secret::redacted();
    for element in config.to_element().descendants() {
        places.extend(has_redacted_url(element.text()).then(|| element.name().to_owned()));
        let attributes =
            element.attributes().filter(|(_, value)| *value == redacted.expose() || has_redacted_url(value));
        places.extend(attributes.map(|(name, _)| format!("{}/@{name}", element.name())));
    }
    places
}

/// The configuration as Jenkins has it after loading, so that a setting is only ever in one place.
fn normalized(config: &AnyComponent) -> Element {
    let mut config = config.clone();
    config.normalize();
    config.to_element()
}

/// Copies to `desired` the children of `live` that it lacks and that are to be kept, each to its old position.
/// Returns whether there were any.
fn carry(
    desired: &mut Element,
    live: &Element,
    key: impl Fn(&Element) -> String,
    keeps: impl Fn(&str) -> bool,
) -> bool {
    let before = desired.children().len();
    for (index, child) in live.children().iter().enumerate() {
        let own = key(child);
        if keeps(&own) && desired.children().iter().all(|other| key(other) != own) {
            let index = index.min(desired.children().len());
            desired.children_mut().insert(index, child.clone());
        }
    }
    desired.children().len() > before
}

/// Runs `carry_into` on the child of `desired` that corresponds to `live`, which is added only if that carries something.
fn carry_within(desired: &mut Element, live: &Element, carry_into: impl FnOnce(&mut Element) -> bool) -> bool {
    if let Some(own) = desired.child_mut(live.name()) {
        return carry_into(own);
    }
    let mut empty = live.clone();
    empty.children_mut().clear();
    let carried = carry_into(&mut empty);
    desired.children_mut().extend(carried.then_some(empty));
    carried
}

/// As [`carry_within`], for the list at the end of a path of child names.
fn carry_at(
    desired: &mut Element,
    live: &Element,
    path: &[&str],
    carry_list: &dyn Fn(&mut Element, &Element) -> bool,
) -> bool {
    let Some((name, rest)) = path.split_first() else { return carry_list(desired, live) };
    live.child(name).is_some_and(|live| carry_within(desired, live, |own| carry_at(own, live, rest, carry_list)))
}
