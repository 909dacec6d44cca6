use crate::{
    Fits,
    components::declare::*,
    replace_or_push,
    source::{BranchProperty, BuildStrategy, OrphanedItemStrategy},
};

/// A source of a multibranch project, with how its branches are built.
#[component(class = "jenkins.branch.BranchSource", takes(source), normalize = normalize, check = check)]
pub struct BranchSource {
    /// Where the branches are found.
    source: Source,
    /// The settings of the branches' jobs.
    #[field(xml = "strategy", default = all_branches())]
    branch_properties: Option<BranchPropertyStrategy>,
    /// Which changes start builds. With none, all but tags do.
    build_strategies: Vec<BuildStrategy>,
}

#[diagnostic::do_not_recommend]
impl<S: Fits<Source>> Fits<BranchSource> for S {
    fn fit(self) -> BranchSource {
        branch_source(self)
    }
}

impl BranchSource {
    /// Gives every branch a property, in place of any of the same kind. Branches that are named as exceptions keep
    /// their own.
    #[must_use]
    pub fn branch_property(mut self, property: impl Fits<BranchProperty>) -> Self {
        self.branch_properties.get_or_insert_with(|| all_branches().into()).put(property);
        self
    }
}

fn check(entry: &BranchSource) -> Vec<Problem> {
    warn_if(entry.source.is_blank(), "source", "a branch source has no source, so Jenkins drops it; give it one")
}

fn normalize(entry: &mut BranchSource) {
    entry.branch_properties.get_or_insert_with(|| all_branches().into());
}

slot! {
    /// Any way of giving properties to branches.
    pub BranchPropertyStrategy
}

impl BranchPropertyStrategy {
    /// Gives a property to the branches that are no exception, in place of any of the same kind. A strategy that is not
    /// declared is replaced by [`AllBranches`].
    pub fn put(&mut self, property: impl Fits<BranchProperty>) {
        if let Some(all) = self.get_mut::<AllBranches>() {
            replace_or_push(&mut all.properties, property.fit());
        } else if let Some(named) = self.get_mut::<BranchesByName>() {
            replace_or_push(&mut named.properties, property.fit());
        } else {
            *self = all_branches().property(property).into();
        }
    }
}

/// Gives all branches the same properties.
#[component(BranchPropertyStrategy, class = "jenkins.branch.DefaultBranchPropertyStrategy", plugin = "branch-api")]
pub struct AllBranches {
    /// The properties.
    #[field(
        unique,
        form = r#"<properties class="java.util.Arrays$ArrayList"><a class="jenkins.branch.BranchProperty-array"/></properties>"#
    )]
    properties: Vec<BranchProperty>,
}

/// Gives some branches other properties than the rest.
#[component(
    BranchPropertyStrategy,
    class = "jenkins.branch.NamedExceptionsBranchPropertyStrategy",
    plugin = "branch-api"
)]
pub struct BranchesByName {
    /// The properties of the rest.
    #[field(
        xml = "defaultProperties",
        unique,
        form = r#"<defaultProperties class="java.util.Arrays$ArrayList"><a class="jenkins.branch.BranchProperty-array"/></defaultProperties>"#
    )]
    properties: Vec<BranchProperty>,
    /// The exceptions. The first that matches is used.
    #[field(
        xml = "namedExceptions",
        form = r#"<namedExceptions class="java.util.Arrays$ArrayList"><a class="jenkins.branch.NamedExceptionsBranchPropertyStrategy$Named-array"/></namedExceptions>"#
    )]
    exceptions: Vec<BranchException>,
}

/// The properties of the branches with certain names.
#[component(class = "jenkins.branch.NamedExceptionsBranchPropertyStrategy$Named", takes(name))]
pub struct BranchException {
    /// The properties.
    #[field(
        xml = "props",
        unique,
        form = r#"<props class="java.util.Arrays$ArrayList"><a class="jenkins.branch.BranchProperty-array"/></props>"#
    )]
    properties: Vec<BranchProperty>,
    /// The names, separated by commas. `*` is a wildcard, and `!` in front negates.
    name: String,
}

/// Deletes the jobs of branches that are gone, with their builds: at once, unless a limit is set.
#[component(OrphanedItemStrategy, class = "com.cloudbees.hudson.plugins.folder.computed.DefaultOrphanedItemStrategy",
    plugin = "cloudbees-folder", job_dsl = "discardOldItems", normalize = normalize_orphans)]
pub struct DiscardOrphans {
    /// Whether they are deleted at all.
    #[field(xml = "pruneDeadBranches", default = true)]
    enabled: bool,
    /// They are kept for this many days after their last build.
    #[field(xml = "daysToKeep", none = "-1")]
    days: Option<u32>,
    /// This many of them are kept.
    #[field(xml = "numToKeep", none = "-1")]
    items: Option<u32>,
    /// Aborts their running builds.
    abort_builds: bool,
}

/// Keeps the jobs of branches that are gone.
#[must_use]
pub fn keep_orphans() -> DiscardOrphans {
    discard_orphans().enabled(false)
}

fn normalize_orphans(strategy: &mut DiscardOrphans) {
    for limit in [&mut strategy.days, &mut strategy.items] {
        *limit = limit.filter(|&limit| strategy.enabled && limit > 0);
    }
}
