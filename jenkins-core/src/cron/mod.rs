//! Jenkins' cron dialect: what a timer or polling trigger accepts, and when it fires.
//!
//! A specification is a list of lines. Empty lines and lines that start with `#` are skipped, and
//! the very first line may be `TZ=Europe/Oslo`. Every other line is an alias such as `@daily`, or
//! five fields: minute, hour, day of month, month and day of week. Unlike in Unix cron, all five
//! must match. `H` stands for a value derived from the job's full name, which spreads the load.
//! As in Jenkins, `TZ=` has no effect on an alias: `@midnight` is the controller's night.
//!
//! ```
//! use jenkins_core::cron::Schedule;
//! use std::time::{Duration, UNIX_EPOCH};
//!
//! let schedule = Schedule::parse("H H(0-7) * * *", Some("team/api"))?;
//! let at_06_56 = UNIX_EPOCH + Duration::from_secs((6 * 60 + 56) * 60);
//! assert_eq!(schedule.next_after(UNIX_EPOCH), Some(at_06_56));
//! # Ok::<(), jenkins_core::cron::CronError>(())
//! ```

mod error;
mod field;
mod hash;
mod line;
mod parameterized;
mod schedule;
mod zone;

pub use error::{CronError, CronErrorKind};
pub use field::Field;
pub use parameterized::{ParameterizedEntry, ParameterizedSchedule};
pub use schedule::Schedule;
