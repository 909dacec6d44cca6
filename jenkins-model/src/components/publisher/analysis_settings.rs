use crate::components::declare::*;

/// How many warnings a build may have. `None` is no limit.
#[component]
pub struct AnalysisThresholds {
    /// Unstable above this many warnings.
    unstable_total_all: Option<u32>,
    /// Unstable above this many of high priority.
    unstable_total_high: Option<u32>,
    /// Unstable above this many of normal priority.
    unstable_total_normal: Option<u32>,
    /// Unstable above this many of low priority.
    unstable_total_low: Option<u32>,
    /// Unstable above this many new warnings.
    unstable_new_all: Option<u32>,
    /// Unstable above this many new ones of high priority.
    unstable_new_high: Option<u32>,
    /// Unstable above this many new ones of normal priority.
    unstable_new_normal: Option<u32>,
    /// Unstable above this many new ones of low priority.
    unstable_new_low: Option<u32>,
    /// Failed above this many warnings.
    failed_total_all: Option<u32>,
    /// Failed above this many of high priority.
    failed_total_high: Option<u32>,
    /// Failed above this many of normal priority.
    failed_total_normal: Option<u32>,
    /// Failed above this many of low priority.
    failed_total_low: Option<u32>,
    /// Failed above this many new warnings.
    failed_new_all: Option<u32>,
    /// Failed above this many new ones of high priority.
    failed_new_high: Option<u32>,
    /// Failed above this many new ones of normal priority.
    failed_new_normal: Option<u32>,
    /// Failed above this many new ones of low priority.
    failed_new_low: Option<u32>,
}

/// The priority of a warning.
#[text_enum]
pub enum AnalysisPriority {
    /// Low.
    #[xml("low")]
    Low,
    /// Normal.
    #[xml("normal")]
    Normal,
    /// High.
    #[xml("high")]
    High,
}
