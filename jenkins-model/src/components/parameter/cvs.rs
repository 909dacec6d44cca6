use crate::components::declare::*;

/// A choice among the tags and branches of a CVS module.
#[component(Parameter, class = "hudson.scm.CvsTagsParamDefinition", plugin = "cvs", builder = cvs_tag_param,
    takes(name, root, module))]
pub struct CvsTagParameter {
    /// The name, which builds see as a variable.
    name: String,
    /// The help text.
    description: Option<String>,
    /// The `CVSROOT` of the repository.
    #[field(xml = "cvsRoot")]
    root: String,
    /// The password.
    password: Secret,
    /// The module.
    #[field(xml = "moduleName")]
    module: String,
    /// Logs in with `password`.
    password_required: bool,
}
