use std::str::FromStr;

use jenkins_core::ItemPath;
use percent_encoding::percent_decode_str;
use url::{Host, Url};

use crate::{BuildRef, Error, Result};

/// The URL of any Jenkins page, split into the controller and what the page shows.
///
/// Without a scheme, `https` is assumed, or `http` for this machine.
///
/// ```
/// use jenkins_client::{BuildRef, PageUrl};
///
/// let page: PageUrl = "ci.example.com/jenkins/job/team/job/api/42/console".parse()?;
/// assert_eq!(page.base.as_str(), "https://ci.example.com/jenkins/");
/// assert_eq!(page.item, Some("team/api".parse()?));
/// assert_eq!(page.build, Some(BuildRef::Number(42)));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct PageUrl {
    /// The controller, with its context path and a final slash.
    pub base: Url,
    /// The job or folder.
    pub item: Option<ItemPath>,
    /// The view inside `item` or the root, and then the views nested in it. Empty on other pages.
    pub views: Vec<String>,
    /// The build of `item`.
    pub build: Option<BuildRef>,
    /// The combination of a matrix job, such as `os=linux`, or the module of a Maven job.
    pub run: Option<String>,
    /// The id of the one step of a Pipeline build that the page shows.
    pub step: Option<String>,
    /// Set if the page shows something that the other fields do not name, such as a promotion, a scan, an agent or a
    /// user's own view. It is the rest of the path, and the other fields only say where that was found.
    pub other: Option<String>,
    /// Whether `build` counts among the builds of `run`, rather than those of `item`.
    pub(crate) is_build_of_run: bool,
}

/// The pages of a job, folder or view that are about it as a whole.
const OWN_PAGES: &str = "api badge build builds buildTimeTrend buildWithParameters changes config.xml configure \
    confirm-rename display jobConfigHistory move multi-pipeline-graph newJob pipeline-syntax rssAll rssFailed \
    scmPollLog stages test test_results_analyzer wfapi workflow-stage ws";

impl FromStr for PageUrl {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        let mut base = parse_leniently(text).map_err(|error| error.with_action("use the Jenkins URL"))?;
        let path = base.path().to_owned();
        let segments: Vec<&str> = path.split('/').filter(|segment| !segment.is_empty()).collect();
        let page_start = (0..segments.len()).find(|&at| starts_page(&segments[at..]));
        let (context, rest) = segments.split_at(page_start.unwrap_or(segments.len()));
        base.set_path(&context.iter().map(|segment| format!("{segment}/")).collect::<String>());
        base.set_query(None);
        base.set_fragment(None);

        let decode = |segment: &&str| percent_decode_str(segment).decode_utf8().map(String::from);
        let names: Vec<String> = rest
            .iter()
            .map(decode)
            .collect::<Result<_, _>>()
            .map_err(|_| Error::invalid("a name in the URL is not UTF-8"))?;
        let names: Vec<&str> = names.iter().map(String::as_str).collect();
        let mut page = Self {
            base,
            item: None,
            views: Vec::new(),
            build: None,
            run: None,
            step: None,
            other: None,
            is_build_of_run: false,
        };
        let unknown = match names.as_slice() {
            ["blue", "rest", "organizations", _, rest @ ..] => page.read_blue_ocean_api(rest)?,
            ["blue", "organizations", _, rest @ ..] => page.read_blue_ocean(rest)?,
            ["blue", "pipelines"] => &[],
            all @ (["me", "my-views", rest @ ..] | ["user", _, "my-views", rest @ ..]) => {
                let unknown = page.read_classic(rest)?;
                if page.item.is_some() { unknown } else { all }
            }
            rest => page.read_classic(rest)?,
        };
        page.other = (!unknown.is_empty()).then(|| unknown.join("/"));
        Ok(page)
    }
}

/// Each reader gives back the part of the path that leads to something else.
impl PageUrl {
    fn read_classic<'a>(&mut self, mut rest: &'a [&'a str]) -> Result<&'a [&'a str]> {
        while let [kind @ ("job" | "view"), name, tail @ ..] = rest {
            if *kind == "view" {
                self.views.push((*name).to_owned());
            } else {
                self.views.clear();
                self.enter(name)?;
            }
            rest = tail;
        }
        if self.item.is_some() && self.views.is_empty() {
            rest = self.read_run(rest);
            if let [build, tail @ ..] = rest
                && let Ok(build) = build.parse()
            {
                (self.build, self.is_build_of_run) = (Some(build), self.run.is_some());
                return Ok(self.read_within_build(tail));
            }
        }
        Ok(match rest {
            // The root's `configure` is the controller's, but the root is what it belongs to.
            [page, ..] if OWN_PAGES.split(' ').any(|own| own == *page) => &[],
            ["login"] => &[],
            _ => rest,
        })
    }

    fn read_run<'a>(&mut self, rest: &'a [&'a str]) -> &'a [&'a str] {
        match rest {
            // A matrix job without axes has one combination, called `default`.
            [run, tail @ ..] if self.run.is_none() && (run.contains(['=', '$']) || *run == "default") => {
                self.run = Some((*run).to_owned());
                tail
            }
            _ => rest,
        }
    }

    fn read_within_build<'a>(&mut self, rest: &'a [&'a str]) -> &'a [&'a str] {
        let rest = self.read_run(rest);
        match rest {
            ["execution", "node", id, ..] => self.step = Some((*id).to_owned()),
            // These lead on to another build.
            ["promotion", _, ..] | ["parent" | "project" | "parentBuild" | "rootBuild" | "nextBuild", ..] => {
                return rest;
            }
            [link, ..] if link.starts_with("previous") || link.contains(['=', '$']) => return rest,
            _ => {}
        }
        &[]
    }

    fn read_blue_ocean<'a>(&mut self, rest: &'a [&'a str]) -> Result<&'a [&'a str]> {
        let (full_name, rest) = match rest {
            [] | ["pipelines"] => return Ok(&[]),
            [full_name, rest @ ..] => (full_name, rest),
        };
        let project: ItemPath = full_name.parse().map_err(Error::invalid)?;
        self.item = Some(project.clone());
        match rest {
            [] | ["activity" | "branches" | "pr"] => Ok(&[]),
            ["detail", name, tail @ ..] => {
                // The name is that of the job itself, or of one of its branches.
                if *name != project.name() {
                    self.enter_branch(name)?;
                }
                self.build = tail.first().and_then(|number| number.parse().ok());
                Ok(if self.build.is_some() { &[] } else { tail })
            }
            _ => Ok(rest),
        }
    }

    fn read_blue_ocean_api<'a>(&mut self, mut rest: &'a [&'a str]) -> Result<&'a [&'a str]> {
        while let [kind @ ("pipelines" | "branches"), name, tail @ ..] = rest {
            if *kind == "branches" {
                self.enter_branch(name)?
            } else {
                self.enter(name)?
            }
            rest = tail;
        }
        let ["runs", number, tail @ ..] = rest else { return Ok(rest) };
        self.build = Some(number.parse()?);
        match tail {
            ["nodes", _, "steps", id, ..] | ["steps", id, ..] => self.step = Some((*id).to_owned()),
            ["nodes", _, ..] => return Ok(tail),
            _ => {}
        }
        Ok(&[])
    }

    fn enter(&mut self, name: &str) -> Result<()> {
        self.item = Some(crate::items::child_path(self.item.as_ref(), name)?);
        Ok(())
    }

    /// Blue Ocean writes a branch's name, or the name of its job, in which a slash is `%2F`.
    fn enter_branch(&mut self, name: &str) -> Result<()> {
        match &self.item {
            Some(project) if !name.contains("%2F") => self.item = Some(project.branch(name)),
            _ => self.enter(name)?,
        }
        Ok(())
    }
}

impl PageUrl {
    /// Reads one of Jenkins' own `url` fields, which may be relative. Its host means nothing.
    pub(crate) fn reported(url: &str) -> Option<Self> {
        Url::parse("http://jenkins.invalid/").ok()?.join(url).ok()?.as_str().parse().ok()
    }
}

pub(crate) fn item_in(reported_url: &str) -> Option<ItemPath> {
    PageUrl::reported(reported_url)?.item
}

fn starts_page(segments: &[&str]) -> bool {
    matches!(
        segments,
        ["job" | "view" | "computer" | "user" | "label" | "manage" | "pluginManager" | "credentials", ..]
            | ["api", "json" | "xml" | "python"]
            | ["blue", "organizations" | "pipelines" | "rest", ..]
            | ["queue", "item" | "api", ..]
            | ["me", "my-views" | "configure" | "security" | "api", ..]
            | ["login" | "configure" | "script" | "newJob" | "builds" | "whoAmI"]
    )
}

/// Errors never repeat the text, which may hold a password.
fn parse_leniently(text: &str) -> Result<Url> {
    // An environment file keeps its quotes, and a mail program adds brackets.
    let text = text.trim();
    let unwrapped = |(open, close)| text.strip_prefix(open)?.strip_suffix(close);
    let text = [('"', '"'), ('\'', '\''), ('<', '>')].into_iter().find_map(unwrapped).unwrap_or(text);
    if text.is_empty() {
        return Err(Error::invalid("it is empty; write it like https://ci.example.com/"));
    }
    let parse = |text: &str| {
        Url::parse(text).map_err(|cause| Error::invalid(format!("{cause}; write it like https://ci.example.com/")))
    };
    let has_scheme = text.split_once(":/").is_some_and(|(scheme, _)| !scheme.contains(['/', '?', ':']));
    let url = if has_scheme {
        parse(text)?
    } else {
        let plain = parse(&format!("http://{text}"))?;
        if is_loopback(&plain) { plain } else { parse(&format!("https://{text}"))? }
    };
    if !matches!(url.scheme(), "http" | "https") {
        return Err(Error::invalid("it must start with https:// or http://"));
    }
    if !url.username().is_empty() || url.password().is_some() {
        return Err(Error::invalid(
            "it holds a user name or password; remove that and give the user and token separately",
        ));
    }
    Ok(url)
}

pub(crate) fn is_loopback(url: &Url) -> bool {
    match url.host() {
        Some(Host::Domain(name)) => name == "localhost" || name.ends_with(".localhost"),
        Some(Host::Ipv4(address)) => address.is_loopback(),
        Some(Host::Ipv6(address)) => address.is_loopback(),
        None => false,
    }
}
