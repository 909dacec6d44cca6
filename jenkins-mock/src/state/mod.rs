//! Everything that the fake remembers, and the rules by which it changes. Nothing here does I/O.

mod approvals;
mod build;
mod clock;
mod creating;
mod editing;
mod executors;
mod flow;
mod items;
mod locks;
mod logging;
mod nodes;
mod parameters;
mod parts;
mod promotions;
mod queue;
mod scans;
mod scheduler;
mod security;
mod stages;
mod views;

use std::{
    collections::{BTreeMap, BTreeSet, HashMap, VecDeque},
    net::SocketAddr,
    sync::Arc,
};

pub(crate) use build::{Build, Cause, Trigger, Waiting};
pub(crate) use clock::{Clock, millis};
pub(crate) use creating::branch_job_name;
pub(crate) use editing::check_name;
pub(crate) use executors::Executor;
pub(crate) use flow::{Flow, FlowNode, Placed};
pub(crate) use items::{Item, ItemId, Items};
pub(crate) use locks::Lock;
pub(crate) use logging::{LogRecord, Logging, Recorder, level_rank};
pub(crate) use nodes::Node;
pub(crate) use queue::{Departure, Queue, QueueItem};
pub(crate) use scheduler::Obstacle;
pub(crate) use security::{Caller, Security};
pub(crate) use stages::{Stage, StageState};

use crate::{
    BuildScript, MockJenkinsBuilder, Resave, Restart,
    config::{Cipher, known_plugins},
    installation::{Plugins, Version},
    script::Files,
};

pub(crate) type Linter = Arc<dyn Fn(&str) -> Vec<String> + Send + Sync>;

pub(crate) struct State {
    pub(crate) prefix: String,
    /// What `url` fields start with. No final slash.
    pub(crate) root_url: String,
    pub(crate) version: Version,
    pub(crate) resave: Resave,
    pub(crate) lose_invalid_settings: bool,
    pub(crate) quiet_period: u64,
    pub(crate) clock: Clock,
    pub(crate) security: Security,
    pub(crate) cipher: Cipher,
    pub(crate) plugins: Plugins,
    /// The classes of folder that a test has added to those that the fake knows.
    pub(crate) folder_classes: Vec<String>,
    pub(crate) items: Items,
    pub(crate) queue: Queue,
    pub(crate) running: Vec<(ItemId, u32)>,
    /// Build scripts by the job's path in lower case.
    pub(crate) scripts: HashMap<String, Scripts>,
    /// The built-in node has the empty name.
    pub(crate) nodes: BTreeMap<String, Node>,
    pub(crate) locks: Vec<Lock>,
    pub(crate) approvals: approvals::Approvals,
    pub(crate) logging: Logging,
    pub(crate) clouds: Vec<String>,
    pub(crate) disabled_monitors: BTreeSet<String>,
    /// What Configuration as Code reads on a reload.
    pub(crate) casc_file: Option<String>,
    pub(crate) enforce_labels: bool,
    pub(crate) on_restart: Restart,
    pub(crate) user_content: Files,
    pub(crate) linter: Option<Linter>,
    pub(crate) quiet_down: Option<QuietDown>,
    /// How many more requests find the controller restarting.
    pub(crate) downtime: usize,
    pub(crate) boots: u32,
    ids_issued: u64,
}

#[derive(Default)]
pub(crate) struct Scripts {
    pub(crate) next: VecDeque<Arc<BuildScript>>,
    pub(crate) scans: VecDeque<crate::ScanScript>,
    pub(crate) standing: Option<Arc<BuildScript>>,
}

pub(crate) struct QuietDown {
    pub(crate) reason: Option<String>,
    pub(crate) then_restart: bool,
}

impl State {
    /// How many requests are answered 503 after a client has asked for a restart.
    pub(crate) const RESTART_DOWNTIME: usize = 2;

    pub(crate) fn new(builder: MockJenkinsBuilder, address: SocketAddr) -> Self {
        let version = Version::new(builder.version);
        Self {
            root_url: builder.root_url.unwrap_or_else(|| format!("http://{address}{}", builder.prefix)),
            prefix: builder.prefix,
            resave: builder.resave.unwrap_or(version.resave()),
            version,
            lose_invalid_settings: builder.lose_invalid_settings,
            quiet_period: millis(builder.quiet_period),
            clock: Clock::start(),
            security: Security::new(builder.users, builder.anonymous, builder.crumbs),
            cipher: builder.secret_key.map_or_else(Cipher::with_random_key, |key| Cipher::new(key.expose())),
            plugins: Plugins::new(
                builder.plugins,
                known_plugins().map(str::to_owned).chain(builder.more_plugins),
                builder.absent_plugins,
            ),
            folder_classes: Vec::new(),
            items: Items::new(),
            queue: Queue::default(),
            running: Vec::new(),
            scripts: HashMap::new(),
            nodes: BTreeMap::from([(String::new(), Node::built_in())]),
            locks: Vec::new(),
            approvals: approvals::Approvals::default(),
            logging: Logging::default(),
            clouds: Vec::new(),
            disabled_monitors: BTreeSet::new(),
            casc_file: None,
            enforce_labels: builder.enforce_labels,
            on_restart: builder.restart,
            user_content: Files::new(),
            linter: None,
            quiet_down: None,
            downtime: 0,
            boots: 0,
            ids_issued: 0,
        }
    }

    /// Loses what a controller holds only in memory. Pipelines survive; other builds do not.
    pub(crate) fn restart(&mut self) {
        self.boots += 1;
        self.quiet_down = None;
        self.security.end_sessions();
        self.queue.left.clear();
        self.plugins.restart();
        self.reload_all();
        for (job, number) in self.running.clone() {
            if !self.items[job].config.kind.is_pipeline() {
                self.abort(job, number, "Aborted by a restart\n");
            }
        }
    }

    /// Restarts for a client, whose next requests find the controller down.
    pub(crate) fn restart_with_downtime(&mut self) {
        self.restart();
        self.downtime = if self.on_restart == Restart::Slow { 5 } else { Self::RESTART_DOWNTIME };
    }

    pub(crate) fn new_uuid(&mut self) -> String {
        self.ids_issued += 1;
        format!("{:08x}-0000-4000-8000-{:012x}", self.ids_issued, self.clock.now() & 0xffff_ffff_ffff)
    }
}
