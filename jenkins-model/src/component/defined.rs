use crate::{AnyComponent, ItemPath, Result};

/// An item or a view together with its full name, which is all that the client and the mock need to create it.
///
/// The definitions of `jenkins-dsl` implement it.
#[diagnostic::on_unimplemented(
    message = "a `{Self}` is not a definition",
    note = "start one with `freestyle`, `pipeline`, `folder`, `list_view` or `define`"
)]
pub trait Defined {
    /// The full name and the configuration, ready to be sent.
    ///
    /// # Errors
    /// Whatever is wrong with either, such as an illegal name or a bad cron line.
    fn resolve(&self) -> Result<(ItemPath, AnyComponent)>;
}
