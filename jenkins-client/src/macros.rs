//! Declarations that would otherwise be written twice.

/// Traces each method of an `impl` block, and repeats its signature and docs on the blocking handle
/// of the same name. In the copy, the name of every handle means its blocking form.
macro_rules! with_blocking {
    (impl $handle:ident { $(
        $(#[$attribute:meta])*
        pub $($word:ident)+ $(<$generic:ident: $bound:path>)? ($($input:tt)*) -> $output:ty $body:block
    )* }) => {
        // A body of one expression keeps its braces.
        #[allow(unused_braces)]
        impl $handle { $(
            $(#[$attribute])*
            pub $($word)+ $(<$generic: $bound>)? ($($input)*) -> $output {
                crate::macros::trace_call(stringify!($handle), stringify!($($word)+));
                $body
            }
        )* }

        #[cfg(feature = "blocking")]
        const _: () = {
            use crate::blocking::handles::*;
            impl $handle { $(
                crate::blocking::forward! {
                    $handle [$(#[$attribute])*] [$($word)+] [$(<$generic: $bound>)?] ($($input)*) -> $output
                }
            )* }
        };
    };
}

/// Names a method as it starts, without its arguments. `declaration` is like `async fn delete`.
pub(crate) fn trace_call(handle: &str, declaration: &str) {
    tracing::trace!(target: "jenkins_client::call", "{handle}::{}", declaration.split_whitespace().last().unwrap_or_default());
}

/// Marks a struct as read from a reply: absent fields take their default, unknown ones are ignored.
/// A public one is also written, in the form that it is read from.
macro_rules! reply {
    ($(#[$attribute:meta])* pub struct $($rest:tt)*) => {
        #[derive(Debug, Clone, Default, PartialEq, serde::Deserialize, serde::Serialize)]
        #[serde(default, rename_all = "camelCase")]
        #[non_exhaustive]
        $(#[$attribute])*
        pub struct $($rest)*
    };
    ($(#[$attribute:meta])* $visibility:vis struct $($rest:tt)*) => {
        #[derive(Debug, Clone, Default, PartialEq, serde::Deserialize)]
        #[serde(default, rename_all = "camelCase")]
        #[non_exhaustive]
        $(#[$attribute])*
        $visibility struct $($rest)*
    };
}

/// Declares an enum of words to which Jenkins or a plugin may add.
macro_rules! open_enum {
    ($(#[$attribute:meta])* $name:ident { $($(#[$doc:meta])* $variant:ident = $word:literal,)* }) => {
        $(#[$attribute])*
        #[derive(Debug, Clone, PartialEq, Eq, Hash, serde::Deserialize, serde::Serialize)]
        #[serde(from = "String", into = "String")]
        #[non_exhaustive]
        pub enum $name {
            $($(#[$doc])* $variant,)*
            /// A word that this version does not know, or an empty one if Jenkins sent none.
            Other(String),
        }

        impl $name {
            /// The word as Jenkins writes it.
            pub fn as_str(&self) -> &str {
                match self {
                    $(Self::$variant => $word,)*
                    Self::Other(word) => word,
                }
            }
        }

        impl Default for $name {
            fn default() -> Self {
                Self::Other(String::new())
            }
        }

        impl From<String> for $name {
            fn from(word: String) -> Self {
                match word.as_str() {
                    $($word => Self::$variant,)*
                    _ => Self::Other(word),
                }
            }
        }

        impl From<$name> for String {
            fn from(value: $name) -> Self {
                value.as_str().to_owned()
            }
        }

        impl std::fmt::Display for $name {
            fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                f.pad(self.as_str())
            }
        }
    };
}

pub(crate) use macro_rules_attribute::apply;
pub(crate) use {open_enum, reply, with_blocking};
