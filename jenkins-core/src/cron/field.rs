use std::fmt;

use super::hash::NameHash;
use super::{CronError, CronErrorKind};

/// One of the five fields of a cron line.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Field {
    /// The first: 0 to 59.
    Minute,
    /// The second: 0 to 23.
    Hour,
    /// The third: 1 to 31.
    DayOfMonth,
    /// The fourth: 1 to 12.
    Month,
    /// The fifth: 0 to 7, where both 0 and 7 are Sunday.
    DayOfWeek,
}

impl fmt::Display for Field {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Minute => "minute",
            Self::Hour => "hour",
            Self::DayOfMonth => "day of month",
            Self::Month => "month",
            Self::DayOfWeek => "day of week",
        })
    }
}

/// The values that a field matches, one bit each.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) struct Values(u64);

impl Values {
    pub(super) fn contains(self, value: i8) -> bool {
        self.0 & 1u64.wrapping_shl(value as u32) != 0
    }
}

/// A range with both ends included.
type Range = (i32, i32);

impl Field {
    /// Reads the comma-separated terms of this field.
    pub(super) fn parse(self, text: &str, hash: &mut NameHash) -> Result<Values, CronError> {
        let mut bits = 0;
        for term in text.split(',') {
            bits |= self.term(term, hash).map_err(|error| error.in_field(self))?;
        }
        const SECOND_SUNDAY: u64 = 1 << 7;
        if self == Self::DayOfWeek && bits & SECOND_SUNDAY != 0 {
            bits = bits & !SECOND_SUNDAY | 1;
        }
        Ok(Values(bits))
    }

    fn limits(self) -> Range {
        match self {
            Self::Minute => (0, 59),
            Self::Hour => (0, 23),
            Self::DayOfMonth => (1, 31),
            Self::Month => (1, 12),
            Self::DayOfWeek => (0, 7),
        }
    }

    /// What a bare `H` picks from: only days that every month has, and Sunday once.
    fn hash_limits(self) -> Range {
        match self {
            Self::DayOfMonth => (1, 28),
            Self::DayOfWeek => (0, 6),
            _ => self.limits(),
        }
    }

    fn term(self, term: &str, hash: &mut NameHash) -> Result<u64, CronError> {
        let (base, step) = match term.split_once('/') {
            Some((base, step)) => (base, Some(parse_step(step, term)?)),
            None => (term, None),
        };
        let hashed_range = base.strip_prefix("H(").and_then(|rest| rest.strip_suffix(')'));
        if let Some(range) = hashed_range {
            hashed(self.range(range, term)?, step, hash)
        } else if base == "H" {
            hashed(self.hash_limits(), step, hash)
        } else if base == "*" {
            Ok(stepped(self.limits(), step.unwrap_or(1)))
        } else if base.contains('-') {
            Ok(stepped(self.range(base, term)?, step.unwrap_or(1)))
        } else {
            let value = self.value(base, term)?;
            let Some(step) = step else {
                return Ok(1 << value);
            };
            let last = self.limits().1;
            let cause = format!("a step needs a range: write {value}-{last}/{step} or H/{step}");
            Err(CronError::new(CronErrorKind::Syntax, cause))
        }
    }

    fn range(self, text: &str, term: &str) -> Result<Range, CronError> {
        let (start, end) = text.split_once('-').ok_or_else(|| bad_syntax(term))?;
        let (start, end) = (self.value(start, term)?, self.value(end, term)?);
        if start > end {
            let (first, last) = self.limits();
            let cause = format!(
                "{start}-{end} runs backwards: write {end}-{start}, \
                 or {start}-{last},{first}-{end} to wrap around"
            );
            return Err(CronError::new(CronErrorKind::ReversedRange, cause));
        }
        Ok((start, end))
    }

    fn value(self, text: &str, term: &str) -> Result<i32, CronError> {
        let (first, last) = self.limits();
        number(text, term)?.filter(|value| (first..=last).contains(value)).ok_or_else(|| {
            let cause = format!("{text} is out of range: use {first} to {last}");
            CronError::new(CronErrorKind::OutOfRange, cause)
        })
    }
}

/// `None` if the digits are too many for a Java `int`.
fn number(text: &str, term: &str) -> Result<Option<i32>, CronError> {
    if text.is_empty() || !text.bytes().all(|byte| byte.is_ascii_digit()) {
        return Err(bad_syntax(term));
    }
    Ok(text.parse().ok())
}

fn parse_step(text: &str, term: &str) -> Result<i32, CronError> {
    let cause = match number(text, term)? {
        Some(0) => "a step must be at least 1".to_owned(),
        Some(step) => return Ok(step),
        None => format!("the step {text} is too large"),
    };
    Err(CronError::new(CronErrorKind::Step, cause))
}

fn bad_syntax(term: &str) -> CronError {
    let cause = if term.is_empty() {
        "a comma needs a value on both sides, with no space".to_owned()
    } else {
        format!("{term:?} is not understood: write a number, A-B, *, H or H(A-B), the last four with an optional /STEP")
    };
    CronError::new(CronErrorKind::Syntax, cause)
}

fn stepped((start, end): Range, step: i32) -> u64 {
    let mut bits = 0;
    let mut value = start;
    // Jenkins' arithmetic wraps around on a step close to the largest `int`.
    while value <= end {
        bits |= 1u64.wrapping_shl(value as u32);
        value = value.wrapping_add(step);
    }
    bits
}

fn hashed((start, end): Range, step: Option<i32>, hash: &mut NameHash) -> Result<u64, CronError> {
    let length = end - start + 1;
    match step {
        // `H/1` is one value too, not every value.
        None | Some(1) => Ok(1 << (start + hash.draw(length))),
        Some(step) if step <= length => Ok(stepped((start + hash.draw(step), end), step)),
        Some(step) => {
            let cause = format!("the step {step} is longer than H's range {start}-{end}: use at most {length}");
            Err(CronError::new(CronErrorKind::Step, cause))
        }
    }
}
