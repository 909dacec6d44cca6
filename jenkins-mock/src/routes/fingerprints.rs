use super::Call;
use crate::{
    Permission,
    export::Bean,
    http::{Outcome, Refusal},
    state::ItemId,
};

/// Artifacts are hashed when asked for, so huge generated ones are left out.
const LARGEST_FILE: u64 = 16 << 20;

impl Call<'_> {
    /// Every artifact counts as fingerprinted, and so does the workspace of a job that records fingerprints.
    pub(super) fn fingerprint(&mut self, hash: &str, format: &[&str]) -> Outcome {
        let items = &self.state.items;
        let mut uses = Vec::new();
        let is_known = |&job: &ItemId| {
            self.permits(job, Permission::JobDiscover)
                && items.ancestry(job).skip(1).all(|folder| self.permits(folder, Permission::JobRead))
        };
        for job in items.descendants(ItemId::ROOT).into_iter().filter(is_known) {
            for build in items[job].builds.values() {
                let workspace = Some(&build.script.workspace)
                    .filter(|_| items[job].config.facts.fingerprints_workspace && !build.is_running());
                let mut files = build
                    .artifacts()
                    .into_iter()
                    .chain(workspace)
                    .flatten()
                    .filter(|(_, content)| content.len() <= LARGEST_FILE);
                if let Some((path, _)) =
                    files.find(|(_, content)| format!("{:x}", md5::compute(content.to_vec())) == hash)
                {
                    uses.push((items.full_name(job), build.number, (build.started, build.queue_id), path.clone()));
                }
            }
        }
        let (job, number, (time, _), path) =
            uses.iter().min_by_key(|(_, _, start, _)| *start).ok_or(Refusal::NotFound)?;
        self.api(format, |_, bean| {
            bean.class("hudson.model.Fingerprint")
                .value("fileName", path.rsplit('/').next())
                .value("hash", hash)
                .object("original", |bean| {
                    bean.visibility(2).value("name", job).value("number", *number);
                })
                .value("timestamp", *time)
                .list(
                    "usage",
                    || uses.chunk_by(|a, b| a.0 == b.0),
                    |bean, builds| {
                        bean.visibility(2).value("name", builds.first().map(|(job, ..)| job));
                        bean.object("ranges", |bean| {
                            ranges(bean, &builds.iter().map(|(_, number, ..)| *number).collect::<Vec<_>>())
                        });
                    },
                );
        })
    }
}

fn ranges(bean: &mut Bean<'_>, numbers: &[u32]) {
    bean.visibility(3).list(
        "ranges",
        || numbers.chunk_by(|a, b| b - a == 1),
        |bean, run| {
            bean.visibility(4)
                .value("end", run.last().map(|&last| u64::from(last) + 1))
                .value("start", run.first().copied());
        },
    );
}
