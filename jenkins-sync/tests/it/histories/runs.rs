//! The runs that an owner makes: plans and applies with any options, saved plans, pulls, retiring and destroying.

use fastrand::Rng;
use jenkins_mock::Fault;
use jenkins_sync::{
    Filter, Options, Outcome, Plan, Prune, SavedPlan, jenkins_dsl::Definitions, plan, plan_destroy, plan_retire, pull,
};

use super::{
    Verdict,
    intent::Intent,
    one_in,
    oracle::{self, Purpose, Run},
    pick,
    world::{Maker, SERVERS, World},
};

const FILTERS: [&str; 7] = ["^f(/|$)", "^g(/|$)", "^[fh]/", "a$", "^[a-d]$", "[bf]$", "^h$"];

/// The options of a run, where the oracle can read them.
#[derive(Debug, Clone, Default)]
pub(super) struct Choices {
    pub(super) filter: Option<Filter>,
    pub(super) prune: Prune,
    pub(super) force: bool,
    pub(super) adopt: bool,
    pub(super) allow_replace: bool,
    pub(super) allow_empty: bool,
    pub(super) ignore_existing: bool,
    pub(super) max_deletes: Option<usize>,
}

impl Choices {
    fn any(random: &mut Rng) -> Self {
        Self {
            filter: one_in(random, 3).then(|| pick(random, &FILTERS).unwrap().parse().unwrap()),
            prune: *pick(random, &[Prune::Delete, Prune::Delete, Prune::Delete, Prune::Disable, Prune::Ignore])
                .unwrap(),
            force: one_in(random, 6),
            adopt: one_in(random, 6),
            allow_replace: random.bool(),
            allow_empty: !one_in(random, 5),
            ignore_existing: one_in(random, 8),
            max_deletes: one_in(random, 8).then(|| random.usize(..3)),
        }
    }

    fn options(&self) -> Options {
        let options = Options::default().concurrency(1).filter(self.filter.clone()).prune(self.prune).force(self.force);
        let options = options.adopt(self.adopt).allow_replace(self.allow_replace).allow_empty(self.allow_empty);
        options.ignore_existing(self.ignore_existing).max_deletes(self.max_deletes)
    }
}

pub(super) async fn first(world: &mut World, intent: &Intent) -> Verdict {
    sync(world, intent, &Choices::default(), None).await.map(drop)
}

pub(super) async fn any(world: &mut World, intent: &mut Intent, random: &mut Rng) -> Verdict {
    let choices = Choices::any(random);
    let fault = one_in(random, 3).then(|| {
        let fault = if random.bool() { Fault::status(503) } else { Fault::disconnect().after_effect() };
        (usize::from(one_in(random, 5)), fault.nth(random.usize(1..30)))
    });
    match random.usize(..12) {
        0 | 1 => saved(world, intent, &choices, random).await,
        2 | 3 => pulled(world, &choices, random).await,
        4 => {
            let paths: Vec<_> = world.look().into_iter().map(|seen| seen.path).filter(|_| one_in(random, 3)).collect();
            world.log.push(format!("retire {paths:?} with {choices:?}"));
            let plan = plan_retire("us", &paths, &world.servers, &choices.options()).await.unwrap();
            apply(world, &plan, &plan, Purpose::Remove(paths), &choices, fault).await.map(drop)
        }
        5 if one_in(random, 2) => {
            world.log.push(format!("destroy with {choices:?}"));
            let plan = plan_destroy(&intent.definitions(), &world.servers, &choices.options()).await.unwrap();
            let paths = intent.items.iter().map(|item| item.path.clone()).collect();
            apply(world, &plan, &plan, Purpose::Remove(paths), &choices, fault).await.map(drop)
        }
        _ => sync(world, intent, &choices, fault).await.map(drop),
    }
}

/// Returns whether every change was made.
async fn sync(
    world: &mut World,
    intent: &Intent,
    choices: &Choices,
    fault: Option<(usize, Fault)>,
) -> Result<bool, String> {
    world.log.push(format!("apply with {choices:?} and {fault:?}"));
    let definitions = intent.definitions();
    if let Some((server, fault)) = fault {
        world.mocks[server].inject(fault);
    }
    let Ok(made) = plan(&definitions, &world.servers, &choices.options()).await else {
        world.mocks.iter().for_each(|mock| mock.clear_faults());
        return Ok(false);
    };
    let is_done = apply(world, &made, &made, Purpose::Sync(intent), choices, None).await?;
    if is_done {
        let options = Choices { force: false, ..choices.clone() }.options();
        let next = plan(&definitions, &world.servers, &options).await.map_err(|error| error.to_string())?;
        // A fault may have kept the first plan from seeing that a folder can go.
        if next.changes().any(|change| made.is_complete() && change.action() != jenkins_sync::Action::Delete)
            || !next.is_complete()
        {
            return Err(format!("one apply was not enough:\n{next}"));
        }
    }
    Ok(is_done)
}

/// A plan is reviewed, and the definitions may be edited before it is applied.
async fn saved(world: &mut World, intent: &mut Intent, choices: &Choices, random: &mut Rng) -> Verdict {
    let reviewed = intent.clone();
    let Ok(shown) = plan(&reviewed.definitions(), &world.servers, &choices.options()).await else { return Ok(()) };
    world.log.push(format!("save a plan with {choices:?}\n{shown}"));
    match random.usize(..4) {
        0 => world.log.push(intent.edit(random)),
        1 => super::people::act(world, random).await,
        2 => intent.revise(random),
        _ => {}
    }
    let saved = SavedPlan::from_json(shown.save().to_json()).unwrap();
    let Ok(restored) = saved.restore(&intent.definitions(), &world.servers).await else { return Ok(()) };
    apply(world, &restored, &shown, Purpose::Sync(&reviewed), choices, None).await.map(drop)
}

/// Applying what has just been pulled must change nothing, now or later.
async fn pulled(world: &mut World, choices: &Choices, random: &mut Rng) -> Verdict {
    let server = usize::from(one_in(random, 5));
    let jenkins = world.servers.iter().find(|(name, _)| *name == SERVERS[server]).unwrap().1.clone();
    world.log.push(format!("pull {server} with {:?}, and apply that", choices.filter));
    let pulled = pull(&jenkins, None, &Options::default().filter(choices.filter.clone())).await.unwrap().definitions;
    let folder = tempfile::tempdir().unwrap();
    if choices.filter.is_some() { pulled.write_into_folder(&folder) } else { pulled.write_folder(&folder) }.unwrap();
    // Names that differ only in letter case are no valid definitions.
    let Ok(definitions) = Definitions::builder("us").read_folder(&folder).existing_parents().build() else {
        return Ok(());
    };
    let choices = Choices { prune: choices.prune, allow_empty: true, ..Choices::default() };
    let servers = jenkins_sync::Servers::new().with(SERVERS[server], jenkins);
    let plan = plan(&definitions, &servers, &choices.options()).await.unwrap();
    if plan.changes().any(|change| change.refusal().is_some()) {
        return Err(format!("a pull does not match its controller:\n{plan}"));
    }
    apply(world, &plan, &plan, Purpose::Nothing, &choices, None).await.map(drop)
}

async fn apply(
    world: &mut World,
    plan: &Plan,
    shown: &Plan,
    purpose: Purpose<'_>,
    choices: &Choices,
    fault: Option<(usize, Fault)>,
) -> Result<bool, String> {
    if let Some((server, fault)) = fault {
        world.mocks[server].inject(fault);
    }
    let before = world.look();
    let report = plan.apply().await;
    world.mocks.iter().for_each(|mock| mock.clear_faults());
    world.log.push(format!("{plan}{report}"));
    for step in report.steps() {
        let outcome = match step.outcome() {
            Outcome::Done => step.change().action().to_string(),
            Outcome::Refused(_) => "refused".into(),
            Outcome::Skipped(_) => "skipped".into(),
            _ => "failed".into(),
        };
        *world.tally.entry(outcome).or_default() += 1;
    }
    let run = Run { before, after: world.look(), shown, purpose, choices };
    oracle::judge(world, &run)?;
    world.welcome(Maker::Us);
    Ok(report.is_success())
}

/// With every consent and no fault, the controllers come to match, unless what people did is in the way.
pub(super) async fn last(world: &mut World, intent: &Intent) -> Verdict {
    let choices =
        Choices { prune: Prune::Delete, adopt: true, allow_replace: true, allow_empty: true, ..Choices::default() };
    // A folder that is to be replaced is emptied by one apply, and replaced by the next.
    let is_done = sync(world, intent, &choices, None).await? || sync(world, intent, &choices, None).await?;
    let next = plan(&intent.definitions(), &world.servers, &choices.options()).await.unwrap();
    let seen = world.look();
    if !is_done {
        *world.tally.entry("histories that end refused".into()).or_default() += 1;
        let is_explained = next.changes().any(|change| change.refusal().is_some())
            || (!world.is_admin && seen.iter().any(|it| it.is_hidden()));
        return if is_explained {
            Ok(())
        } else {
            Err(format!("it does not converge, and the plan does not say why:\n{next}"))
        };
    }
    for item in &intent.items {
        let mut there = seen
            .iter()
            .filter(|it| it.server == usize::from(item.is_on_lab) && it.path.eq_ignore_ascii_case(&item.path));
        if !there.any(|it| item.is_in(&it.xml)) {
            return Err(format!("{} is not as it is defined", item.path));
        }
    }
    if next.is_empty() { Ok(()) } else { Err(format!("it has not converged:\n{next}")) }
}
