//! The tables that declarations expand to, and the code that works from them.
//!
//! Not part of the public API: it serves the macros and the crates of this workspace, which move in step.

mod copy;
mod equal;
mod field;
mod layout;
mod macros;
pub(crate) mod read;
pub(crate) mod reference;
mod registry;
mod scalar;
mod schema;
mod setting;
pub(crate) mod shapes;
pub(crate) mod write;

pub(crate) use copy::assign;
pub use copy::cloned;
pub use equal::{debug, same, same_record};
pub use field::{
    Blank, Field, Record, Sequence, View, ViewMut, drop_provisional, follow, for_each_record, mark_provisional,
};
pub use inventory;
pub(crate) use jenkins_core::internal::Role;
pub use jenkins_core::internal::{
    embedded_secrets, has_fixed_size, holds_secret, is_collection, name_as_parent, names_a_type,
    without_embedded_secrets,
};
pub use layout::Layout;
pub(crate) use layout::is_bookkeeping;
pub use read::is_structure;
pub use reference::{points_back, without_marks};
#[cfg(test)]
pub(crate) use registry::registered;
pub use registry::{Registration, schema_of, schemas};
pub use scalar::{Kind, Scalar};
pub use schema::{FieldSchema, Owner, Schema, SlotSchema};
pub use serde;
pub use setting::{Empty, fit_all, fit_pairs, make, make_blank, push, set, set_some};
pub use shapes::{items_of_immutable_list, threshold};

pub use crate::json::{deserialize, serialize};
pub use crate::meaning::{ids::unassigned_id, node::RECORDED};
