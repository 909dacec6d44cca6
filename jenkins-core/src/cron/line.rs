use jiff::Timestamp;
use jiff::civil::DateTime;
use jiff::tz::TimeZone;

use super::field::Values;
use super::hash::NameHash;
use super::{CronError, CronErrorKind, Field};

const ALIASES: [(&str, &str); 7] = [
    ("yearly", "H H H H *"),
    ("annually", "H H H H *"),
    ("monthly", "H H H * *"),
    ("weekly", "H H * * H"),
    ("daily", "H H * * *"),
    ("midnight", "H H(0-2) * * *"),
    ("hourly", "H * * * *"),
];

/// One line of a specification, with every `H` resolved.
#[derive(Debug, Clone, PartialEq, Eq)]
pub(super) struct Line {
    minutes: Values,
    hours: Values,
    days: Values,
    months: Values,
    weekdays: Values,
    /// `None` for the controller's zone.
    zone: Option<TimeZone>,
}

impl Line {
    pub(super) fn parse(text: &str, zone: Option<&TimeZone>, hash: &mut NameHash) -> Result<Self, CronError> {
        let (text, zone) = match text.strip_prefix('@') {
            // Jenkins forgets the `TZ=` line when it expands an alias.
            Some(alias) => (expand_alias(alias)?, None),
            None => (text, zone.cloned()),
        };
        let fields: Vec<_> = text.split([' ', '\t']).filter(|field| !field.is_empty()).collect();
        let [minutes, hours, days, months, weekdays] = fields[..] else {
            return Err(wrong_field_count(&fields));
        };
        Ok(Self {
            minutes: Field::Minute.parse(minutes, hash)?,
            hours: Field::Hour.parse(hours, hash)?,
            days: Field::DayOfMonth.parse(days, hash)?,
            months: Field::Month.parse(months, hash)?,
            weekdays: Field::DayOfWeek.parse(weekdays, hash)?,
            zone,
        })
    }

    /// 0 if the line fires at `instant`, a whole minute; otherwise how many minutes it cannot.
    pub(super) fn minutes_to_skip(&self, instant: Timestamp, controller_zone: &TimeZone) -> i64 {
        let zone = self.zone.as_ref().unwrap_or(controller_zone);
        let skip = self.wall_clock_skip(zone.to_datetime(instant));
        // The wall clock is no guide beyond the next change of offset.
        zone.following(instant).next().map_or(skip, |change| {
            let seconds = change.timestamp().as_second() - instant.as_second();
            skip.min((seconds / 60).max(1))
        })
    }

    fn wall_clock_skip(&self, clock: DateTime) -> i64 {
        let (hour, minute) = (i64::from(clock.hour()), i64::from(clock.minute()));
        let on_this_day = self.months.contains(clock.month())
            && self.days.contains(clock.day())
            && self.weekdays.contains(clock.weekday().to_sunday_zero_offset());
        if !on_this_day {
            (24 - hour) * 60 - minute
        } else if !self.hours.contains(clock.hour()) {
            60 - minute
        } else {
            (clock.minute()..60).find(|&next| self.minutes.contains(next)).map_or(60, i64::from) - minute
        }
    }
}

/// The lines that are neither empty nor comments, each with its number from 1.
pub(super) fn significant_lines(spec: &str) -> impl Iterator<Item = (usize, &str)> {
    (1..).zip(spec.split('\n').map(java_trim)).filter(|(_, line)| !line.is_empty() && !line.starts_with('#'))
}

/// Java's `trim` removes control characters too, but no Unicode spaces.
pub(super) fn java_trim(text: &str) -> &str {
    text.trim_matches(|c| c <= ' ')
}

fn expand_alias(text: &str) -> Result<&'static str, CronError> {
    // Jenkins reads one token past the alias and ignores the rest of the line.
    let starts_with_token = |rest: &str| {
        rest.starts_with(|c: char| c.is_ascii_digit() || " \t-*/,@H()".contains(c))
            || ALIASES.iter().any(|(name, _)| rest.starts_with(name))
    };
    ALIASES
        .iter()
        .find(|(name, _)| text.strip_prefix(name).is_some_and(|rest| rest.is_empty() || starts_with_token(rest)))
        .map(|&(_, fields)| fields)
        .ok_or_else(|| {
            let known = ALIASES.map(|(name, _)| format!("@{name}")).join(", ");
            let cause = format!("{:?} is not an alias: use one of {known}", format!("@{text}"));
            let runs_on = ALIASES.iter().any(|(name, _)| text.starts_with(name));
            CronError::new(if runs_on { CronErrorKind::AfterAlias } else { CronErrorKind::Alias }, cause)
        })
}

fn wrong_field_count(fields: &[&str]) -> CronError {
    if fields.first().is_some_and(|first| first.starts_with("TZ=")) {
        return CronError::new(CronErrorKind::TimeZone, "TZ= counts only once, on the first line: move it there");
    }
    let advice = match fields.get(5) {
        Some(extra) if extra.starts_with('#') => "; a comment needs a line of its own",
        Some(extra) if extra.starts_with('%') => "; only a parameterized schedule takes %parameters",
        _ => "",
    };
    let cause = format!(
        "expected 5 fields separated by spaces (minute, hour, day of month, month, day of week), found {}{advice}",
        fields.len()
    );
    CronError::new(CronErrorKind::FieldCount, cause)
}
