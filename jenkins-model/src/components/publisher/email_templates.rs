use crate::components::declare::*;

/// Sends email as templates in the controller's settings say.
#[component(
    Publisher,
    class = "org.jenkinsci.plugins.emailext_template.ExtendedEmailTemplatePublisher",
    plugin = "emailext-template",
    takes(templates)
)]
pub struct TemplatedEmail {
    /// The templates.
    #[field(xml = "templateIds")]
    templates: Vec<EmailTemplateId>,
}

/// A template of a [`TemplatedEmail`].
#[component(class = "org.jenkinsci.plugins.emailext_template.TemplateId", takes(id))]
pub struct EmailTemplateId {
    /// Its id, which is not its name.
    #[field(xml = "templateId")]
    id: String,
}
