//! Build wrappers, which set up the environment of a build.

mod artifactory;
mod console;
mod credentials;
mod displays;
mod docker;
mod envinject;
mod exclusion;
mod kubectl;
mod naming;
mod publish_over_ssh;
mod release;
mod ruby;
mod timeout;
mod tools;
mod vault;
mod workspace;

pub use artifactory::*;
pub use console::*;
pub use credentials::*;
pub use displays::*;
pub use docker::*;
pub use envinject::*;
pub use exclusion::*;
pub use kubectl::*;
pub use naming::*;
pub use publish_over_ssh::*;
pub use release::*;
pub use ruby::*;
pub use timeout::*;
pub use tools::*;
pub use vault::*;
pub use workspace::*;

crate::slot! {
    /// Any build wrapper.
    pub Wrapper = "wrapper"
}
