use super::Controller;
use crate::{
    Error, Permission,
    http::{Outcome, Refusal},
    installation::Offer,
    state::{State, level_rank},
};

/// What an administrator would do on the controller itself, or from a [script](Controller::on_script).
impl Controller {
    /// Sets how many executors the built-in node has: two at first.
    pub fn set_executors(&self, count: u16) {
        self.state().set_built_in_executors(count);
    }

    /// Turns CSRF protection on or off.
    pub fn set_crumbs(&self, required: bool) {
        self.state().security.crumbs = required;
    }

    /// Connects an agent, as its own process would. Fails if there is no such agent.
    pub fn connect_agent(&self, name: &str) -> Result<(), Error> {
        self.attempt("connect the agent", name, |state| {
            state.nodes.get_mut(name).ok_or(Refusal::NotFound)?.connect();
            Ok(())
        })
    }

    /// Grants a user permissions on the whole controller. Fails if there is no such user.
    pub fn grant(&self, user: &str, permissions: impl IntoIterator<Item = Permission>) -> Result<(), Error> {
        self.attempt("grant permissions to", user, |state| {
            state.security.user_mut(user).ok_or(Refusal::NotFound)?.permissions.extend(permissions);
            Ok(())
        })
    }

    /// Sets a user's full name. Fails if there is no such user.
    pub fn set_full_name(&self, user: &str, name: &str) -> Result<(), Error> {
        self.attempt("name the user", user, |state| {
            name.clone_into(&mut state.security.user_mut(user).ok_or(Refusal::NotFound)?.full_name);
            Ok(())
        })
    }

    /// Approves a script by its hash, such as `SHA512:d4d8...`, or a signature for the sandbox.
    pub fn approve(&self, hash_or_signature: &str) {
        self.state().approvals.approved.insert(hash_or_signature.to_owned());
    }

    /// Adds a cloud, which starts no agents.
    pub fn add_cloud(&self, name: impl Into<String>) {
        self.state().clouds.push(name.into());
    }

    /// Offers a plugin on the update site. Once any is offered, no other can be installed from there.
    pub fn offer_plugin(&self, id: &str, version: &str, title: &str) {
        let offer = Offer { version: version.to_owned(), title: title.to_owned() };
        self.state().plugins.offers.insert(id.to_owned(), offer);
    }

    /// Sets the `jenkins.yaml` that Configuration as Code reads when a client asks for a reload.
    pub fn set_casc_file(&self, yaml: impl Into<String>) {
        self.state().casc_file = Some(yaml.into());
    }

    /// Writes to the controller's log. Fails unless `level` is one of Java's, such as `INFO` or `FINE`.
    pub fn write_log(&self, logger: &str, level: &str, message: &str) -> Result<(), Error> {
        self.attempt("log at the level", level, |state| {
            level_rank(level).ok_or(Refusal::NotFound)?;
            state.logging.write(state.clock.now(), logger, level, message);
            Ok(())
        })
    }

    fn attempt(
        &self,
        action: &str,
        subject: &str,
        change: impl FnOnce(&mut State) -> Outcome<()>,
    ) -> Result<(), Error> {
        change(&mut self.state()).map_err(|refusal| Error::new(action, subject, refusal))
    }
}
