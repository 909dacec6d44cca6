//! An item's own permission matrix.

use jenkins_model::xml::Element;

use super::xml::{ElementExt, leaf, with_class};
use crate::Permission;

const OF_JOB: &str = "hudson.security.AuthorizationMatrixProperty";
const OF_FOLDER: &str = "com.cloudbees.hudson.plugins.folder.properties.AuthorizationMatrixProperty";

#[derive(Clone)]
pub(crate) struct Matrix {
    pub(crate) inheritance: Inheritance,
    grants: Vec<Grant>,
}

/// Which permissions count besides the matrix.
#[derive(Clone, Copy)]
pub(crate) enum Inheritance {
    Parent,
    Global,
    Nothing,
}

#[derive(Clone)]
struct Grant {
    permission: Permission,
    sid: String,
    to_user: bool,
    to_group: bool,
}

impl Matrix {
    pub(super) fn read(root: &Element) -> Option<Self> {
        let property = root.entries(&["properties"]).find(|property| [OF_JOB, OF_FOLDER].contains(&property.name()))?;
        let strategy = property.child("inheritanceStrategy").map(Element::class).unwrap_or_default();
        let inheritance = if strategy.ends_with(".NonInheritingStrategy") || property.flag("blocksInheritance") {
            Inheritance::Nothing
        } else if strategy.ends_with(".InheritGlobalStrategy") {
            Inheritance::Global
        } else {
            Inheritance::Parent
        };
        Some(Self {
            inheritance,
            grants: property.children().iter().filter_map(|line| Grant::read(line.text())).collect(),
        })
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.grants.is_empty()
    }

    /// `user` is `None` for the anonymous user, whose permissions everyone has.
    pub(crate) fn grants(&self, user: Option<&str>, wanted: Permission) -> bool {
        self.grants.iter().filter(|grant| grant.permission.implies(wanted)).any(|grant| {
            let names_user = grant.sid == "anonymous" || user.is_some_and(|id| id.eq_ignore_ascii_case(&grant.sid));
            (grant.to_user && names_user) || (grant.to_group && grant.sid == "authenticated" && user.is_some())
        })
    }
}

impl Grant {
    fn read(line: &str) -> Option<Self> {
        let (user, group) = (line.strip_prefix("USER:"), line.strip_prefix("GROUP:"));
        let (permission, sid) = user.or(group).unwrap_or(line).split_once(':')?;
        let permission = Permission::from_id(permission)?;
        Some(Self { permission, sid: sid.to_owned(), to_user: group.is_none(), to_group: user.is_none() })
    }
}

/// Grants a user a permission in an item's matrix, which is made if there is none.
pub(crate) fn grant(root: &mut Element, is_folder: bool, user: &str, permission: Permission) {
    let strategy =
        with_class("inheritanceStrategy", "org.jenkinsci.plugins.matrixauth.inheritance.InheritParentStrategy");
    let new = Element::new(if is_folder { OF_FOLDER } else { OF_JOB }).with_child(strategy);
    let lines = root.child_or_insert("properties").child_or(new).children_mut();
    lines.push(leaf("permission", &format!("USER:{}:{user}", permission.id())));
    lines.sort_by_key(|line| Grant::read(line.text()).map(|grant| grant.permission.id()));
}
