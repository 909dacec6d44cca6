//! Settings that several kinds of job share, each put where its kind needs it.

use jenkins_model::{
    Component, Fits,
    axis::Axis,
    item::*,
    parameter::Parameter,
    property::{BuildDiscarder, LogRotator, Parameters, PipelineTriggers, Property},
    publisher::Publisher,
    replace_or_push,
    step::Step,
    trigger::Trigger,
    wrapper::Wrapper,
};

use super::Definition;

/// Declares a trait for the kinds that have a list, so that using it on another kind is a readable error.
macro_rules! has_list {
    ($(#[$attribute:meta])* $name:ident, $method:ident: $item:ty, $($type:ident.$field:ident),*) => {
        $(#[$attribute])*
        pub trait $name {
            /// The list.
            fn $method(&mut self) -> &mut Vec<$item>;
        }

        $(impl $name for $type {
            fn $method(&mut self) -> &mut Vec<$item> {
                &mut self.$field
            }
        })*
    };
}

has_list! {
    /// A kind of job that has build steps.
    #[diagnostic::on_unimplemented(
        message = "a `{Self}` has no build steps",
        label = "steps cannot be added to a `{Self}`",
        note = "a Pipeline's steps go in its script; a Maven job has `pre_step` and `post_step`"
    )]
    HasSteps, step_list: Step,
    Freestyle.steps, MatrixJob.steps, MultiJob.steps, BuildFlow.steps
}

has_list! {
    /// A kind of job that has post-build actions.
    #[diagnostic::on_unimplemented(message = "a `{Self}` has no post-build actions", note = "a Pipeline's go in its script")]
    HasPublishers, publisher_list: Publisher,
    Freestyle.publishers, MatrixJob.publishers, MavenJob.publishers, MultiJob.publishers,
    IvyJob.publishers, BuildFlow.publishers
}

has_list! {
    /// A kind of job that has build wrappers.
    #[diagnostic::on_unimplemented(message = "a `{Self}` has no build wrappers", note = "a Pipeline's go in its script")]
    HasWrappers, wrapper_list: Wrapper,
    Freestyle.wrappers, MatrixJob.wrappers, MavenJob.wrappers, MultiJob.wrappers,
    IvyJob.wrappers, BuildFlow.wrappers
}

has_list! {
    /// A kind of job that has axes.
    #[diagnostic::on_unimplemented(
        message = "a `{Self}` has no axes",
        label = "axes cannot be added to a `{Self}`",
        note = "only a matrix job has axes: start it with `matrix_job`"
    )]
    HasAxes, axis_list: Axis, MatrixJob.axes
}

has_list! {
    /// A kind of item that has triggers.
    #[diagnostic::on_unimplemented(message = "a `{Self}` has no triggers")]
    HasTriggers, trigger_list: Trigger,
    Freestyle.triggers, MatrixJob.triggers, MavenJob.triggers, MultiJob.triggers,
    IvyJob.triggers, BuildFlow.triggers, Multibranch.triggers, DefaultsMultibranch.triggers, OrganizationFolder.triggers
}

has_list! {
    /// A kind of item that has builds, and so parameters and a build discarder among its properties.
    #[diagnostic::on_unimplemented(message = "a `{Self}` has no builds of its own", note = "for a multibranch project, set this in the Jenkinsfile")]
    HasParameters, property_list: Property,
    Freestyle.properties, MatrixJob.properties, MavenJob.properties, MultiJob.properties,
    IvyJob.properties, BuildFlow.properties, Pipeline.properties, ExternalJob.properties
}

impl HasTriggers for Pipeline {
    fn trigger_list(&mut self) -> &mut Vec<Trigger> {
        // A template may have them in the old place, which would replace the property when Jenkins loads the job.
        let old = std::mem::take(&mut self.legacy_triggers);
        match property::<PipelineTriggers>(&mut self.properties) {
            Some(property) => {
                if !old.is_empty() {
                    property.triggers = old;
                }
                &mut property.triggers
            }
            None => &mut self.legacy_triggers,
        }
    }
}

/// A kind of job that is tied to nodes by a label.
#[diagnostic::on_unimplemented(
    message = "a `{Self}` has no label",
    note = "a Pipeline chooses its agent in its script"
)]
pub trait HasLabel {
    /// Ties the job to the nodes that match.
    fn set_label(&mut self, expression: String);
}

macro_rules! has_label {
    ($($type:ident),*) => {
        $(impl HasLabel for $type {
            fn set_label(&mut self, expression: String) {
                self.can_roam = expression.is_empty();
                self.assigned_node = Some(expression).filter(|expression| !expression.is_empty());
            }
        })*
    };
}

has_label!(Freestyle, MatrixJob, MavenJob, MultiJob, IvyJob, BuildFlow);

/// The property of type `P`, added if there is none.
pub(super) fn property<P: Component + Into<Property>>(properties: &mut Vec<Property>) -> Option<&mut P> {
    if properties.iter().all(|property| property.get::<P>().is_none()) {
        properties.push(P::default().into());
    }
    properties.iter_mut().find_map(|property| property.get_mut())
}

impl<T> Definition<T> {
    /// Appends a build step.
    pub fn step(self, step: impl Fits<Step>) -> Self
    where
        T: HasSteps,
    {
        self.edit(|job| job.step_list().push(step.fit()))
    }

    /// Appends a post-build action.
    pub fn publisher(self, publisher: impl Fits<Publisher>) -> Self
    where
        T: HasPublishers,
    {
        self.edit(|job| job.publisher_list().push(publisher.fit()))
    }

    /// Adds a build wrapper, in place of any of the same kind.
    pub fn wrapper(self, wrapper: impl Fits<Wrapper>) -> Self
    where
        T: HasWrappers,
    {
        self.edit(|job| replace_or_push(job.wrapper_list(), wrapper.fit()))
    }

    /// Appends an axis.
    pub fn axis(self, axis: impl Fits<Axis>) -> Self
    where
        T: HasAxes,
    {
        self.edit(|job| job.axis_list().push(axis.fit()))
    }

    /// Adds a trigger, in place of any of the same kind: Jenkins keeps one of each. A Pipeline's go in its property.
    pub fn trigger(self, trigger: impl Fits<Trigger>) -> Self
    where
        T: HasTriggers,
    {
        self.edit(|job| replace_or_push(job.trigger_list(), trigger.fit()))
    }

    /// Runs builds only on the nodes that match a label expression, or on any node if it is empty.
    pub fn label(self, expression: impl Fits<String>) -> Self
    where
        T: HasLabel,
    {
        self.edit(|job| job.set_label(expression.fit()))
    }

    /// Appends a parameter. A second one of the same name is an error: see [`without_parameter`](Self::without_parameter).
    pub fn parameter(self, parameter: impl Fits<Parameter>) -> Self
    where
        T: HasParameters,
    {
        self.edit(|job| {
            if let Some(property) = property::<Parameters>(job.property_list()) {
                property.parameters.push(parameter.fit());
            }
        })
    }

    /// Removes a parameter that a template brought.
    pub fn without_parameter(self, name: &str) -> Self
    where
        T: HasParameters,
    {
        self.edit(|job| {
            job.property_list().retain_mut(|property| {
                let Some(Parameters { parameters, .. }) = property.get_mut() else { return true };
                parameters.retain(|parameter| parameter.text("name").is_none_or(|own| own != name));
                !parameters.is_empty()
            });
        })
    }

    /// Deletes old builds, as in `discard_old_builds(keep().days(30).builds(20))`.
    pub fn discard_old_builds(self, keep: LogRotator) -> Self
    where
        T: HasParameters,
    {
        self.edit(|job| replace_or_push(job.property_list(), BuildDiscarder::default().strategy(keep).into()))
    }
}
