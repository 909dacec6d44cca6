use jenkins_core::ItemPath;

use crate::{Error, Result};

/// An [`ItemPath`], or text such as `team/api` that is parsed into one.
pub trait IntoItemPath: Sealed {}

mod sealed {
    pub trait Sealed {
        fn into_item_path(self) -> crate::Result<super::ItemPath>;
    }
}
use sealed::Sealed;

macro_rules! into_item_path {
    ($($type:ty),* => |$value:ident| $conversion:expr) => { $(
        impl IntoItemPath for $type {}
        impl Sealed for $type {
            fn into_item_path(self) -> Result<ItemPath> {
                let $value = self;
                $conversion
            }
        }
    )* };
}

into_item_path!(&str, &&str, String, &String => |text| text.parse().map_err(Error::invalid));
into_item_path!(ItemPath => |path| Ok(path));
into_item_path!(&ItemPath => |path| Ok(path.clone()));

/// The path of the item called `name` in `parent`, or at the root.
pub(crate) fn child_path(parent: Option<&ItemPath>, name: &str) -> Result<ItemPath> {
    match parent {
        _ if name.contains('/') => Err(Error::invalid(format!("{name:?} is a path, not a name"))),
        Some(parent) => parent.join(name).map_err(Error::invalid),
        None => name.parse().map_err(Error::invalid),
    }
}
