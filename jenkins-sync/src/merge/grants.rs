//! An item's permission matrix. Jenkins adds to it for whoever creates the item, and people add to it by hand.

use jenkins_dsl::jenkins_model::{
    AnyComponent, Component,
    property::{Authorization, FolderAuthorization},
    xml::Element,
};

use super::{Terms, folder::Part};
use crate::{mark::Mark, remote::Live};

/// The part for the matrix itself, which says what is inherited.
const MATRIX: &str = "permission matrix";
const GRANT: &str = "permission";
const INHERITANCE: &str = "inheritanceStrategy";

fn is_matrix(class: &str) -> bool {
    class == Authorization::class_name() || class == FolderAuthorization::class_name()
}

fn matrix(config: &AnyComponent) -> Option<Element> {
    let mut matrix = config.property(is_matrix)?;
    matrix.normalize();
    Some(matrix.to_element())
}

fn grants(matrix: &Element) -> impl Iterator<Item = &Element> {
    matrix.children().iter().filter(|child| child.name() == GRANT)
}

fn part_of(grant: &Element) -> String {
    format!("grant {:?}", grant.text())
}

pub(super) fn parts(config: &AnyComponent) -> Vec<Part> {
    let Some(matrix) = matrix(config) else { return Vec::new() };
    let inheritance = matrix.child(INHERITANCE).filter(|it| !it.class().ends_with("InheritParentStrategy"));
    let whole = Part { name: MATRIX.into(), content: inheritance.into_iter().cloned().collect() };
    grants(&matrix).map(|grant| Part::named(part_of(grant))).chain([whole]).collect()
}

/// Whether [`is_implied`] needs to know the account for this item.
pub(crate) fn needs_account(live: &Live) -> bool {
    live.mark.as_ref().is_some_and(|mark| !mark.lists_all_parts) && matrix(&live.config).is_some()
}

/// A line of format 1 lists no grants, and answers for all but those that Jenkins gave to the account on creating.
pub(super) fn is_implied(part: &str, old: &Mark, terms: &Terms) -> bool {
    let is_creators = |permission| {
        let grant = |account| format!("USER:hudson.model.Item.{permission}:{account}");
        terms.account.as_ref().is_some_and(|account| part == format!("grant {:?}", grant(account)))
    };
    !old.lists_all_parts
        && (part == MATRIX || part.starts_with("grant "))
        && !is_creators("Read")
        && !is_creators("Configure")
}

/// Keeps the grants that the definition has no say in. Returns them if it has a matrix of its own.
pub(super) fn keep_foreign(
    config: &mut AnyComponent,
    live: &AnyComponent,
    has_say: &dyn Fn(&str) -> bool,
) -> Vec<String> {
    let Some(mut live) = matrix(live) else { return Vec::new() };
    live.children_mut().retain(|child| child.name() != GRANT || !has_say(&part_of(child)));
    let foreign: Vec<_> = grants(&live).cloned().collect();
    if has_say(MATRIX) {
        if foreign.is_empty() {
            return Vec::new();
        }
        live.remove_child(INHERITANCE);
    }
    let mut mentioned = Vec::new();
    config.configure(|xml| {
        let properties = xml.child_or_insert("properties").children_mut();
        match properties.iter_mut().find(|property| is_matrix(&property.class())) {
            Some(own) => {
                mentioned = foreign.iter().map(|grant| grant.text().to_owned()).collect();
                own.children_mut().extend(foreign);
            }
            None => properties.push(live),
        }
    });
    mentioned
}
