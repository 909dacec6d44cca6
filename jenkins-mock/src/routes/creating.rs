use icu_normalizer::ComposingNormalizerBorrowed;

use super::Call;
use crate::{
    Permission,
    config::Kind,
    http::{Outcome, Refusal, Reply, escape_html},
    state::ItemId,
};

impl Call<'_> {
    /// `list_view` is the view that the request came through, which then lists the new item.
    pub(super) fn create_item(&mut self, parent: ItemId, list_view: Option<&[&str]>) -> Outcome {
        if !self.state.items[parent].config.kind.is_modifiable() {
            return Err(Refusal::NotFound);
        }
        self.action(parent, Permission::JobCreate)?;
        let mode = self.parameter("mode");
        if self.request.header("content-type").is_none() && mode.as_deref() != Some("copy") {
            return Err(Refusal::failure("No Content-Type header set"));
        }
        let name = self.parameter("name").ok_or(Refusal::failure("Query parameter 'name' is required"))?;
        if let Some(taken) = self.state.items[parent].child(name.trim())
            && !self.permits(taken, Permission::JobRead)
        {
            return Err(if self.permits(taken, Permission::JobDiscover) {
                Refusal::Denied(format!("Please login to access job {name}"))
            } else {
                // Jenkins gives no reason, which would show that the item exists.
                Refusal::failure("")
            });
        }
        let name = self.state.free_name(parent, &name)?;
        let (id, by_form) = match mode.as_deref() {
            Some("copy") => (self.copy(parent, name)?, true),
            // Jenkins writes the file under the composed form of the name, and then looks for it under the given one.
            _ if self.has_xml_body() && !ComposingNormalizerBorrowed::new_nfc().is_normalized(name) => {
                return Err(Refusal::exception("the name is not in Unicode's composed form"));
            }
            _ if self.has_xml_body() => {
                (self.state.add_item(parent, name, self.state.load_posted(&self.created_xml()?)?), false)
            }
            Some(class) => (self.create_blank(parent, name, class)?, true),
            None => return Err(Refusal::failure("No mode given")),
        };
        self.state.grant_creator(&self.caller, id);
        if let Some(view) = list_view {
            self.state.edit_view(parent, view, |view| {
                view.set_job_names([view.job_names(), vec![name.to_owned()]].concat())
            })?;
        }
        if by_form { self.redirect_to(id, "configure") } else { Ok(Reply::ok()) }
    }

    fn copy(&mut self, parent: ItemId, name: &str) -> Outcome<ItemId> {
        let from = self
            .form
            .get("from")
            .filter(|from| !from.is_empty())
            .ok_or(Refusal::failure("Specify which job to copy"))?;
        let source = self.state.items.resolve(parent, from).filter(|&source| self.permits(source, Permission::JobRead));
        let source = source.ok_or_else(|| Refusal::failure(format!("No such job: {from}")))?;
        self.require(source, Permission::JobExtendedRead).map_err(|_| Refusal::Missing(Permission::JobConfigure))?;
        if memchr::memmem::find(&self.state.items[source].config.xml, b">{AQAA").is_some() {
            self.require(source, Permission::JobConfigure)?;
        }
        Ok(self.state.copy_item(source, parent, name))
    }

    fn create_blank(&mut self, parent: ItemId, name: &str, class: &str) -> Outcome<ItemId> {
        let kind = Kind::of_root(class).filter(|kind| kind.class == class);
        let kind = kind.ok_or_else(|| Refusal::failure(format!("No item type ‘{class}’ is known")))?;
        let id = self.state.create_item(parent, name, &format!("<{}/>", kind.root))?;
        self.state.items[id].case_sensitive = false;
        self.state.save(id);
        Ok(id)
    }

    pub(super) fn check_job_name(&self, parent: ItemId) -> Outcome {
        self.require(parent, Permission::JobCreate)?;
        let name = self.form.get("value").unwrap_or_default();
        let is_hidden =
            self.state.items[parent].child(name).is_some_and(|taken| !self.permits(taken, Permission::JobDiscover));
        Ok(Reply::html(match self.state.free_name(parent, name) {
            Err(Refusal::Failure(message)) if !is_hidden => {
                format!("<div class=\"error\">{}</div>", escape_html(&message))
            }
            _ => "<div/>".to_owned(),
        }))
    }
}
