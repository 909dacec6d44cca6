//! The builder methods of a component.

use proc_macro2::{Ident, TokenStream};
use quote::quote;
use syn::{GenericArgument, PathArguments, Type, ext::IdentExt};

use crate::declaration::{Field, identifier};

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
    fn present(self) -> Self {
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

    /// Turns what the setter accepts into the field's type.
    pub(crate) fn convert(&self, value: &TokenStream) -> TokenStream {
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

fn accepted(ty: &Type) -> TokenStream {
    if is_primitive(ty) { quote!(#ty) } else { quote!(impl jenkins_model::Fits<#ty>) }
}

/// The name of the method that appends to a list: the singular of the field's name, or else `add_` and that name.
pub(crate) fn adder(field: &Field, all: &[Field]) -> Option<Ident> {
    if !matches!(Shape::of(&field.ty).present(), Shape::List(_) | Shape::Map(..)) {
        return None;
    }
    let plural = field.name.unraw().to_string();
    let endings = [
        ("ies", "y"),
        ("ches", "ch"),
        ("shes", "sh"),
        ("sses", "ss"),
        ("uses", "us"),
        ("xes", "x"),
        ("ss", "ss"),
        ("s", ""),
    ];
    let singular = endings.iter().find_map(|(from, to)| Some(format!("{}{to}", plural.strip_suffix(from)?)));
    let free = singular.filter(|singular| all.iter().all(|other| other.name != singular));
    field.adder.clone().or_else(|| Some(identifier(&free.unwrap_or_else(|| format!("add_{plural}")), &field.name)))
}

/// The setter of a field, and its adder. `target` is the expression for the component.
pub(crate) fn methods(field: &Field, all: &[Field], visibility: &TokenStream, target: &TokenStream) -> TokenStream {
    let Field { name, attributes, .. } = field;
    let shape = Shape::of(&field.ty);
    let (parameter, value) = (shape.parameter(), shape.convert(&quote!(value)));
    let follow = field.has("leads").then(|| quote!(jenkins_model::reflect::follow(&mut self);));
    let mut methods = quote! {
        #(#attributes)* #[inline] #[must_use]
        #visibility fn #name(mut self, value: #parameter) -> Self { #target.#name = #value; #follow self }
    };
    let Some(adder) = adder(field, all) else { return methods };
    let list = if let Shape::Optional(_) = shape {
        quote!((*#target.#name.get_or_insert_default()))
    } else {
        quote!(#target.#name)
    };
    let (parameters, item) = match shape.present() {
        Shape::Map(key, value) => {
            let (key, value) = (accepted(key), accepted(value));
            (quote!(key: #key, value: #value), quote!((jenkins_model::Fits::fit(key), jenkins_model::Fits::fit(value))))
        }
        Shape::One(ty) | Shape::Optional(ty) | Shape::List(ty) => {
            let parameter = accepted(ty);
            (quote!(value: #parameter), quote!(jenkins_model::Fits::fit(value)))
        }
    };
    let (doc, add) = if field.has("unique") {
        (
            format!("Adds one to `{name}`, in place of any of the same kind."),
            quote!(jenkins_model::replace_or_push(&mut #list, #item)),
        )
    } else if field.has("provisional") {
        (
            format!("Appends one to `{name}`. The first takes the place of the default."),
            quote!(jenkins_model::reflect::drop_provisional(&mut #list); #list.push(#item)),
        )
    } else {
        (format!("Appends one to `{name}`."), quote!(#list.push(#item)))
    };
    methods.extend(quote! {
        #[doc = #doc] #[inline] #[must_use]
        #visibility fn #adder(mut self, #parameters) -> Self { #add; #follow self }
    });
    methods
}
