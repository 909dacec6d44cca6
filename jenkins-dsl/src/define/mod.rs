//! One item or view on its way into [`Definitions`](crate::Definitions).

pub(crate) mod constructors;
mod kinds;
mod settings;

use std::{fmt, panic::Location, sync::Arc};

use jenkins_model::{AnyComponent, Component, xml::Element};
pub use settings::{HasAxes, HasLabel, HasParameters, HasPublishers, HasSteps, HasTriggers, HasWrappers};

use crate::Origin;

/// An item or a view, with its path and with how it is to be synced.
///
/// It has every setter of the configuration `T` in it, through the traits in the [prelude](crate::prelude). A method in
/// the singular adds to a list, and one in the plural replaces the list.
#[derive(Debug, Clone)]
#[must_use = "a definition does nothing until it is added to `Definitions`"]
pub struct Definition<T> {
    pub(crate) config: T,
    pub(crate) placement: Placement,
    pub(crate) overrides: Vec<(String, Override<T>)>,
}

/// All of a definition that does not depend on its type. Paths are checked when the definitions are built.
#[derive(Debug, Clone)]
pub(crate) struct Placement {
    pub(crate) path: String,
    pub(crate) origin: Origin,
    pub(crate) previous_paths: Vec<String>,
    /// The servers that it goes to, each with its path there if that differs.
    pub(crate) servers: Vec<(String, Option<String>)>,
    pub(crate) queues_build: bool,
    pub(crate) encrypted_by: Vec<String>,
    pub(crate) faults: Vec<String>,
}

#[derive(Clone)]
pub(crate) struct Override<T>(pub(crate) Arc<dyn Fn(Definition<T>) -> Definition<T> + Send + Sync>);

impl<T> fmt::Debug for Override<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("Override")
    }
}

impl Placement {
    pub(crate) fn new(path: String, origin: Origin) -> Self {
        Self {
            path,
            origin,
            previous_paths: Vec::new(),
            servers: Vec::new(),
            queues_build: false,
            encrypted_by: Vec::new(),
            faults: Vec::new(),
        }
    }
}

impl<T> Definition<T> {
    /// The configuration as it stands.
    pub fn config(&self) -> &T {
        &self.config
    }

    /// Gives it another path, as when a copy of one definition starts the next. Previous names are forgotten.
    #[track_caller]
    pub fn named(mut self, path: impl Into<String>) -> Self {
        self.placement.path = path.into();
        self.placement.origin = Location::caller().into();
        self.placement.previous_paths.clear();
        self
    }

    /// Says what the item was called before. If the controller has it under that path, it is renamed or moved, and
    /// keeps its builds.
    pub fn previously(mut self, path: impl Into<String>) -> Self {
        self.placement.previous_paths.push(path.into());
        self
    }

    /// Queues a build of the job whenever an apply has created or changed it.
    pub fn queue_build(mut self) -> Self {
        self.placement.queues_build = true;
        self
    }

    /// Says which controller encrypted the secrets in it, by the key that a refused plan names.
    ///
    /// Only that controller can read them, and any other would take the ciphertext for the secret. A sync therefore sends
    /// an encrypted secret only to a controller that is named here or has it already. A pull records this by itself.
    pub fn encrypted_by(mut self, controller: impl Into<String>) -> Self {
        self.placement.encrypted_by.push(controller.into());
        self
    }

    /// Sends it to the server with this name. Without any such call it goes to the default server.
    pub fn server(mut self, name: impl Into<String>) -> Self {
        let name = name.into();
        if self.placement.servers.iter().all(|(server, _)| *server != name) {
            self.placement.servers.push((name, None));
        }
        self
    }

    /// Sends it to the server with this name, changed by `change`. That runs after every other call, and may give it
    /// another path there with [`named`](Self::named).
    pub fn server_with(
        mut self,
        name: impl Into<String>,
        change: impl Fn(Self) -> Self + Send + Sync + 'static,
    ) -> Self {
        let name = name.into();
        self.overrides.push((name.clone(), Override(Arc::new(change))));
        self.server(name)
    }

    /// Changes the configuration's fields directly.
    pub fn edit(mut self, edit: impl FnOnce(&mut T)) -> Self {
        edit(&mut self.config);
        self
    }

    /// Passes the definition through a function, so that a shared group of settings reads as part of the chain.
    pub fn apply(self, settings: impl FnOnce(Self) -> Self) -> Self {
        settings(self)
    }
}

impl<T: Component> Definition<T> {
    /// Changes the XML, which reaches whatever has no setter. Later setters see the result.
    ///
    /// ```
    /// # use jenkins_dsl::prelude::*;
    /// let job = freestyle("api").configure(|xml| xml.child_or_insert("quietPeriod").set_text("5"));
    /// assert_eq!(job.config().quiet_period, Some(5));
    /// ```
    pub fn configure(mut self, edit: impl FnOnce(&mut Element)) -> Self {
        self.config = self.config.configure(edit);
        self
    }

    /// Adds an element that has no field, or replaces the one of that name.
    pub fn with_xml(self, child: Element) -> Self {
        self.configure(|xml| xml.put_child(child))
    }

    /// Adds the fields of `more`, which declares what a newer plugin saves and this kind lacks.
    pub fn with_fields(mut self, more: impl Component) -> Self {
        self.config = self.config.with_fields(more);
        self
    }
}

impl<T: Into<AnyComponent>> Definition<T> {
    /// The same definition as a `U`, to reach that type's setters: for a template that was fetched as an
    /// [`Item`](jenkins_model::Item). If it is something else, `build()` says so.
    pub fn typed<U: Component>(self) -> Definition<U> {
        let Self { config, mut placement, overrides } = self;
        let config: AnyComponent = config.into();
        if !overrides.is_empty() {
            placement.faults.push("call `typed` before `server_with`".into());
        }
        let config = config.get::<U>().map(std::borrow::Cow::into_owned).unwrap_or_else(|| {
            placement.faults.push(format!("the template is a {:?}, not a {:?}", config.class(), U::class_name()));
            U::default()
        });
        Definition { config, placement, overrides: Vec::new() }
    }
}

impl<T> AsMut<T> for Definition<T> {
    fn as_mut(&mut self) -> &mut T {
        &mut self.config
    }
}
