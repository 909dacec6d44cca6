//! Job DSL Groovy.
//!
//! The files in `methods/` say what XML each Job DSL method makes. A method is used where that XML means the same as
//! the source, and everything else is written in `configure` blocks.

mod code;
mod configure;
mod factor;
mod item;
mod native;
mod table;
mod value;

use std::collections::{BTreeMap, HashSet};

use jenkins_model::{view::is_view, xml::Element};

use self::code::{Quoter, Statement};
use crate::{Converted, Report, Source, secrets::Secrets};

const SECRET_LOOK_UP: &str = "\
// A variable of the seed job's build, or else of the controller's environment.
String envSecret(String name) {
    def value = binding.variables[name] ?: System.getenv(name)
    if (!value) {
        throw new IllegalStateException('Set the environment variable ' + name)
    }
    value
}

";

/// One Job DSL script for all the sources, with folders before their contents and views last.
///
/// Items that differ in a few texts become a loop, and blocks that several items have become closures.
///
/// ```
/// use jenkins_convert::{Source, jenkins_model::AnyComponent, to_groovy};
///
/// let xml = "<project><builders>
///     <hudson.tasks.Shell><command>make $TARGET</command></hudson.tasks.Shell>
/// </builders></project>";
/// let converted = to_groovy(&[Source::new("api".parse()?, AnyComponent::from_xml(xml)?)]);
/// assert!(converted.code.starts_with("job('api') {"));
/// assert!(converted.code.contains("shell('make $TARGET')"));
/// # Ok::<(), jenkins_convert::jenkins_model::Error>(())
/// ```
pub fn to_groovy(sources: &[Source]) -> Converted {
    let (mut report, mut secrets) = (Report::of(sources), Secrets::default());
    let (promotions, mut sorted): (Vec<_>, Vec<_>) = sources.iter().partition(|source| source.config.is_promotion());
    report.converted -= promotions.len();
    report
        .left_behind
        .extend(promotions.iter().map(|it| format!("the promotion {}, which Job DSL cannot write as XML", it.path)));
    sorted.sort_by_cached_key(|source| (is_view(&source.config), source.path.key().replace('/', "\0")));
    let mut stages: BTreeMap<_, Vec<_>> = BTreeMap::new();
    let parents: HashSet<_> = sorted.iter().filter_map(|source| Some(source.path.parent()?.key())).collect();
    for source in sorted {
        let mut config = source.config.clone();
        // With the defaults filled in, a value that Job DSL would set otherwise is there to be seen. A view
        // stays as it is, because Job DSL's methods write the old forms of its fields.
        if !is_view(&config) {
            config.resave(|_| None);
        }
        let (mut root, fence) = secrets.fenced(&source.path, config);
        root.remove_child("actions");
        root.walk_mut(&mut |element| drop(element.remove_attribute("plugin")));
        report.errors.extend(losses(&root).map(|loss| format!("{}: {loss}", source.path)));
        // A folder of a kind that is not built in is only known by what is in it.
        let is_folder = source.config.holds_views() || parents.contains(&source.path.key());
        let stage = (is_view(&source.config), !is_folder, if is_folder { source.path.segments().count() } else { 0 });
        stages.entry(stage).or_default().push(item::convert(source, root, Quoter { fence: &fence }));
    }
    let look_up = if secrets.variables.is_empty() { "" } else { SECRET_LOOK_UP };
    report.secrets = secrets.variables;
    Converted {
        code: format!("{look_up}{}", Statement::script(factor::factored(stages.into_values().collect()))),
        report,
    }
}

/// What no script can get past Job DSL, which writes its XML without character references.
fn losses(root: &Element) -> impl Iterator<Item = String> {
    root.descendants().filter_map(|element| {
        let loss = if element.text().contains(|c| c < ' ' && !matches!(c, '\t' | '\n' | '\r')) {
            "has a control character, which Job DSL cannot write as XML"
        } else if element.text().contains('\r') {
            "has carriage returns, which Job DSL turns into plain line ends"
        } else if element.children().iter().any(is_followed_by_text) {
            "has text between its elements, which is left out"
        } else {
            return None;
        };
        Some(format!("<{}> {loss}", element.name()))
    })
}

/// The text after an element takes part in its equality, and is all that a copy made of its parts lacks.
fn is_followed_by_text(element: &Element) -> bool {
    let mut copy = Element::new(element.name().to_owned()).with_text(element.text());
    element.attributes().for_each(|(name, value)| copy.set_attribute(name.to_owned(), value));
    copy.children_mut().extend_from_slice(element.children());
    copy != *element
}
