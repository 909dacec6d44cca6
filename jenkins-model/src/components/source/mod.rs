//! Where multibranch projects find branches, and organization folders find repositories.

crate::slot! {
    /// Any source of branches.
    pub Source = "source"
}

crate::slot! {
    /// Any source of repositories.
    pub Navigator = "navigator"
}

crate::slot! {
    /// Any behaviour of a source or a navigator.
    pub Trait = "trait"
}

crate::slot! {
    /// Any rule for what happens to the job of a branch, or the project of a repository, that is gone.
    pub OrphanedItemStrategy
}

crate::slot! {
    /// Any setting that a multibranch project gives the jobs of its branches.
    pub BranchProperty
}
