//! What the macro can tell of a field from how its type is written.

use proc_macro2::TokenStream;
use quote::quote;
use syn::{GenericArgument, PathArguments, Type};

/// How a field's type shapes its setter.
pub(crate) enum Shape<'a> {
    One(&'a Type),
    Optional(&'a Type),
    List(&'a Type),
    Map(&'a Type, &'a Type),
}

impl<'a> Shape<'a> {
    pub(crate) fn of(ty: &'a Type) -> Self {
        let Type::Path(path) = ty else {
            return if let Type::Group(group) = ty { Self::of(&group.elem) } else { Self::One(ty) };
        };
        let Some(last) = path.path.segments.last() else { return Self::One(ty) };
        let PathArguments::AngleBracketed(arguments) = &last.arguments else { return Self::One(ty) };
        match arguments.args.first() {
            Some(GenericArgument::Type(inner)) if last.ident == "Option" => Self::Optional(inner),
            Some(GenericArgument::Type(Type::Tuple(pair))) if pair.elems.len() == 2 => {
                Self::Map(&pair.elems[0], &pair.elems[1])
            }
            Some(GenericArgument::Type(inner)) if last.ident == "Vec" => Self::List(inner),
            _ => Self::One(ty),
        }
    }

    /// What an `Option` holds, or else the shape itself.
    pub(crate) fn present(self) -> Self {
        if let Self::Optional(ty) = self { Self::of(ty) } else { self }
    }

    /// The type of the setter's argument.
    pub(crate) fn parameter(&self) -> TokenStream {
        match *self {
            Self::One(ty) | Self::Optional(ty) => match Self::of(ty) {
                Self::One(ty) => accepted(ty),
                inner => inner.parameter(),
            },
            Self::List(ty) => {
                let item = accepted(ty);
                quote!(impl IntoIterator<Item = #item>)
            }
            Self::Map(key, value) => {
                let (key, value) = (accepted(key), accepted(value));
                quote!(impl IntoIterator<Item = (#key, #value)>)
            }
        }
    }

    /// Java's null, false or zero, as a constant where there is one.
    pub(crate) fn blank(&self) -> TokenStream {
        match *self {
            Self::One(ty) if is_named(ty, &["bool"]) => quote!(false),
            Self::One(ty) if is_named(ty, &["f64"]) => quote!(0.0),
            Self::One(ty) if is_primitive(ty) => quote!(0),
            Self::One(ty) if !is_named(ty, &["String"]) => quote!(jenkins_model::reflect::Blank::blank()),
            Self::Optional(_) => quote!(None),
            _ => quote!(jenkins_model::reflect::Empty::EMPTY),
        }
    }

    /// A statement that puts what the setter accepts in `place`.
    pub(crate) fn assign(&self, place: &TokenStream, value: &TokenStream) -> TokenStream {
        match *self {
            Self::One(ty) if !is_primitive(ty) => quote!(jenkins_model::reflect::set(&mut #place, #value);),
            Self::Optional(ty) if !is_primitive(ty) && matches!(Self::of(ty), Self::One(_)) => {
                quote!(jenkins_model::reflect::set_some(&mut #place, #value);)
            }
            _ => {
                let value = self.convert(value);
                quote!(#place = #value;)
            }
        }
    }

    /// Turns what the setter accepts into the field's type.
    fn convert(&self, value: &TokenStream) -> TokenStream {
        match *self {
            Self::One(ty) if is_primitive(ty) => value.clone(),
            Self::One(_) => quote!(jenkins_model::Fits::fit(#value)),
            Self::Optional(ty) => {
                let inner = Self::of(ty).convert(value);
                quote!(Some(#inner))
            }
            Self::List(_) => quote!(jenkins_model::reflect::fit_all(#value)),
            Self::Map(..) => quote!(jenkins_model::reflect::fit_pairs(#value)),
        }
    }
}

pub(crate) fn is_named(ty: &Type, names: &[&str]) -> bool {
    matches!(ty, Type::Path(path) if names.iter().any(|name| path.path.is_ident(name)))
}

pub(crate) fn is_primitive(ty: &Type) -> bool {
    is_named(ty, &["bool", "u16", "u32", "u64", "i32", "i64", "f64"])
}

pub(crate) fn accepted(ty: &Type) -> TokenStream {
    if is_primitive(ty) { quote!(#ty) } else { quote!(impl jenkins_model::Fits<#ty>) }
}
