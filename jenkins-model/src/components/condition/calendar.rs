use crate::components::declare::*;

/// Holds between two times of the day.
#[component(
    Condition,
    class = "org.jenkins_ci.plugins.run_condition.core.TimeCondition",
    plugin = "run-condition",
    job_dsl = "time"
)]
pub struct TimeOfDay {
    /// The hour at which it begins to hold.
    #[field(default = 9)]
    earliest_hours: u32,
    /// The minute of that hour.
    earliest_minutes: u32,
    /// The hour at which it last holds.
    #[field(default = 17)]
    latest_hours: u32,
    /// The minute of that hour.
    #[field(default = 30)]
    latest_minutes: u32,
    /// Looks at when the build started, and not at the clock.
    use_build_time: bool,
}

/// Holds on certain days of the week.
#[component(
    Condition,
    class = "org.jenkins_ci.plugins.run_condition.core.DayCondition",
    plugin = "run-condition",
    takes(days)
)]
pub struct OnDays {
    /// Looks at when the build started, and not at the clock.
    use_build_time: bool,
    /// The days on which the condition holds.
    #[field(xml = "daySelector")]
    days: DaySelector,
}

slot! {
    /// Any choice of days for [`OnDays`].
    pub DaySelector
}

/// Monday to Friday.
#[component(
    DaySelector,
    class = "org.jenkins_ci.plugins.run_condition.core.DayCondition$Weekday",
    plugin = "run-condition"
)]
pub struct Weekdays {}

/// Saturday and Sunday.
#[component(
    DaySelector,
    class = "org.jenkins_ci.plugins.run_condition.core.DayCondition$Weekend",
    plugin = "run-condition"
)]
pub struct Weekends {}

/// Days that are chosen one by one.
#[component(
    DaySelector,
    class = "org.jenkins_ci.plugins.run_condition.core.DayCondition$SelectDays",
    plugin = "run-condition"
)]
pub struct ChosenDays {
    /// Each day of the week, and whether it is chosen.
    days: Vec<ChosenDay>,
}

/// A day in [`ChosenDays`].
#[component(class = "org.jenkins_ci.plugins.run_condition.core.DayCondition$Day", takes(day, selected))]
pub struct ChosenDay {
    /// A day on which the condition holds.
    day: DayOfWeek,
    /// Whether it is chosen.
    selected: bool,
}

/// A day of the week.
#[text_enum]
pub enum DayOfWeek {
    /// Monday.
    #[xml("2")]
    Monday,
    /// Tuesday.
    #[xml("3")]
    Tuesday,
    /// Wednesday.
    #[xml("4")]
    Wednesday,
    /// Thursday.
    #[xml("5")]
    Thursday,
    /// Friday.
    #[xml("6")]
    Friday,
    /// Saturday.
    #[xml("7")]
    Saturday,
    /// Sunday.
    #[xml("1")]
    Sunday,
}
