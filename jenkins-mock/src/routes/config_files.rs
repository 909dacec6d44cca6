use jenkins_model::xml::{Element, element_name_of_class};

use super::Call;
use crate::{
    Permission,
    config::{managed_files, xml},
    http::{Outcome, Refusal, Reply, encode, escape_attribute},
    state::ItemId,
};

impl Call<'_> {
    pub(super) fn config_files(&mut self, owner: ItemId, path: &[&str]) -> Outcome {
        self.require_plugin(managed_files::PLUGIN)?;
        let permission = if owner == ItemId::ROOT { Permission::Administer } else { Permission::JobConfigure };
        self.require(owner, permission)
            .map_err(|missing| if owner == ItemId::ROOT { missing } else { Refusal::NotFound })?;
        let root = self.state.items[owner].config.tree();
        let named = |parameter| managed_files::find(root, self.form.get(parameter)?);
        match path {
            [] | ["index"] => {
                let table = format!("<table>{}</table>", managed_files::all(root).map(row).collect::<String>());
                Ok(self.page_with("Config File Management", &table))
            }
            ["show" | "editConfig"] => {
                let form = form(named("id").ok_or(Refusal::exception("no file has this id"))?);
                Ok(self.page_with("Config File Management", &form))
            }
            ["checkConfigId"] => Ok(Reply::html(match named("configId") {
                Some(_) => "<div class=\"warning\">A config file with this ID already exists</div>",
                None => "<div/>",
            })),
            ["saveConfig"] => {
                self.form_action(owner, permission)?;
                self.save_config_file(owner)
            }
            ["removeConfig"] => {
                self.require_post()?;
                if let Some(id) = named("id").and(self.form.get("id")) {
                    self.state.edit(owner, |root| managed_files::set(root, id, None));
                }
                self.redirect_to(owner, "configfiles/index")
            }
            _ => Err(Refusal::Unserved),
        }
    }

    fn save_config_file(&mut self, owner: ItemId) -> Outcome {
        let form = self.submitted_form()?;
        let field = |name| form["config"][name].as_str();
        let is_plain = |text: &str, marks: &str| {
            !text.is_empty() && text.chars().all(|c| c.is_ascii_alphanumeric() || marks.contains(c))
        };
        let class = field("stapler-class").or(field("$class")).filter(|class| {
            class.starts_with(char::is_alphabetic) && is_plain(class, "._$") && managed_files::is_class(class)
        });
        let class = class.ok_or(Refusal::exception("the form names no class of file"))?;
        let Some(id) = field("id").filter(|id| is_plain(id, "_.-")) else {
            return Ok(Reply::html("<div class=\"error\">The ID is invalid</div>"));
        };
        let fields = ["id", "name", "comment", "content", "providerId"]
            .into_iter()
            .filter_map(|name| Some(xml::leaf(name, field(name)?)));
        let file = xml::parent(Element::new(element_name_of_class(class).into_owned()), fields);
        self.state.edit(owner, |root| managed_files::set(root, id, Some(file)));
        self.redirect_to(owner, "configfiles/index")
    }
}

fn text(file: &Element, name: &str) -> String {
    escape_attribute(file.child_text(name).unwrap_or_default())
}

fn row(file: &Element) -> String {
    let id = encode(file.child_text("id").unwrap_or_default());
    format!(
        "<tr><td><a href=\"editConfig?id={id}\">Edit</a></td><td>{}</td><td>{}</td></tr>",
        text(file, "name"),
        text(file, "comment")
    )
}

fn form(file: &Element) -> String {
    let inputs = ["id", "name", "comment"]
        .map(|name| format!("<input name=\"config.{name}\" type=\"text\" value=\"{}\">", text(file, name)));
    let content = text(file, "content");
    // HTML drops a line end that follows the start tag.
    let padding = if content.starts_with(['\r', '\n']) { "\n" } else { "" };
    format!("<form>{}<textarea name=\"config.content\">{padding}{content}</textarea></form>", inputs.concat())
}
