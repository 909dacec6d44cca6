//! Every declared component, on a real controller that has its plugin.

use std::collections::{BTreeMap, HashSet};

use jenkins_sync::{
    Options,
    jenkins_dsl::{
        jenkins_model::reflect::{Field, Kind, Record, Schema, View as Seen, ViewMut, schemas},
        prelude::*,
    },
};

use crate::support::Controller;

/// Where a component is tried first.
const HOSTS: [&str; 9] = [
    "Freestyle",
    "Pipeline",
    "Folder",
    "Multibranch",
    "OrganizationFolder",
    "MatrixJob",
    "MavenJob",
    "ListView",
    "DashboardView",
];

const OF_BRANCH_JOBS: [&str; 3] = ["BranchHead", "HeadOrigin", "BranchState"];

const FORESEEN: [&str; 3] = ["this field is newer than", "Missing plugins", "Jenkins does not keep this form"];

struct Catalogue(Vec<&'static Schema>);

impl Catalogue {
    /// As its builder starts it, with a plain value for each required argument.
    fn started(&self, schema: &'static Schema) -> Box<dyn Record> {
        let mut record = schema.fresh();
        self.give_arguments(&mut *record);
        if let Some(specification) = record.by_xml_mut::<String>("parameterizedSpecification") {
            *specification = "H 3 1 1 * %A=b".into();
        }
        if let Some(url) = record.by_xml_mut::<String>("url").filter(|_| schema.plugin == "cvs") {
            *url = "http://localhost/".into();
        }
        record
    }

    fn give_arguments(&self, record: &mut dyn Record) {
        record.schema().arguments.iter().for_each(|&index| self.give(record.field_mut(index)));
    }

    fn give(&self, field: &mut dyn Field) {
        let slot = if let Seen::Slot(_, slot) = field.view() { slot.name } else { "" };
        match field.view_mut() {
            ViewMut::Scalar(value) if value.kind() == Kind::Cron => drop(value.take(&mut "H 3 1 1 *".into())),
            ViewMut::Scalar(value) if value.kind().is_text() => drop(value.take(&mut "a".into())),
            ViewMut::Scalar(value) => drop(value.take(&mut "3".into())),
            ViewMut::Optional(items) | ViewMut::List(items) => {
                items.clear();
                self.give(items.push_blank());
            }
            ViewMut::Pair(key, value) => [key, value].into_iter().for_each(|part| self.give(part)),
            ViewMut::Record(record) => self.give_arguments(record),
            ViewMut::Slot(component) => {
                let simplest = self
                    .0
                    .iter()
                    .filter(|it| it.slots.contains(&slot))
                    .min_by_key(|it| (it.check.is_some(), it.arguments.len()));
                *component = simplest.map(|schema| AnyComponent::typed(self.started(schema))).unwrap_or_default();
            }
            ViewMut::Raw(_) => {}
        }
    }

    /// Items and views that hold the component, the likeliest first.
    fn hosts(&self, component: &AnyComponent, depth: usize) -> Vec<AnyComponent> {
        let slots = component.record().unwrap().schema().slots;
        if slots.contains(&"Item") || slots.contains(&"View") {
            return vec![component.clone()];
        }
        let holders = self.0.iter().filter(|_| depth > 0).filter_map(|schema| {
            let mut holder = self.started(schema);
            put(&mut *holder, component, 4).then(|| AnyComponent::typed(holder))
        });
        holders.flat_map(|holder| self.hosts(&holder, depth - 1).into_iter().take(3)).take(8).collect()
    }
}

/// Puts the component in the first current field that takes it.
fn put(holder: &mut dyn Record, component: &AnyComponent, depth: usize) -> bool {
    let schema = holder.schema();
    let fits = |index: &usize| put_in(schema.fresh().field_mut(*index), component, depth);
    let index =
        (0..schema.fields.len()).filter(|&it| !schema.fields[it].legacy && !schema.fields[it].runtime).find(fits);
    index.is_some_and(|index| put_in(holder.field_mut(index), component, depth))
}

fn put_in(field: &mut dyn Field, component: &AnyComponent, depth: usize) -> bool {
    let fits =
        matches!(field.view(), Seen::Slot(_, slot) if component.record().unwrap().schema().slots.contains(&slot.name));
    match field.view_mut() {
        ViewMut::Slot(slot) if fits => {
            *slot = component.clone();
            true
        }
        ViewMut::Optional(items) | ViewMut::List(items) => {
            items.clear();
            put_in(items.push_blank(), component, depth)
        }
        ViewMut::Pair(key, value) => put_in(key, component, depth) || put_in(value, component, depth),
        ViewMut::Record(record) => depth > 0 && put(record, component, depth - 1),
        _ => false,
    }
}

/// With each switch the other way, or `None` if it has none.
fn flipped(record: &dyn Record) -> Option<Box<dyn Record>> {
    let (mut flipped, mut has_switch) = (record.boxed(), false);
    for (index, _) in record.schema().fields.iter().enumerate().filter(|(_, it)| !it.legacy && !it.runtime) {
        if let ViewMut::Scalar(value) = flipped.field_mut(index).view_mut()
            && value.kind() == Kind::Bool
        {
            let mut other = (value.text() == "false").to_string();
            has_switch |= value.take(&mut other);
        }
    }
    has_switch.then_some(flipped)
}

/// What differs after a create and a save, or after a forced update.
async fn differences(controller: &Controller, host: AnyComponent) -> Option<String> {
    let is_view = jenkins_model::view::is_view(&host);
    let definitions = match Definitions::builder("us").add(define("trial", host)).build() {
        Ok(definitions) => definitions,
        Err(invalid) => return Some(invalid.to_string()),
    };
    let warnings: String = definitions.warnings().iter().map(|warning| format!("{warning}\n")).collect();
    let mut found = None;
    for options in [Options::default(), Options::default().force(true)] {
        let report = controller.plan_with(&definitions, &options).await.apply().await;
        if report.is_success() && !is_view {
            controller.jenkins.script("Jenkins.get().getItem('trial').save()").run().await.unwrap();
        }
        let next = controller.plan(&definitions).await;
        if !report.is_success() || !next.is_empty() {
            found = Some(format!("{warnings}{report}{next}"));
            break;
        }
    }
    let remove = "def j = Jenkins.get(); j.getItem('trial')?.delete(); j.getView('trial')?.with { j.deleteView(it) }";
    controller.jenkins.script(remove).run().await.unwrap();
    found
}

#[tokio::test]
#[ignore = "needs a disposable controller that has no network, because sources and triggers name hosts"]
async fn every_component_stays_as_it_was_sent() {
    let controller = Controller::start().await;
    assert!(controller.is_real(), "set JENKINS_TEST_URL and JENKINS_TEST_DISPOSABLE");
    let installed: HashSet<_> =
        controller.jenkins.plugins().list().await.unwrap().into_iter().map(|it| it.id).collect();
    let mut available: Vec<_> = schemas().filter(|it| it.plugin == "core" || installed.contains(it.plugin)).collect();
    // Jenkins writes these into the branch jobs that a scan makes, and lets nobody configure or delete a job that has them.
    available.retain(|it| {
        !it.class().ends_with("BranchJobProperty") && !it.slots.iter().any(|slot| OF_BRANCH_JOBS.contains(slot))
    });
    available.sort_by_key(|it| (HOSTS.iter().position(|host| *host == it.name).unwrap_or(HOSTS.len()), it.name));
    let catalogue = Catalogue(available);

    let only = std::env::var("JENKINS_TEST_COMPONENTS").ok();
    let (mut tried, mut foreseen, mut failed) = (0, Vec::new(), BTreeMap::new());
    for schema in
        catalogue.0.iter().filter(|it| only.as_ref().is_none_or(|only| only.split(',').any(|name| name == it.name)))
    {
        let started = catalogue.started(schema);
        for (form, record) in [("", Some(started.boxed())), (", flipped", flipped(&*started))] {
            let Some(record) = record else { continue };
            let (name, mut first) = (format!("{}{form}", schema.name), None);
            let mut is_kept = false;
            for host in catalogue.hosts(&AnyComponent::typed(record), 4) {
                let found = differences(&controller, host).await;
                is_kept = found.is_none();
                let Some(found) = found else { break };
                if first.is_none() || FORESEEN.iter().any(|reason| found.contains(reason)) {
                    first = Some(found);
                }
            }
            tried += 1;
            match first.unwrap_or_else(|| "nothing that is installed can hold it".into()) {
                _ if is_kept => {}
                text => match FORESEEN.iter().find(|reason| text.contains(**reason)) {
                    Some(reason) => foreseen.push(format!("{name}: {reason}")),
                    None => drop(failed.insert(name, text)),
                },
            }
        }
    }
    println!("{} components in {tried} forms; not kept, as a warning had said: {foreseen:#?}", catalogue.0.len());
    failed.iter().for_each(|(name, text)| println!("== {name}\n{text:.900}"));
    assert!(failed.is_empty(), "{:?}", failed.keys());
}
