//! The credentials plugin's stores.

mod new;
mod store;

pub use new::NewCredential;
pub use store::{Credential, CredentialInfo, Credentials};
