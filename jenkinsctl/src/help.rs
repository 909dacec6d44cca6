//! Help that groups the commands, and shows each only the options that apply to it.

use std::fmt::Write;

use clap::Command;

const GROUPS: [(&str, &[&str]); 6] = [
    ("Builds", &["build", "builds", "show", "logs", "tests", "artifacts", "wait", "input", "rerun", "stop"]),
    ("Jobs", &["ls", "config", "enable", "disable", "scan", "delete"]),
    ("Server", &["queue", "nodes", "whoami", "api"]),
    ("Sync", &["plan", "apply", "validate", "pull", "dump", "retire", "destroy"]),
    ("Files", &["check", "convert", "diff", "declare"]),
    ("Jenkinsfiles", &["lint", "fmt", "steps"]),
];
const WITHOUT_SERVER: [&str; 6] = ["check", "diff", "fmt", "cron", "mock", "completions"];
const ON_SEVERAL_SERVERS: [&str; 5] = ["plan", "apply", "validate", "retire", "destroy"];
const READING_CONFIGURATIONS: [&str; 9] =
    ["check", "convert", "diff", "declare", "plan", "apply", "validate", "pull", "destroy"];

fn applies(option: &str, command: &str) -> bool {
    match option {
        "max_size" | "max_depth" => READING_CONFIGURATIONS.contains(&command) || command == "dump",
        "server_filter" => ON_SEVERAL_SERVERS.contains(&command),
        "server" | "servers" => !WITHOUT_SERVER.contains(&command),
        _ => !WITHOUT_SERVER.contains(&command) && command != "dump",
    }
}

/// An option that does not apply is still accepted, so that one alias can carry it for every command.
pub(crate) fn arrange(cli: Command) -> Command {
    let shared: Vec<_> = cli.get_arguments().filter(|option| option.is_global_set()).cloned().collect();
    let text =
        format!("{}{}", list_of_commands(&cli), cli.get_after_help().map(ToString::to_string).unwrap_or_default());
    let cli = cli.mut_subcommands(|command| {
        let needless = shared.iter().filter(|option| !applies(option.get_id().as_str(), command.get_name()));
        let hidden: Vec<_> = needless.map(|option| option.clone().hide(true)).collect();
        command.args(hidden)
    });
    cli.help_template("{about}\n\n{usage-heading} {usage}{after-help}").after_help(text)
}

fn list_of_commands(cli: &Command) -> String {
    let is_grouped = |name: &&str| GROUPS.iter().any(|(_, names)| names.contains(name));
    let others: Vec<&str> = cli.get_subcommands().map(Command::get_name).filter(|name| !is_grouped(name)).collect();
    let (heading, literal) = (cli.get_styles().get_header(), cli.get_styles().get_literal());
    let mut text = String::new();
    for (group, names) in GROUPS.into_iter().chain([("Other", &others[..])]) {
        let mut lines = String::new();
        for command in names.iter().filter_map(|name| cli.find_subcommand(name)) {
            let about = command.get_about().map(ToString::to_string).unwrap_or_default();
            let _ = writeln!(lines, "  {literal}{:12}{literal:#} {about}", command.get_name());
        }
        if !lines.is_empty() {
            let _ = writeln!(text, "{heading}{group}:{heading:#}\n{lines}");
        }
    }
    text + "`jenkinsctl COMMAND --help` lists a command's options, and `--version` prints the version.\n\n"
}
