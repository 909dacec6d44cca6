//! Methods for one kind of item or view, where its XML nests deeply.

use jenkins_model::{
    Fits,
    item::*,
    property::DisableConcurrentBuilds,
    scm::Scm,
    source::{BranchProperty, BranchSource, all_branches},
    view::{BuildPipelineView, BuildPipelineViewBuilder, NestedView, View, downstream_grid},
};

use super::{Definition, settings::property};

impl Definition<Pipeline> {
    /// Keeps the script in the job. It runs in the sandbox.
    pub fn script(self, script: impl Fits<String>) -> Self {
        self.definition(inline_script(script))
    }

    /// Reads the script at `path` from a repository.
    pub fn script_from(self, scm: impl Fits<Scm>, path: impl Fits<String>) -> Self {
        self.definition(script_from_scm(scm).script_path(path))
    }

    /// Whether several builds may run at once, as they do by default.
    pub fn concurrent_build(self, allowed: bool) -> Self {
        self.edit(|job| {
            job.legacy_concurrent_build = None;
            if allowed {
                job.properties.retain(|property| !property.is::<DisableConcurrentBuilds>());
            } else {
                property::<DisableConcurrentBuilds>(&mut job.properties);
            }
        })
    }
}

impl Definition<Multibranch> {
    /// Appends a source of branches: a bare one, or a [`BranchSource`] with its properties and build strategies.
    ///
    /// ```
    /// # use jenkins_dsl::prelude::*;
    /// let repository = git_source("https://git.example.com/app.git").id("app").with_trait(git_tags());
    /// let job = multibranch("app")
    ///     .source(branch_source(repository).branch_property(no_automatic_builds()))
    ///     .source(github_source("example", "app").credentials_id("github"))
    ///     .script_path("ci/Jenkinsfile")
    ///     .orphans(discard_orphans().days(7));
    /// assert_eq!(job.config().sources.entries.len(), 2);
    /// ```
    pub fn source(self, source: impl Fits<BranchSource>) -> Self {
        self.edit(|project| project.sources.entries.push(source.fit()))
    }

    /// Looks for the Pipeline script of each branch at `path`, in place of `Jenkinsfile`.
    pub fn script_path(self, path: impl Fits<String>) -> Self {
        self.factory(branch_jenkinsfile().script_path(path))
    }
}

impl Definition<MatrixJob> {
    /// Whether the combinations are built one after another. It makes the execution strategy the classic one.
    pub fn run_sequentially(self, sequentially: bool) -> Self {
        let classic = self.config.execution_strategy.as_ref().and_then(|strategy| strategy.get::<ClassicExecution>());
        let classic = classic.map_or_else(classic_execution, std::borrow::Cow::into_owned);
        self.execution_strategy(classic.run_sequentially(sequentially))
    }
}

impl Definition<DefaultsMultibranch> {
    /// Appends a source of branches: a bare one, or a [`BranchSource`] with its properties and build strategies.
    pub fn source(self, source: impl Fits<BranchSource>) -> Self {
        self.edit(|project| project.sources.entries.push(source.fit()))
    }
}

impl Definition<OrganizationFolder> {
    /// Looks for the Pipeline script of each repository at `path`, in place of `Jenkinsfile` or any other factory.
    pub fn script_path(self, path: impl Fits<String>) -> Self {
        self.project_factories([repository_jenkinsfile().script_path(path)])
    }

    /// Gives the branches of every repository a property, in place of any of the same kind.
    pub fn branch_property(self, property: impl Fits<BranchProperty>) -> Self {
        self.edit(|folder| folder.branch_properties.get_or_insert_with(|| all_branches().into()).put(property))
    }
}

impl Definition<BuildPipelineView> {
    /// Shows this job and all that are downstream of it.
    pub fn first_job(self, job: impl Fits<String>) -> Self {
        self.layout(downstream_grid(job))
    }
}

impl Definition<NestedView> {
    /// Puts a view inside this one. Its path is taken as its name, and it goes to the servers that this one goes to.
    ///
    /// ```
    /// # use jenkins_dsl::prelude::*;
    /// let teams = nested_view("Teams").nest(list_view("Web").regex("web-.*"));
    /// assert_eq!(teams.config().views[0].text("name").as_deref(), Some("Web"));
    /// ```
    pub fn nest(mut self, inner: Definition<impl Fits<View>>) -> Self {
        let Definition { config, placement, .. } = inner;
        let mut view = config.fit();
        view.set_text("name", &placement.path);
        self.placement.faults.extend(placement.faults);
        self.config.views.push(view);
        self
    }
}
