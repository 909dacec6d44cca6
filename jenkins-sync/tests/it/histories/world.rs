//! Two controllers, and a record of who made what on them.

use std::{
    collections::{BTreeMap, HashMap},
    time::Duration,
};

use jenkins_mock::{MockJenkins, Permission::*, Resave, User};
use jenkins_sync::{Servers, jenkins_client::Jenkins};

pub(super) const SERVERS: [&str; 2] = ["prod", "lab"];

pub(super) type Tally = BTreeMap<String, usize>;

/// A job is known by its server and by the queue id of its first build, wherever it is moved.
pub(super) type JobId = (usize, u64);

#[derive(Debug, Clone, Copy, PartialEq)]
pub(super) enum Maker {
    Us,
    Them,
    Person,
    /// Someone has given a job with our line another name, so that nobody can tell whose it is.
    Unclear,
}

pub(super) struct World {
    pub(super) mocks: [MockJenkins; 2],
    /// An administrator's clients, for people and for the other owner.
    pub(super) admins: [Jenkins; 2],
    pub(super) servers: Servers,
    pub(super) is_admin: bool,
    pub(super) makers: HashMap<JobId, Maker>,
    /// The jobs that a person has disabled.
    pub(super) paused: Vec<JobId>,
    /// The markers of the credentials and views that people have made, and that no plan has said it takes over.
    pub(super) markers: Vec<String>,
    pub(super) log: Vec<String>,
    pub(super) tally: Tally,
    next_marker: usize,
}

/// An item at one moment.
#[derive(Debug, Clone)]
pub(super) struct Seen {
    pub(super) server: usize,
    pub(super) path: String,
    pub(super) xml: String,
    pub(super) job: Option<JobId>,
}

impl Seen {
    pub(super) fn is_folder(&self) -> bool {
        self.xml.trim_end().ends_with("Folder>")
    }

    pub(super) fn is_hidden(&self) -> bool {
        self.xml.contains("NonInheritingStrategy")
    }

    pub(super) fn is_disabled(&self) -> bool {
        self.xml.contains("<disabled>true")
    }
}

impl World {
    pub(super) async fn new(seed: u64) -> Self {
        let (is_admin, resave) =
            (!seed.is_multiple_of(3), if seed.is_multiple_of(2) { Resave::AtOnce } else { Resave::AtNextSave });
        let start = async || {
            let rights = [
                Read,
                JobRead,
                JobCreate,
                JobConfigure,
                JobDelete,
                JobMove,
                JobBuild,
                ViewCreate,
                ViewConfigure,
                ViewDelete,
            ];
            let user = User::new("user").token("token").grant(rights);
            MockJenkins::builder().resave(resave).admin("admin", "token").user(user).start().await
        };
        let mocks = [start().await, start().await];
        let clients = |user: &str| {
            mocks.each_ref().map(|mock| {
                Jenkins::builder(mock.url())
                    .token(user, "token")
                    .retries(0)
                    .retry_delay(Duration::ZERO)
                    .build()
                    .unwrap()
            })
        };
        let admins = clients("admin");
        let [prod, lab] = if is_admin { admins.clone() } else { clients("user") };
        Self {
            servers: Servers::new().with("prod", prod).with("lab", lab).default_server("prod"),
            mocks,
            admins,
            is_admin,
            makers: HashMap::new(),
            paused: Vec::new(),
            markers: Vec::new(),
            log: vec![format!("administrator: {is_admin}, {resave:?}")],
            tally: Tally::new(),
            next_marker: 0,
        }
    }

    pub(super) fn new_marker(&mut self) -> String {
        self.next_marker += 1;
        format!("marker{}x", self.next_marker)
    }

    pub(super) fn look(&self) -> Vec<Seen> {
        let mut all = Vec::new();
        for (server, mock) in self.mocks.iter().enumerate() {
            for path in mock.item_paths() {
                let job = mock.builds(&path).iter().map(|build| (server, build.queue_id)).min();
                all.push(Seen { server, xml: mock.config_xml(&path).unwrap(), path, job });
            }
        }
        all
    }

    /// Gives each new job a build, by which it is known from now on.
    pub(super) fn welcome(&mut self, maker: Maker) {
        for seen in
            self.look().iter().filter(|seen| seen.job.is_none() && !seen.is_folder() && !seen.path.ends_with("-trial"))
        {
            let mock = &self.mocks[seen.server];
            if seen.is_disabled() {
                mock.update_item(&seen.path, seen.xml.replace("<disabled>true", "<disabled>false")).unwrap();
            }
            mock.run_build(&seen.path).unwrap();
            if seen.is_disabled() {
                mock.update_item(&seen.path, &seen.xml).unwrap();
            }
            self.makers.insert((seen.server, mock.builds(&seen.path)[0].queue_id), maker);
        }
    }
}
