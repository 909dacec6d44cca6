//! Ids that only a plugin's constructor makes, and that loading XML therefore leaves null.
//!
//! Ours are derived from the item's path and the component's name, so they are the same in each run and differ between
//! items. They are UUIDs of version 8, which tells them from the random ones that Jenkins makes.

use crate::ItemPath;

const UNASSIGNED: &str = "00000000-0000-8000-8000-000000000000";

/// The id of a component that is in no item yet.
pub fn unassigned_id(prefix: &str) -> String {
    format!("{prefix}{UNASSIGNED}")
}

pub(super) fn derive(prefix: &str, item: &ItemPath, name: &str) -> String {
    let hex = format!("{:x}", md5::compute(format!("{}\0{name}", item.key())));
    format!("{prefix}{}-{}-8{}-8{}-{}", &hex[..8], &hex[8..12], &hex[13..16], &hex[17..20], &hex[20..])
}

pub(super) fn is_derived(id: &str, prefix: &str) -> bool {
    let parts: Vec<_> = id.strip_prefix(prefix).unwrap_or_default().split('-').collect();
    parts.iter().map(|part| part.len()).eq([8, 4, 4, 4, 12]) && parts[2].starts_with('8')
}

/// Whether the id is one that other items have too: it is unassigned, or only spells the component's name.
pub(super) fn is_shared(id: &str, prefix: &str, name: &str) -> bool {
    let spelled: String = name.bytes().map(|byte| format!("{byte:02x}")).collect();
    id.strip_prefix(prefix).is_some_and(|rest| rest == UNASSIGNED || rest == spelled)
}
