use jiff::tz::{TimeZone, TimeZoneDatabase};

use super::{CronError, CronErrorKind};

/// Ids that Java has besides those of the IANA database. Note that `BST` is not British.
const JAVA_ABBREVIATIONS: &[(&str, &str)] = &[
    ("ACT", "Australia/Darwin"),
    ("AET", "Australia/Sydney"),
    ("AGT", "America/Argentina/Buenos_Aires"),
    ("ART", "Africa/Cairo"),
    ("AST", "America/Anchorage"),
    ("BET", "America/Sao_Paulo"),
    ("BST", "Asia/Dhaka"),
    ("CAT", "Africa/Harare"),
    ("CNT", "America/St_Johns"),
    ("CST", "America/Chicago"),
    ("CTT", "Asia/Shanghai"),
    ("EAT", "Africa/Addis_Ababa"),
    ("ECT", "Europe/Paris"),
    ("IET", "America/Indiana/Indianapolis"),
    ("IST", "Asia/Kolkata"),
    ("JST", "Asia/Tokyo"),
    ("MIT", "Pacific/Apia"),
    ("NET", "Asia/Yerevan"),
    ("NST", "Pacific/Auckland"),
    ("PLT", "Asia/Karachi"),
    ("PNT", "America/Phoenix"),
    ("PRT", "America/Puerto_Rico"),
    ("PST", "America/Los_Angeles"),
    ("SST", "Pacific/Guadalcanal"),
    ("VST", "Asia/Ho_Chi_Minh"),
];

/// Java's `SystemV/` zones.
const SYSTEM_V: &[&str] = &[
    "AST4", "AST4ADT", "CST6", "CST6CDT", "EST5", "EST5EDT", "HST10", "MST7", "MST7MDT", "PST8", "PST8PDT", "YST9",
    "YST9YDT",
];

/// IANA ids that Java leaves out.
const NOT_IN_JAVA: &[&str] = &["Factory", "GMT+0", "GMT-0", "ROC"];

/// The zone of a `TZ=` line, or `None` if the line is something else.
pub(super) fn from_line(line: &str) -> Option<Result<TimeZone, CronError>> {
    // Jenkins removes every occurrence, not only the first.
    line.starts_with("TZ=").then(|| from_id(&line.replace("TZ=", "")))
}

/// The zone that Java knows by exactly this id.
pub(super) fn from_id(id: &str) -> Result<TimeZone, CronError> {
    if let Some(zone) = system_v(id) {
        return Ok(zone);
    }
    let name = JAVA_ABBREVIATIONS.iter().find(|(short, _)| *short == id).map_or(id, |(_, name)| name);
    // The bundled database gives the same answer on every machine.
    let zone = TimeZoneDatabase::bundled()
        .get(name)
        .ok()
        .filter(|zone| zone.iana_name().is_some_and(|name| !NOT_IN_JAVA.contains(&name)));
    let advice = match zone.as_ref().and_then(|zone| Some((zone, zone.iana_name()?))) {
        Some((zone, spelling)) if spelling == name => return Ok(zone.clone()),
        Some((_, spelling)) => format!("letter case matters, write {spelling}"),
        None => "use an id such as Europe/Oslo or UTC".to_owned(),
    };
    Err(CronError::new(CronErrorKind::TimeZone, format!("unknown time zone {id:?}: {advice}")))
}

fn system_v(id: &str) -> Option<TimeZone> {
    let name = id.strip_prefix("SystemV/").filter(|name| SYSTEM_V.contains(name))?;
    // Summer time runs from the last Sunday of April to the last Sunday of October.
    let rule = if name.ends_with("DT") { ",M4.5.0,M10.5.0" } else { "" };
    TimeZone::posix(&format!("{name}{rule}")).ok()
}
