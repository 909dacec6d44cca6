use crate::components::declare::*;

/// Checks out nothing.
#[component(Scm, class = "hudson.scm.NullSCM", plugin = "core")]
pub struct NoScm {}
