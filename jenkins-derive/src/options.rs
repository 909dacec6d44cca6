//! The comma-separated options of an attribute: `flag`, `key = value` and `key(arguments)`.

use proc_macro2::{Delimiter, Ident, TokenStream, TokenTree};
use syn::{Error, LitStr, Result};

pub(crate) struct Setting {
    pub(crate) key: Ident,
    pub(crate) value: TokenStream,
}

impl Setting {
    pub(crate) fn text(&self) -> Result<String> {
        let literal: Result<LitStr> = syn::parse2(self.value.clone());
        literal.map(|literal| literal.value()).map_err(|_| self.error("needs a string, as in `= \"...\"`"))
    }

    pub(crate) fn name(&self) -> Result<Ident> {
        syn::parse2(self.value.clone()).map_err(|_| self.error("needs a name"))
    }

    pub(crate) fn error(&self, problem: &str) -> Error {
        Error::new(self.key.span(), format!("`{}` {problem}", self.key))
    }
}

pub(crate) fn parse(tokens: TokenStream) -> Result<Vec<Setting>> {
    split(tokens).into_iter().map(setting).collect()
}

/// Splits at the commas that are outside all brackets.
pub(crate) fn split(tokens: TokenStream) -> Vec<Vec<TokenTree>> {
    let tokens: Vec<_> = tokens.into_iter().collect();
    let parts = tokens.split(|token| matches!(token, TokenTree::Punct(punct) if punct.as_char() == ','));
    parts.filter(|part| !part.is_empty()).map(<[_]>::to_vec).collect()
}

fn setting(tokens: Vec<TokenTree>) -> Result<Setting> {
    let (key, value) = match &tokens[..] {
        // What a `macro_rules` fragment passes on is wrapped in a group without brackets.
        [TokenTree::Group(group)] if group.delimiter() == Delimiter::None => {
            return setting(group.stream().into_iter().collect());
        }
        [TokenTree::Ident(key)] => (key, TokenStream::new()),
        [TokenTree::Ident(key), TokenTree::Group(arguments)] => (key, arguments.stream()),
        [TokenTree::Ident(key), TokenTree::Punct(equals), value @ ..] if equals.as_char() == '=' => {
            (key, value.iter().cloned().collect())
        }
        _ => return Err(Error::new_spanned(TokenStream::from_iter(tokens), "expected `option` or `option = value`")),
    };
    Ok(Setting { key: key.clone(), value })
}
