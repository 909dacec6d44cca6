use crate::components::declare::*;

/// Waits. It comes with the Jenkins test harness, so only a controller that a plugin's tests start has it.
#[component(Step, class = "org.jvnet.hudson.test.SleepBuilder", plugin = "jenkins-test-harness", takes(millis))]
pub struct HarnessSleep {
    /// How long to wait, in milliseconds.
    #[field(xml = "time")]
    millis: u64,
}
