//! The fields that kinds of items inherit from one Java class, each list written once.

use crate::{
    property::{BuildDiscarder, LogRotator, Property},
    scm::{Scm, no_scm},
};

/// Declares an item with the fields of `AbstractItem` in front of its own.
macro_rules! item {
    ($(#[$($attribute:tt)*])* pub struct $name:ident { $($fields:tt)* }) => {
        $(#[$($attribute)*])*
        pub struct $name {
            /// What builds and plugins have recorded. It belongs to the controller, and is never compared.
            #[field(runtime)]
            actions: Option<Element>,
            /// The text on the item's page.
            description: String,
            /// The name to show in place of the real one.
            display_name: Option<String>,
            $($fields)*
        }

        impl AsMut<$name> for $name {
            fn as_mut(&mut self) -> &mut Self {
                self
            }
        }
    };
}

/// Declares an item with the fields of `Job`. Its `normalize` must call [`move_log_rotator`].
macro_rules! job {
    ($(#[$($attribute:tt)*])* pub struct $name:ident { $($fields:tt)* }) => {
        item! {
            $(#[$($attribute)*])*
            pub struct $name {
                /// The old place of the [`BuildDiscarder`](crate::property::BuildDiscarder) property.
                #[field(legacy, form = "hudson.tasks.LogRotator")]
                log_rotator: Option<crate::property::LogRotator>,
                /// Keeps the builds of upstream jobs that builds of this one depend on.
                keep_dependencies: bool,
                /// Parameters, how many builds to keep, and what plugins add.
                #[field(unique, filled)]
                properties: Vec<Property>,
                $($fields)*
            }
        }
    };
}

/// Declares an item with the fields of `AbstractProject`. It must have `wrappers`. Its `normalize` must call
/// `normalize_project`, and an `upgrade` of its own `upgrade_project`.
macro_rules! project {
    ($(#[doc = $doc:literal])* #[component($($option:tt)*)] pub struct $name:ident { $($fields:tt)* }) => {
        job! {
            $(#[doc = $doc])*
            #[component(upgrade = $name::upgrade_project, check = $name::check_project, $($option)*)]
            pub struct $name {
                /// What to check out.
                #[field(default = crate::scm::no_scm())]
                scm: Option<Scm>,
                /// How to check out, where a plugin offers another way.
                scm_checkout_strategy: Option<crate::item::CheckoutStrategy>,
                /// Seconds that a build waits in the queue, in place of the controller's setting.
                quiet_period: Option<u32>,
                /// How often to try a failed checkout again, in place of the controller's setting.
                scm_checkout_retry_count: Option<u32>,
                /// The label expression that chooses a node. It counts only while `can_roam` is false.
                #[field(label)]
                assigned_node: Option<String>,
                /// Whether builds may run on any node.
                #[field(default = true)]
                can_roam: bool,
                /// Whether new builds are refused. Left unset, a sync keeps what the controller has.
                disabled: Option<bool>,
                /// Waits while a downstream job is building or queued.
                block_build_when_downstream_building: bool,
                /// Waits while an upstream job is building or queued.
                block_build_when_upstream_building: bool,
                /// The name of the JDK installation to build with.
                jdk: Option<String>,
                /// The token that lets a script start builds without logging in.
                auth_token: Option<Secret>,
                /// What starts builds.
                #[field(unique, filled)]
                triggers: Vec<Trigger>,
                /// Lets several builds run at once.
                concurrent_build: bool,
                /// The folder to build in, in place of one that Jenkins chooses.
                custom_workspace: Option<String>,
                $($fields)*
            }
        }

        impl $name {
            fn normalize_project(&mut self) {
                super::families::move_log_rotator(&mut self.log_rotator, &mut self.properties);
                super::families::fill_project(&mut self.scm, &mut self.disabled);
                self.upgrade_project();
            }

            fn upgrade_project(&mut self) {
                crate::wrapper::replace_set_env(&mut self.wrappers);
            }

            fn check_project(&self) -> Vec<Problem> {
                let is_ignored = self.can_roam && self.assigned_node.as_ref().is_some_and(|label| !label.is_empty());
                let advice = "this lets builds run anywhere, so the label has no effect; set it to false";
                let old = super::families::OF_HUDSON.iter().filter(|name| crate::reflect::Record::layout(self).had(name));
                let old = old.map(|name| Problem::warning(*name, "only Hudson had this field, and Jenkins drops it"));
                warn_if(is_ignored, "canRoam", advice).into_iter().chain(old).collect()
            }
        }
    };
}

/// Declares an item with the fields of `Project`: steps, publishers and wrappers.
macro_rules! project_with_steps {
    ($(#[$($attribute:tt)*])* pub struct $name:ident { $($fields:tt)* }) => {
        project! {
            $(#[$($attribute)*])*
            pub struct $name {
                /// The build steps, in order.
                #[field(xml = "builders", filled)]
                steps: Vec<Step>,
                /// The post-build actions, in order.
                #[field(filled)]
                publishers: Vec<Publisher>,
                /// What sets up the environment of a build.
                #[field(xml = "buildWrappers", filled)]
                wrappers: Vec<Wrapper>,
                $($fields)*
            }
        }
    };
}

/// Declares an item with the fields of `AbstractFolder`, given the holder of views and the icon that it starts with.
macro_rules! abstract_folder {
    ($views:ident, $icon:ident, $(#[$($attribute:tt)*])* pub struct $name:ident { $($fields:tt)* }) => {
        item! {
            $(#[$($attribute)*])*
            pub struct $name {
                /// Credentials, shared libraries, managed files, and what else plugins add.
                #[field(unique, filled)]
                properties: Vec<Property>,
                /// What holds the views.
                #[field(default = $views())]
                folder_views: Option<crate::item::ViewHolder>,
                /// The old place of the views.
                #[field(legacy, xml = "views")]
                legacy_views: Vec<View>,
                /// The old place of the tab bar.
                #[field(legacy)]
                views_tab_bar: Option<crate::item::TabBar>,
                /// The old place of the name of the first view.
                #[field(legacy)]
                primary_view: Option<String>,
                /// How the health is worked out. Left unset, the controller chooses.
                #[field(stock = "", generated)]
                health_metrics: Option<Vec<crate::item::HealthMetric>>,
                /// The picture that stands for it in lists.
                #[field(default = $icon())]
                icon: Option<crate::item::FolderIcon>,
                $($fields)*
            }
        }

        impl $name {
            fn fill_views_and_icon(&mut self) {
                self.folder_views.get_or_insert_with(|| $views().into());
                self.icon.get_or_insert_with(|| $icon().into());
            }
        }
    };
}

/// Declares an item with the fields of `ComputedFolder`, given its holder of views. Its `normalize` must call
/// `normalize_computed`.
macro_rules! computed_folder {
    ($views:ident, $(#[$($attribute:tt)*])* pub struct $name:ident { $($fields:tt)* }) => {
        computed_folder! { $views, [], $(#[$($attribute)*])* pub struct $name { $($fields)* } }
    };
    ($views:ident, $triggers:tt, $(#[$($attribute:tt)*])* pub struct $name:ident { $($fields:tt)* }) => {
        abstract_folder! {
            $views, metadata_icon,
            $(#[$($attribute)*])*
            pub struct $name {
                /// What happens to the items whose branch or repository is gone.
                #[field(xml = "orphanedItemStrategy", default = crate::source::discard_orphans())]
                orphans: Option<crate::source::OrphanedItemStrategy>,
                /// What starts scans.
                #[field(unique, filled, default = $triggers)]
                triggers: Vec<Trigger>,
                /// Whether scans and builds are refused. Left unset, a sync keeps what the controller has.
                disabled: Option<bool>,
                $($fields)*
            }
        }

        impl $name {
            fn normalize_computed(&mut self) {
                // Whatever views it is given, it puts its own in their place.
                self.folder_views.take_if(|holder| holder.class() != crate::item::ViewHolder::from($views()).class());
                self.legacy_views.clear();
                (self.views_tab_bar, self.primary_view) = (None, None);
                self.fill_views_and_icon();
                self.orphans.get_or_insert_with(|| crate::source::discard_orphans().into());
                self.disabled.get_or_insert(false);
            }
        }
    };
}

/// The fields that a project has in Hudson, from which Jenkins parted, and not in Jenkins.
pub(super) const OF_HUDSON: [&str; 5] =
    ["creationTime", "createdBy", "advancedAffinityChooser", "cleanWorkspaceRequired", "project-properties"];

/// A top-level `<logRotator>` means the same as the property, which wins if both exist.
pub(super) fn move_log_rotator(log_rotator: &mut Option<LogRotator>, properties: &mut Vec<Property>) {
    if let Some(strategy) = log_rotator.take()
        && !properties.iter().any(|property| property.is::<BuildDiscarder>())
    {
        properties.insert(0, BuildDiscarder::default().strategy(strategy).into());
    }
}

pub(super) fn fill_project(scm: &mut Option<Scm>, disabled: &mut Option<bool>) {
    scm.get_or_insert_with(|| no_scm().into());
    disabled.get_or_insert(false);
}
