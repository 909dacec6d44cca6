//! A fleet of services from one template: `fleet N DIR` writes N jobs, 50 to a folder, as a definitions folder.

use jenkins_dsl::prelude::*;
use jenkins_examples::Result;

const PER_TEAM: usize = 50;

fn service(team: &str, name: &str) -> Definition<Freestyle> {
    freestyle(format!("{team}/{name}"))
        .description(format!("Builds and tests {name} for {team}"))
        .discard_old_builds(keep().days(30).builds(20))
        .label("linux && docker")
        .parameter(string_param("VERSION", "1.0.0").description("Version to build"))
        .parameter(choice_param("TARGET", ["dev", "staging", "prod"]).description("Where to deploy"))
        .parameter(bool_param("RUN_TESTS", true).description("Whether to run the tests"))
        .scm(git(format!("https://git.example.com/{team}/{name}.git")).credentials("git-read").branch("*/main"))
        .trigger(cron("H 2 * * *"))
        .trigger(poll_scm("H/15 * * * *"))
        .wrapper(timeout(absolute_timeout(30)).action(fail_on_timeout()))
        .wrapper(timestamps())
        .step(shell(format!("make build SERVICE={name} VERSION=$VERSION")))
        .step(shell(format!("make test SERVICE={name} TARGET=$TARGET")))
        .publisher(junit("reports/**/*.xml"))
        .publisher(archive_artifacts(format!("dist/{name}-*.tar.gz")))
        .publisher(mailer(format!("{team}@example.com")).send_to_individuals(true))
}

fn fleet(services: usize) -> DefinitionsBuilder {
    let team = |index: usize| format!("team-{index:03}");
    let teams =
        (0..services.div_ceil(PER_TEAM)).map(team).map(|team| folder(&team).description(format!("Jobs of {team}")));
    let jobs = (0..services).map(|index| service(&team(index / PER_TEAM), &format!("service-{index:05}")));
    Definitions::builder("fleet").extend(teams).extend(jobs)
}

fn main() -> Result {
    let [_, services, folder] = &std::env::args().collect::<Vec<_>>()[..] else {
        return Err("usage: fleet N DIR".into());
    };
    let definitions = fleet(services.parse()?).build()?;
    println!("{folder}: {}.", definitions.write_folder(folder)?);
    // Freeing thousands of jobs one by one takes longer than ending the process does.
    std::mem::forget(definitions);
    Ok(())
}

#[tokio::test]
async fn a_written_fleet_applies_and_then_stays() -> Result {
    let folder = tempfile::tempdir()?;
    assert_eq!(fleet(60).build()?.write_folder(&folder)?.changed, 62);
    let mock = jenkins_examples::apply_to_mock(&Definitions::builder("").read_folder(&folder).build()?).await?;
    assert!(mock.item_paths().contains(&"team-001/service-00059".to_owned()));
    Ok(())
}
