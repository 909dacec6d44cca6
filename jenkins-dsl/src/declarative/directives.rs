//! Components as a Jenkinsfile declares them.
//!
//! A build replaces the job's components with what its Jenkinsfile declares, so each call must make exactly its
//! component again. Whatever is left over would show as drift after every build.

use jenkins_model::{
    AnyComponent, Component,
    parameter::{
        Base64FileParameter, BoolParameter, ChoiceParameter, CredentialsParameter, FileParameter, PasswordParameter,
        RunParameter, StashedFileParameter, StringParameter, TextParameter,
    },
    property::{
        BuildDiscarder, CopyArtifactPermission, DisableConcurrentBuilds, DisableResume, DurabilityHint, GithubProject,
        OverrideIndexTriggers, PreserveStashes, RateLimitBuilds,
    },
    trigger::{GithubPush, ParameterizedCron, PollScm, Timer, Upstream},
    xml::Element,
};
use jenkins_pipeline::builder::{Call, Value, call, groovy, map};

/// A call, and the component that it is made from.
struct Draft<'a> {
    call: Call,
    xml: &'a Element,
}

impl Draft<'_> {
    fn field(&self, path: &str) -> &str {
        self.xml.find(path).map_or("", Element::text)
    }

    fn with(self, name: &str, value: impl Into<Value>) -> Self {
        Self { call: self.call.arg(name, value), xml: self.xml }
    }

    fn text(self, name: &str, path: &str) -> Self {
        let text = self.field(path).to_owned();
        self.with(name, text)
    }

    fn optional_text(self, name: &str) -> Self {
        if self.field(name).is_empty() { self } else { self.text(name, name) }
    }

    fn flag(self, name: &str) -> Self {
        let is_set = self.field(name) == "true";
        self.with(name, is_set)
    }

    fn optional_flag(self, name: &str) -> Self {
        if self.field(name) == "true" { self.flag(name) } else { self }
    }
}

fn no_form(component: &AnyComponent) -> String {
    format!(
        "{} has no form in a Jenkinsfile here; give it to the job itself, or write it with `ci::call` and `edit`",
        component.class()
    )
}

pub(super) fn parameter(parameter: &AnyComponent) -> Result<Call, String> {
    let xml = &parameter.to_element();
    let start = |symbol: &str| Draft { call: call(symbol), xml }.text("name", "name");
    let (name, default) = (xml.child_text("name").unwrap_or_default(), "defaultValue");
    let is = |class: &str| parameter.class() == class;
    let draft = if is(StringParameter::class_name()) || is(TextParameter::class_name()) {
        start(if is(TextParameter::class_name()) { "text" } else { "string" })
            .text(default, default)
            .optional_flag("trim")
    } else if is(BoolParameter::class_name()) {
        start("booleanParam").flag(default)
    } else if let Some(choice) = parameter.get::<ChoiceParameter>() {
        if choice.default_value.as_ref().is_some_and(|default| choice.choices.first() != Some(default)) {
            return Err(format!("in a Jenkinsfile the default of {name:?} is its first choice; put it first"));
        }
        start("choice").with("choices", choice.choices.clone())
    } else if let Some(password) = parameter.get::<PasswordParameter>() {
        if !password.default_value.expose().is_empty() {
            return Err(format!("the default of {name:?} would be in the script for all to read; use a credential"));
        }
        start("password").with(default, "")
    } else if is(CredentialsParameter::class_name()) {
        start("credentials").text(default, default).text("credentialType", "credentialType").flag("required")
    } else if is(RunParameter::class_name()) {
        start("run").text("projectName", "projectName").text("filter", "filter")
    } else if is(FileParameter::class_name()) {
        start("file")
    } else if is(Base64FileParameter::class_name()) {
        start("base64File")
    } else if is(StashedFileParameter::class_name()) {
        start("stashedFile")
    } else {
        return Err(no_form(parameter));
    };
    Ok(draft.optional_text("description").call)
}

pub(super) fn trigger(trigger: &AnyComponent) -> Result<Call, String> {
    let xml = &trigger.to_element();
    let start = |symbol: &str| Draft { call: call(symbol), xml };
    let sole = |symbol: &str, field: &str| call(symbol).value(xml.child_text(field).unwrap_or_default());
    let is = |class: &str| trigger.class() == class;
    Ok(if is(Timer::class_name()) {
        sole("cron", "spec")
    } else if is(PollScm::class_name()) {
        start("pollSCM").text("scmpoll_spec", "spec").optional_flag("ignorePostCommitHooks").call
    } else if is(Upstream::class_name()) {
        let draft = start("upstream").text("upstreamProjects", "upstreamProjects");
        let known = ["UNSTABLE", "FAILURE", "NOT_BUILT", "ABORTED"]
            .into_iter()
            .find(|name| *name == draft.field("threshold/name"));
        draft.with("threshold", groovy(format!("hudson.model.Result.{}", known.unwrap_or("SUCCESS")))).call
    } else if is(ParameterizedCron::class_name()) {
        sole("parameterizedCron", "parameterizedSpecification")
    } else if is(GithubPush::class_name()) {
        call("githubPush")
    } else {
        return Err(no_form(trigger));
    })
}

pub(super) fn option(property: &AnyComponent) -> Result<Call, String> {
    let xml = &property.to_element();
    let start = |symbol: &str| Draft { call: call(symbol), xml };
    let is = |class: &str| property.class() == class;
    Ok(if let Some(discarder) = property.get::<BuildDiscarder>() {
        let keep = &discarder.strategy;
        let limits = [
            ("daysToKeepStr", keep.days),
            ("numToKeepStr", keep.builds),
            ("artifactDaysToKeepStr", keep.artifact_days),
            ("artifactNumToKeepStr", keep.artifact_builds),
        ];
        let set = limits.into_iter().filter_map(|(name, limit)| Some((name, limit?.to_string())));
        let rotator = set.fold(call("logRotator").arg("numToKeepStr", ""), |call, (name, limit)| call.arg(name, limit));
        call("buildDiscarder").value(if keep.remove_last_build {
            rotator.arg("removeLastBuild", true)
        } else {
            rotator
        })
    } else if is(DisableConcurrentBuilds::class_name()) {
        start("disableConcurrentBuilds").optional_flag("abortPrevious").call
    } else if is(DisableResume::class_name()) {
        call("disableResume")
    } else if is(DurabilityHint::class_name()) {
        start("durabilityHint").text("hint", "hint").call
    } else if let Some(stashes) = property.get::<PreserveStashes>() {
        call("preserveStashes").arg("buildCount", stashes.builds)
    } else if is(OverrideIndexTriggers::class_name()) {
        start("overrideIndexTriggers").flag("enableTriggers").call
    } else if is(GithubProject::class_name()) {
        start("githubProjectProperty").text("projectUrlStr", "projectUrl").optional_text("displayName").call
    } else if let Some(permission) = property.get::<CopyArtifactPermission>() {
        call("copyArtifactPermission").value(permission.projects.join(","))
    } else if let Some(limit) = property.get::<RateLimitBuilds>() {
        let period = xml.child_text("durationName").unwrap_or_default();
        let throttle = [
            ("count", Value::from(limit.count)),
            ("durationName", period.into()),
            ("userBoost", limit.user_boost.into()),
        ];
        call("rateLimitBuilds").arg("throttle", map(throttle))
    } else {
        return Err(no_form(property));
    })
}
