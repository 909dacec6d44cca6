//! The attribute macros that declare components. Use them through `jenkins-model`, which documents them.
//!
//! A declaration becomes a struct, its setters and a table. Reading, writing, comparing and JSON are written once, in
//! `jenkins-model`, and work from that table: this is what keeps the code for each component small.

mod component;
mod declaration;
mod options;
mod setters;
mod shape;
mod text_enum;

use declaration::Lookup;
use proc_macro::TokenStream;

/// Declares a component, or a value nested in one.
#[proc_macro_attribute]
pub fn component(options: TokenStream, item: TokenStream) -> TokenStream {
    declare(options, item, Lookup::Registered)
}

/// Declares a component of the model's own catalogue.
#[doc(hidden)]
#[proc_macro_attribute]
pub fn listed_component(options: TokenStream, item: TokenStream) -> TokenStream {
    declare(options, item, Lookup::Listed)
}

fn declare(options: TokenStream, item: TokenStream, lookup: Lookup) -> TokenStream {
    declaration::Declaration::parse(options.into(), item.into(), lookup)
        .map_or_else(syn::Error::into_compile_error, |declaration| component::expand(&declaration))
        .into()
}

/// Declares a closed set of values that Jenkins stores as text.
#[proc_macro_attribute]
pub fn text_enum(options: TokenStream, item: TokenStream) -> TokenStream {
    text_enum::expand(options.into(), item.into()).unwrap_or_else(syn::Error::into_compile_error).into()
}
