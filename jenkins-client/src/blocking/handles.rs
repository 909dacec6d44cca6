use futures_util::TryStreamExt;

use super::{IntoBlocking, block_on};
use crate::Result;

macro_rules! handles {
    ($attributes:tt $($name:ident)*) => { $(handles!(@one $attributes $name);)* };
    (@one [$($attribute:tt)*] $name:ident) => {
        #[doc = concat!("The blocking form of [`", stringify!($name), "`](crate::", stringify!($name), ").")]
        $($attribute)*
        pub struct $name(pub(crate) crate::$name);

        impl From<crate::$name> for $name {
            fn from(handle: crate::$name) -> Self {
                Self(handle)
            }
        }

        impl IntoBlocking<$name> for crate::$name {
            fn into_blocking(self) -> $name {
                $name(self)
            }
        }

        impl IntoBlocking<Result<$name>> for Result<crate::$name> {
            fn into_blocking(self) -> Result<$name> {
                self.map($name)
            }
        }

        impl IntoBlocking<Result<Option<$name>>> for Result<Option<crate::$name>> {
            fn into_blocking(self) -> Result<Option<$name>> {
                Ok(self?.map($name))
            }
        }

        impl IntoBlocking<Result<Vec<$name>>> for Result<Vec<crate::$name>> {
            fn into_blocking(self) -> Result<Vec<$name>> {
                Ok(self?.into_iter().map($name).collect())
            }
        }
    };
}

handles! {
    [#[derive(Debug, Clone)]]
    Admin Build Credential Credentials Files Folder Input Jenkins Job Label Lock LogRecorder ManagedFiles
    Node Plugin Plugins Promotion Queue QueueItem ScriptApprovals User View
}
handles! { [#[derive(Debug)] #[must_use]] Download JenkinsBuilder Request Script Trigger Webhook }

/// The blocking form of [`Streaming`](crate::Streaming): an iterator that ends after its first error.
#[derive(Debug)]
#[must_use = "nothing is requested until the iterator is advanced"]
pub struct Streaming<T>(crate::Streaming<T>);

impl<T> Iterator for Streaming<T> {
    type Item = Result<T>;

    fn next(&mut self) -> Option<Result<T>> {
        block_on(self.0.try_next()).transpose()
    }
}

impl<T> IntoBlocking<Streaming<T>> for crate::Streaming<T> {
    fn into_blocking(self) -> Streaming<T> {
        Streaming(self)
    }
}
