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
