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
}

impl FromStr for PageUrl {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        let mut base = parse_leniently(text).map_err(|error| error.with_action("use the Jenkins URL"))?;
        let path = base.path().to_owned();
        let segments: Vec<&str> = path.split('/').filter(|segment| !segment.is_empty()).collect();
        let page_start = (0..segments.len()).find(|&at| starts_page(&segments[at..]));
        let (context, mut rest) = segments.split_at(page_start.unwrap_or(segments.len()));
        base.set_path(&context.iter().map(|segment| format!("{segment}/")).collect::<String>());
        base.set_query(None);
        base.set_fragment(None);

        let mut page = Self { base, item: None, views: Vec::new(), build: None };
        match rest {
            ["me", "my-views", tail @ ..] | ["user", _, "my-views", tail @ ..] => rest = tail,
            ["blue", "organizations", _, full_name, "detail" | "activity" | "branches" | "pr", ..] => {
                page.item = percent_decode_str(full_name).decode_utf8_lossy().parse().ok();
            }
            _ => {}
        }
        while let [kind @ ("job" | "view"), name, tail @ ..] = rest {
            let name =
                percent_decode_str(name).decode_utf8().map_err(|_| Error::invalid("a name in the URL is not UTF-8"))?;
            if *kind == "view" {
                page.views.push(name.into_owned());
            } else {
                page.views.clear();
                page.item = Some(crate::items::child_path(page.item.as_ref(), &name)?);
            }
            rest = tail;
        }
        if page.item.is_some() && page.views.is_empty() {
            page.build = rest.first().and_then(|segment| segment.parse().ok());
        }
        Ok(page)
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
            | ["blue", "organizations" | "pipelines", ..]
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
