//! Conditions under which steps and publishers run.

crate::slot! {
    /// Any run condition.
    pub Condition = "condition"
}
