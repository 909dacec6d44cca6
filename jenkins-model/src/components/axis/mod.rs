//! The axes of a matrix job.

crate::slot! {
    /// Any axis of a matrix job.
    pub Axis = "axis"
}
