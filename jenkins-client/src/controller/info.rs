use crate::macros::{apply, reply};
use crate::wire;

/// The state of a controller.
#[apply(reply)]
pub struct ControllerInfo {
    /// The system message.
    pub description: Option<String>,
    /// The executors of the built-in node.
    pub num_executors: u32,
    /// Whether new builds are held back.
    pub quieting_down: bool,
    /// Why they are.
    pub quiet_down_reason: Option<String>,
    /// Whether a POST needs a crumb.
    pub use_crumbs: bool,
    /// Whether users must sign in.
    pub use_security: bool,
    /// The URL that Jenkins believes to have.
    pub url: Option<String>,
    /// The names of the views at the root.
    #[serde(deserialize_with = "wire::names", serialize_with = "crate::written::names")]
    pub views: Vec<String>,
}

impl ControllerInfo {
    pub(super) const TREE: &str =
        "description,numExecutors,quietingDown,quietDownReason,useCrumbs,useSecurity,url,views[name]";
}

/// Who is signed in.
#[apply(reply)]
pub struct Identity {
    /// The user's id, or `anonymous`.
    pub name: String,
    /// Whether nobody is signed in.
    pub anonymous: bool,
    /// The user's groups.
    pub authorities: Vec<String>,
}

/// The load of the controller or of a label.
#[apply(reply)]
pub struct Load {
    /// Executors that are building.
    pub busy_executors: LoadHistory,
    /// Executors that are not.
    pub idle_executors: LoadHistory,
    /// Executors of nodes that are online.
    pub online_executors: LoadHistory,
    /// Executors of all nodes.
    pub defined_executors: LoadHistory,
    /// Items that wait for an executor.
    pub queue_length: LoadHistory,
}

/// One moving average at three resolutions.
#[apply(reply)]
pub struct LoadHistory {
    /// Sampled every ten seconds.
    #[serde(rename = "sec10")]
    pub ten_seconds: LoadSeries,
    /// Sampled every minute.
    #[serde(rename = "min")]
    pub minute: LoadSeries,
    /// Sampled every hour.
    pub hour: LoadSeries,
}

/// The samples of a moving average.
#[apply(reply)]
pub struct LoadSeries {
    /// The newest sample.
    pub latest: f64,
    /// All samples, newest first.
    pub history: Vec<f64>,
}
