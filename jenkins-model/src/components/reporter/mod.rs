//! Reporters, which follow the modules of a Maven job as they build.

crate::slot! {
    /// Any reporter of a Maven job.
    pub Reporter = "reporter"
}
