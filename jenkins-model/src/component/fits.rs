use std::borrow::Cow;

use crate::{Cron, Secret};

/// What a setter accepts for a field of type `T`: a `T` itself, text for what is made of text, and a component or a
/// raw [`Element`](crate::xml::Element) for a slot.
///
/// Text is a `&str`, `&&str`, `String`, `&String` or `Cow<str>`, so the items of a slice or of `.iter()` will do.
#[diagnostic::on_unimplemented(
    message = "a `{Self}` cannot be used as a `{T}`",
    label = "this is a `{Self}`, and a `{T}` is needed here",
    note = "if `{T}` is an enum, pass one of its variants; if it is a slot such as `Step` or `Trigger`, pass a component from that slot's module"
)]
pub trait Fits<T> {
    /// Converts the value.
    fn fit(self) -> T;
}

#[diagnostic::do_not_recommend]
impl<T> Fits<T> for T {
    fn fit(self) -> T {
        self
    }
}

/// `String: Text<T>` says that a `T` is text. It is a trait of its own, and this way round, because only then does the
/// compiler show its message in place of that of [`Fits`].
#[diagnostic::on_unimplemented(
    message = "text is needed here, and this is a `{T}`",
    label = "this is not text",
    note = "pass a `&str` or a `String`: `.to_string()` makes one of a number, and `.expose()` of a `Secret`",
    note = "for several values, look for a setter in the plural; a list of job names is one text with commas"
)]
#[allow(unreachable_pub, reason = "sealed")]
pub trait Text<T> {
    fn of(text: T) -> Self;
}

impl<T> Fits<String> for T
where
    String: Text<T>,
{
    fn fit(self) -> String {
        String::of(self)
    }
}

macro_rules! texts {
    ($($type:ty),*) => {$(
        impl Text<$type> for String {
            fn of(text: $type) -> Self {
                str::to_owned(&text)
            }
        }

        impl Fits<Cron> for $type {
            fn fit(self) -> Cron {
                str::to_owned(&self).into()
            }
        }

        impl Fits<Secret> for $type {
            fn fit(self) -> Secret {
                str::to_owned(&self).into()
            }
        }
    )*};
}

texts!(&str, &&str, &String, &&String, Cow<'_, str>, &Cow<'_, str>);

impl Fits<Cron> for String {
    fn fit(self) -> Cron {
        self.into()
    }
}

impl Fits<Secret> for String {
    fn fit(self) -> Secret {
        self.into()
    }
}

impl Fits<Secret> for crate::SecretString {
    fn fit(self) -> Secret {
        self.into()
    }
}

/// One permission, or a list of them. `N` only keeps the two cases apart.
#[diagnostic::on_unimplemented(
    message = "a `{Self}` is neither a permission nor a list of them",
    note = "pass a constant of the module `permission`, or an array of them"
)]
#[allow(unreachable_pub, reason = "sealed")]
pub trait Permissions<N> {
    fn into_ids(self) -> Vec<String>;
}

impl<T: Fits<String>> Permissions<()> for T {
    fn into_ids(self) -> Vec<String> {
        vec![self.fit()]
    }
}

impl<T: IntoIterator<Item: Fits<String>>> Permissions<Vec<()>> for T {
    fn into_ids(self) -> Vec<String> {
        self.into_iter().map(Fits::fit).collect()
    }
}
