//! Atom feeds.

use super::Call;
use crate::{
    BuildResult, Permission,
    http::{Date, Reply, escape_attribute},
    state::{Build, ItemId, LogRecord},
};

/// What an empty feed gives as its last change: the start of 2001.
const NEVER: u64 = 978_307_200_000;

struct Entry {
    title: String,
    path: String,
    id: String,
    time: u64,
    content: Option<String>,
}

impl Call<'_> {
    /// The builds of a job, or of all the jobs in a folder.
    pub(super) fn build_feed(&self, owner: ItemId, route: &str) -> Reply {
        let (items, only_failed) = (&self.state.items, route == "rssFailed");
        let is_wanted =
            |build: &&Build| !only_failed || build.final_result().is_some_and(|result| result != BuildResult::Success);
        let jobs =
            items.descendants(owner).into_iter().chain([owner]).filter(|&job| self.permits(job, Permission::JobRead));
        let entries = jobs.flat_map(|job| {
            items[job].builds.values().filter(is_wanted).map(move |build| Entry {
                title: format!("{} {} ({})", items.full_display_name(job), build.display_name(), status(build)),
                path: format!("{}{}/", items.url(job), build.number),
                id: format!("tag:hudson.dev.java.net,2008:{}:{}", items.full_name(job), build.number),
                time: build.started,
                content: build.description.clone(),
            })
        });
        let title =
            format!("Jenkins:{} ({} builds)", items[owner].display_name(), if only_failed { "failed" } else { "all" });
        self.feed(&title, &items.url(owner), entries.collect())
    }

    pub(super) fn log_feed(&self, records: &[LogRecord]) -> Reply {
        let entries = records.iter().map(|record| Entry {
            title: record.message.clone(),
            path: "log".to_owned(),
            id: record.id.to_string(),
            time: record.time,
            content: Some(format!(
                "{} {}\n{}: {}\n",
                Date(record.time).http(),
                record.logger,
                record.level,
                record.message
            )),
        });
        self.feed("Jenkins:log (all entries)", "", entries.collect())
    }

    fn feed(&self, title: &str, path: &str, mut entries: Vec<Entry>) -> Reply {
        let tag = |name: &str, text: &str| format!("<{name}>{}</{name}>", escape_attribute(text));
        let link = |path: &str| {
            let url = escape_attribute(&format!("{}/{path}", self.state.root_url));
            format!("<link rel=\"alternate\" type=\"text/html\" href=\"{url}\"></link>")
        };
        entries.sort_by_key(|entry| entry.time);
        let mut xml = format!(
            "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<feed xmlns=\"http://www.w3.org/2005/Atom\">{}{}{}\
             <author><name>Jenkins Server</name></author><id>urn:uuid:903deee0-7bfa-11db-9fe1-0800200c9a66</id>",
            tag("title", title),
            link(path),
            tag("updated", &Date(entries.last().map_or(NEVER, |entry| entry.time)).iso()),
        );
        for entry in entries.iter().rev() {
            let time = Date(entry.time).iso();
            let fields = [
                tag("title", &entry.title),
                link(&entry.path),
                tag("id", &entry.id),
                tag("published", &time),
                tag("updated", &time),
            ];
            let content = entry.content.as_ref().map(|content| tag("content", content)).unwrap_or_default();
            xml += &format!("<entry>{}{content}</entry>", fields.concat());
        }
        Reply::ok().content("application/atom+xml;charset=UTF-8", xml + "</feed>")
    }
}

fn status(build: &Build) -> &'static str {
    match build.final_result() {
        Some(BuildResult::Success) => "stable",
        Some(BuildResult::Unstable) => "unstable",
        Some(BuildResult::Failure) => "broken since this build",
        Some(BuildResult::NotBuilt) => "not built",
        Some(BuildResult::Aborted) => "aborted",
        _ => "?",
    }
}
