//! Expands a declaration: the struct, its table, its defaults and its builder.

use proc_macro2::{Literal, TokenStream};
use quote::{format_ident, quote};

use crate::{
    declaration::{Declaration, Field},
    setters::{self, Shape},
};

/// How a program finds a declaration by its class.
pub(crate) enum Lookup {
    /// It registers itself when the program starts.
    Registered,
    /// It is in the model's catalogue.
    Listed,
}

pub(crate) fn expand(declaration: &Declaration, lookup: Lookup) -> TokenStream {
    let Declaration { attributes, visibility, name, slots, fields, .. } = declaration;
    let definitions = fields.iter().map(|Field { attributes, name, ty, .. }| quote!(#(#attributes)* pub #name: #ty,));
    let indexed = fields.iter().enumerate().map(|(index, Field { name, .. })| {
        let index = Literal::usize_unsuffixed(index);
        quote!(#index #name)
    });
    let absent = fields.iter().map(|field| {
        let name = &field.name;
        let value =
            field.absent.as_ref().map_or_else(|| quote!(jenkins_model::reflect::Blank::blank()), |v| initial(field, v));
        quote!(#name: #value,)
    });
    let defaults = fields.iter().filter_map(form_default);
    let setters = fields.iter().map(|field| setters::methods(field, fields, &quote!(pub), &quote!(self)));
    let (schema, builder) = (schema(declaration), builder(declaration));
    let registration = match lookup {
        _ if slots.is_empty() => quote!(),
        Lookup::Registered => quote!(jenkins_model::__register!(#name);),
        // The catalogue's own test compares its list with these.
        Lookup::Listed => quote!(#[cfg(test)] jenkins_model::__register!(#name);),
    };
    quote! {
        #registration

        #(#attributes)* #[derive(Clone)]
        #visibility struct #name { #(#definitions)* __layout: jenkins_model::reflect::Layout }

        jenkins_model::__record!(#name [#(#slots)*] [#(#indexed)*] #schema);

        impl jenkins_model::reflect::Blank for #name {
            fn blank() -> Self { Self { #(#absent)* __layout: jenkins_model::reflect::Blank::blank() } }
        }

        impl Default for #name {
            #[allow(unused_mut)]
            fn default() -> Self {
                let mut new: Self = jenkins_model::reflect::Blank::blank();
                #(#defaults)*
                new
            }
        }

        #[allow(clippy::should_implement_trait, clippy::wrong_self_convention)]
        impl #name { #(#setters)* }

        #builder
    }
}

/// A `default` or `absent` value, which is written as the setter's argument would be.
fn initial(field: &Field, value: &TokenStream) -> TokenStream {
    match value.to_string().as_str() {
        "None" | "[]" => quote!(Default::default()),
        _ => Shape::of(&field.ty).convert(value),
    }
}

fn form_default(field: &Field) -> Option<TokenStream> {
    let value = match (&field.default, Shape::of(&field.ty)) {
        (Some(value), _) if field.has("provisional") => {
            let value = initial(field, value);
            quote!(jenkins_model::reflect::provisional(#value))
        }
        (Some(value), _) => initial(field, value),
        (None, _) if field.text("id").is_some() => {
            let prefix = field.text("id");
            initial(field, &quote!(jenkins_model::reflect::unassigned_id(#prefix)))
        }
        // A nested value starts from its own form defaults.
        (None, Shape::One(ty))
            if field.absent.is_none() && !setters::is_primitive(ty) && !setters::is_named(ty, &["String"]) =>
        {
            quote!(Default::default())
        }
        _ => return None,
    };
    let name = &field.name;
    Some(quote!(new.#name = #value;))
}

fn schema(declaration: &Declaration) -> TokenStream {
    let Declaration { name, classes, plugin, job_dsl, arguments, slots, fields, .. } = declaration;
    let element = classes.first().map_or_else(|| name.to_string(), |class| class.replace('_', "__").replace('$', "_-"));
    let builder = declaration.builder.as_ref().map(ToString::to_string).unwrap_or_default();
    let fields = fields.iter().map(|field| {
        let Field { name, xml, flags, .. } = field;
        let (name, adder) =
            (name.to_string(), setters::adder(field, fields).map(|adder| adder.to_string()).into_iter());
        let texts = field.texts.iter().map(|(key, text)| quote!(#key: Some(#text),));
        quote!(F { name: #name, xml: #xml, #(adder: #adder,)* #(#flags: true,)* #(#texts)* ..F::PLAIN })
    });
    let optional = |value: Option<TokenStream>| value.map_or_else(|| quote!(None), |value| quote!(Some(#value)));
    let [normalize, upgrade, follow] =
        [&declaration.normalize, &declaration.upgrade, &declaration.follow].map(|rule| {
            optional(
                rule.as_ref().map(|f| quote!(|record| if let Some(it) = record.downcast_mut::<#name>() { #f(it) })),
            )
        });
    let check = optional(
        declaration.check.as_ref().map(|f| quote!(|record| record.downcast_ref::<#name>().map(#f).unwrap_or_default())),
    );
    let back_reference = optional(
        declaration.back_reference.as_ref().map(|pair| quote!({ use jenkins_model::reflect::Owner::*; (#pair) })),
    );
    quote! {{
        classes: &[#(#classes),*], element: #element, plugin: #plugin, job_dsl: #job_dsl, builder: #builder,
        arguments: &[#(#arguments),*], slots: &[#(stringify!(#slots)),*],
        fields: { #[allow(unused_imports)] use jenkins_model::reflect::FieldSchema as F; &[#(#fields),*] },
        normalize: #normalize, upgrade: #upgrade, follow: #follow, check: #check, back_reference: #back_reference,
    }}
}

fn builder(declaration: &Declaration) -> TokenStream {
    let Declaration { attributes, visibility, name, builder, fields, .. } = declaration;
    if declaration.is_document() {
        let forwarder = format_ident!("{name}Builder");
        let doc = format!("The setters of [`{name}`], for whatever wraps one.");
        let methods = fields.iter().map(|field| setters::methods(field, fields, &quote!(), &quote!(self.as_mut())));
        return quote! {
            #[doc = #doc] #[allow(clippy::wrong_self_convention)]
            #visibility trait #forwarder: AsMut<#name> + Sized { #(#methods)* }
            impl<T: AsMut<#name>> #forwarder for T {}
        };
    }
    let arguments: Vec<_> = declaration.arguments.iter().map(|&index| &fields[index]).collect();
    let names: Vec<_> = arguments.iter().map(|field| &field.name).collect();
    let types = arguments.iter().map(|field| Shape::of(&field.ty).parameter());
    let summary = attributes.iter().filter(|attribute| attribute.path().is_ident("doc"));
    let link = format!("\nReturns a [`{name}`] with the defaults of Jenkins' form.");
    let from_text = match &arguments[..] {
        [only] if declaration.slots.is_empty() && is_text(only) => {
            quote!(jenkins_model::__fits_text!(#name #builder);)
        }
        _ => quote!(),
    };
    quote! {
        #(#summary)* #[doc = #link] #[inline] #[must_use]
        #visibility fn #builder(#(#names: #types),*) -> #name { <#name as Default>::default() #(.#names(#names))* }
        #from_text
    }
}

fn is_text(field: &Field) -> bool {
    matches!(Shape::of(&field.ty), Shape::One(ty) | Shape::Optional(ty) if setters::is_named(ty, &["String"]))
}
