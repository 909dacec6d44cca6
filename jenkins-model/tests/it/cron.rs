use std::time::{Duration, SystemTime, UNIX_EPOCH};

use jenkins_model::cron::{CronErrorKind, Field, ParameterizedSchedule, Schedule};
use jiff::Timestamp;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

const NEW_YEAR: &str = "2025-01-01T00:00";

fn utc(minute: &str) -> SystemTime {
    format!("{minute}Z").parse::<Timestamp>().unwrap().try_into().unwrap()
}

#[track_caller]
fn assert_fires(spec: &str, job: Option<&str>, after: &str, expected: &[&str]) {
    let schedule = Schedule::parse(spec, job).unwrap();
    let times = schedule.times_after(utc(after)).take(expected.len());
    let times: Vec<_> = times.map(|time| Timestamp::try_from(time).unwrap().strftime("%FT%R").to_string()).collect();
    assert_eq!(times, expected, "{spec:?}");
}

#[test]
fn h_is_drawn_from_the_full_name() {
    for (spec, job, resolved) in [
        ("H H H H H", Some("team/api"), "56 19 16 10 1"),
        ("H H H H H", Some("nightly"), "1 17 11 11 1"),
        ("H H H H H", Some("café"), "19 6 11 8 2"),
        ("H H H H H", None, "0 0 1 1 0"),
        ("H/15 * * * *", Some("team/api"), "11,26,41,56 * * * *"),
        ("H/1 H(0-7) * * *", Some("team/api"), "56 6 * * *"),
        ("@daily # any comment", Some("team/api"), "56 19 * * *"),
        ("@hourly\r\n\n  # one generator serves both lines\n0 H * * 7", Some("team/api"), "56 * * * *\n0 19 * * 0"),
    ] {
        assert_eq!(Schedule::parse(spec, job).unwrap(), resolved.parse().unwrap(), "{spec:?} for {job:?}");
    }
}

#[test]
fn day_and_weekday_must_both_match() {
    assert_fires("0 0 13 * 5", None, NEW_YEAR, &["2025-06-13T00:00", "2026-02-13T00:00"]);
}

#[test]
fn lines_interleave_and_a_shared_minute_fires_once() {
    let expected = ["2025-01-01T00:20", "2025-01-01T00:30", "2025-01-01T00:40", "2025-01-01T01:00", "2025-01-01T01:20"];
    assert_fires("*/20 * * * *\n*/30 * * * *", None, NEW_YEAR, &expected);
}

#[test]
fn rarest_date_is_found_across_a_century_without_leap_day() {
    assert_fires("0 0 29 2 0", None, "2088-03-01T00:00", &["2128-02-29T00:00"]);
}

#[test]
fn impossible_and_empty_schedules_are_valid_and_never_fire() {
    for (spec, empty) in [("0 0 30 2 *", false), ("", true), ("TZ=UTC\n# off", true)] {
        let schedule: Schedule = spec.parse().unwrap();
        assert_eq!((schedule.is_empty(), schedule.next_after(utc(NEW_YEAR))), (empty, None));
    }
}

#[test]
fn summer_time_skips_one_hour_and_repeats_another() {
    let spec = "TZ=Europe/Oslo\n30 2 * * *";
    assert_fires(spec, None, "2025-03-29T00:00", &["2025-03-29T01:30", "2025-03-31T00:30"]);
    assert_fires(spec, None, "2025-10-26T00:00", &["2025-10-26T00:30", "2025-10-26T01:30", "2025-10-27T01:30"]);
    assert_fires("TZ=Europe/Oslo\n0 0 * * 1", None, "2025-03-29T00:00", &["2025-03-30T22:00"]);
}

#[test]
fn alias_ignores_the_zone_line() {
    assert_fires("TZ=Asia/Tokyo\n@midnight\n0 0 * * *", None, NEW_YEAR, &["2025-01-01T15:00", "2025-01-02T00:00"]);
}

#[test]
fn zones_that_only_java_has_are_known() {
    assert_fires("TZ=BST\n0 12 * * *", None, NEW_YEAR, &["2025-01-01T06:00"]);
    assert_fires("TZ=SystemV/EST5EDT\n0 12 1 4,5 *", None, NEW_YEAR, &["2025-04-01T17:00", "2025-05-01T16:00"]);
}

#[test]
fn controller_zone_applies_unless_the_spec_has_its_own() {
    let next = |spec: &str| {
        let schedule = Schedule::parse(spec, None)?.with_controller_zone("Asia/Tokyo")?;
        Ok::<_, jenkins_model::cron::CronError>(schedule.next_after(utc(NEW_YEAR)))
    };
    assert_eq!(next("0 12 * * *"), Ok(Some(utc("2025-01-01T03:00"))));
    assert_eq!(next("TZ=UTC\n0 12 * * *"), Ok(Some(utc("2025-01-01T12:00"))));
    let error = Schedule::parse("", None).unwrap().with_controller_zone("asia/tokyo").unwrap_err();
    assert_eq!(error.to_string(), r#"unknown time zone "asia/tokyo": letter case matters, write Asia/Tokyo"#);
}

#[test]
fn times_at_the_edges_do_not_panic() {
    let schedule: Schedule = "* * * * *".parse().unwrap();
    assert_eq!(schedule.next_after(UNIX_EPOCH - Duration::from_nanos(1)), Some(UNIX_EPOCH));
    assert_eq!(schedule.next_after(Timestamp::MAX.try_into().unwrap()), None);
    assert_eq!(schedule.next_after(UNIX_EPOCH + Duration::from_secs(1 << 39)), None);
}

#[test]
fn errors_name_line_field_and_kind() {
    use CronErrorKind as Kind;
    for (spec, line, field, kind) in [
        ("# c\n\n60 * * * *", 3, Some(Field::Minute), Kind::OutOfRange),
        ("99999999999 * * * *", 1, Some(Field::Minute), Kind::OutOfRange),
        ("0/15 * * * *", 1, Some(Field::Minute), Kind::Syntax),
        ("0 22-2 * * *", 1, Some(Field::Hour), Kind::ReversedRange),
        ("0 0 H/29 * *", 1, Some(Field::DayOfMonth), Kind::Step),
        ("0 0 * */0 *", 1, Some(Field::Month), Kind::Step),
        ("0 0 * * MON", 1, Some(Field::DayOfWeek), Kind::Syntax),
        ("0 0 * * * # nightly", 1, None, Kind::FieldCount),
        ("@dailyx", 1, None, Kind::AfterAlias),
        ("TZ=GMT+2\n@daily", 1, None, Kind::TimeZone),
        ("TZ=Etc/Unknown", 1, None, Kind::TimeZone),
        ("TZ=ROC", 1, None, Kind::TimeZone),
        ("\nTZ=UTC\n@daily", 2, None, Kind::TimeZone),
    ] {
        let error = Schedule::parse(spec, None).unwrap_err();
        assert_eq!((error.line(), error.field(), error.kind()), (Some(line), field, kind), "{spec:?}");
    }
}

#[test]
fn errors_escape_control_characters() {
    for spec in ["0 \u{1b}[2J * * *", "@\u{1b}[2J", "TZ=\u{1b}[2J"] {
        let message = Schedule::parse(spec, None).unwrap_err().to_string();
        assert!(message.contains(r"\u{1b}[2J"), "{message}");
    }
}

#[test]
fn parameterized_lines_carry_their_own_times_and_values() {
    let spec = "# zone\nTZ=Asia/Tokyo\n@hourly%a=1; b=x=50%;\n0 H * * *";
    let schedule = ParameterizedSchedule::parse(spec, Some("team/api")).unwrap();
    let [first, second] = schedule.entries() else { panic!("{schedule:?}") };
    assert_eq!(first.parameters().collect::<Vec<_>>(), [("a", "1"), ("b", "x=50%")]);
    assert_eq!((second.line(), second.parameters().len()), (4, 0));
    assert_eq!(second.schedule().next_after(utc(NEW_YEAR)), Some(utc("2025-01-01T10:00")));
    assert!(!format!("{schedule:?}").contains("x=50%"));
}

#[test]
fn bad_parameterized_lines_are_refused_without_quoting_values() {
    for (spec, kind) in [
        ("@daily %s3cret", CronErrorKind::Parameters),
        ("@daily %a=s3cret;;b=2", CronErrorKind::Parameters),
        ("@daily %a=s3cret;a=2", CronErrorKind::Parameters),
        ("%a=s3cret", CronErrorKind::FieldCount),
        ("TZ=UTC @daily %a=s3cret", CronErrorKind::TimeZone),
    ] {
        let error = ParameterizedSchedule::parse(spec, None).unwrap_err();
        assert_eq!((error.kind(), error.line()), (kind, Some(1)), "{spec:?}");
        assert!(!error.to_string().contains("s3cret"));
    }
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 128, rng_seed: RngSeed::Fixed(5), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn validity_does_not_depend_on_the_name(
        spec in r"((H|\*|[0-9]-[0-9]{1,2}|H\([0-9]-[0-9]\))(/([0-9]|21474836[0-4][0-9]))? ){5}|[-H*/,()@%;=#0-9 \n]{0,20}|\PC{0,12}",
        name in r"\PC{0,12}",
    ) {
        prop_assert_eq!(Schedule::parse(&spec, Some(&name)).err(), Schedule::parse(&spec, None).err());
        prop_assert_eq!(ParameterizedSchedule::parse(&spec, Some(&name)).err(), ParameterizedSchedule::parse(&spec, None).err());
    }

    #[test]
    fn search_agrees_with_reading_the_clock_every_minute(
        (zone, change) in prop::sample::select(vec![
            ("America/New_York", "2025-03-09T07:00"),
            ("Europe/Oslo", "2025-10-26T01:00"),
            ("Australia/Lord_Howe", "2025-10-04T15:30"),
            ("America/Havana", "2025-11-02T05:00"),
        ]),
        step in 1..60i8, last_hour in 0..5i8, weekday in 0..2i8, lead in 0..1500u64,
    ) {
        let schedule: Schedule = format!("TZ={zone}\n*/{step} 0-{last_hour} * * {weekday}").parse().unwrap();
        let zone = jiff::tz::TimeZone::get(zone).unwrap();
        let minute = |n: u64| utc(change) - Duration::from_secs(lead * 60) + Duration::from_secs(n * 60);
        let matches = |time: &SystemTime| {
            let clock = zone.to_datetime(Timestamp::try_from(*time).unwrap());
            clock.minute() % step == 0 && clock.hour() <= last_hour && clock.weekday().to_sunday_zero_offset() == weekday
        };
        let expected: Vec<_> = (1..3000).map(minute).filter(matches).collect();
        let found: Vec<_> = schedule.times_after(minute(0)).take_while(|&time| time < minute(3000)).collect();
        prop_assert_eq!(found, expected);
    }
}
