//! Random histories of definitions, of what people do meanwhile, and of runs with any options and faults.
//!
//! The [oracle](oracle) judges each run by what is on the controllers before and after it. It asks the planner only what
//! the plan showed. `HISTORIES=20000` runs more of them, and `HISTORY=n` one alone.

mod intent;
mod oracle;
mod people;
mod runs;
mod world;

use fastrand::Rng;
use intent::Intent;
use world::World;

const IN_CI: u64 = 80;
const ROUNDS: usize = 5;

/// A broken rule, and how.
type Verdict = Result<(), String>;

fn pick<'a, T>(random: &mut Rng, choices: &'a [T]) -> Option<&'a T> {
    random.choice(choices)
}

fn one_in(random: &mut Rng, odds: usize) -> bool {
    random.usize(..odds) == 0
}

async fn play(seed: u64, world: &mut World) -> Verdict {
    let mut random = Rng::with_seed(seed);
    let mut intent = Intent::starting(&mut random);
    runs::first(world, &intent).await?;
    for _ in 0..ROUNDS {
        for _ in 0..random.usize(..4) {
            let edit = intent.edit(&mut random);
            world.log.push(edit);
        }
        for _ in 0..random.usize(..3) {
            people::act(world, &mut random).await;
        }
        runs::any(world, &mut intent, &mut random).await?;
    }
    runs::last(world, &intent).await
}

#[tokio::test(flavor = "multi_thread")]
async fn no_history_breaks_a_rule_and_each_converges() {
    let number = |name| std::env::var(name).ok().map(|value| value.parse::<u64>().unwrap());
    let seeds = number("HISTORY").map_or(0..number("HISTORIES").unwrap_or(IN_CI), |seed| seed..seed + 1);
    let mut failures = Vec::new();
    let mut tally = world::Tally::new();
    for seed in seeds.clone() {
        let mut world = World::new(seed).await;
        if let Err(fault) = play(seed, &mut world).await {
            println!("history {seed}: {fault}");
            failures.push(format!("history {seed}: {fault}\n{}", world.log.join("\n")));
        }
        for (what, count) in world.tally {
            *tally.entry(what).or_default() += count;
        }
    }
    println!("{} histories: {tally:?}", seeds.end - seeds.start);
    assert!(
        failures.is_empty(),
        "{} failed; the shortest is {}",
        failures.len(),
        failures.iter().min_by_key(|it| it.len()).unwrap()
    );
    if seeds.count() >= IN_CI as usize {
        // A planner that refuses everything would break no rule.
        for made in ["create", "update", "rename", "replace", "disable", "delete", "refused", "skipped", "failed"] {
            assert!(tally.get(made).is_some_and(|count| *count >= 5), "too few are {made}");
        }
    }
}
