//! The grants of a permission matrix, as one call for each user or group.

use std::collections::{BTreeMap, BTreeSet};

use jenkins_model::permission::{ALL_OF_FOLDER, ALL_OF_JOB, NAMED};

use super::expr::{Call, Expr};

pub(super) fn calls(grants: &[String]) -> Vec<Call> {
    let mut by_holder: BTreeMap<(&str, &str), BTreeSet<&str>> = BTreeMap::new();
    let mut odd = Vec::new();
    for grant in grants {
        let (method, rest) = match grant.split_once(':') {
            Some(("USER", rest)) => ("grant_user", rest),
            Some(("GROUP", rest)) => ("grant_group", rest),
            _ => ("grant_user_or_group", grant.as_str()),
        };
        match rest.split_once(':') {
            Some((permission, holder)) => drop(by_holder.entry((method, holder)).or_default().insert(permission)),
            None => odd.push(Call::new("permission", [Expr::Text(grant.clone(), "permission".into())])),
        }
    }
    let mut calls = Vec::new();
    for ((method, holder), mut permissions) in by_holder {
        let label = if method == "grant_group" { "group" } else { "user" };
        let mut grant =
            |permissions| calls.push(Call::new(method, [Expr::Text(holder.into(), label.into()), permissions]));
        for (name, all) in [("ALL_OF_FOLDER", &ALL_OF_FOLDER[..]), ("ALL_OF_JOB", &ALL_OF_JOB[..])] {
            if all.iter().all(|permission| permissions.contains(permission)) {
                permissions.retain(|permission| !all.contains(permission));
                grant(Expr::Code(format!("permission::{name}")));
            }
        }
        if !permissions.is_empty() {
            grant(Expr::Array(permissions.into_iter().map(constant).collect()));
        }
    }
    calls.into_iter().chain(odd).collect()
}

fn constant(permission: &str) -> Expr {
    match NAMED.iter().find(|(_, id)| *id == permission) {
        Some((name, _)) => Expr::Code(format!("permission::{name}")),
        None => Expr::Text(permission.into(), "permission".into()),
    }
}
