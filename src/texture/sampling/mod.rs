//! Samples a texture for blocks of 4x2 fragments (sections 3.8.6 to 3.8.9, 3.8.14).
//!
//! From the outside in: a cube map is split by face; each 2x2 quad chooses its level of detail; an anisotropic filter
//! takes several taps; the blocks that need the same level are filtered together. Filtering is done either on
//! packed RGBA8 colours or on floats, whichever the caller wants.

mod anisotropic;
mod axis;
mod corners;
mod cube;
mod decoding;
mod detail;
mod explicit;
mod fetch;
mod floats;
mod general;

mod lookup;
mod mip;
mod passes;
mod planar;
mod positions;
mod seamless;
#[cfg(test)]
mod tests;
mod texels;

pub use decoding::Decoding;
use detail::QuadLevels;
use lookup::Places;
pub use lookup::{Detail, Lookup, Output};

use super::{Shape, Swizzle, Texels, Texture};
use crate::format::Format;
use crate::simd::*;

/// What sampling works in.
#[derive(bytemuck::Zeroable)]
pub struct SamplerScratch {
    face_coordinates: [Register; 2],
    face: FaceScratch,
}

#[derive(bytemuck::Zeroable)]
struct FaceScratch {
    taps: anisotropic::Taps,
    positions: positions::Positions,
    corners: corners::Corners,
    lane_places: Register,
}

impl Texture {
    /// How many of the coordinates matter.
    pub fn coordinate_count(&self) -> usize {
        match (self.shape, &self.texels) {
            (Shape::Volume | Shape::Cube, _) | (_, Texels::Depth(Some(_))) => 3,
            _ => 2,
        }
    }

    /// Whether its texels are RGBA8 colours, or as good as those, so that it can give [`Output::Packed`].
    pub fn has_packed_texels(&self) -> bool {
        match self.texels {
            Texels::Color => self.images[0].layout().format == Format::Rgba8 && !self.decodes_srgb,
            Texels::Paletted(_) => true,
            Texels::Depth(compare) => compare.is_some(),
        }
    }

    #[inline(always)]
    pub fn sample<S: Simd>(&self, simd: S, lookup: &Lookup, scratch: &mut SamplerScratch) {
        let SamplerScratch { face_coordinates, face: scratch } = scratch;
        if self.shape == Shape::Cube {
            let mut sample_face = |face, lookup: &Lookup| self.sample_face(simd, face, lookup, scratch);
            cube::sample(simd, lookup, face_coordinates, &mut sample_face);
        } else {
            self.sample_face(simd, 0, lookup, scratch);
        }
        if self.swizzle != Swizzle::IDENTITY {
            self.apply_swizzle(simd, lookup);
        }
    }

    /// For a lookup of floats from [packed texels](Self::has_packed_texels), where eight bits are enough.
    #[inline(always)]
    pub fn sample_in_bytes<S: Simd>(&self, simd: S, lookup: Lookup, scratch: &mut SamplerScratch) {
        let (floats, packed) = (lookup.output, lookup.output.registers()[0]);
        let lookup = Lookup { output: Output::Packed(packed), ..lookup };
        self.sample(simd, &lookup, scratch);
        let has_alpha = self.channels.has_alpha() || self.swizzle != Swizzle::IDENTITY;
        let missing_alpha = if has_alpha { 0 } else { ALPHA_BITS };
        if lookup.unread.count_ones() < 2 {
            for block in set_bits(lookup.blocks) {
                floats.set(block, unpack_floats(packed.bits(simd, block) | missing_alpha));
            }
            return;
        }
        // The packed colours are in the first component's register, so that one comes last.
        for (component, output) in floats.registers().iter().enumerate().rev() {
            for block in set_bits(lookup.blocks).take_while(|_| lookup.unread & 1 << component == 0) {
                output.set_floats(block, unpack_component(packed.bits(simd, block) | missing_alpha, component));
            }
        }
    }

    #[simd]
    #[inline(never)]
    fn sample_face<S: Simd>(&self, simd: S, face: usize, lookup: &Lookup, scratch: &mut FaceScratch) {
        let FaceScratch { taps, positions, corners, lane_places } = scratch;
        let mut filter = |level, filter, lookup: &Lookup| {
            let mip = mip::Mip::new(self, level, face, filter, lookup.offset);
            match lookup.output {
                Output::Packed(output) => planar::filter(simd, &mip, lookup, output, positions),
                Output::Floats(outputs) => {
                    let left = floats::filter(simd, &mip, lookup, outputs, corners);
                    if left != 0 {
                        general::filter_floats(simd, &mip, lookup, outputs, left);
                    }
                }
            }
        };
        let sampling = &self.sampling;
        if sampling.mipmap.is_none() && sampling.minify == sampling.magnify && !self.is_anisotropic() {
            return filter(0, sampling.magnify, lookup);
        }
        if let Detail::Given(_) | Detail::Base = lookup.detail {
            return self.place_lanes(simd, lookup, lane_places).run(
                sampling,
                Places::Lanes(lane_places),
                lookup,
                &mut filter,
            );
        }
        let levels = QuadLevels::new(simd, self, lookup);
        let mut sample_levels =
            |lookup: &Lookup| levels.passes.run(sampling, Places::Quads(&levels.places), lookup, &mut filter);
        match &levels.footprints {
            Some(footprints) => taps.sample(simd, footprints, lookup, &mut sample_levels),
            None => sample_levels(lookup),
        }
    }

    #[simd]
    #[inline(never)]
    fn apply_swizzle<S: Simd>(&self, simd: S, lookup: &Lookup) {
        let one = if self.images[0].layout().format.is_integer() { f32::from_bits(1) } else { 1.0 };
        let (zero, one) = (f32x8::splat(simd, 0.0), f32x8::splat(simd, one));
        for block in set_bits(lookup.blocks) {
            let [red, green, blue, alpha] = lookup.output.get(simd, block);
            let sources = [red, green, blue, if self.channels.has_alpha() { alpha } else { one }, zero, one];
            let mut color = [zero; 4];
            for (component, swizzle) in color.iter_mut().zip(self.swizzle) {
                *component = sources[swizzle as usize];
            }
            lookup.output.set(block, color);
        }
    }
}
