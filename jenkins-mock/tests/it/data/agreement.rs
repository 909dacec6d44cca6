//! What it takes for a reply to agree with a recorded one.

use base64::{Engine, prelude::BASE64_STANDARD};
use jenkins_model::xml::{Document, Element};
use serde_json::Value;

use crate::client::Answer;

type Verdict = Result<(), String>;

const SAME_VALUE: [&str; 11] = [
    "Content-Disposition",
    "Content-Range",
    "X-More-Data",
    "Content-Type",
    "Content-Encoding",
    "Location",
    "WWW-Authenticate",
    "X-Error",
    "X-Jenkins",
    "X-Required-Permission",
    "X-You-Are-Authenticated-As",
];

/// Fields whose values are times or random.
const VOLATILE: [&str; 14] = [
    "durationMillis",
    "endTimeMillis",
    "pauseDurationMillis",
    "queueDurationMillis",
    "startTimeMillis",
    "crumb",
    "duration",
    "estimatedDuration",
    "inQueueSince",
    "timestamp",
    "tokenUuid",
    "tokenValue",
    "why",
    "buildableStartMilliseconds",
];

/// The same status, the same meaningful headers, and the same JSON fields and types.
pub(super) fn shape(recorded: &Value, answer: &Answer) -> Verdict {
    if recorded["status"] != answer.status {
        return Err(format!("status {} instead of {}", answer.status, recorded["status"]));
    }
    for name in SAME_VALUE {
        let (expected, got) = (recorded["headers"][name].as_str().map(str::trim), answer.header(name));
        if expected.map(without_boundary) != got.as_deref().map(without_boundary) {
            return Err(format!("{name} {got:?} instead of {expected:?}"));
        }
    }
    let starts_session = |cookie: Option<&str>| cookie.is_some_and(|cookie| cookie.starts_with("JSESSIONID"));
    if answer.status == 200
        && starts_session(recorded["headers"]["Set-Cookie"].as_str())
        && !starts_session(answer.header("set-cookie").as_deref())
    {
        return Err("no session cookie".to_owned());
    }
    json(recorded).map_or(Ok(()), |expected| compare(&expected, &answer.json(), "", false))
}

/// The same JSON values, XML tree or text. HTML pages are not compared.
pub(super) fn content(recorded: &Value, answer: &Answer) -> Verdict {
    let body = recorded["body"].as_str().unwrap_or_default();
    let content_type = answer.header("content-type").unwrap_or_default();
    if let Some(expected) = json(recorded) {
        compare(&expected, &answer.json(), "", true)
    } else if let Some(encoded) =
        recorded["body_base64"].as_str().filter(|_| content_type.starts_with("application/xml"))
    {
        let latin1 = |bytes: &[u8]| bytes.iter().map(|&byte| char::from(byte)).collect::<String>();
        let [expected, got] = [&BASE64_STANDARD.decode(encoded).unwrap(), &answer.body[..]]
            .map(|xml| comparable_xml(latin1(xml).as_bytes()));
        if expected == got { Ok(()) } else { Err("XML differs".to_owned()) }
    } else if content_type.starts_with("application/xml") {
        let (expected, got) = (comparable_xml(body.as_bytes()), comparable_xml(&answer.body));
        let differing = expected.lines().zip(got.lines()).find(|(a, b)| a != b);
        if expected == got { Ok(()) } else { Err(format!("XML differs: {differing:?}")) }
    } else if content_type.starts_with("text/plain") && body != answer.text() {
        Err("other text".to_owned())
    } else {
        Ok(())
    }
}

/// Whether Jenkins refused the request, and whether the fake did.
pub(super) fn refusals(request: &Value, recorded: &Value, answer: &Answer) -> (bool, bool) {
    // Besides an error status, Jenkins refuses a POST with a page, with a redirect to a form, or in the body.
    let is_refusal = |status: u64, content_type: &str, location: &str, body: &str| {
        let in_words = [
            "\"status\":\"error\"",
            "\"success\":\"false\"",
            "\"result\":\"failure\"",
            "Errors encountered",
            "did not contain",
        ];
        status >= 400
            || request["method"] == "POST"
                && ((status == 200 && content_type.starts_with("text/html"))
                    || ["/move/", "/term/", "/kill/"].iter().any(|form| location.ends_with(form))
                    || in_words.iter().any(|words| body.contains(words)))
    };
    let recorded_header = |name: &str| recorded["headers"][name].as_str().unwrap_or_default();
    let header = |name| answer.header(name).unwrap_or_default();
    let body = recorded["body"].as_str().unwrap_or_default();
    (
        is_refusal(
            recorded["status"].as_u64().unwrap(),
            recorded_header("Content-Type"),
            recorded_header("Location"),
            body,
        ),
        is_refusal(answer.status.into(), &header("content-type"), &header("location"), &answer.text()),
    )
}

fn without_boundary(value: &str) -> Vec<&str> {
    value.split(';').filter(|part| !part.starts_with("boundary=")).collect()
}

fn json(recorded: &Value) -> Option<Value> {
    recorded["headers"]["Content-Type"].as_str().filter(|value| value.starts_with("application/json"))?;
    serde_json::from_str(recorded["body"].as_str()?).ok()
}

/// The tree in one layout, without plugin versions and ciphertext.
fn comparable_xml(xml: &[u8]) -> String {
    let mut root = Document::parse(xml)
        .map_or_else(|_| Element::new("unreadable").with_text(String::from_utf8_lossy(xml)), Document::into_root);
    root.walk_mut(&mut |element| {
        if let Some(id) = element.attribute("plugin").and_then(|plugin| plugin.split('@').next()).map(str::to_owned) {
            element.set_attribute("plugin", id);
        }
        if element.text().starts_with("{AQAA") {
            element.set_text("{encrypted}");
        }
    });
    root.to_xml()
}

fn compare(expected: &Value, got: &Value, place: &str, by_value: bool) -> Verdict {
    match (expected, got) {
        (Value::Object(expected), Value::Object(got)) => {
            if let Some(name) =
                expected.keys().chain(got.keys()).find(|name| expected.contains_key(*name) != got.contains_key(*name))
            {
                return Err(format!("{place}/{name} is in only one"));
            }
            let mut fields = expected.iter();
            fields.try_for_each(|(name, value)| {
                compare(value, &got[name], &format!("{place}/{name}"), by_value && !VOLATILE.contains(&name.as_str()))
            })
        }
        (Value::Array(expected), Value::Array(got)) => {
            // Which actions and properties an object has depends on the plugins of the recorded controller.
            let is_open = place.ends_with("/actions") || place.ends_with("/property");
            let is_core = |entry: &&Value| {
                !is_open
                    || entry["_class"]
                        .as_str()
                        .is_some_and(|class| class.contains("Parameters") || class.contains("Cause"))
            };
            let (expected, got): (Vec<_>, Vec<_>) =
                (expected.iter().filter(is_core).collect(), got.iter().filter(is_core).collect());
            if expected.len() != got.len() {
                return Err(format!("{place} has {} entries instead of {}", got.len(), expected.len()));
            }
            expected.iter().zip(got).try_for_each(|(expected, got)| compare(expected, got, place, by_value))
        }
        _ if expected == got || (!by_value && std::mem::discriminant(expected) == std::mem::discriminant(got)) => {
            Ok(())
        }
        _ => Err(format!("{place} is {got} instead of {expected}")),
    }
}
