//! Names, the XML tree, secrets and cron, as Jenkins has them. No I/O and no async.
//!
//! The other crates re-export what their users need of this one, so few programs name it.
//!
//! ```
//! use jenkins_core::{ItemPath, xml::Document};
//!
//! let path: ItemPath = "team/api".parse()?;
//! let config = Document::parse("<project><description>The API</description></project>")?;
//! assert_eq!((path.name(), config.root().child_text("description")), ("api", Some("The API")));
//! # Ok::<(), jenkins_core::Error>(())
//! ```

#[cfg(feature = "cron")]
pub mod cron;
mod error;
mod path;
mod printable;
mod secret;
pub mod xml;

pub use error::{Error, ErrorKind, Result};
pub use path::{ItemPath, check_name};
pub use printable::Printable;
pub use secrecy::SecretString;
pub use secret::{Secret, SecretForm};

/// What the model needs to keep a document's layout. Not part of the public API: the two crates move in step.
#[doc(hidden)]
pub mod internal {
    pub use crate::secret::{
        REDACTED, an_embedded_secret_differs, embedded_secrets, is_redaction_of, is_secret, may_be_empty,
        without_embedded_secrets,
    };
    pub use crate::xml::{
        UNPARSED,
        document::Frame,
        element::{Name, Role, Trivia},
        mask::{for_each_secret, holds_secret, is_secret_attribute, masked, name_as_parent},
        xstream::{has_fixed_size, is_collection, names_a_type},
    };
}
