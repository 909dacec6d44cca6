//! The declarations: a folder for each extension point, and in it a file for each plugin or small family.

pub mod axis;
mod catalogue;
pub mod column;
pub mod condition;
pub mod item;
pub mod job_filter;
pub mod parameter;
pub mod permission;
pub mod property;
pub mod publisher;
pub mod reporter;
mod rules;
pub mod scm;
pub mod source;
pub mod step;
pub mod trigger;
pub mod view;
pub mod wrapper;

pub(crate) use catalogue::CATALOGUE;

/// What nearly every file of declarations needs.
#[allow(unused_imports)]
mod declare {
    pub(super) use super::{
        axis::Axis,
        column::Column,
        condition::Condition,
        item::Item,
        job_filter::JobFilter,
        parameter::Parameter,
        property::Property,
        publisher::Publisher,
        reporter::Reporter,
        rules::{old_form, require_lists, warn_if},
        scm::{Scm, ScmBrowser, ScmExtension},
        source::{Navigator, Source, Trait},
        step::Step,
        trigger::Trigger,
        view::View,
        wrapper::Wrapper,
    };
    pub(super) use jenkins_derive::listed_component as component;

    pub(super) use crate::{BuildResult, Component, Cron, Problem, Secret, slot, text_enum, xml::Element};
}
