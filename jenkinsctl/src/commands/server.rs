//! `queue`, `nodes`, `whoami` and `api`.

use jenkins_client::{NodeInfo, QueueItemInfo};
use jenkins_sync::cli::parts::ServerArgs;
use jenkins_terminal::{
    Exit, Failure, Line, Tone, print, print_bytes, print_error, print_lines, print_log, print_table,
};
use serde_json::{Value, json};

use super::print_json;
use crate::{input, words};

#[derive(clap::Args)]
pub(crate) struct Format {
    /// Print the result as JSON
    #[arg(long)]
    json: bool,
}

#[derive(clap::Args)]
pub(crate) struct QueueArgs {
    /// Take this item out of the queue
    #[arg(long, value_name = "ID", conflicts_with = "json")]
    cancel: Option<u64>,
    #[command(flatten)]
    format: Format,
}

#[derive(clap::Args)]
pub(crate) struct ApiArgs {
    /// A percent-encoded path below the server's address, such as job/api/api/json, or a whole address
    path: String,
    /// The method
    #[arg(short = 'X', long, default_value = "GET", ignore_case = true, value_parser = ["GET", "POST"])]
    method: String,
    /// A field: in the query of a GET, and in the form of a POST
    #[arg(short, long = "field", value_name = "K=V", value_parser = input::pair)]
    fields: Vec<(String, String)>,
}

pub(crate) async fn queue(args: QueueArgs, server: &ServerArgs) -> Result<Exit, Failure> {
    let queue = server.connect_one()?.queue();
    if let Some(id) = args.cancel {
        queue.item(id).cancel().await?;
        return print(&format!("Cancelled item {id}\n")).map(|()| Exit::Fine);
    }
    let mut items = queue.list().await?;
    items.sort_by_key(|item| item.id);
    if args.format.json {
        let describe = |item: &QueueItemInfo| json!({"id": item.id, "job": item.job(), "since": words::timestamp(item.in_queue_since), "why": item.why, "stuck": item.stuck});
        return print_json(&items.iter().map(describe).collect::<Value>()).map(|()| Exit::Fine);
    }
    if items.is_empty() {
        print_error("The queue is empty.");
    }
    let row = |item: &QueueItemInfo| {
        vec![
            Line::new(Tone::Strong, item.id.to_string()),
            Line::plain(item.job().map(|job| job.to_string()).unwrap_or_default()),
            Line::plain(words::moment(item.in_queue_since)),
            Line::new(
                if item.stuck { Tone::Warning } else { Tone::Plain },
                words::first_line(item.why.as_deref().unwrap_or_default()),
            ),
        ]
    };
    print_table(&["ID", "JOB", "QUEUED", "WHY"], items.iter().map(row).collect()).map(|()| Exit::Fine)
}

pub(crate) async fn nodes(format: Format, server: &ServerArgs) -> Result<Exit, Failure> {
    let nodes = server.connect_one()?.nodes().await?;
    let busy = |node: &NodeInfo| node.executors.iter().filter(|executor| !executor.idle).count();
    if format.json {
        let describe = |node: &NodeInfo| {
            json!({
                "name": node.name(),
                "online": !node.offline,
                "reason": node.offline_reason,
                "executors": node.num_executors,
                "busy": busy(node),
                "labels": node.labels,
            })
        };
        return print_json(&nodes.iter().map(describe).collect::<Value>()).map(|()| Exit::Fine);
    }
    let row = |node: &NodeInfo| {
        let labels: Vec<&str> = node.labels.iter().map(String::as_str).filter(|label| *label != node.name()).collect();
        vec![
            Line::new(Tone::Strong, node.name()),
            if node.offline { Line::new(Tone::Bad, "offline") } else { Line::new(Tone::Good, "online") },
            Line::plain(format!("{}/{}", busy(node), node.num_executors)),
            Line::plain(labels.join(" ")),
            Line::plain(words::first_line(node.offline_reason.as_deref().unwrap_or_default())),
        ]
    };
    print_table(&["NODE", "STATE", "BUSY", "LABELS", "REASON"], nodes.iter().map(row).collect()).map(|()| Exit::Fine)
}

pub(crate) async fn whoami(format: Format, server: &ServerArgs) -> Result<Exit, Failure> {
    let jenkins = server.connect_one()?;
    let user = jenkins.who_am_i().await?;
    if format.json {
        print_json(
            &json!({"name": user.name, "anonymous": user.anonymous, "groups": user.authorities, "url": jenkins.url().as_str()}),
        )?;
    } else if words::is_for_a_person() {
        print_lines(&[Line::new(Tone::Strong, &user.name).and(Tone::Plain, format!(" on {}", jenkins.url()))])?;
    } else {
        print_lines(&[Line::plain(&user.name)])?;
    }
    Ok(Exit::Fine)
}

pub(crate) async fn api(args: ApiArgs, server: &ServerArgs) -> Result<Exit, Failure> {
    let is_address = args.path.starts_with("http://") || args.path.starts_with("https://");
    let jenkins = if is_address { server.connect_to(&args.path.parse()?)? } else { server.connect_one()? };
    let address = if is_address { jenkins_client::Url::parse(&args.path)?.into() } else { args.path };
    // An address whose path names no known page is all taken for the server's own, with a final slash.
    let path = match address.strip_prefix(jenkins.url().as_str()) {
        None if is_address => {
            return Err("cannot tell where the server's own address ends; give the path, and --url".into());
        }
        path => path.unwrap_or(&address),
    };
    let request = if args.method.eq_ignore_ascii_case("POST") {
        args.fields.iter().fold(jenkins.post(path), |request, (name, value)| request.form(name, value))
    } else {
        args.fields.iter().fold(jenkins.get(path), |request, (name, value)| request.query(name, value))
    };
    let response = request.allow_html().send().await?;
    if response.bytes().is_empty() {
        let location = response.header("location").map(|to| format!(" {to}")).unwrap_or_default();
        print_error(&format!("{}{location}", response.status()));
    } else if words::is_for_a_person() {
        print_log(&format!("{}\n", response.text().trim_end()))?;
    } else {
        print_bytes(response.bytes())?;
    }
    Ok(Exit::Fine)
}
