use crate::{
    components::declare::*,
    step::{StepRunner, fail_on_error},
};

/// Runs post-build actions on conditions, in an order of your choice.
#[component(
    Publisher,
    class = "org.jenkins_ci.plugins.flexible_publish.FlexiblePublisher",
    plugin = "flexible-publish",
    job_dsl = "flexiblePublish"
)]
pub struct FlexiblePublish {
    /// The groups of actions.
    #[field(xml = "publishers")]
    groups: Vec<ConditionalPublishers>,
}

/// Post-build actions that share a condition.
#[component(class = "org.jenkins_ci.plugins.flexible_publish.ConditionalPublisher", job_dsl = "conditionalAction",
    takes(condition), normalize = normalize)]
pub struct ConditionalPublishers {
    /// The condition.
    condition: Condition,
    /// The one action of older versions.
    #[field(xml = "publisher", legacy)]
    old_publisher: Option<Publisher>,
    /// The actions.
    #[field(xml = "publisherList")]
    publishers: Vec<Publisher>,
    /// What happens if the condition cannot be evaluated.
    #[field(xml = "runner", absent = fail_on_error())]
    on_error: StepRunner,
    /// Another condition for a matrix build as a whole.
    aggregation_condition: Option<Condition>,
    /// What happens if that cannot be evaluated.
    #[field(xml = "aggregationRunner")]
    aggregation_on_error: Option<StepRunner>,
    /// What happens to the rest if an action fails.
    #[field(xml = "executionStrategy", default = publish_all(), absent = publish_until_failure())]
    on_failure: PublishStrategy,
}

fn normalize(group: &mut ConditionalPublishers) {
    if let Some(publisher) = group.old_publisher.take() {
        group.publishers = vec![publisher];
    }
}

slot! {
    /// Any reaction to a failure among [`ConditionalPublishers`].
    pub PublishStrategy
}

/// Runs the remaining actions.
#[component(
    PublishStrategy,
    class = "org.jenkins_ci.plugins.flexible_publish.strategy.FailAtEndExecutionStrategy",
    plugin = "flexible-publish"
)]
pub struct PublishAll {}

/// Skips the remaining actions.
#[component(
    PublishStrategy,
    class = "org.jenkins_ci.plugins.flexible_publish.strategy.FailFastExecutionStrategy",
    plugin = "flexible-publish"
)]
pub struct PublishUntilFailure {}

/// Runs the post-build actions of another job.
#[component(
    Publisher,
    class = "hudson.plugins.templateproject.ProxyPublisher",
    plugin = "template-project",
    takes(project)
)]
pub struct PublishersFrom {
    /// Its name.
    #[field(xml = "projectName", jobs)]
    project: String,
}
