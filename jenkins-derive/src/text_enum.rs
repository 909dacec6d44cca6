//! Expands `#[text_enum]`.

use heck::ToShoutySnakeCase;
use proc_macro2::TokenStream;
use quote::quote;
use syn::{Data, DeriveInput, Error, LitStr, Result};

pub(crate) fn expand(options: TokenStream, item: TokenStream) -> Result<TokenStream> {
    if !options.is_empty() {
        return Err(Error::new_spanned(options, "`text_enum` takes no options"));
    }
    let DeriveInput { attrs, vis, ident: name, data, .. } = syn::parse2(item)?;
    let Data::Enum(data) = data else { return Err(Error::new(name.span(), "`text_enum` is for enums")) };
    let has_default = data.variants.iter().flat_map(|variant| &variant.attrs).any(|a| a.path().is_ident("default"));
    let (mut definitions, mut rows) = (Vec::new(), Vec::new());
    for (index, variant) in data.variants.into_iter().enumerate() {
        let ident = variant.ident;
        let (own, attributes): (Vec<_>, Vec<_>) = variant.attrs.into_iter().partition(|a| a.path().is_ident("xml"));
        let text = match own.first() {
            Some(attribute) => attribute.parse_args::<LitStr>()?.value(),
            None => ident.to_string().to_shouty_snake_case(),
        };
        let doc = format!("\nStored as `{text:?}`.");
        let default = (index == 0 && !has_default).then(|| quote!(#[default]));
        definitions.push(quote!(#(#attributes)* #[doc = #doc] #default #ident));
        rows.push(quote!(#ident #text));
    }
    Ok(quote! {
        #(#attrs)* #[derive(Clone, Copy, Default, PartialEq, Eq, Hash)] #[non_exhaustive]
        #vis enum #name { #(#definitions),* }
        jenkins_model::__text_enum!(#name [#(#rows)*]);
    })
}
