use crate::components::declare::*;

/// Reports the size and complexity that JavaNCSS measured.
#[component(Publisher, class = "hudson.plugins.javancss.JavaNCSSPublisher", plugin = "javancss", takes(pattern))]
pub struct Javancss {
    /// An Ant pattern for the reports.
    #[field(xml = "reportFilenamePattern")]
    pattern: String,
    /// What decides the job's health.
    targets: Vec<JavancssTarget>,
}

/// The limits for one measure of JavaNCSS.
#[component(class = "hudson.plugins.javancss.JavaNCSSHealthTarget", takes(metric))]
pub struct JavancssTarget {
    /// The measure.
    #[field(form = "hudson.plugins.javancss.JavaNCSSHealthMetrics")]
    metric: JavancssMetric,
    /// The value at which health is full.
    healthy: Option<f64>,
    /// The value at which health is nil.
    unhealthy: Option<f64>,
    /// The value at which the build is unstable.
    unstable: Option<f64>,
    /// The value at which the build fails.
    fail: Option<f64>,
    /// The change at which the build fails.
    fail_new: Option<f64>,
}

/// What JavaNCSS measures.
#[text_enum]
pub enum JavancssMetric {
    /// The share of lines that are comments.
    CommentRatio,
    /// The share of lines that are Javadoc.
    JavadocRatio,
}
