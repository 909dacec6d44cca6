//! Build wrappers, which set up the environment of a build.

crate::slot! {
    /// Any build wrapper.
    pub Wrapper = "wrapper"
}
