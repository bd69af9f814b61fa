//! Which words are keywords, and in which languages.

use relicgl_program::shader::Target;

use crate::dialect::{Feature, NEVER, Session};
use crate::options::Extension;
use crate::syntax::{Interpolation, Qualifier, Storage, TypeName};
use crate::types::{BasicType, Precision, SamplerType, Scalar};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Keyword {
    Qualifier(Qualifier),
    Type(TypeName),
    Boolean(bool),
    Struct,
    Precision,
    If,
    Else,
    For,
    While,
    Do,
    Switch,
    Case,
    Default,
    Break,
    Continue,
    Discard,
    Return,
}

/// What a word is in the language being compiled.
#[derive(Clone, Copy, Debug)]
pub enum Class {
    Name,
    Reserved,
    Keyword(Keyword),
    /// Shaders use it both ways, so it is a keyword only where a name would make no sense.
    Either {
        keyword: Keyword,
        feature: Feature,
        reserved: bool,
    },
}

pub fn classify(word: &str, session: &Session) -> Class {
    let reserved = is_reserved(word, session);
    match keyword(word, session) {
        Some((keyword, feature)) => {
            let is_late = !feature.is_in_glsl_110() && matches!(keyword, Keyword::Qualifier(_) | Keyword::Precision);
            match session.has(feature) {
                true if is_late => Class::Either { keyword, feature, reserved: true },
                true => Class::Keyword(keyword),
                false => Class::Either { keyword, feature, reserved },
            }
        }
        None if reserved => Class::Reserved,
        None => Class::Name,
    }
}

fn keyword(word: &str, session: &Session) -> Option<(Keyword, Feature)> {
    let storage = |storage| Keyword::Qualifier(Qualifier::Storage(storage));
    let interpolation = |interpolation| Keyword::Qualifier(Qualifier::Interpolation(interpolation));
    let precision = |precision| Keyword::Qualifier(Qualifier::Precision(precision));
    Some(match word {
        "attribute" => (storage(Storage::Attribute), Feature::DEPRECATED),
        "varying" => (storage(Storage::Varying), Feature::DEPRECATED),
        "uniform" => (storage(Storage::Uniform), Feature::ALWAYS),
        "in" => (storage(Storage::In), Feature::ALWAYS),
        "out" => (storage(Storage::Out), Feature::ALWAYS),
        "inout" => (storage(Storage::InOut), Feature::ALWAYS),
        "const" => (Keyword::Qualifier(Qualifier::Const), Feature::ALWAYS),
        "centroid" => (Keyword::Qualifier(Qualifier::Centroid), Feature::GLSL_120),
        "invariant" => (Keyword::Qualifier(Qualifier::Invariant), Feature::since(120, 100)),
        "layout" => (Keyword::Qualifier(Qualifier::Layout), layout_feature(session)),
        "smooth" => (interpolation(Interpolation::Smooth), Feature::GLSL_130),
        "flat" => (interpolation(Interpolation::Flat), Feature::GLSL_130),
        "noperspective" => (interpolation(Interpolation::NoPerspective), Feature::since(130, NEVER)),
        "lowp" => (precision(Precision::Low), Feature::PRECISION),
        "mediump" => (precision(Precision::Medium), Feature::PRECISION),
        "highp" => (precision(Precision::High), Feature::PRECISION),
        "precision" => (Keyword::Precision, Feature::PRECISION),
        "true" | "false" => (Keyword::Boolean(word == "true"), Feature::ALWAYS),
        "struct" => (Keyword::Struct, Feature::ALWAYS),
        "if" => (Keyword::If, Feature::ALWAYS),
        "else" => (Keyword::Else, Feature::ALWAYS),
        "for" => (Keyword::For, Feature::ALWAYS),
        "while" => (Keyword::While, Feature::ALWAYS),
        "do" => (Keyword::Do, Feature::ALWAYS),
        "switch" => (Keyword::Switch, Feature::GLSL_130),
        "case" => (Keyword::Case, Feature::GLSL_130),
        "default" => (Keyword::Default, Feature::GLSL_130),
        "break" => (Keyword::Break, Feature::ALWAYS),
        "continue" => (Keyword::Continue, Feature::ALWAYS),
        "discard" => (Keyword::Discard, Feature::ALWAYS),
        "return" => (Keyword::Return, Feature::ALWAYS),
        "void" => (Keyword::Type(TypeName::Void), Feature::ALWAYS),
        _ => {
            let basic = BasicType::named(word)?;
            let feature = match basic {
                BasicType::Sampler(sampler) => sampler_feature(sampler),
                BasicType::Numeric(numeric) if numeric.scalar == Scalar::Uint => Feature::GLSL_130,
                BasicType::Numeric(_) if word.contains('x') => Feature::GLSL_120,
                BasicType::Numeric(_) => Feature::ALWAYS,
            };
            (Keyword::Type(TypeName::Basic(basic)), feature)
        }
    })
}

/// Any of three extensions brings `layout`.
fn layout_feature(session: &Session) -> Feature {
    let extensions =
        [Extension::ExplicitAttribLocation, Extension::UniformBufferObject, Extension::FragmentCoordConventions];
    let enabled = extensions.into_iter().find(|&extension| session.enabled.contains(extension));
    Feature::since(140, 300).or(enabled.unwrap_or(extensions[0]))
}

fn sampler_feature(SamplerType { target, shadow, scalar }: SamplerType) -> Feature {
    let float = scalar == Scalar::Float;
    match target {
        Target::D2Multisample | Target::D2MultisampleArray => {
            Feature::since(150, NEVER).or(Extension::TextureMultisample)
        }
        Target::Rectangle if float => Feature::since(140, NEVER).or(Extension::TextureRectangle),
        Target::Rectangle | Target::Buffer => Feature::since(140, NEVER),
        Target::D1Array if float => Feature::since(130, NEVER).or(Extension::TextureArray),
        Target::D2Array if float => Feature::GLSL_130.or(Extension::TextureArray),
        Target::D1 if float => Feature::DESKTOP,
        Target::D1 | Target::D1Array => Feature::since(130, NEVER),
        Target::D2 | Target::Cube if float && !shadow => Feature::ALWAYS,
        Target::D2 | Target::D3 if float => Feature::since(110, 300),
        _ => Feature::GLSL_130,
    }
}

/// Whether the language keeps the word for later use, or for what it has dropped.
fn is_reserved(word: &str, session: &Session) -> bool {
    let since = |desktop, es| session.version.since(desktop, es);
    match word {
        "asm"
        | "class"
        | "union"
        | "enum"
        | "typedef"
        | "template"
        | "this"
        | "goto"
        | "switch"
        | "default"
        | "inline"
        | "noinline"
        | "volatile"
        | "public"
        | "static"
        | "extern"
        | "external"
        | "interface"
        | "long"
        | "short"
        | "double"
        | "half"
        | "fixed"
        | "unsigned"
        | "input"
        | "output"
        | "hvec2"
        | "hvec3"
        | "hvec4"
        | "dvec2"
        | "dvec3"
        | "dvec4"
        | "fvec2"
        | "fvec3"
        | "fvec4"
        | "sizeof"
        | "cast"
        | "namespace"
        | "using"
        | "attribute"
        | "varying"
        | "sampler1D"
        | "sampler3D"
        | "sampler1DShadow"
        | "sampler2DShadow"
        | "sampler2DRect"
        | "sampler3DRect"
        | "sampler2DRectShadow" => true,
        "packed" => !since(NEVER, 300),
        "lowp" | "mediump" | "highp" | "precision" => since(120, 100),
        "flat" | "superp" => since(130, 100),
        "common" | "partition" | "active" | "filter" | "noperspective" => since(130, 300),
        "samplerBuffer" => since(130, 300),
        "row_major" => since(130, NEVER),
        "coherent" | "restrict" | "readonly" | "writeonly" | "resource" | "atomic_uint" | "patch" | "sample"
        | "subroutine" => since(NEVER, 300),
        _ if BasicType::named(word).is_some() => word.contains("sampler") && since(NEVER, 300),
        _ => {
            let image = word.strip_prefix(['i', 'u']).filter(|rest| rest.starts_with("image")).unwrap_or(word);
            let suffix = image.strip_prefix("image").unwrap_or_default();
            let shape = suffix.strip_suffix("Shadow").filter(|_| image == word).unwrap_or(suffix);
            matches!(shape, "1D" | "2D" | "3D" | "Cube" | "1DArray" | "2DArray" | "Buffer") && since(130, 300)
        }
    }
}
