//! What a `#[component]` struct says, read and checked.

use heck::{ToLowerCamelCase, ToSnakeCase};
use proc_macro2::{Ident, TokenStream, TokenTree};
use syn::{Attribute, Data, DeriveInput, Error, Result, Type, Visibility, ext::IdentExt};

use crate::{
    options::{self, Setting},
    shape::Shape,
};

const MOST_FIELDS: usize = 256;
const FLAGS: &[&str] = &[
    "flat",
    "set",
    "unique",
    "threshold",
    "legacy",
    "runtime",
    "generated",
    "filled",
    "jobs",
    "leads",
    "provisional",
    "label",
    "sandbox",
    "switch",
    "off_switch",
];
const TEXTS: &[&str] =
    &["alias", "item", "key", "value", "none", "separator", "form", "implied", "stock", "id", "newer_than"];

/// How a program finds a declaration by its class.
#[derive(PartialEq)]
pub(crate) enum Lookup {
    /// It registers itself when the program starts.
    Registered,
    /// It is in the model's catalogue.
    Listed,
}

pub(crate) struct Declaration {
    pub(crate) lookup: Lookup,
    pub(crate) attributes: Vec<Attribute>,
    pub(crate) visibility: Visibility,
    pub(crate) name: Ident,
    pub(crate) slots: Vec<Ident>,
    /// The class, then its other names.
    pub(crate) classes: Vec<String>,
    pub(crate) plugin: String,
    pub(crate) job_dsl: String,
    /// Items and views have one only if the DSL offers it.
    pub(crate) builder: Option<Ident>,
    /// Indices of the fields that the builder function takes.
    pub(crate) arguments: Vec<usize>,
    pub(crate) normalize: Option<TokenStream>,
    pub(crate) upgrade: Option<TokenStream>,
    pub(crate) follow: Option<TokenStream>,
    pub(crate) check: Option<TokenStream>,
    pub(crate) back_reference: Option<TokenStream>,
    pub(crate) fields: Vec<Field>,
}

pub(crate) struct Field {
    pub(crate) attributes: Vec<Attribute>,
    pub(crate) name: Ident,
    pub(crate) ty: Type,
    pub(crate) xml: String,
    pub(crate) default: Option<TokenStream>,
    pub(crate) absent: Option<TokenStream>,
    pub(crate) adder: Option<Ident>,
    pub(crate) remover: Option<Ident>,
    pub(crate) flags: Vec<Ident>,
    pub(crate) texts: Vec<(Ident, String)>,
}

impl Declaration {
    pub(crate) fn parse(settings: TokenStream, item: TokenStream, lookup: Lookup) -> Result<Self> {
        let input: DeriveInput = syn::parse2(item)?;
        let Data::Struct(data) = input.data else {
            return Err(Error::new(input.ident.span(), "a component is a struct; for an enum use `#[text_enum]`"));
        };
        if data.fields.len() > MOST_FIELDS {
            return Err(Error::new(input.ident.span(), format!("a component has at most {MOST_FIELDS} fields")));
        }
        let mut declaration = Self {
            lookup,
            attributes: input.attrs,
            visibility: input.vis,
            name: input.ident,
            slots: Vec::new(),
            classes: Vec::new(),
            plugin: String::new(),
            job_dsl: String::new(),
            builder: None,
            arguments: Vec::new(),
            normalize: None,
            upgrade: None,
            follow: None,
            check: None,
            back_reference: None,
            fields: data.fields.into_iter().map(Field::parse).collect::<Result<_>>()?,
        };
        options::parse(settings)?.into_iter().try_for_each(|setting| declaration.set(setting))?;
        if !declaration.slots.is_empty() && (declaration.classes.is_empty() || declaration.plugin.is_empty()) {
            let advice = "a component needs `class = \"its.java.Class\"` and `plugin = \"its-plugin-id\"`";
            return Err(Error::new(declaration.name.span(), advice));
        }
        if declaration.builder.is_none() && !declaration.is_document() {
            declaration.builder = Some(identifier(&declaration.name.to_string().to_snake_case(), &declaration.name));
        }
        Ok(declaration)
    }

    /// Whether it is an item or a view, which the DSL wraps together with its path.
    pub(crate) fn is_document(&self) -> bool {
        self.slots.iter().any(|slot| slot == "Item" || slot == "View")
    }

    fn set(&mut self, setting: Setting) -> Result<()> {
        match setting.key.to_string().as_str() {
            "class" => self.classes.insert(0, setting.text()?),
            "alias" => self.classes.push(setting.text()?),
            "plugin" => self.plugin = setting.text()?,
            "job_dsl" => self.job_dsl = setting.text()?,
            "builder" => self.builder = Some(setting.name()?),
            "takes" => {
                self.arguments =
                    options::split(setting.value).iter().map(|name| self.index_of(name)).collect::<Result<_>>()?
            }
            "normalize" => self.normalize = Some(setting.value),
            "upgrade" => self.upgrade = Some(setting.value),
            "follow" => self.follow = Some(setting.value),
            "check" => self.check = Some(setting.value),
            "back_reference" => self.back_reference = Some(setting.value),
            slot if slot.starts_with(char::is_uppercase) => self.slots.push(setting.key),
            _ => {
                return Err(setting.error(
                    "is not an option; expected a slot such as `Step`, or class, alias, plugin, job_dsl, builder, takes, \
                     normalize, upgrade, follow, check or back_reference",
                ));
            }
        }
        Ok(())
    }

    fn index_of(&self, name: &[TokenTree]) -> Result<usize> {
        let name: Ident = syn::parse2(name.iter().cloned().collect())?;
        let index = self.fields.iter().position(|field| field.name == name);
        index.ok_or_else(|| Error::new(name.span(), format!("`{}` has no field `{name}`", self.name)))
    }
}

impl Field {
    fn parse(field: syn::Field) -> Result<Self> {
        let Some(name) = field.ident else { return Err(Error::new_spanned(field.ty, "a field needs a name")) };
        let (own, attributes): (Vec<_>, _) =
            field.attrs.into_iter().partition(|attribute| attribute.path().is_ident("field"));
        let mut field = Self {
            attributes,
            xml: name.unraw().to_string().to_lower_camel_case(),
            name,
            ty: field.ty,
            default: None,
            absent: None,
            adder: None,
            remover: None,
            flags: Vec::new(),
            texts: Vec::new(),
        };
        for attribute in own {
            options::parse(attribute.meta.require_list()?.tokens.clone())?
                .into_iter()
                .try_for_each(|s| field.set(s))?;
        }
        if let (Some(remover), Shape::One(_)) = (&field.remover, Shape::of(&field.ty)) {
            return Err(Error::new(remover.span(), "`remove` is for an `Option` or a `Vec`"));
        }
        Ok(field)
    }

    fn set(&mut self, setting: Setting) -> Result<()> {
        match setting.key.to_string().as_str() {
            "xml" => self.xml = setting.text()?,
            "default" => self.default = Some(setting.value),
            "absent" => self.absent = Some(setting.value),
            "add" => self.adder = Some(setting.name()?),
            "remove" => self.remover = Some(setting.name()?),
            flag if FLAGS.contains(&flag) => self.flags.push(setting.key),
            text if TEXTS.contains(&text) => self.texts.push((setting.key.clone(), setting.text()?)),
            _ => {
                let known = [&["xml", "default", "absent", "add", "remove"], TEXTS, FLAGS].concat().join(", ");
                return Err(setting.error(&format!("is not an option of a field; expected one of {known}")));
            }
        }
        Ok(())
    }

    pub(crate) fn text(&self, option: &str) -> Option<&str> {
        self.texts.iter().find(|(own, _)| own == option).map(|(_, text)| text.as_str())
    }

    pub(crate) fn has(&self, flag: &str) -> bool {
        self.flags.iter().any(|own| own == flag)
    }
}

/// An identifier at the place of `origin`, with `_` appended to a keyword.
pub(crate) fn identifier(name: &str, origin: &Ident) -> Ident {
    match syn::parse_str::<Ident>(name) {
        Ok(_) => Ident::new(name, origin.span()),
        Err(_) => Ident::new(&format!("{name}_"), origin.span()),
    }
}
