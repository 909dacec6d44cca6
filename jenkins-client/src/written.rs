//! Writers for what `wire` reads: a reply is serialized as Jenkins would have sent it, so one reader serves both.

use std::time::{Duration, SystemTime};

use jenkins_core::ItemPath;
use percent_encoding::{NON_ALPHANUMERIC, utf8_percent_encode};
use serde::{Serialize, Serializer};
use serde_json::{Value, json};

use crate::transport::html::escape_if_needed;
use crate::{
    Actions, BuildRange, Color, InputParameter, InstallState, Monitors, ParameterDefinition, ParameterValue, TestReport,
};

/// Each writer is a plain function to JSON, so that little is compiled for each format.
macro_rules! writers {
    ($($name:ident($value:ident: $type:ty) => $json:expr;)*) => { $(
        pub(crate) fn $name<S: Serializer>(value: &$type, out: S) -> Result<S::Ok, S::Error> {
            #[inline]
            fn convert($value: &$type) -> Value {
                $json
            }
            convert(value).serialize(out)
        }
    )* };
}

writers! {
    millis(time: Duration) => in_millis(*time).into();
    optional_millis(time: Option<Duration>) => time.map(in_millis).into();
    seconds(time: Duration) => time.as_secs_f64().into();
    instant(time: Option<SystemTime>) => time.and_then(|time| time.duration_since(SystemTime::UNIX_EPOCH).ok()).map(in_millis).into();
    names(names: [String]) => each_as("name", names);
    full_names(names: [String]) => each_as("fullName", names);
    full_name(name: str) => json!({ "fullName": name });
    item_paths(jobs: [ItemPath]) => each_as("url", &jobs.iter().map(url_of).collect::<Vec<_>>());
    job_of_url(job: Option<ItemPath>) => job.as_ref().map(url_of).into();
    number(build: Option<u32>) => build.map(|number| json!({ "number": number })).into();
    running_build(build: Option<(ItemPath, u32)>) =>
        build.as_ref().map(|(job, number)| json!({ "url": format!("{}{number}/", url_of(job)) })).into();
    ranges(ranges: [BuildRange]) => json!({ "ranges": ranges });
    definitions(parameters: [ParameterDefinition]) => json!([{ "parameterDefinitions": parameters }]);
    default_value(value: Option<ParameterValue>) => value.as_ref().map(|value| json!({ "value": value })).into();
    state(state: InstallState) => json!({ "type": state.as_str() });
    address(address: Option<String>) => json!([{ "address": address }]);
    reason(reason: Option<String>) => reason.as_deref().map(|text| escape_if_needed(&escape_if_needed(text))).into();
    monitors(readings: Monitors) => json!({
        "hudson.node_monitors.ArchitectureMonitor": readings.architecture,
        "hudson.node_monitors.DiskSpaceMonitor": { "size": readings.free_disk },
        "hudson.node_monitors.TemporarySpaceMonitor": { "size": readings.free_temporary_disk },
        "hudson.node_monitors.SwapSpaceMonitor":
            { "availablePhysicalMemory": readings.free_memory, "totalPhysicalMemory": readings.total_memory },
        "hudson.node_monitors.ResponseTimeMonitor": { "average": readings.response_time.map(in_millis) },
        "hudson.node_monitors.ClockMonitor": { "diff": readings.clock_difference.map(in_millis) },
    });
    actions(actions: Actions) => {
        let revisions = actions.revisions.iter().map(|revision| json!({
            "lastBuiltRevision": { "SHA1": revision.sha1, "branch": each_as("name", &revision.branches) },
            "remoteUrls": revision.remote_urls,
        }));
        [json!({ "causes": actions.causes }), json!({ "parameters": actions.parameters })].into_iter().chain(revisions).collect()
    };
    parameter_value(value: ParameterValue) => match value {
        ParameterValue::Text(text) => text.as_str().into(),
        ParameterValue::Boolean(flag) => (*flag).into(),
        ParameterValue::Json(json) => serde_json::from_str(json).unwrap_or_else(|_| json.as_str().into()),
    };
    input_parameter(parameter: InputParameter) => json!({
        "name": parameter.name,
        "type": parameter.kind,
        "description": parameter.description,
        "choices": parameter.choices,
        "defaultParameterValue": { "value": parameter.default },
    });
    test_report(report: TestReport) =>
        json!({ "passCount": report.passed, "failCount": report.failed, "skipCount": report.skipped, "suites": report.suites });
    color(color: Color) => format!("{}{}", color.status, if color.building { "_anime" } else { "" }).into();
}

macro_rules! serialize_by {
    ($($type:ty => $writer:ident,)*) => { $(
        impl Serialize for $type {
            fn serialize<S: Serializer>(&self, out: S) -> Result<S::Ok, S::Error> {
                $writer(self, out)
            }
        }
    )* };
}

serialize_by! {
    Actions => actions,
    Color => color,
    InputParameter => input_parameter,
    ParameterValue => parameter_value,
    TestReport => test_report,
}

fn in_millis(time: Duration) -> u64 {
    time.as_millis().try_into().unwrap_or(u64::MAX)
}

fn each_as(field: &str, values: &[String]) -> Value {
    values.iter().map(|value| json!({ field: value })).collect()
}

fn url_of(job: &ItemPath) -> String {
    job.segments().map(|name| format!("job/{}/", utf8_percent_encode(name, NON_ALPHANUMERIC))).collect()
}
