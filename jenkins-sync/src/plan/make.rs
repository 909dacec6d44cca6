//! Makes the plan for each server, and puts them together.

use std::collections::HashSet;

use futures_util::future::join_all;
use jenkins_client::Jenkins;
use jenkins_dsl::Definitions;

use super::{Plan, ServerPlan};
use crate::{
    Action, Change, Error, ErrorKind, Filter, Options, Prune, RefusalKind, Result, Servers,
    decide::{Decision, decide, some_of},
    guard::{guard, guard_all},
    remote::Remote,
    snapshot::{Goal, Request, Snapshot},
};

/// The plan for one server, and the keys of all the names that it was about.
struct Planned {
    plan: ServerPlan,
    matched: HashSet<String>,
}

pub(super) async fn plan_each(
    definitions: &Definitions,
    servers: &Servers,
    options: &Options,
    goal: &Goal,
) -> Result<Plan> {
    check_servers(definitions, servers)?;
    let part = definitions.part().map(|patterns| patterns.iter().map(|it| it.parse()).collect::<Result<Vec<Filter>>>());
    let part = part.transpose()?;
    let default = servers.default_name();
    let shares: Vec<_> = servers.iter().map(|(name, it)| (name, it, definitions.for_server(name, default))).collect();
    let requests = shares.iter().map(|(server, jenkins, definitions)| {
        // Two names may stand for one controller, and a run with one server sends it what names no server.
        let is_also_there = |name: &str, other: &Jenkins| {
            name != *server && (other.url() == jenkins.url() || (servers.is_visited(server) && Some(name) == default))
        };
        let also_defined =
            shares.iter().filter(|(name, other, _)| is_also_there(name, other)).map(|(.., it)| it).collect();
        (Request { server, definitions, options, goal, part: part.as_deref(), also_defined }, *jenkins)
    });
    let requests: Vec<_> = requests.collect();
    let prunes_all = matches!(goal, Goal::Sync) && options.prune != Prune::Ignore && !options.allow_empty;
    if let Some((request, _)) = requests.first().filter(|_| prunes_all && definitions.entries().is_empty()) {
        return Err(Error::new(ErrorKind::NeedsConsent, request.nothing_is_defined()));
    }

    let mut planned = join_all(requests.iter().map(|(request, jenkins)| plan_one(request, jenkins))).await;
    let mut warnings = unmatched(&planned, options, goal);
    for (Planned { plan, .. }, (request, _)) in planned.iter_mut().zip(&requests) {
        if prunes_all && request.definitions.entries().is_empty() {
            spare_all(plan, request, servers.is_visited(request.server))?;
        }
        if let Some(error) = plan.error.take_if(|_| servers.is_visited(request.server)) {
            plan.decision.notes.push(format!("it was not checked for items to prune: {error}"));
        }
        warnings.append(&mut plan.decision.warnings);
    }
    let mut servers: Vec<_> = planned.into_iter().map(|planned| planned.plan).collect();
    guard_all(&mut servers.iter_mut().map(|server| &mut server.decision.changes).collect::<Vec<_>>(), options);
    Ok(Plan { owner: definitions.owner().into(), options: options.clone(), servers, warnings })
}

fn check_servers(definitions: &Definitions, servers: &Servers) -> Result<()> {
    if let Some(name) = definitions.servers().into_iter().chain(servers.default_name()).find(|it| !servers.knows(it)) {
        return Err(Error::invalid(format!(
            "there is no server named {name:?}; add it to the servers, or correct the name"
        )));
    }
    // No server can have the empty name, so it gets just what is meant for the default one.
    let needs_default = || {
        let share = definitions.for_server("", Some(""));
        !(share.entries().is_empty() && share.config_files().is_empty() && share.user_content().is_empty())
    };
    if servers.default_name().is_none() && needs_default() {
        return Err(Error::invalid("some definitions name no server, and no server is the default; name a default"));
    }
    Ok(())
}

async fn plan_one(request: &Request<'_>, jenkins: &Jenkins) -> Planned {
    let remote = Remote { jenkins: jenkins.clone(), limits: request.options.limits };
    let (name, mut matched) = (request.server.to_owned(), HashSet::new());
    let mut plan = ServerPlan { name, remote, decision: Decision::default(), unverified: HashSet::new(), error: None };
    match Snapshot::read(&plan.remote, request).await {
        Ok(snapshot) => {
            plan.decision = guard(decide(request, &snapshot), request, &snapshot);
            matched.extend(snapshot.candidates.iter().map(|(candidate, _)| candidate.path.key()));
        }
        Err(error) => {
            plan.unverified = request.definitions.entries().iter().map(|entry| entry.path().key()).collect();
            plan.error = Some(error);
        }
    }
    Planned { plan, matched }
}

/// A warning for a filter, and for each name to retire, that matches nothing on any server.
fn unmatched(planned: &[Planned], options: &Options, goal: &Goal) -> Vec<String> {
    if planned.iter().any(|it| it.plan.error.is_some()) {
        return Vec::new();
    }
    let mut warnings = Vec::new();
    let is_idle = |it: &Planned| it.matched.is_empty() && it.plan.changes().is_empty() && it.plan.unchanged() == 0;
    if let Some(filter) = options.filter.as_ref().filter(|_| planned.iter().all(is_idle)) {
        warnings.push(format!("the filter {:?} matches nothing; a renamed item goes by its new name", filter.as_str()));
    }
    if let Goal::Retire(paths) = goal {
        let is_missing = |key: String| planned.iter().all(|it| !it.matched.contains(&key));
        let missing = paths.iter().filter(|path| options.selects(path.as_str()) && is_missing(path.key()));
        warnings.extend(missing.map(|path| format!("there is no item or view {path:?} to retire; check the name")));
    }
    warnings
}

/// Pruning a server for which nothing is defined needs consent. If nobody asked for that server, the run goes on.
fn spare_all(plan: &mut ServerPlan, request: &Request<'_>, is_visited: bool) -> Result<()> {
    let needs_consent = |change: &mut Change| {
        matches!(change.action, Action::Delete | Action::Disable)
            && change.refusal_kind() == Some(RefusalKind::NeedsConsent)
    };
    let left: Vec<_> = plan.decision.changes.extract_if(.., needs_consent).map(|change| change.path).collect();
    if left.is_empty() {
        return Ok(());
    }
    if !is_visited {
        return Err(Error::new(ErrorKind::NeedsConsent, request.nothing_is_defined()));
    }
    plan.decision.warnings.push(format!("{} is still there, and {}", some_of(&left), request.nothing_is_defined()));
    plan.decision.undefined.extend(left);
    Ok(())
}
