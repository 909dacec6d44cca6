//! Expands a declaration: the struct, its table, its defaults and its builder.

use proc_macro2::{Literal, TokenStream};
use quote::{format_ident, quote};

use crate::{
    declaration::{Declaration, Field, Lookup},
    setters,
    shape::{Shape, is_named, is_primitive},
};

pub(crate) fn expand(declaration: &Declaration) -> TokenStream {
    let Declaration { attributes, visibility, name, slots, fields, .. } = declaration;
    let definitions = fields.iter().map(|Field { attributes, name, ty, .. }| quote!(#(#attributes)* pub #name: #ty,));
    let indexed = fields.iter().enumerate().map(|(index, Field { name, .. })| {
        let index = Literal::usize_unsuffixed(index);
        quote!(#index #name)
    });
    let blank = fields.iter().map(|Field { name, ty, .. }| {
        let value = Shape::of(ty).blank();
        quote!(#name: #value,)
    });
    let absent: Vec<_> = fields.iter().filter_map(|field| Some(initial(field, field.absent.as_ref()?))).collect();
    let defaults: Vec<_> = fields.iter().filter_map(form_default).collect();
    let literal = quote!(Self { #(#blank)* __layout: jenkins_model::reflect::Empty::EMPTY });
    let blank = constructor(&quote!(blank), &literal, &absent);
    let default = constructor(&quote!(default), &quote!(jenkins_model::reflect::Blank::blank()), &defaults);
    let make = if defaults.is_empty() {
        quote!(jenkins_model::reflect::make_blank::<#name>)
    } else {
        quote!(jenkins_model::reflect::make::<#name>)
    };
    let setters = fields.iter().map(|field| setters::methods(field, declaration, &quote!(pub), &quote!(self)));
    let (schema, builder) = (schema(declaration, &make), builder(declaration));
    let registration = match declaration.lookup {
        _ if slots.is_empty() => quote!(),
        Lookup::Registered => quote!(jenkins_model::__register!(#name);),
        // The catalogue's own test compares its list with these.
        Lookup::Listed => quote!(#[cfg(test)] jenkins_model::__register!(#name);),
    };
    quote! {
        #registration

        #(#attributes)*
        #visibility struct #name { #(#definitions)* __layout: jenkins_model::reflect::Layout }

        jenkins_model::__record!(#name [#(#slots)*] [#(#indexed)*] #schema);

        impl jenkins_model::reflect::Blank for #name { #blank }
        impl Default for #name { #default }

        #[allow(clippy::should_implement_trait, clippy::wrong_self_convention)]
        impl #name { #(#setters)* }

        #builder
    }
}

/// A function that starts from `start` and runs `changes` on it. One that has any is compiled once, and not inlined.
fn constructor(name: &TokenStream, start: &TokenStream, changes: &[TokenStream]) -> TokenStream {
    if changes.is_empty() {
        return quote!(#[inline] fn #name() -> Self { #start });
    }
    quote!(#[inline(never)] fn #name() -> Self { let mut new: Self = #start; #(#changes)* new })
}

/// Gives a field of `new` its `default` or `absent` value, which is written as the setter's argument would be.
fn initial(Field { name, ty, .. }: &Field, value: &TokenStream) -> TokenStream {
    match value.to_string().as_str() {
        "None" | "[]" => quote!(new.#name = Default::default();),
        _ => Shape::of(ty).assign(&quote!(new.#name), value),
    }
}

fn form_default(field: &Field) -> Option<TokenStream> {
    let name = &field.name;
    Some(match (&field.default, Shape::of(&field.ty)) {
        (Some(value), _) if field.has("provisional") => {
            let set = initial(field, value);
            quote!(#set jenkins_model::reflect::mark_provisional(&mut new.#name);)
        }
        (Some(value), _) => initial(field, value),
        (None, _) if field.text("id").is_some() => {
            let prefix = field.text("id");
            initial(field, &quote!(jenkins_model::reflect::unassigned_id(#prefix)))
        }
        // A nested value starts from its own form defaults.
        (None, Shape::One(ty))
            if field.absent.is_none() && !is_primitive(ty) && !is_named(ty, &["String", "Secret", "Cron"]) =>
        {
            quote!(new.#name = Default::default();)
        }
        _ => return None,
    })
}

fn schema(declaration: &Declaration, make: &TokenStream) -> TokenStream {
    let Declaration { name, classes, plugin, job_dsl, arguments, slots, fields, .. } = declaration;
    let element = classes.first().map_or_else(|| name.to_string(), |class| class.replace('_', "__").replace('$', "_-"));
    let builder = declaration.builder.as_ref().map(ToString::to_string).unwrap_or_default();
    let fields = fields.iter().map(|field| {
        let Field { name, xml, flags, .. } = field;
        let name = name.to_string();
        let adder = setters::adder(field, fields).map(|adder| adder.to_string()).into_iter();
        let remover = setters::remover(field, declaration).map(|remover| remover.to_string()).into_iter();
        let texts = field.texts.iter().map(|(key, text)| quote!(#key: Some(#text),));
        let options = quote!(#(adder: #adder,)* #(remover: #remover,)* #(#flags: true,)* #(#texts)*);
        if options.is_empty() { quote!(F::new(#name, #xml)) } else { quote!(F { #options ..F::new(#name, #xml) }) }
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
        make: #make,
    }}
}

fn builder(declaration: &Declaration) -> TokenStream {
    let Declaration { attributes, visibility, name, builder, fields, .. } = declaration;
    if declaration.is_document() {
        let forwarder = format_ident!("{name}Builder");
        let doc = format!("The setters of [`{name}`], for whatever wraps one.");
        let methods =
            fields.iter().map(|field| setters::methods(field, declaration, &quote!(), &quote!(self.as_mut())));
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
            // A user's crate may have its own `Fits` for any further type of text.
            let more =
                (declaration.lookup == Lookup::Listed).then(|| quote!(, &&str, &String, ::std::borrow::Cow<'_, str>));
            quote!(jenkins_model::__fits_text!(#name #builder &str, String #more);)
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
    matches!(Shape::of(&field.ty), Shape::One(ty) | Shape::Optional(ty) if is_named(ty, &["String"]))
}
