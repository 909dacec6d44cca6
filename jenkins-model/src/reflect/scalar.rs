//! Values that are stored as the text of one element.

use std::{borrow::Cow, mem};

use super::{Blank, Field, View, ViewMut};
use crate::{Cron, Secret};

pub trait Scalar {
    fn kind(&self) -> Kind;
    /// The text that Jenkins would write.
    fn text(&self) -> Cow<'_, str>;
    /// Takes the value from `text`. If it does not fit, returns `false` and leaves both alone.
    ///
    /// `text` is emptied unless it spells the value in a way that [`text`](Self::text) would not.
    fn take(&mut self, text: &mut String) -> bool;
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Kind {
    Text,
    Secret,
    Cron,
    Bool,
    /// With the name that XStream gives it in a list, and its Rust name.
    Integer(&'static str, &'static str),
    Decimal,
    /// With the Rust names of the enum and of the variant.
    Enum(&'static str, &'static str),
}

impl Kind {
    /// Whether every text fits.
    pub fn is_text(self) -> bool {
        matches!(self, Self::Text | Self::Secret | Self::Cron)
    }
}

macro_rules! scalar {
    ($type:ty, $kind:expr, |$value:ident| $to_text:expr, |$this:ident, $text:ident| $take:expr) => {
        impl Scalar for $type {
            fn kind(&self) -> Kind {
                $kind
            }

            fn text(&self) -> Cow<'_, str> {
                let $value = self;
                $to_text.into()
            }

            fn take(&mut self, $text: &mut String) -> bool {
                let $this = self;
                $take
            }
        }

        impl Field for $type {
            fn view(&self) -> View<'_> {
                View::Scalar(self)
            }

            fn view_mut(&mut self) -> ViewMut<'_> {
                ViewMut::Scalar(self)
            }
        }

        impl Blank for $type {
            fn blank() -> Self {
                Self::default()
            }
        }
    };
}

macro_rules! integers {
    ($($type:ty: $alias:literal),*) => {
        $(scalar!($type, Kind::Integer($alias, stringify!($type)), |value| value.to_string(), |this, text| parsed(this, text.parse().ok(), text));)*
    };
}

scalar!(String, Kind::Text, |value| value.as_str(), |this, text| moved(this, text));
scalar!(Secret, Kind::Secret, |value| value.expose(), |this, text| moved(this, text));
scalar!(Cron, Kind::Cron, |value| value.as_str(), |this, text| moved(this, text));
scalar!(bool, Kind::Bool, |value| if *value { "true" } else { "false" }, |this, text| parsed(
    this,
    boolean(text),
    text
));
scalar!(f64, Kind::Decimal, |value| format!("{value:?}"), |this, text| {
    parsed(this, text.parse().ok().filter(|number: &f64| number.is_finite()), text)
});
integers!(u16: "int", u32: "int", i32: "int", u64: "long", i64: "long");

fn moved<T: From<String>>(value: &mut T, text: &mut String) -> bool {
    *value = mem::take(text).into();
    true
}

fn parsed<T: Scalar>(value: &mut T, parsed: Option<T>, text: &mut String) -> bool {
    let Some(parsed) = parsed else { return false };
    *value = parsed;
    if value.text() == *text {
        text.clear();
    }
    true
}

/// Jenkins reads any other text as false too, but that is more likely a mistake than meant.
fn boolean(text: &str) -> Option<bool> {
    let is_true = text.eq_ignore_ascii_case("true");
    (is_true || text.is_empty() || text.eq_ignore_ascii_case("false")).then_some(is_true)
}
