use std::{fmt, str::FromStr};

use crate::{Error, ErrorKind, Result};

/// The full name of an item: its folders and its own name, joined by `/`.
///
/// Parsing accepts every name that can exist on a controller, which includes branch jobs such as
/// `app/fix%2Fx`. [`check_creatable`](Self::check_creatable) applies the stricter rule for new items.
///
/// ```
/// use jenkins_core::ItemPath;
///
/// let path: ItemPath = "team/api".parse()?;
/// assert_eq!(path.name(), "api");
/// assert_eq!(path.branch("fix/x").as_str(), "team/api/fix%2Fx");
/// assert!("team/../api".parse::<ItemPath>().is_err());
/// # Ok::<(), jenkins_core::Error>(())
/// ```
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct ItemPath(String);

impl ItemPath {
    /// The path as text, with no leading or trailing slash.
    pub fn as_str(&self) -> &str {
        &self.0
    }

    /// The names of the folders, outermost first, then the item's own.
    pub fn segments(&self) -> impl DoubleEndedIterator<Item = &str> + Clone {
        self.0.split('/')
    }

    /// The item's own name.
    pub fn name(&self) -> &str {
        self.0.rsplit_once('/').map_or(&self.0, |(_, name)| name)
    }

    /// The folder that holds the item, or `None` at the root.
    pub fn parent(&self) -> Option<Self> {
        self.0.rsplit_once('/').map(|(parent, _)| Self(parent.to_owned()))
    }

    /// The folders above the item, innermost first.
    pub fn ancestors(&self) -> impl Iterator<Item = Self> + use<> {
        std::iter::successors(self.parent(), Self::parent)
    }

    /// The path of a child, or of a deeper descendant if `relative` has several names.
    ///
    /// # Errors
    /// [`ErrorKind::InvalidName`] if `relative` is not a path.
    pub fn join(&self, relative: &str) -> Result<Self> {
        Ok(Self(format!("{self}/{}", relative.parse::<Self>()?)))
    }

    /// The job that this multibranch project keeps for a branch, tag or change request.
    pub fn branch(&self, branch: &str) -> Self {
        let mut path = format!("{self}/");
        match branch {
            "" => path.push_str("%00"),
            "." => path.push_str("%2E"),
            ".." => path.push_str("%2E."),
            _ => {
                let is_no_name = matches!(branch.trim_matches(' '), "" | "." | "..");
                for c in branch.chars() {
                    // Git allows neither control characters nor such a name; encoding them keeps the path valid.
                    if "%/?#[]\\".contains(c) || c.is_control() || is_no_name {
                        path.push_str(&format!("%{:02X}", u32::from(c)));
                    } else {
                        path.push(c);
                    }
                }
            }
        }
        Self(path)
    }

    /// The path in lower case. Jenkins ignores letter case, so paths with one key are one item.
    pub fn key(&self) -> String {
        self.0.to_lowercase()
    }

    /// Whether this item lies somewhere below `folder`, ignoring letter case.
    pub fn is_inside(&self, folder: &Self) -> bool {
        self.key().strip_prefix(&folder.key()).is_some_and(|rest| rest.starts_with('/'))
    }

    /// Checks that Jenkins would give a new item this name. Only the last segment is checked.
    ///
    /// # Errors
    /// [`ErrorKind::InvalidName`], as [`check_name`].
    pub fn check_creatable(&self) -> Result<()> {
        check_name(self.name())
    }
}

/// Checks the name of a new item, view or node by Jenkins' own rule.
///
/// # Errors
/// [`ErrorKind::InvalidName`] if the name is blank, ends in a dot, or holds a control character or one of
/// `? * / \ % ! @ # $ ^ & | < > [ ] : ;`.
pub fn check_name(name: &str) -> Result<()> {
    check_segment(name, name)?;
    match name.chars().find(|c| "?*/\\%!@#$^&|<>[]:;".contains(*c)) {
        Some(c) => Err(invalid(name, &format!("Jenkins does not allow '{c}' in a name; remove it"))),
        None if name.trim_matches(' ').ends_with('.') => Err(invalid(name, "a name cannot end in a dot; remove it")),
        None => Ok(()),
    }
}

fn check_segment(segment: &str, whole: &str) -> Result<()> {
    match segment.trim_matches(' ') {
        "" => Err(invalid(whole, "a name cannot be empty")),
        "." | ".." => Err(invalid(whole, "\".\" and \"..\" are not names; write the full path")),
        _ if segment.contains(char::is_control) => Err(invalid(whole, "a name cannot hold a control character")),
        _ => Ok(()),
    }
}

fn invalid(name: &str, why: &str) -> Error {
    Error::new(ErrorKind::InvalidName, format!("invalid name {name:?}: {why}"))
}

impl FromStr for ItemPath {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        let path = text.strip_prefix('/').unwrap_or(text);
        let path = path.strip_suffix('/').unwrap_or(path);
        path.split('/').try_for_each(|segment| check_segment(segment, text))?;
        Ok(Self(path.to_owned()))
    }
}

impl TryFrom<&str> for ItemPath {
    type Error = Error;

    fn try_from(text: &str) -> Result<Self> {
        text.parse()
    }
}

impl AsRef<str> for ItemPath {
    fn as_ref(&self) -> &str {
        &self.0
    }
}

/// Orders segment by segment, so that a folder is directly followed by all that it holds.
impl Ord for ItemPath {
    fn cmp(&self, other: &Self) -> std::cmp::Ordering {
        self.segments().cmp(other.segments())
    }
}

impl PartialOrd for ItemPath {
    fn partial_cmp(&self, other: &Self) -> Option<std::cmp::Ordering> {
        Some(self.cmp(other))
    }
}

impl fmt::Display for ItemPath {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&self.0)
    }
}

impl fmt::Debug for ItemPath {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Debug::fmt(&self.0, f)
    }
}

impl serde::Serialize for ItemPath {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_str(&self.0)
    }
}

impl<'de> serde::Deserialize<'de> for ItemPath {
    fn deserialize<D: serde::Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        String::deserialize(deserializer)?.parse().map_err(serde::de::Error::custom)
    }
}
