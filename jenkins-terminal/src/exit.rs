/// Why a command could not do its work.
pub type Failure = Box<dyn std::error::Error>;

/// A command's exit status.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
#[non_exhaustive]
pub enum Exit {
    /// All is well.
    Fine = 0,
    /// Differences, problems or a failed build.
    Found = 1,
    /// It could not be done.
    Failed = 2,
    /// Ctrl-C ended it.
    Interrupted = 130,
}
