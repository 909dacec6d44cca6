use std::path::{Component, Path, PathBuf};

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
    let artifacts = found.build.info().await?.artifacts;
    if artifacts.is_empty() {
        print_error(&format!("{} has no artifacts.", found.title()));
    }
    let mut listed = Vec::new();
    for path in artifacts.iter().map(|artifact| artifact.relative_path.as_str()) {
        let mut saved = None;
        if let Some(folder) = &args.out {
            if path.is_empty() || !Path::new(path).components().all(|part| matches!(part, Component::Normal(_))) {
                return Err(format!("the artifact {path:?} would lie outside {}", folder.display()).into());
            }
            let file = folder.join(path);
            let parent = file.parent().unwrap_or(folder);
            std::fs::create_dir_all(parent).map_err(|error| format!("cannot create {}: {error}", parent.display()))?;
            let download = found.build.artifacts().download(path).await?;
            let progress = Progress::of_bytes(download.remaining());
            download.save_with(&file, |bytes| progress.advance(bytes, path)).await?;
            saved = Some(file.display().to_string());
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
    Ok(Exit::Fine)
}
