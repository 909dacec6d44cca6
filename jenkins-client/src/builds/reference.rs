use std::fmt;
use std::str::FromStr;

use crate::macros::open_enum;
use crate::{Error, Result};

open_enum! {
    /// A name for whichever build currently fits it.
    Permalink {
        /// The oldest build that is kept.
        First = "firstBuild",
        /// The newest build, running or not.
        Last = "lastBuild",
        /// The newest finished build.
        LastCompleted = "lastCompletedBuild",
        /// The newest successful or unstable build.
        LastSuccessful = "lastSuccessfulBuild",
        /// The newest successful build.
        LastStable = "lastStableBuild",
        /// The newest unstable build.
        LastUnstable = "lastUnstableBuild",
        /// The newest failed build.
        LastFailed = "lastFailedBuild",
        /// The newest build that was not successful.
        LastUnsuccessful = "lastUnsuccessfulBuild",
    }
}

/// A build as people name it: `42` or `lastSuccessfulBuild`.
#[derive(Debug, Clone, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum BuildRef {
    /// By its number.
    Number(u32),
    /// By a permalink.
    Permalink(Permalink),
}

impl From<u32> for BuildRef {
    fn from(number: u32) -> Self {
        Self::Number(number)
    }
}

impl From<Permalink> for BuildRef {
    fn from(permalink: Permalink) -> Self {
        Self::Permalink(permalink)
    }
}

impl FromStr for BuildRef {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        match (text.trim_start_matches('#').parse(), Permalink::from(text.to_owned())) {
            (Ok(number), _) => Ok(Self::Number(number)),
            (_, Permalink::Other(_)) => {
                Err(Error::invalid(format!("{text:?} is neither a build number nor a permalink such as lastBuild")))
            }
            (_, permalink) => Ok(Self::Permalink(permalink)),
        }
    }
}

impl fmt::Display for BuildRef {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Number(number) => number.fmt(f),
            Self::Permalink(permalink) => permalink.fmt(f),
        }
    }
}
