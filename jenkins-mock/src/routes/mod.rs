//! From a request to its reply. `gate` does what Jenkins' filters do; each other module serves one resource.

mod administration;
mod approvals;
mod as_code;
mod builds;
mod call;
mod config_files;
mod creating;
mod credentials;
mod executors;
mod feeds;
mod files;
mod fingerprints;
mod gate;
mod graph_view;
mod inputs;
mod items;
mod jobs;
mod linter;
mod locks;
mod logging;
mod logs;
mod nodes;
mod pipeline;
mod plugins;
mod promotions;
mod queue;
mod reruns;
mod root;
mod tokens;
mod users;
mod views;

use call::Call;
pub(crate) use gate::answer;
