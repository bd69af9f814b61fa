//! Reads single texels of any format as packed colours.

use crate::simd::*;
use crate::surface::{Format, Image};
use crate::texture::{Texels, Texture};

/// The texels at `indices`, or the border colour where `outside` is set. Depths are compared with `reference`.
#[inline(always)]
pub fn fetch<S: Simd>(
    texture: &Texture,
    image: &Image,
    indices: u32x8<S>,
    outside: mask32x8<S>,
    reference: f32x8<S>,
) -> u32x8<S> {
    let (simd, format) = (indices.token(), image.layout().format);
    let stored = match format {
        Format::Rgba8 | Format::Depth24 => gather(bytemuck::cast_slice(image.memory()), indices),
        _ => u32x8::load_array(simd, fetch_narrowed(image, indices.to_array())),
    };
    let colors = match &texture.texels {
        Texels::Color => stored,
        Texels::Paletted(palette) => gather(palette, stored & (palette.len() as u32 - 1)),
        Texels::Depth(compare) => {
            let max = ((1u32 << format.depth_bits()) - 1) as f32;
            let border = (texture.sampling.border_color[0] * max).round_ties_even() as u32;
            let depths = outside.select(u32x8::splat(simd, border), stored);
            let levels = match compare {
                Some(compare) => {
                    let reference = (clamp(reference, 0.0, 1.0) * max).round_ties_even().to_int::<i32x8<S>>();
                    mask_bits(Comparison::new(*compare).passes(reference.bitcast(), depths)) & 0xFF
                }
                None => round_to_int(depths.bitcast::<i32x8<S>>().to_float::<f32x8<S>>() * (255.0 / max)).bitcast(),
            };
            let [varying, constant] =
                [[0xFF, 0], [0, 0xFF]].map(|[level, one]| texture.channels.expand([level; 4], 0, one));
            return Wide::uniform(levels).pack() & u32::from_le_bytes(varying) | u32::from_le_bytes(constant);
        }
    };
    if outside.any_true() { outside.select(u32x8::splat(simd, border_color(texture)), colors) } else { colors }
}

fn border_color(texture: &Texture) -> u32 {
    let bytes = pack_color(texture.sampling.border_color).to_le_bytes();
    u32::from_le_bytes(texture.channels.expand(bytes, 0, u8::MAX))
}

/// Formats whose texels are not 32 bits wide. Sixteen-bit colours are rounded to eight.
fn fetch_narrowed(image: &Image, indices: [u32; 8]) -> [u32; 8] {
    fn read<T: bytemuck::Pod>(bytes: &[u8], indices: [u32; 8], convert: impl Fn(T) -> u32) -> [u32; 8] {
        let texels: &[T] = bytemuck::cast_slice(bytes);
        indices.map(|index| texels.get(index as usize).map_or(0, |&texel| convert(texel)))
    }
    let narrow =
        |texel: [u16; 4]| u32::from_le_bytes(texel.map(|component| ((u32::from(component) + 128) / 257) as u8));
    match image.layout().format {
        Format::Rgba16 => read(image.memory(), indices, narrow),
        Format::Depth16 => read::<u16>(image.memory(), indices, u32::from),
        _ => read::<u8>(image.memory(), indices, u32::from),
    }
}
