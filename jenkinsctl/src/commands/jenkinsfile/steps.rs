use jenkins_client::{ErrorKind, Jenkins};
use jenkins_pipeline::Catalog;
use jenkins_sync::cli::parts::ServerArgs;
use jenkins_terminal::{Exit, Failure, print, print_error};

/// Wrong in every place that depends on plugins, so that the linter answers with what it would take in each.
const PROBE: &str = "pipeline {
agent { unheardOf 'a' }
options { unheardOf() }
parameters { unheardOf() }
tools { unheardOf 'a' }
triggers { unheardOf() }
stages { stage('a') {
options { unheardOf() }
when { unheardOf() }
steps { echo 'a' }
} } }";

/// The line of each question in the probe.
const KINDS: [(&str, &str); 7] = [
    ("2:", "agent"),
    ("3:", "option"),
    ("4:", "parameter"),
    ("5:", "tool"),
    ("6:", "trigger"),
    ("8:", "stage-option"),
    ("9:", "condition"),
];

pub(crate) async fn run(server: &ServerArgs) -> Result<Exit, Failure> {
    let jenkins = server.connect_one()?;
    let catalog = match jenkins.script(Catalog::SCRIPT).run().await {
        Ok(text) => text
            .parse()
            .map_err(|_| "the controller did not list its steps; does it have the Declarative Pipeline plugin?")?,
        Err(error) if error.kind() == ErrorKind::Forbidden => {
            print_error(
                "warning: without Overall/Administer, the list has no tool installations, and its steps are the common ones",
            );
            from_linter(&jenkins).await?
        }
        Err(error) => return Err(error.into()),
    };
    print(&catalog.to_string()).map(|()| Exit::Fine)
}

async fn from_linter(jenkins: &Jenkins) -> Result<Catalog, Failure> {
    let (messages, mut lines) = (jenkins.lint(PROBE).await?, String::new());
    for (line, kind) in KINDS {
        let lists = messages.iter().filter(|message| message.starts_with(line)).filter_map(|message| {
            let (text, _) = message.split_once(" @ line ")?;
            Some(text.rsplit_once('[').or_else(|| text.split_once("are: "))?.1.trim_end_matches(']'))
        });
        lines.extend(lists.flat_map(|list| list.split(", ")).map(|name| format!("{kind}\t{name}\t*\n")));
    }
    let names: Catalog = lines.parse().map_err(|_| "the controller's linter did not say what it takes")?;
    Ok(names.with_common_arguments())
}
