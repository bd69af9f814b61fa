//! Reads the C interface out of the library's own source.

use std::fs;
use std::path::Path;

use quote::ToTokens;
use syn::{FnArg, GenericParam, Item, ItemFn, ReturnType, Visibility};

use super::Result;

#[derive(Clone)]
pub struct Parameter {
    pub name: String,
    pub rust_type: String,
}

#[derive(Clone)]
pub struct Signature {
    pub name: String,
    pub parameters: Vec<Parameter>,
    pub returns: Option<String>,
    pub is_unsafe: bool,
}

impl Signature {
    fn of(function: &ItemFn) -> Self {
        let parameters = function.sig.inputs.iter().filter_map(|input| match input {
            FnArg::Typed(typed) => Some(Parameter {
                name: text(&typed.pat).trim_start_matches("r#").trim_matches('_').into(),
                rust_type: text(&typed.ty),
            }),
            FnArg::Receiver(_) => None,
        });
        let returns = match &function.sig.output {
            ReturnType::Type(_, returned) => Some(text(returned)),
            ReturnType::Default => None,
        };
        let is_unsafe = function.sig.unsafety.is_some();
        Self { name: function.sig.ident.to_string(), parameters: parameters.collect(), returns, is_unsafe }
    }

    /// The Rust text after the function's name. Raw identifiers let a parameter be called `type` or `ref`.
    pub fn rust_tail(&self) -> String {
        let parameters: Vec<_> = self.parameters.iter().map(|it| format!("r#{}: {}", it.name, it.rust_type)).collect();
        let returns = self.returns.as_ref().map(|returned| format!(" -> {returned}")).unwrap_or_default();
        format!("({}){returns}", parameters.join(", "))
    }
}

/// A generic function, such as `glColor`, that stands for a family of typed commands.
pub struct Family {
    pub name: String,
    /// For each generic parameter, whether it is the count in a member's name and not a type.
    pub generics: Vec<bool>,
    /// It is given a member's pointer, not the values there.
    pub is_unsafe: bool,
}

#[derive(Default)]
pub struct Source {
    pub exports: Vec<Signature>,
    pub families: Vec<Family>,
    /// The name and Rust text of each public constant and type.
    pub declarations: Vec<(String, String)>,
}

impl Source {
    /// Reads a file, or every Rust file below a folder in name order.
    pub fn read(path: &str) -> Result<Self> {
        let mut source = Self::default();
        source.add(Path::new(path))?;
        Ok(source)
    }

    fn add(&mut self, path: &Path) -> Result<()> {
        if path.is_dir() {
            let mut entries = fs::read_dir(path)?.map(|entry| Ok(entry?.path())).collect::<Result<Vec<_>>>()?;
            entries.sort();
            entries.iter().try_for_each(|entry| self.add(entry))?;
        } else if path.extension().is_some_and(|extension| extension == "rs") {
            let file = syn::parse_file(&fs::read_to_string(path)?);
            file.map_err(|error| format!("{}: {error}", path.display()))?
                .items
                .iter()
                .for_each(|item| self.add_item(item));
        }
        Ok(())
    }

    fn add_item(&mut self, item: &Item) {
        let (visibility, name) = match item {
            Item::Fn(function) => return self.add_function(function),
            Item::Const(constant) => (&constant.vis, &constant.ident),
            Item::Type(alias) => (&alias.vis, &alias.ident),
            Item::Struct(structure) => (&structure.vis, &structure.ident),
            _ => return,
        };
        if matches!(visibility, Visibility::Public(_)) {
            self.declarations.push((name.to_string(), text(item)));
        }
    }

    fn add_function(&mut self, function: &ItemFn) {
        let name = function.sig.ident.to_string();
        if function.attrs.iter().any(|attribute| attribute.path().is_ident("unsafe")) && function.sig.abi.is_some() {
            self.exports.push(Signature::of(function));
        } else if name.starts_with("gl") && !function.sig.generics.params.is_empty() {
            let generics = function.sig.generics.params.iter().map(|it| matches!(it, GenericParam::Const(_))).collect();
            self.families.push(Family { name, generics, is_unsafe: function.sig.unsafety.is_some() });
        }
    }
}

fn text(tokens: &impl ToTokens) -> String {
    tokens.to_token_stream().to_string()
}
