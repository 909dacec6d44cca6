//! Everything that a file of definitions needs: `use jenkins_dsl::prelude::*;`.

pub use jenkins_model::{
    self, AnyComponent, BuildResult, Component, Cron, Secret,
    axis::*,
    column::*,
    component,
    condition::*,
    item::*,
    job_filter::*,
    parameter::*,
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

pub use crate::{Definition, Definitions, DefinitionsBuilder, define::constructors::*, env_secret, user_content};
