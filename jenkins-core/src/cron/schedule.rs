use std::str::FromStr;
use std::time::{Duration, SystemTime, UNIX_EPOCH};

use jiff::Timestamp;
use jiff::tz::TimeZone;

use super::hash::NameHash;
use super::line::{Line, significant_lines};
use super::{CronError, zone};

/// The rarest line, 29 February on one weekday, waits at most 40 years.
const SEARCH_MINUTES: i64 = 41 * 366 * 24 * 60;

/// A cron specification, resolved for one job.
///
/// Two schedules are equal if their lines match the same values in the same zones, however they
/// were spelt.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Schedule {
    lines: Vec<Line>,
    controller_zone: TimeZone,
}

impl Schedule {
    /// Reads `spec` for the job with this full name, such as `team/api`.
    ///
    /// The name decides what each `H` stands for; without one, `H` is the lowest value of its
    /// range. Whether a specification is valid does not depend on the name.
    ///
    /// # Errors
    /// If Jenkins would refuse the specification. An empty one is valid and never fires.
    ///
    /// ```
    /// use jenkins_core::cron::{Field, Schedule};
    ///
    /// let error = Schedule::parse("@daily\nH 24 * * *", None).unwrap_err();
    /// assert_eq!((error.line(), error.field()), (Some(2), Some(Field::Hour)));
    /// assert_eq!(error.to_string(), "cron line 2, hour field: 24 is out of range: use 0 to 23");
    /// ```
    pub fn parse(spec: &str, job_full_name: Option<&str>) -> Result<Self, CronError> {
        let mut hash = NameHash::new(job_full_name);
        let (mut lines, mut own_zone) = (Vec::new(), None);
        for (number, text) in significant_lines(spec) {
            let located = |error: CronError| error.on_line(number);
            if number == 1
                && let Some(zone) = zone::from_line(text)
            {
                own_zone = Some(zone.map_err(located)?);
            } else {
                lines.push(Line::parse(text, own_zone.as_ref(), &mut hash).map_err(located)?);
            }
        }
        Ok(Self::new(lines))
    }

    pub(super) fn new(lines: Vec<Line>) -> Self {
        Self { lines, controller_zone: TimeZone::UTC }
    }

    /// Sets the controller's time zone, UTC by default. It applies if there is no `TZ=` line, and
    /// always to aliases.
    ///
    /// # Errors
    /// If Java has no zone with this id.
    pub fn with_controller_zone(self, id: &str) -> Result<Self, CronError> {
        Ok(Self { controller_zone: zone::from_id(id)?, ..self })
    }

    /// Whether the specification holds nothing but comments, blank lines and `TZ=`.
    pub fn is_empty(&self) -> bool {
        self.lines.is_empty()
    }

    /// The first fire time later than `time`, or `None` if there is none, as for 30 February.
    ///
    /// Jenkins compares the clock with the schedule once a minute. So a time that the start of
    /// summer time skips does not fire, and one that its end repeats fires twice. Only the years
    /// -9999 to 9999 are searched.
    pub fn next_after(&self, time: SystemTime) -> Option<SystemTime> {
        let start = Timestamp::try_from(time).ok()?;
        // `as_second` rounds towards zero, which is upwards before 1970.
        let second = start.as_second() - i64::from(start.subsec_nanosecond() < 0);
        let second = self.first_match(second.div_euclid(60) + 1)? * 60;
        let distance = Duration::from_secs(second.unsigned_abs());
        if second < 0 { UNIX_EPOCH.checked_sub(distance) } else { UNIX_EPOCH.checked_add(distance) }
    }

    /// Every fire time later than `time`, in order. See [`next_after`](Self::next_after).
    pub fn times_after(&self, time: SystemTime) -> impl Iterator<Item = SystemTime> + '_ {
        std::iter::successors(self.next_after(time), |&time| self.next_after(time))
    }

    /// The first matching minute from `start` on, both counted from 1970.
    fn first_match(&self, start: i64) -> Option<i64> {
        let mut minute = start;
        while minute < start + SEARCH_MINUTES {
            let instant = Timestamp::from_second(minute * 60).ok()?;
            let skip = self.lines.iter().map(|line| line.minutes_to_skip(instant, &self.controller_zone)).min()?;
            if skip == 0 {
                return Some(minute);
            }
            minute += skip;
        }
        None
    }
}

impl FromStr for Schedule {
    type Err = CronError;

    /// Reads a specification without a job name.
    fn from_str(spec: &str) -> Result<Self, CronError> {
        Self::parse(spec, None)
    }
}
