use jenkins_model::cron::Schedule;
use jenkins_terminal::{Exit, Failure, print_error, print_part};
use jiff::Timestamp;

#[derive(clap::Args)]
pub(crate) struct Args {
    /// The schedule, which may have several lines
    #[arg(allow_hyphen_values = true)]
    spec: String,
    /// The job's full name, from which H is hashed. Without it, H is the lowest value
    #[arg(long, value_name = "NAME")]
    job: Option<String>,
    /// The time to start from [default: now]
    #[arg(long, value_name = "RFC3339")]
    after: Option<Timestamp>,
    /// How many times to print
    #[arg(long, value_name = "N", default_value_t = 5)]
    count: usize,
    /// The controller's time zone, for a schedule without TZ=
    #[arg(long, value_name = "ZONE", default_value = "UTC")]
    zone: String,
}

pub(crate) fn run(args: &Args) -> Result<Exit, Failure> {
    let schedule = Schedule::parse(&args.spec, args.job.as_deref())?.with_controller_zone(&args.zone)?;
    let mut times = schedule.times_after(args.after.unwrap_or_else(Timestamp::now).try_into()?).peekable();
    if times.peek().is_none() {
        print_error("It never fires, as far as Jenkins looks ahead.");
    }
    for time in times.take(args.count) {
        if !print_part(&format!("{}\n", Timestamp::try_from(time)?))? {
            break;
        }
    }
    Ok(Exit::Fine)
}
