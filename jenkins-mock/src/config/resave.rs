//! What a controller does to XML when it writes it out again. The model orders fields, fills in
//! defaults and migrates old forms; what depends on the controller is done here.

use fancy_regex::{Error, ParseError, Regex};
use jenkins_model::{
    AnyComponent, SecretForm,
    cron::Schedule,
    xml::{Document, Element},
};

use super::{Cipher, credentials, xml::ElementExt};
use crate::installation::{Plugins, Version};

pub(crate) struct Resaver<'a> {
    pub(crate) plugins: &'a Plugins,
    pub(crate) cipher: &'a mut Cipher,
    pub(crate) version: &'a Version,
    pub(crate) lose_invalid_settings: bool,
}

impl Resaver<'_> {
    pub(crate) fn resave(&mut self, root: Element) -> Element {
        let mut component = AnyComponent::from(Document::new(root));
        // Marking the components of absent plugins too is what lets them be found and dropped.
        let version_of = |id: &str| Some(self.plugins.version(id).unwrap_or("0").to_owned());
        component.resave(version_of);
        let mut has_lost_parts = false;
        component.configure(|root| {
            root.walk_mut(&mut |element| {
                let count = element.children().len();
                element.children_mut().retain(|child| self.loads(child));
                has_lost_parts |= element.children().len() < count;
            });
        });
        if has_lost_parts {
            component.resave(version_of);
        }
        component.for_each_secret(|place, secret| {
            let is_secret = secret.form() != SecretForm::Encrypted || Cipher::is_encrypted(secret.expose());
            if is_secret && (place != "authToken" || self.version.since(541)) {
                *secret = self.cipher.conceal(secret.expose()).into();
            }
        });
        let mut root = component.to_document().into_root();
        number_branch_sources(&mut root);
        root.walk_mut(&mut |element| self.stamp(element));
        root
    }

    /// Whether Jenkins can make an object of the element. What it cannot is skipped without a word.
    fn loads(&self, element: &Element) -> bool {
        plugin_of(element).is_none_or(|id| self.plugins.has(id)) && !(self.lose_invalid_settings && is_invalid(element))
    }

    /// Does for raw components what the model does for those that it knows.
    fn stamp(&mut self, element: &mut Element) {
        if let Some(stamp) = plugin_of(element).and_then(|id| Some(format!("{id}@{}", self.plugins.version(id)?))) {
            element.set_attribute("plugin", stamp);
        }
        if element.name() == "hudson.model.PasswordParameterDefinition"
            && let Some(default) = element.child_mut("defaultValue")
        {
            default.set_text(self.cipher.conceal(default.text()));
        }
        if element.name() == "hudson.tasks.Shell"
            && let Some(command) = element.child_mut("command").filter(|command| command.text().contains('\r'))
        {
            command.set_text(command.text().replace("\r\n", "\n").replace('\r', "\n"));
        }
        if credentials::type_of(element).is_some() {
            credentials::each_secret(element, |field| {
                if !field.text().is_empty() {
                    field.set_text(self.cipher.conceal(field.text()));
                }
            });
        }
    }
}

fn is_invalid(element: &Element) -> bool {
    match element.name() {
        "hudson.triggers.TimerTrigger" | "hudson.triggers.SCMTrigger" => {
            element.child_text("spec").is_some_and(|spec| spec.parse::<Schedule>().is_err())
        }
        // Only mistakes that Java's dialect has too count.
        "includeRegex" => matches!(
            Regex::new(element.text()),
            Err(Error::ParseError(_, ParseError::UnclosedOpenParen | ParseError::TrailingBackslash))
        ),
        _ => false,
    }
}

fn plugin_of(element: &Element) -> Option<&str> {
    element.attribute("plugin")?.split('@').next()
}

fn number_branch_sources(root: &mut Element) {
    let ids = root.entries(&["sources", "data"]).filter_map(|entry| entry.find("source/id"));
    let taken: Vec<String> = ids.map(|id| id.text().to_owned()).collect();
    let mut free = (1..).map(|number: usize| number.to_string()).filter(|id| !taken.contains(id));
    let entries = root.find_mut("sources/data").into_iter().flat_map(Element::children_mut);
    for source in entries.filter_map(|entry| entry.child_mut("source")) {
        if source.child_text("id").is_none_or(str::is_empty) {
            source.remove_child("id");
            source.children_mut().insert(0, Element::new("id").with_text(free.next().unwrap_or_default()));
        }
    }
}
