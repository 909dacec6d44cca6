//! The DSL's own methods, where they say in one call what the setters would say in several.

use jenkins_model::{
    AnyComponent, Component,
    item::{BranchJenkinsfile, BranchSources, InlineScript, Multibranch, PipelineDefinition, ScriptFromScm},
    property::{Authorization, BuildDiscarder, FolderAuthorization, Parameters, PipelineTriggers, Property},
    reflect::{Field, FieldSchema, Record, View},
    scm::Git,
    source::BranchSource,
    step::BatchFile,
};

use super::{
    expr::{Call, Expr},
    grants,
    lower::{Lower, push},
};

fn is_plain(record: &dyn Record) -> bool {
    record.untyped().next().is_none() && record.layout().attributes().next().is_none()
}

/// The component as a `T`, if it is one with nothing untyped.
fn plain<T: Component>(component: &AnyComponent) -> Option<&T> {
    component.record().filter(|record| is_plain(*record))?.downcast_ref()
}

fn index_of(record: &dyn Record, name: &str) -> usize {
    record.fields().position(|(declared, _)| declared.name == name).unwrap_or_default()
}

impl Lower<'_> {
    /// Appends the calls for a field of an item or a view. Returns `false` if it has no shorthand.
    pub(super) fn shorthand(&mut self, record: &dyn Record, index: usize, calls: &mut Vec<Call>) -> bool {
        let declared = &record.schema().fields[index];
        let is_view = record.schema().slots.contains(&"View");
        let label =
            record.by_xml::<Option<String>>("assignedNode").and_then(Option::as_ref).filter(|label| !label.is_empty());
        let has_label = label.is_some() && record.by_xml::<bool>("canRoam") == Some(&false);
        match declared.xml {
            // Its path names it.
            "name" if is_view => {}
            "assignedNode" if has_label => calls.push(Call::new("label", [self.field(record, index)])),
            "canRoam" if has_label => {}
            "properties" if record.by_xml::<bool>("keepDependencies").is_some() && !is_view => {
                let Some(properties) = record.by_xml::<Vec<Property>>("properties") else { return false };
                self.properties(
                    properties,
                    declared,
                    record.by_xml::<Option<PipelineDefinition>>("definition").is_some(),
                    calls,
                );
            }
            "definition" => {
                let Some(call) = record
                    .by_xml::<Option<PipelineDefinition>>("definition")
                    .and_then(|own| self.script(own.as_ref()?))
                else {
                    return false;
                };
                calls.push(call);
            }
            "sources" => {
                let Some(sources) = record.by_xml::<BranchSources>("sources").filter(|it| is_plain(*it)) else {
                    return false;
                };
                calls.extend(sources.entries.iter().map(|entry| Call::new("source", [self.branch_source(entry)])));
            }
            "factory" => {
                let factory = record.downcast_ref::<Multibranch>().and_then(|project| project.factory.as_ref());
                let Some(factory) = factory.and_then(|factory| plain::<BranchJenkinsfile>(factory)) else {
                    return false;
                };
                let path = index_of(factory, "script_path");
                if !self.defaults.is_default(factory, path) {
                    calls.push(Call::new("script_path", [self.field(factory, path)]));
                }
            }
            _ => return false,
        }
        true
    }

    /// A source whose branches have no settings is accepted bare.
    fn branch_source(&mut self, entry: &BranchSource) -> Expr {
        match self.record(entry) {
            Expr::Chain(mut chain) if chain.methods.is_empty() && chain.start.arguments.len() == 1 => {
                chain.start.arguments.remove(0)
            }
            other => other,
        }
    }

    fn properties(
        &mut self,
        properties: &[Property],
        declared: &FieldSchema,
        is_pipeline: bool,
        calls: &mut Vec<Call>,
    ) {
        for (index, property) in properties.iter().enumerate() {
            let each = |lower: &mut Self, method: &str, list: &dyn Field| match list.view() {
                View::List(items) => {
                    items.iter().map(|item| Call::new(method, [lower.value(item.view(), declared, false)])).collect()
                }
                _ => Vec::new(),
            };
            let are_distinct = |own: &&PipelineTriggers| {
                own.triggers.iter().enumerate().all(|(n, a)| own.triggers[..n].iter().all(|b| a.class() != b.class()))
            };
            if properties[..index].iter().any(|earlier| earlier.class() == property.class()) {
                calls.push(push(declared.name, false, self.value(property.view(), declared, false)));
            } else if let Some(own) = plain::<Parameters>(property).filter(|own| !own.parameters.is_empty()) {
                calls.extend(each(self, "parameter", &own.parameters));
            } else if let Some(own) = plain::<PipelineTriggers>(property).filter(|_| is_pipeline).filter(are_distinct) {
                calls.extend(each(self, "trigger", &own.triggers));
            } else if let Some(own) = plain::<BuildDiscarder>(property) {
                calls.push(Call::new("discard_old_builds", [self.record(&own.strategy)]));
            } else {
                calls.push(Call::new(declared.adder, [self.value(property.view(), declared, false)]));
            }
        }
    }

    fn script(&mut self, definition: &PipelineDefinition) -> Option<Call> {
        if let Some(inline) = plain::<InlineScript>(definition).filter(|inline| inline.sandbox) {
            return Some(Call::new("script", [self.field(inline, index_of(inline, "script"))]));
        }
        let own = plain::<ScriptFromScm>(definition).filter(|own| own.lightweight && own.scm.is_some())?;
        Some(Call::new("script_from", ["scm", "script_path"].map(|name| self.field(own, index_of(own, name)))))
    }

    /// The calls that start a component, and the indices of the fields that they set.
    pub(super) fn short_start(&mut self, record: &dyn Record) -> Option<(Vec<Call>, Vec<usize>)> {
        if let Some(step) = record.downcast_ref::<BatchFile>() {
            // Jenkins gives a batch script its line ends back.
            let (index, step) = (index_of(step, "command"), step.clone().command(step.command.replace("\r\n", "\n")));
            return Some((vec![Call::new(record.schema().builder, [self.field(&step, index)])], vec![index]));
        }
        let grants = record.downcast_ref::<Authorization>().map(|matrix| &matrix.permissions);
        if let Some(grants) = grants.or(record.downcast_ref::<FolderAuthorization>().map(|matrix| &matrix.permissions))
        {
            let calls = [Call::new(record.schema().builder, [])].into_iter().chain(grants::calls(grants));
            return Some((calls.collect(), vec![index_of(record, "permissions")]));
        }
        let git = record.downcast_ref::<Git>()?;
        let [remote] = &git.remotes[..] else { return None };
        let remote: &dyn Record = remote;
        let (url, credentials) = (index_of(remote, "url"), index_of(remote, "credentials_id"));
        let mut others = (0..remote.schema().fields.len()).filter(|index| ![url, credentials].contains(index));
        if !is_plain(remote) || !others.all(|index| self.defaults.is_default(remote, index)) {
            return None;
        }
        let mut calls = vec![Call::new("git", [self.field(remote, url)])];
        if !self.defaults.is_default(remote, credentials) {
            calls.push(Call::new("credentials", [self.field(remote, credentials)]));
        }
        Some((calls, vec![index_of(git, "remotes")]))
    }
}

/// The file extension for a long text, going by the call that it is given to.
pub(super) fn extension(call: &str, text: &Expr) -> &'static str {
    match (call, text) {
        ("raw", _) => "xml",
        ("shell", _) => "sh",
        ("batch_file", _) => "bat",
        ("script" | "inline_script" | "dsl", _) => "groovy",
        (call, _) if call.contains("groovy") || call.contains("secure_script") => "groovy",
        (call, _) if call.contains("power") => "ps1",
        (call, _) if call.contains("python") => "py",
        (_, Expr::Text(text, _)) if text.starts_with("#!") => "sh",
        _ => "txt",
    }
}
