use crate::{Cron, Secret};

/// What a setter accepts for a field of type `T`: a `T` itself, text for what is made of text, and a component or a
/// raw [`Element`](crate::xml::Element) for a slot.
#[diagnostic::on_unimplemented(
    message = "a `{Self}` cannot be used as a `{T}`",
    label = "this is a `{Self}`, and a `{T}` is needed here",
    note = "each component fits one kind of place, such as `step`, `trigger` or `publisher`: its module says which"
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

macro_rules! text_fits {
    ($($from:ty => $to:ty),*) => {
        $(impl Fits<$to> for $from {
            fn fit(self) -> $to {
                String::from(self).into()
            }
        })*
    };
}

text_fits!(&str => String, &String => String, &str => Cron, &String => Cron, &str => Secret, &String => Secret);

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
