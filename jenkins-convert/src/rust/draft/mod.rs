//! Drafts `#[component]` declarations from the XML of whatever is untyped.
//!
//! A survey of all the sources gives each field the shape that most of its values have. A value that the draft could
//! not write back as it was stays raw XML.

mod calls;
mod declaration;
mod print;
mod shape;
mod survey;

use std::collections::{BTreeMap, BTreeSet};

pub(super) use calls::named;
use declaration::Declaration;
use jenkins_model::AnyComponent;
pub(super) use print::{Text, imports};

use crate::{Converted, Report, Source};

/// What a declaration is for.
#[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Subject {
    Class(String),
    /// A value whose class the XML does not name, by its holder and the field there.
    Field(Box<Subject>, String),
    /// An entry of a map, by its holder, the field there, and the map's [shape](shape::Shape::Entries).
    Entry(Box<Subject>, String, shape::Shape),
    /// The fields that the catalogue's type of this name lacks.
    Extras(&'static str),
}

impl Subject {
    fn field(&self, xml: &str) -> Self {
        Self::Field(Box::new(self.clone()), xml.to_owned())
    }

    fn entry(&self, xml: &str, shape: &shape::Shape) -> Self {
        Self::Entry(Box::new(self.clone()), xml.to_owned(), shape.clone())
    }
}

#[derive(Default)]
pub(super) struct Drafts {
    declarations: BTreeMap<Subject, Declaration>,
    /// The new slots, each with the type that it is in.
    slots: BTreeMap<String, String>,
}

impl Drafts {
    pub(super) fn of<'a>(configs: impl IntoIterator<Item = &'a AnyComponent>) -> Self {
        let mut survey = survey::Survey::default();
        for config in configs {
            survey.root(config);
        }
        declaration::decide(&survey)
    }

    pub(super) fn classes(&self) -> BTreeSet<String> {
        let name = |subject: &Subject| match subject {
            Subject::Class(class) => Some(class.clone()),
            Subject::Extras(name) => Some(format!("more fields of {name}")),
            Subject::Field(..) | Subject::Entry(..) => None,
        };
        self.declarations.keys().filter_map(name).collect()
    }
}

/// Drafts a `#[component]` declaration for each class and field in the sources that has none.
///
/// The code is empty if everything is typed. It holds no value from the sources, and a field that may be a secret is a
/// `Secret`.
///
/// ```
/// use jenkins_convert::{Source, jenkins_model::AnyComponent, to_declarations};
///
/// let xml = r#"<project><builders>
///     <com.example.Rollout plugin="rollout@1.0"><service>api</service><apiToken>x</apiToken></com.example.Rollout>
/// </builders></project>"#;
/// let code = to_declarations(&[Source::new("api".parse()?, AnyComponent::from_xml(xml)?)]).code;
/// assert!(code.contains(r#"#[component(Step, class = "com.example.Rollout", plugin = "rollout")]"#));
/// assert!(code.contains("api_token: Secret,"));
/// # Ok::<(), jenkins_convert::jenkins_model::Error>(())
/// ```
pub fn to_declarations(sources: &[Source]) -> Converted {
    let super::Lowered { drafts, report, .. } = super::Lowered::new(sources, true);
    let texts = drafts.texts();
    let imports = print::imports(&texts.iter().collect::<Vec<_>>());
    let code = [imports].into_iter().chain(texts.into_iter().map(|text| text.code)).collect();
    let Report { converted, components, typed, raw, raw_in, plugins, drafted, .. } = report;
    Converted {
        code,
        report: Report { converted, components, typed, raw, raw_in, plugins, drafted, ..Report::default() },
    }
}
