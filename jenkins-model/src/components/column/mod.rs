//! The columns of a list view.

crate::slot! {
    /// Any column of a list view.
    pub Column = "column"
}
