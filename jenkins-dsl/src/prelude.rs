//! Everything that a file of definitions needs: `use jenkins_dsl::prelude::*;`.

#[doc(no_inline)]
pub use jenkins_model::{
    self, AnyComponent, BuildResult, Component, Cron, Secret,
    axis::*,
    column::*,
    component,
    condition::*,
    item::*,
    job_filter::*,
    parameter::*,
    permission,
    property::*,
    publisher::*,
    reporter::*,
    scm::*,
    slot,
    source::*,
    step::*,
    text_enum,
    trigger::*,
    view::*,
    wrapper::*,
    xml::{Element, raw},
};

#[doc(no_inline)]
pub use crate::{
    AnyDefinition, Definition, Definitions, DefinitionsBuilder, define::constructors::*, env_secret, user_content,
};
