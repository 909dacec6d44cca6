use crate::components::declare::*;

project_with_steps! {
    /// A job that checks out, runs steps and then publishes.
    #[component(Item, class = "project", alias = "hudson.model.FreeStyleProject", plugin = "core", builder = freestyle,
        job_dsl = "job", normalize = Freestyle::normalize_project)]
    pub struct Freestyle {}
}

slot! {
    /// Any way of checking out.
    pub CheckoutStrategy
}

/// Checks out as Jenkins always has.
#[component(CheckoutStrategy, class = "jenkins.scm.DefaultSCMCheckoutStrategyImpl", plugin = "core")]
pub struct DefaultCheckout {}
