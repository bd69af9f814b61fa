//! The texture functions. Their hundreds of signatures follow from the parts of the name and the sampler's type.

use relicgl_program::shader::Target;
use smallvec::{SmallVec, smallvec};

use crate::dialect::{Feature, NEVER};
use crate::options::Extension;
use crate::stage::Stage;
use crate::types::{Numeric, SamplerType, Scalar, suffix_of};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Lookup {
    /// Perhaps with a bias.
    Plain,
    Lod,
    Grad,
    Fetch,
    Size,
}

/// What the name of a function says.
#[derive(Clone, Copy, Debug)]
pub struct TextureFunction {
    lookup: Lookup,
    is_projective: bool,
    has_offset: bool,
    /// The names of GLSL 1.10 say which sampler they take.
    sampler: Option<SamplerType>,
    /// The extension that its suffix belongs to.
    extension: Option<Extension>,
}

/// A checked call. Its operands are the sampler, then the coordinates, and then whatever the lookup needs.
#[derive(Clone, Copy, Debug)]
pub struct TextureCall {
    pub lookup: Lookup,
    pub sampler: SamplerType,
    pub is_projective: bool,
    pub offset: [i8; 3],
    /// The position of the offset among the operands.
    pub offset_operand: Option<u8>,
    pub operands: u8,
    pub result: Numeric,
}

/// The one signature of a function that could fit a call.
pub struct TextureSignature {
    /// Those after the sampler.
    pub parameters: SmallVec<[Numeric; 4]>,
    pub call: TextureCall,
    pub feature: Feature,
}

fn take(name: &mut &str, part: &str) -> bool {
    name.strip_prefix(part).map(|rest| *name = rest).is_some()
}

impl TextureFunction {
    pub fn named(mut name: &str) -> Option<Self> {
        use Target::*;
        let plain =
            Self { lookup: Lookup::Plain, is_projective: false, has_offset: false, sampler: None, extension: None };
        match name {
            "textureSize" => return Some(Self { lookup: Lookup::Size, ..plain }),
            "texelFetch" => return Some(Self { lookup: Lookup::Fetch, ..plain }),
            "texelFetchOffset" => return Some(Self { lookup: Lookup::Fetch, has_offset: true, ..plain }),
            _ => {}
        }
        let name = &mut name;
        let shadow = take(name, "shadow");
        if !shadow && !take(name, "texture") {
            return None;
        }
        let targets = [D1Array, D2Array, Rectangle, D1, D2, D3, Cube];
        let target = targets.into_iter().find(|&target| take(name, suffix_of(target)));
        let sampler = target.map(|target| SamplerType { target, shadow, scalar: Scalar::Float });
        let is_projective = take(name, "Proj");
        let lookups = [("Lod", Lookup::Lod), ("Grad", Lookup::Grad), ("", Lookup::Plain)];
        let (_, lookup) = lookups.into_iter().find(|(part, _)| take(name, part))?;
        let has_offset = sampler.is_none() && take(name, "Offset");
        let extension = match (*name, lookup, target) {
            (_, _, None | Some(D3 | Cube)) if shadow => return None,
            ("", _, None) | ("", Lookup::Plain | Lookup::Lod, _) => None,
            ("ARB", Lookup::Grad, Some(D1 | D2 | D3 | Cube | Rectangle)) => Some(Extension::ShaderTextureLod),
            ("EXT", Lookup::Lod | Lookup::Grad, Some(D2 | Cube)) => Some(Extension::EsShaderTextureLod),
            _ => return None,
        };
        Some(Self { lookup, is_projective, has_offset, sampler, extension })
    }

    /// The languages that have a function of this name.
    pub fn feature(&self, stage: Stage) -> Feature {
        let Some(sampler) = self.sampler else { return Feature::GLSL_130 };
        match (self.extension, sampler.target) {
            (Some(extension), _) => Feature::only(extension),
            (_, Target::D1Array | Target::D2Array) => Feature::only(Extension::TextureArray),
            (_, Target::Rectangle) => Feature::since(140, NEVER).or(Extension::TextureRectangle),
            _ if self.lookup == Lookup::Lod && stage == Stage::Fragment => {
                Feature::since(130, NEVER).or(Extension::ShaderTextureLod)
            }
            (_, Target::D2 | Target::Cube) if !sampler.shadow => Feature::DEPRECATED,
            _ => Feature::DESKTOP,
        }
    }

    fn takes(&self, sampler: SamplerType) -> bool {
        use Target::*;
        let SamplerType { target, shadow, .. } = sampler;
        let is_filtered = !matches!(target, Buffer | D2Multisample | D2MultisampleArray);
        let has_lookup = match self.lookup {
            Lookup::Size => true,
            Lookup::Fetch => !shadow && target != Cube,
            Lookup::Plain | Lookup::Grad => is_filtered,
            Lookup::Lod => is_filtered && target != Rectangle && !(shadow && matches!(target, Cube | D2Array)),
        };
        has_lookup
            && self.sampler.is_none_or(|named| named == sampler)
            && (!self.is_projective || matches!(target, D1 | D2 | D3 | Rectangle))
            && (!self.has_offset || (is_filtered && target != Cube))
    }

    /// The signature for this sampler, the size of the second argument, and the number of arguments.
    pub fn signature(
        &self,
        sampler: SamplerType,
        size: u8,
        arguments: usize,
        stage: Stage,
    ) -> Option<TextureSignature> {
        use Target::*;
        let SamplerType { target, shadow, scalar } = Some(sampler).filter(|&sampler| self.takes(sampler))?;
        let floats = |rows| Numeric::vector(Scalar::Float, rows);
        let integers = |rows| Numeric::vector(Scalar::Int, rows);
        let (axes, coordinates) = (target.dimension_count() as u8, target.coordinate_count() as u8);
        let position = floats(match (self.is_projective, shadow) {
            (true, false) if size != 4 => coordinates + 1,
            (true, _) => 4,
            (false, true) => (coordinates + 1).max(3),
            (false, false) => coordinates,
        });
        let mut parameters: SmallVec<[Numeric; 4]> = match (self.lookup, target) {
            (Lookup::Size, Rectangle | Buffer | D2Multisample | D2MultisampleArray) => smallvec![],
            (Lookup::Size, _) => smallvec![integers(1)],
            (Lookup::Fetch, Rectangle | Buffer) => smallvec![integers(coordinates)],
            (Lookup::Fetch, _) => smallvec![integers(coordinates), integers(1)],
            (Lookup::Plain, _) => smallvec![position],
            (Lookup::Lod, _) => smallvec![position, floats(1)],
            (Lookup::Grad, _) => smallvec![position, floats(axes), floats(axes)],
        };
        parameters.extend(self.has_offset.then_some(integers(axes)));
        let offset_operand = self.has_offset.then_some(parameters.len() as u8);
        let is_shadow_array = shadow && target == D2Array;
        let can_bias = self.lookup == Lookup::Plain && stage == Stage::Fragment && target != Rectangle;
        if can_bias && !is_shadow_array && arguments == parameters.len() + 2 {
            parameters.push(floats(1));
        }
        let result = match self.lookup {
            Lookup::Size if target == Cube => integers(2),
            Lookup::Size => integers(coordinates),
            _ if shadow && self.sampler.is_none() => floats(1),
            _ => Numeric::vector(scalar, 4),
        };
        // Left out of the specifications by mistake, until 4.30. Desktop drivers have it.
        let is_forgotten = is_shadow_array && self.has_offset && self.lookup == Lookup::Plain;
        let feature = if is_forgotten { Feature::since(130, NEVER) } else { self.feature(stage) };
        let Self { lookup, is_projective, .. } = *self;
        let operands = parameters.len() as u8 + 1;
        let call = TextureCall { lookup, sampler, is_projective, offset: [0; 3], offset_operand, operands, result };
        Some(TextureSignature { parameters, call, feature })
    }
}
