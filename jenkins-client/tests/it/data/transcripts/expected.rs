//! The right outcome of each exchange. `25:6` is line 6 of the transcript whose name starts with 25.

use jenkins_client::{Error, ErrorKind};

use super::exchange::{Request, Response};

#[derive(Clone, Copy)]
pub(super) enum Expected {
    /// With this in the value's `Debug` output.
    Success(&'static str),
    Failure(ErrorKind),
}
use Expected::{Failure, Success};

/// Where the status does not tell the outcome, or the value is easy to get wrong.
const OUTCOMES: &[(&str, Expected)] = &[
    ("03:27 26:21 49:5", Success("()")),
    ("05:18 17:14 24:12 28:10 28:11 33:14 33:33", Success("None")),
    ("51:3 51:5 51:16", Success("false")),
    ("52:2 52:3", Success("CascProblem")),
    ("30:39", Success(r#"Some("a <b> & \"c\"")"#)),
    ("32:66", Success("<username>müller</username>")),
    ("32:69", Success(r#"<username lost-characters=\"true\">"#)),
    ("33:48", Success(r#"Some("\"quoted\"")"#)),
    ("41:29", Success("waits")),
    ("42:30", Success("enabled: false")),
    ("42:40", Success(r#""""#)),
    ("10:20 10:22 10:25 22:34 23:36 25:6 25:7 31:4 31:6 31:23", Failure(ErrorKind::Invalid)),
    ("22:35 22:38 22:40 23:37 23:40 23:42", Failure(ErrorKind::NotFound)),
    ("18:40 25:50 26:8 43:9 43:15 50:6 52:9", Failure(ErrorKind::Conflict)),
    ("26:17 40:6 40:7 40:47", Failure(ErrorKind::Forbidden)),
    ("31:2 32:7 32:34 32:59 32:61", Failure(ErrorKind::Exists)),
    ("34:22", Failure(ErrorKind::Server)),
];

/// Requests to a route of the client's, in a form that it does not use.
const OTHER_FORMS: &[(&str, &str)] = &[
    ("04:9 04:10 04:11 04:12 04:15 04:18 11:50 11:51 40:8 42:18", "a path in another spelling"),
    ("05:14 05:19 06:41 18:2 18:32 18:34 19:5 34:15 44:13", "an action by GET"),
    ("06:11 12:10", "a name with a slash, which the client takes for a path"),
    ("04:22", "an offer of gzip"),
    ("09:21", "a relative source of a copy"),
    ("10:21", "a destination without its leading slash"),
    ("10:24", "a move onto a taken name, which the client looks for first"),
    ("19:21 50:2", "fields that the client sends in another form"),
    ("21:26 21:27 21:28", "an offset that is no natural number"),
    ("22:39 22:41 23:41 23:43", "the end of a redirect, played with the exchange before it"),
    ("05:17 48:4 48:5 48:7 49:2 49:10", "submitDescription on an item"),
    ("25:17 25:25 25:26", "stopping an executor without naming its build"),
    ("39:9", "the client does send it, but the recording cuts the JSON short"),
];

/// Routes that no operation uses, by a part of the route, or else by their place.
const OTHER_ROUTES: &[&str] = &[
    "/replay/",
    "/restart/",
    "scriptApproval/",
    "api/xml",
    "checkJobName",
    "/doRename",
    "/indexing/",
    "validateJenkinsfile",
    "GET pluginManager/plugin/",
    "configuration-as-code/configure",
];
const OTHER_PLACES: &str = "01:2 01:5 03:18 04:13 04:14 05:16 14:30 14:32 14:33 17:13 20:6 22:46 24:9 39:14";

/// What Jenkins accepted, but the client refuses to send.
const HARMFUL: &[(&str, &str)] =
    &[("11:36", "the job gets another name"), ("32:91 32:93", "it deletes every credential in the store")];

fn names(places: &str, place: &str) -> bool {
    places.split(' ').any(|listed| listed == place)
}

pub(super) fn is_never_sent(place: &str, request: &Request) -> bool {
    !matches!(request.method.as_str(), "GET" | "POST")
        || OTHER_ROUTES.iter().any(|part| request.route().contains(part))
        || names(OTHER_PLACES, place)
        || OTHER_FORMS.iter().any(|(places, _)| names(places, place))
}

pub(super) fn is_rightly_refused(place: &str, response: &Response, error: &Error) -> bool {
    error.kind() == ErrorKind::Invalid
        && (response.status >= 400 || HARMFUL.iter().any(|(places, _)| names(places, place)))
}

pub(super) fn expected(place: &str, response: &Response) -> Expected {
    if let Some((_, outcome)) = OUTCOMES.iter().find(|(places, _)| names(places, place)) {
        return *outcome;
    }
    let reason = response.header("X-Error");
    Failure(match response.status {
        ..400 => return Success(""),
        400 if reason.is_some_and(|reason| reason.is_empty() || reason.contains("already exists")) => ErrorKind::Exists,
        401 => ErrorKind::Unauthenticated,
        403 => ErrorKind::Forbidden,
        404 => ErrorKind::NotFound,
        409 | 423 => ErrorKind::Conflict,
        503 => ErrorKind::Unavailable,
        500.. => ErrorKind::Server,
        _ => ErrorKind::Invalid,
    })
}
