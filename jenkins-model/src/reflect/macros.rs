//! The parts of a declaration's expansion that are the same for all. The compiler expands these much faster than an
//! unoptimised procedural macro could.
//!
//! Whatever is not in the table of a `dyn Record` is `#[inline]`, so that it is compiled only where a program calls it.

#[doc(hidden)]
#[macro_export]
macro_rules! __record {
    ($name:ident [$($slot:ident)*] [$($index:literal $field:ident)*] { $($schema:tt)* }) => {
        const _: () = {
            use $crate::reflect as r;

            static ABSENT: ::std::sync::OnceLock<Box<dyn r::Record>> = ::std::sync::OnceLock::new();
            static SCHEMA: r::Schema = r::Schema {
                name: stringify!($name),
                module: module_path!(),
                absent: &ABSENT,
                $($schema)*
            };

            impl r::Record for $name {
                fn schema(&self) -> &'static r::Schema {
                    &SCHEMA
                }

                fn field(&self, index: usize) -> &dyn r::Field {
                    match index { $($index => &self.$field,)* _ => &self.__layout }
                }

                fn field_mut(&mut self, index: usize) -> &mut dyn r::Field {
                    match index { $($index => &mut self.$field,)* _ => &mut self.__layout }
                }

                fn layout(&self) -> &r::Layout {
                    &self.__layout
                }

                fn layout_mut(&mut self) -> &mut r::Layout {
                    &mut self.__layout
                }
            }

            impl Clone for $name {
                #[inline]
                fn clone(&self) -> Self {
                    r::cloned(self)
                }
            }

            impl $crate::Component for $name {
                const SCHEMA: &'static r::Schema = &SCHEMA;
            }

            impl ::std::fmt::Debug for $name {
                #[inline]
                fn fmt(&self, f: &mut ::std::fmt::Formatter<'_>) -> ::std::fmt::Result {
                    r::debug(self, f)
                }
            }

            impl PartialEq for $name {
                #[inline]
                fn eq(&self, other: &Self) -> bool {
                    r::same_record(self, other)
                }
            }

            $crate::__serde!($name);
            $(impl $crate::Fits<$slot> for $name {
                #[inline]
                fn fit(self) -> $slot {
                    $crate::AnyComponent::typed(Box::new(self)).into()
                }
            }

            impl From<$name> for $slot {
                #[inline]
                fn from(component: $name) -> Self {
                    $crate::Fits::fit(component)
                }
            })*
        };
    };
}

#[doc(hidden)]
#[macro_export]
macro_rules! __register {
    ($name:ident) => {
        // Some versions of `inventory` name operating systems that the compiler does not know yet.
        #[allow(unexpected_cfgs)]
        const _: () = {
            $crate::reflect::inventory::submit!($crate::reflect::Registration(<$name as $crate::Component>::SCHEMA));
        };
    };
}

#[doc(hidden)]
#[macro_export]
macro_rules! __serde {
    ($name:ident) => {
        impl $crate::reflect::serde::Serialize for $name {
            fn serialize<S: $crate::reflect::serde::Serializer>(
                &self,
                to: S,
            ) -> ::std::result::Result<S::Ok, S::Error> {
                $crate::reflect::serialize(self, to)
            }
        }

        impl<'de> $crate::reflect::serde::Deserialize<'de> for $name {
            fn deserialize<D: $crate::reflect::serde::Deserializer<'de>>(
                from: D,
            ) -> ::std::result::Result<Self, D::Error> {
                $crate::reflect::deserialize(from)
            }
        }
    };
}

#[doc(hidden)]
#[macro_export]
macro_rules! __fits_text {
    ($name:ident $builder:ident $($text:ty),*) => {
        $(impl $crate::Fits<$name> for $text {
            #[inline]
            fn fit(self) -> $name {
                $builder(self)
            }
        })*
    };
}

#[doc(hidden)]
#[macro_export]
macro_rules! __text_enum {
    ($name:ident [$($variant:ident $text:literal)*]) => {
        const _: () = {
            use $crate::reflect as r;

            const NAMES: &[&str] = &[$(stringify!($variant)),*];
            const TEXTS: &[&str] = &[$($text),*];

            impl r::Scalar for $name {
                fn kind(&self) -> r::Kind {
                    r::Kind::Enum(stringify!($name), NAMES[*self as usize])
                }

                fn text(&self) -> ::std::borrow::Cow<'_, str> {
                    ::std::borrow::Cow::Borrowed(TEXTS[*self as usize])
                }

                fn take(&mut self, text: &mut String) -> bool {
                    *self = match text.as_str() {
                        $($text => $name::$variant,)*
                        _ => return false,
                    };
                    text.clear();
                    true
                }
            }

            impl r::Field for $name {
                fn view(&self) -> r::View<'_> {
                    r::View::Scalar(self)
                }

                fn view_mut(&mut self) -> r::ViewMut<'_> {
                    r::ViewMut::Scalar(self)
                }
            }

            impl r::Blank for $name {
                fn blank() -> Self {
                    <Self as Default>::default()
                }
            }

            impl ::std::fmt::Debug for $name {
                #[inline]
                fn fmt(&self, f: &mut ::std::fmt::Formatter<'_>) -> ::std::fmt::Result {
                    f.write_str(NAMES[*self as usize])
                }
            }

            $crate::__serde!($name);
        };
    };
}

/// Declares an extension point: a type that holds any one component that names it, or raw XML.
///
/// A plugin's own inner list, such as the strategies of a timeout, needs one. With a label, reports count its
/// components on their own; without, as part of the component that holds them.
///
/// ```
/// use jenkins_model::{component, slot};
///
/// slot! {
///     /// How a deployment proceeds.
///     pub Rollout
/// }
///
/// /// Replaces all instances at once.
/// #[component(Rollout, class = "com.example.AllAtOnce", plugin = "example")]
/// pub struct AllAtOnce {}
///
/// assert!(Rollout::from(all_at_once()).is::<AllAtOnce>());
/// ```
#[macro_export]
macro_rules! slot {
    ($(#[$attribute:meta])* $visibility:vis $name:ident $(= $label:literal)?) => {
        $(#[$attribute])*
        #[derive(Clone, Default, PartialEq)]
        $visibility struct $name($crate::AnyComponent);

        const _: () = {
            use $crate::{AnyComponent, reflect as r, xml::Element};

            static SLOT: r::SlotSchema = r::SlotSchema {
                name: stringify!($name),
                label: [$(Some($label),)? None][0],
            };

            impl r::Field for $name {
                fn view(&self) -> r::View<'_> {
                    r::View::Slot(&self.0, &SLOT)
                }

                fn view_mut(&mut self) -> r::ViewMut<'_> {
                    r::ViewMut::Slot(&mut self.0)
                }
            }

            impl r::Blank for $name {
                fn blank() -> Self {
                    Self(AnyComponent::default())
                }
            }

            impl ::std::ops::Deref for $name {
                type Target = AnyComponent;

                #[inline]
                fn deref(&self) -> &AnyComponent {
                    &self.0
                }
            }

            impl ::std::ops::DerefMut for $name {
                #[inline]
                fn deref_mut(&mut self) -> &mut AnyComponent {
                    &mut self.0
                }
            }

            impl From<AnyComponent> for $name {
                #[inline]
                fn from(component: AnyComponent) -> Self {
                    Self(component)
                }
            }

            impl From<$name> for AnyComponent {
                #[inline]
                fn from(slot: $name) -> Self {
                    slot.0
                }
            }

            impl From<Element> for $name {
                #[inline]
                fn from(element: Element) -> Self {
                    Self(element.into())
                }
            }

            impl $crate::Fits<$name> for Element {
                #[inline]
                fn fit(self) -> $name {
                    self.into()
                }
            }

            impl ::std::fmt::Debug for $name {
                #[inline]
                fn fmt(&self, f: &mut ::std::fmt::Formatter<'_>) -> ::std::fmt::Result {
                    ::std::fmt::Debug::fmt(&self.0, f)
                }
            }

            $crate::__serde!($name);
        };
    };
}
