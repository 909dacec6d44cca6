//! A specification is valid for every job or for none, and its fire times are whole minutes, in order.

#![no_main]

use std::time::{Duration, UNIX_EPOCH};

use jenkins_model::cron::{ParameterizedSchedule, Schedule};

libfuzzer_sys::fuzz_target!(|spec: &str| {
    let _ = ParameterizedSchedule::parse(spec, Some("team/api")).map_err(|error| error.to_string());
    let schedule = Schedule::parse(spec, Some(spec));
    assert_eq!(schedule.is_ok(), Schedule::parse(spec, None).is_ok(), "validity depends on the job's name");
    let Ok(schedule) = schedule.map_err(|error| error.to_string()) else { return };

    let mut last = UNIX_EPOCH + Duration::from_secs(1_700_000_000);
    for time in schedule.times_after(last).take(3) {
        assert!(time > last, "fire times go backwards");
        assert_eq!(time.duration_since(UNIX_EPOCH).unwrap().as_secs() % 60, 0);
        assert_eq!(schedule.next_after(time - Duration::from_secs(1)), Some(time), "it depends on where one starts");
        last = time;
    }
});
