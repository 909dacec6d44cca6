use std::time::Duration;

use jenkins_mock::{MockJenkins, Resave};
use jenkins_terminal::{Exit, Failure, print};

#[derive(clap::Args)]
pub(crate) struct Args {
    /// The port [default: any that is free]
    #[arg(long, value_name = "N", default_value_t = 0, hide_default_value = true)]
    port: u16,
    /// The context path, such as /jenkins
    #[arg(long, default_value = "", hide_default_value = true)]
    prefix: String,
    /// Turn on security, with this administrator. The password also works as an API token
    #[arg(long, value_name = "USER:PASSWORD")]
    auth: Option<String>,
    /// Rewrite each configuration as soon as it is posted, as the newest controllers do
    #[arg(long)]
    resave: bool,
    /// Also list this plugin as installed, such as one of your own
    #[arg(long, value_name = "ID")]
    plugin: Vec<String>,
    /// Delay each reply by this many milliseconds
    #[arg(long, value_name = "MS", default_value_t = 0)]
    latency: u64,
}

pub(crate) async fn run(args: Args) -> Result<Exit, Failure> {
    let mut builder = MockJenkins::builder().prefix(&args.prefix).latency(Duration::from_millis(args.latency));
    if let Some(auth) = &args.auth {
        let (user, password) = auth.split_once(':').ok_or("--auth takes USER:PASSWORD")?;
        builder = builder.admin(user, password);
    }
    builder = args.plugin.iter().fold(builder, |builder, id| builder.with_plugin(id));
    if args.resave {
        builder = builder.resave(Resave::AtOnce);
    }
    let mock =
        builder.serve(args.port).await.map_err(|error| format!("cannot listen on port {}: {error}", args.port))?;
    print(&format!("{}\n", mock.url()))?;
    tokio::signal::ctrl_c().await?;
    Ok(Exit::Fine)
}
