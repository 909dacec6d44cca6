//! The builder methods of a component.

use proc_macro2::{Ident, TokenStream};
use quote::quote;
use syn::ext::IdentExt;

use crate::{
    declaration::{Declaration, Field, Lookup, identifier},
    shape::{Shape, accepted},
};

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

/// The name of the method that empties a field, for which a setter cannot be given "nothing".
///
/// Only the catalogue has these unasked, because a user's type may have a method of that name already.
pub(crate) fn remover(field: &Field, declaration: &Declaration) -> Option<Ident> {
    let start = field.default.as_ref().or(field.absent.as_ref());
    let starts_filled = start.is_some_and(|value| !matches!(value.to_string().as_str(), "None" | "[]"));
    let is_needed = match Shape::of(&field.ty) {
        Shape::Optional(ty) => starts_filled || !matches!(Shape::of(ty), Shape::One(_)),
        Shape::List(_) | Shape::Map(..) => starts_filled,
        Shape::One(_) => false,
    };
    let is_made = is_needed && declaration.lookup == Lookup::Listed && !field.has("legacy");
    field
        .remover
        .clone()
        .or_else(|| is_made.then(|| identifier(&format!("without_{}", field.name.unraw()), &field.name)))
}

/// The setter of a field, its adder and its remover. `target` is the expression for the component.
pub(crate) fn methods(
    field: &Field,
    declaration: &Declaration,
    visibility: &TokenStream,
    target: &TokenStream,
) -> TokenStream {
    let Field { name, attributes, .. } = field;
    let (shape, place) = (Shape::of(&field.ty), quote!(#target.#name));
    // The listing of the API is read from the documentation, and must have the old forms too.
    let hidden = (field.has("legacy") && declaration.lookup == Lookup::Listed)
        .then(|| quote!(#[cfg_attr(not(api_listing), doc(hidden))]));
    let head = quote!(#hidden #[inline] #[must_use] #visibility fn);
    let follow = field.has("leads").then(|| quote!(jenkins_model::reflect::follow(&mut self);));

    let (parameter, assign) = (shape.parameter(), shape.assign(&place, &quote!(value)));
    let mut methods = quote!(#(#attributes)* #head #name(mut self, value: #parameter) -> Self { #assign #follow self });
    let list = if let Shape::Optional(_) = shape { quote!((*#place.get_or_insert_default())) } else { place.clone() };
    let shape = shape.present();
    if let Some(remover) = remover(field, declaration) {
        let (doc, remove) = match shape {
            Shape::List(_) | Shape::Map(..) => (format!("Makes `{name}` an empty list."), quote!(#list.clear())),
            _ => (format!("Leaves `{name}` unset, in place of its default."), quote!(#place = None)),
        };
        methods.extend(quote!(#[doc = #doc] #head #remover(mut self) -> Self { #remove; self }));
    }
    if let Some(adder) = adder(field, &declaration.fields) {
        let (parameters, doc, add) = addition(field, &shape, &list);
        methods.extend(quote!(#[doc = #doc] #head #adder(mut self, #parameters) -> Self { #add; #follow self }));
    }
    methods
}

/// The parameters of an adder, its documentation and its body.
fn addition(field: &Field, shape: &Shape<'_>, list: &TokenStream) -> (TokenStream, String, TokenStream) {
    let (name, appends) = (&field.name, format!("Appends one to `{}`.", field.name));
    let parameter = match *shape {
        Shape::Map(key, value) => {
            let (key, value) = (accepted(key), accepted(value));
            let add = quote!(#list.push((jenkins_model::Fits::fit(key), jenkins_model::Fits::fit(value))));
            return (quote!(key: #key, value: #value), appends, add);
        }
        Shape::One(ty) | Shape::Optional(ty) | Shape::List(ty) => accepted(ty),
    };
    let push = quote!(jenkins_model::reflect::push(&mut #list, value));
    let (doc, add) = if field.has("unique") {
        (
            format!("Adds one to `{name}`, in place of any of the same kind."),
            quote!(jenkins_model::replace_or_push(&mut #list, jenkins_model::Fits::fit(value))),
        )
    } else if field.has("provisional") {
        (
            format!("{appends} The first takes the place of the default."),
            quote!(jenkins_model::reflect::drop_provisional(&mut #list); #push),
        )
    } else {
        (appends, push)
    };
    (quote!(value: #parameter), doc, add)
}
