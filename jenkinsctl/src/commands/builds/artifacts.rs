use std::path::{Component, Path, PathBuf};

use jenkins_client::Build;
use jenkins_sync::cli::parts::ServerArgs;
use jenkins_terminal::{Exit, Failure, Line, Progress, print_error, print_lines};
use serde_json::json;

use super::target::Target;
use crate::commands::print_json;

#[derive(clap::Args)]
pub(crate) struct Args {
    #[command(flatten)]
    target: Target,
    /// Download them into this folder, replacing files of the same names
    #[arg(long, value_name = "DIR")]
    out: Option<PathBuf>,
    /// Print the result as JSON
    #[arg(long)]
    json: bool,
}

pub(crate) async fn run(args: Args, server: &ServerArgs) -> Result<Exit, Failure> {
    let found = args.target.find(server).await?;
    let info = found.build.info().await?;
    if info.artifacts.is_empty() {
        print_error(&format!("{} has no artifacts.", found.title()));
    }
    for combination in info.matrix_runs() {
        let run = found.build.matrix_run(&combination);
        if !run.info().await?.artifacts.is_empty() {
            print_error(&format!("One of its runs has its own: jenkinsctl artifacts '{}'", run.url()?));
        }
    }
    let (mut listed, mut exit) = (Vec::new(), Exit::Fine);
    for path in info.artifacts.iter().map(|artifact| artifact.relative_path.as_str()) {
        let mut saved = None;
        if let Some(folder) = &args.out {
            match save(&found.build, path, folder).await {
                Ok(file) => saved = Some(file.display().to_string()),
                // The other files may be fine.
                Err(error) => {
                    print_error(&format!("error: {error}"));
                    exit = Exit::Failed;
                    continue;
                }
            }
        }
        if args.json {
            listed.push(json!({"path": path, "saved_as": saved}));
        } else {
            print_lines(&[Line::plain(saved.as_deref().unwrap_or(path))])?;
        }
    }
    if args.json {
        print_json(&listed)?;
    }
    Ok(exit)
}

async fn save(build: &Build, path: &str, folder: &Path) -> Result<PathBuf, Failure> {
    if path.is_empty() || !Path::new(path).components().all(|part| matches!(part, Component::Normal(_))) {
        return Err(format!("the artifact {path:?} would lie outside {}", folder.display()).into());
    }
    if path.split('/').any(|name| matches!(name, "*zip*" | "*view*" | "*plain*" | "*fingerprint*")) {
        return Err(
            format!("Jenkins takes the name of the artifact {path:?} for a command, and cannot serve it").into()
        );
    }
    let file = folder.join(path);
    let parent = file.parent().unwrap_or(folder);
    std::fs::create_dir_all(parent).map_err(|error| format!("cannot create {}: {error}", parent.display()))?;
    let download = build.artifacts().download(path).await?;
    let progress = Progress::of_bytes(download.remaining());
    download.save_with(&file, |bytes| progress.advance(bytes, path)).await?;
    Ok(file)
}
