//! Nearest and linear filtering within one image.

use super::axis::Axis;
use super::{CHUNK, Coordinates, texels};
use crate::simd::*;
use crate::surface::{Format, Image};
use crate::texture::{Filter, Shape, Texture};

/// Scratch space: for each block, its two positions in 24.8 fixed point and the index of its first texel.
pub type Positions = [[Stored<i32>; 3]; CHUNK];

pub enum Output<'a> {
    Replace(&'a mut [Stored<u32>]),
    /// Mixes so many 256ths of a second level into the first.
    Blend(&'a mut [Stored<u32>], &'a [u8]),
}

impl Output<'_> {
    #[inline(always)]
    fn put<S: Simd>(&mut self, block: usize, colors: Wide<S>) {
        let simd = colors.0.token();
        match self {
            Self::Replace(output) => output[block].store(colors.pack()),
            Self::Blend(output, shares) => {
                let share = Share::new(u32x8::splat(simd, shares[block].into()));
                let mixed = Wide::of(output[block].load(simd)).towards(colors, share);
                output[block].store(mixed.pack());
            }
        }
    }
}

/// One image, ready to filter.
struct Mip<'a> {
    texture: &'a Texture,
    image: &'a Image,
    filter: Filter,
    axes: [Axis; 3],
}

impl<'a> Mip<'a> {
    #[inline(always)]
    fn new(texture: &'a Texture, image: &'a Image, filter: Filter) -> Self {
        let size = texture.inner_size(image);
        let axis =
            |axis: usize| Axis::new(texture.sampling.wrap[axis], filter, size[axis], texture.shape != Shape::Rectangle);
        Self { texture, image, filter, axes: [axis(0), axis(1), axis(2)] }
    }
}

/// Filters up to [`CHUNK`] blocks. Short loops, one after another, keep more blocks in flight than one long loop would.
#[simd]
#[inline(never)]
pub fn sample<S: Simd>(
    simd: S,
    texture: &Texture,
    image: &Image,
    filter: Filter,
    coordinates: &[Coordinates],
    positions: &mut Positions,
    mut output: Output,
) {
    let (mip, len) = (Mip::new(texture, image, filter), coordinates.len().min(CHUNK));
    let ([across, up, _], dimensions) = (mip.axes, texture.shape.dimensions());
    if dimensions == 3 || texture.has_border || image.layout().format != Format::Rgba8 {
        for (block, coordinates) in coordinates.iter().enumerate() {
            output.put(block, Wide::of(sample_anywhere(simd, &mip, coordinates).load(simd)));
        }
        return;
    }

    // A line is a plane whose rows are all the same.
    let (texels, stride) = (bytemuck::cast_slice(image.memory()), if dimensions == 2 { across.size } else { 0 });
    let reach = if filter == Filter::Linear { 2 } else { 1 };
    let mut interior = 0u64;
    for (block, (coordinates, position)) in coordinates.iter().zip(positions.iter_mut()).enumerate() {
        let u = across.position(coordinates[0].load(simd));
        let v = if dimensions == 2 { up.position(coordinates[1].load(simd)) } else { i32x8::splat(simd, 0) };
        let margin = across.margin(u >> 8, reach) | up.margin(v >> 8, if dimensions == 2 { reach } else { 1 });
        interior |= u64::from(margin.simd_lt(0).all_false()) << block;
        *position = [Stored(u.to_array()), Stored(v.to_array()), Stored(((v >> 8) * stride + (u >> 8)).to_array())];
    }

    // Most blocks lie well inside the image, where wrapping and borders do not arise.
    for block in set_bits(interior).map(|block| block % CHUNK) {
        let [u, v, index] = &positions[block];
        output.put(
            block,
            match filter {
                Filter::Nearest => Wide::of(gather(texels, index.load(simd).bitcast())),
                Filter::Linear => {
                    bilinear(gather_squares(simd, texels, index, stride as usize), u.load(simd), v.load(simd))
                }
            },
        );
    }
    let may_meet_border = across.has_border_texels() || (dimensions == 2 && up.has_border_texels());
    for block in set_bits(!interior & (u64::MAX >> (CHUNK - len))).map(|block| block % CHUNK) {
        if may_meet_border || filter == Filter::Nearest {
            output.put(block, Wide::of(sample_anywhere(simd, &mip, &coordinates[block]).load(simd)));
            continue;
        }
        let (u, v) = (positions[block][0].load(simd), positions[block][1].load(simd));
        let (left, right) = (across.texel(u >> 8), across.texel((u >> 8) + 1));
        let mut square = [[u.bitcast(); 2]; 2];
        for (row, y) in square.iter_mut().zip([v >> 8, (v >> 8) + 1]) {
            let start = up.texel(y) * stride;
            *row = [gather(texels, (start + left).bitcast()), gather(texels, (start + right).bitcast())];
        }
        output.put(block, bilinear(square, u, v));
    }
}

#[inline(always)]
fn bilinear<S: Simd>([lower, upper]: [[u32x8<S>; 2]; 2], u: i32x8<S>, v: i32x8<S>) -> Wide<S> {
    let across = Share::new(u.bitcast());
    let lower = Wide::of(lower[0]).towards(Wide::of(lower[1]), across);
    let upper = Wide::of(upper[0]).towards(Wide::of(upper[1]), across);
    lower.towards(upper, Share::new(v.bitcast()))
}

/// The general route, for any shape, format and position.
#[simd]
#[inline(never)]
fn sample_anywhere<S: Simd>(simd: S, level: &Mip, coordinates: &Coordinates) -> Stored<u32> {
    let Mip { texture, image, filter, axes } = level;
    let (layout, zero) = (image.layout(), i32x8::splat(simd, 0));
    let dimensions = texture.shape.dimensions();
    let taps = if *filter == Filter::Linear { 2 } else { 1 };

    // For each axis and each of its taps: the texel's offset in the image, and whether it is a border colour.
    let (mut positions, mut offsets, mut margins) = ([zero; 3], [[zero; 2]; 3], [[zero; 2]; 3]);
    for (axis, stride) in [1, layout.width, layout.width * layout.height].into_iter().enumerate().take(dimensions) {
        positions[axis] = axes[axis].position(coordinates[axis].load(simd));
        for tap in 0..taps {
            let texel = axes[axis].texel((positions[axis] >> 8) + tap as i32);
            offsets[axis][tap] = (texel + i32::from(texture.has_border)) * stride as i32;
            margins[axis][tap] = if texture.has_border { zero } else { axes[axis].margin(texel, 1) };
        }
    }

    let mut texels = [[[zero.bitcast(); 2]; 2]; 2];
    for corner in 0..if taps == 2 { 1 << dimensions } else { 1 } {
        let (x, y, z) = (corner & 1, (corner >> 1) & 1, (corner >> 2) & 1);
        let indices = (offsets[0][x] + offsets[1][y] + offsets[2][z]).bitcast();
        let outside = (margins[0][x] | margins[1][y] | margins[2][z]).simd_lt(0);
        texels[z][y][x] = texels::fetch(texture, image, indices, outside, coordinates[2].load(simd));
    }

    let [u, v, w] = positions;
    Stored(
        match (filter, dimensions) {
            (Filter::Nearest, _) => texels[0][0][0],
            (Filter::Linear, 3) => {
                bilinear(texels[0], u, v).towards(bilinear(texels[1], u, v), Share::new(w.bitcast())).pack()
            }
            (Filter::Linear, _) => bilinear(texels[0], u, v).pack(),
        }
        .to_array(),
    )
}

#[cfg(test)]
mod tests {
    use std::sync::Arc;

    use proptest::prelude::*;
    use proptest::sample::select;
    use proptest::test_runner::RngSeed;

    use super::*;
    use crate::surface::{Channels, Layout};
    use crate::texture::{Sampling, Texels, Wrap};

    const WRAPS: &[Wrap] = &[Wrap::Repeat, Wrap::MirroredRepeat, Wrap::Clamp, Wrap::ClampToEdge, Wrap::ClampToBorder];

    proptest! {
        #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::with_cases(2000) })]

        #[test]
        fn the_quick_routes_equal_the_general_one(
            (width, height, seed) in (1..40usize, 1..40usize, any::<u32>()),
            is_line in any::<bool>(),
            wrap in [select(WRAPS), select(WRAPS), select(WRAPS)],
            filter in select(&[Filter::Nearest, Filter::Linear][..]),
            (start, steps) in ([-0.5..1.5f32, -0.5..1.5f32], [-0.03..0.03f32, -0.03..0.03f32]),
        ) {
            let (shape, height) = if is_line { (Shape::Line, 1) } else { (Shape::Plane, height) };
            let mut image = Image::new(Layout::new(Format::Rgba8, width, height)).unwrap();
            for y in 0..height {
                for (x, byte) in image.layer_mut(0).span_mut(y, 0..width).iter_mut().enumerate() {
                    *byte = ((seed ^ (y * 1000 + x) as u32).wrapping_mul(0x9E37_79B9) >> 24) as u8;
                }
            }
            let border_color = [0.2, 0.4, 0.6, 0.8];
            let sampling = Sampling { magnify: filter, minify: filter, mipmap: None, wrap, border_color, min_lod: 0.0, max_lod: 0.0, lod_bias: 0.0, max_anisotropy: 1.0, is_seamless: false };
            let images = vec![Arc::new(image)];
            let texture = Texture { shape, images, has_border: false, texels: Texels::Color, channels: Channels::Rgba, decodes_srgb: false, swizzle: crate::texture::Swizzle::IDENTITY, sampling };
            let coordinates = [0, 1, 0].map(|axis| Stored(std::array::from_fn(|lane| start[axis] + steps[axis] * lane as f32)));

            let level = Mip::new(&texture, &texture.images[0], filter);
            let general = vectorized!(Level::current(), simd => sample_anywhere(simd, &level, &coordinates));
            for vectors in Level::available() {
                let mut found = [Stored::default()];
                vectorized!(vectors, simd => sample(simd, &texture, level.image, filter, &[coordinates], &mut bytemuck::Zeroable::zeroed(), Output::Replace(&mut found)));
                prop_assert_eq!(found[0].0, general.0);
            }
        }
    }
}
