//! The operations of shaders on textures, which are the same in every stage.

use relicgl_program::Type;
use relicgl_program::shader::{Lod, Operation, Sampler, Target};

use super::{BoundShader, Operands, splat};
use crate::simd::*;
use crate::texture::{Detail, Lookup, Output, SamplerScratch, Swizzle, Texture};

/// What a stage's lanes are, as far as a lookup cares.
#[derive(Clone, Copy)]
pub struct Lanes {
    /// Whether they are fragments, whose differences give a level of detail.
    pub form_quads: bool,
    /// Whether filtering in eight bits would show in their results.
    pub need_floats: bool,
}

impl BoundShader {
    fn texture(&self, sampler: Sampler) -> Option<&Texture> {
        let position = self.shader.samplers.iter().position(|&listed| listed == sampler)?;
        self.textures.get(position)?.as_ref()
    }

    /// Carries out a `Sample`, a `Fetch` or a `Size` on some vectors, which have a bit each.
    #[simd]
    #[inline(never)]
    pub fn use_texture<S: Simd>(
        &self,
        simd: S,
        operation: &Operation,
        operands: Operands,
        vectors: u64,
        lanes: Lanes,
        scratch: &mut SamplerScratch,
    ) {
        let sampler = operation.sampler().expect("it is an operation on a texture");
        let Some(texture) = self.texture(sampler) else {
            let one = if sampler.ty == Type::Float { 1.0 } else { f32::from_bits(1) };
            for index in 0..operands.output_count() {
                splat(simd, if index == 3 { one } else { 0.0 }, operands.output(index), 0..REGISTER_LEN);
            }
            return;
        };
        if let Operation::Size(_) = operation {
            return texture.find_sizes(simd, operands.input(0), operands.outputs(), vectors);
        }
        let (dimensions, count) = (sampler.target.dimension_count(), sampler.target.coordinate_count());
        let (coordinates, layer) =
            (operands.up_to_three(0, dimensions), (count > dimensions).then(|| operands.input(dimensions)));
        // A swizzle may move any component.
        let unread = if texture.swizzle == Swizzle::IDENTITY { operands.unread } else { 0 };
        match *operation {
            Operation::Sample { lod, offset, .. } => {
                let next = count + usize::from(sampler.is_shadow);
                let detail = match lod {
                    Lod::Implicit if lanes.form_quads => Detail::Differences,
                    Lod::Implicit => Detail::Base,
                    Lod::Bias if lanes.form_quads => Detail::Biased(operands.input(next)),
                    Lod::Bias | Lod::Explicit => Detail::Given(operands.input(next)),
                    Lod::Gradients => {
                        let gradients = [next, next + dimensions].map(|first| operands.up_to_three(first, dimensions));
                        texture.find_detail(simd, coordinates, gradients, vectors, operands.output(0));
                        Detail::Given(operands.output(0))
                    }
                };
                let mut lookup = Lookup::new(coordinates, vectors, Output::Floats(operands.outputs()));
                (lookup.layer, lookup.offset, lookup.detail) = (layer, offset, detail);
                lookup.unread = unread;
                match sampler.target {
                    _ if !sampler.is_shadow => {}
                    Target::Cube => lookup.cube_reference = Some(operands.input(count)),
                    _ => lookup.coordinates[2] = operands.input(count),
                }
                if texture.has_packed_texels() && !lanes.need_floats {
                    texture.sample_in_bytes(simd, lookup, scratch);
                } else {
                    texture.sample(simd, &lookup, scratch);
                }
            }
            Operation::Fetch { offset, .. } => {
                let mut lookup = Lookup::new(coordinates, vectors, Output::Floats(operands.outputs()));
                (lookup.layer, lookup.offset, lookup.unread) = (layer, offset, unread);
                texture.fetch(simd, &lookup, operands.input(count), scratch);
            }
            _ => unreachable!("only those have a sampler"),
        }
    }
}
