use crate::components::declare::*;

job! {
    /// A record of runs that happen outside Jenkins.
    #[component(Item, class = "hudson.model.ExternalJob", plugin = "external-monitor-job", builder = external_job,
        normalize = normalize)]
    pub struct ExternalJob {}
}

fn normalize(job: &mut ExternalJob) {
    super::families::move_log_rotator(&mut job.log_rotator, &mut job.properties);
}
