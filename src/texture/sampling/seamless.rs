//! Filtering across the edges of a cube map's faces (ARB_seamless_cube_map).

use once_cell::sync::Lazy;

use super::cube::FACE_AXES;
use super::mip::Mip;
use super::texels::{Filtering, read_words};
use crate::simd::*;
use crate::surface::Image;

/// Where the texels just past one edge of a face lie: along an edge of another.
struct Seam {
    face: usize,
    /// The corner of that face, in zeros and ones, that has the first of them, and the way to the next.
    start: [i32; 2],
    step: [i32; 2],
}

/// Of each face: left, right, below and above. A cube of two texels a side shows them all.
static SEAMS: Lazy<[[Seam; 4]; 6]> = Lazy::new(|| {
    let edges = [[[-1, 0], [-1, 1]], [[2, 0], [2, 1]], [[0, -1], [1, -1]], [[0, 2], [1, 2]]];
    std::array::from_fn(|face| {
        edges.map(|texels| {
            let [(face, start), (_, next)] = texels.map(|texel| wrap_around(face, texel, 2));
            Seam { face, start, step: [next[0] - start[0], next[1] - start[1]] }
        })
    })
});

/// Reads texels from any of a cube's faces.
pub trait FaceReader<S: Simd> {
    type Texels: Copy;

    /// An index outside the image gives some value.
    fn read(&self, image: &Image, indices: u32x8<S>) -> Self::Texels;
    fn select(mask: mask32x8<S>, chosen: Self::Texels, otherwise: Self::Texels) -> Self::Texels;
}

/// It reads the words of texels as they are stored, if they have at most `N`.
pub struct StoredWords<const N: usize>;

impl<S: Simd, const N: usize> FaceReader<S> for StoredWords<N> {
    type Texels = [u32x8<S>; N];

    #[inline(always)]
    fn read(&self, image: &Image, indices: u32x8<S>) -> Self::Texels {
        read_words(image, indices)
    }

    #[inline(always)]
    fn select(mask: mask32x8<S>, mut chosen: Self::Texels, otherwise: Self::Texels) -> Self::Texels {
        for (chosen, otherwise) in chosen.iter_mut().zip(otherwise) {
            *chosen = mask.select(*chosen, otherwise);
        }
        chosen
    }
}

/// A filter's arithmetic, with the depths to compare.
impl<S: Simd, F: Filtering<S>> FaceReader<S> for (&F, f32x8<S>) {
    type Texels = F::Color;

    #[inline(always)]
    fn read(&self, image: &Image, indices: u32x8<S>) -> F::Color {
        self.0.fetch(image, indices, mask32x8::splat(indices.token(), false), self.1)
    }

    #[inline(always)]
    fn select(mask: mask32x8<S>, chosen: F::Color, otherwise: F::Color) -> F::Color {
        F::select(mask, chosen, otherwise)
    }
}

/// Whether any lane's four texels, from column `x` and row `y` on, include one past a corner of the face.
#[inline(always)]
pub fn reaches_corner<S: Simd>(mip: &Mip, [x, y]: [i32x8<S>; 2]) -> bool {
    any_sign((mip.axes[0].margin(x, 2) & mip.axes[1].margin(y, 2)).cast_unsigned())
}

/// One texel. If it lies past an edge, it comes from the face there. Past a corner it is arbitrary.
#[inline(always)]
pub fn read_texels<S: Simd, R: FaceReader<S>>(reader: &R, mip: &Mip, [x, y]: [i32x8<S>; 2]) -> R::Texels {
    let (size, border) = (mip.axes[0].size, i32::from(mip.texture.has_border));
    let stride = size + 2 * border;
    let mut texels = reader.read(mip.image, ((y + border) * stride + x + border).bitcast());
    let past_edges = [x.simd_lt(0), x.simd_ge(size), y.simd_lt(0), y.simd_ge(size)];
    let mut crossed = 0u8;
    for (edge, &lanes) in past_edges.iter().enumerate() {
        crossed |= u8::from(any_sign(mask_bits(lanes))) << edge;
    }
    for edge in set_bits(crossed).map(|edge| edge % 4) {
        let seam = &SEAMS[mip.face][edge];
        let first = (seam.start[1] * (size - 1) + border) * stride + seam.start[0] * (size - 1) + border;
        let indices = if edge < 2 { y } else { x } * (seam.step[1] * stride + seam.step[0]) + first;
        texels = R::select(past_edges[edge], reader.read(&mip.faces[seam.face], indices.bitcast()), texels);
    }
    texels
}

/// The four texels of a linear filter from column `x` and row `y` on, by row. One that lies past a corner exists on no
/// face, and is the mean of the other three.
#[inline(always)]
pub fn fetch_square<S: Simd, F: Filtering<S>>(
    filtering: &F,
    mip: &Mip,
    [x, y]: [i32x8<S>; 2],
    reference: f32x8<S>,
) -> [F::Color; 4] {
    let simd = x.token();
    let (mut square, mut past_corner) = ([F::zero(simd); 4], [mask32x8::splat(simd, false); 4]);
    for corner in 0..4 {
        let (x, y) = (x + corner as i32 % 2, y + corner as i32 / 2);
        past_corner[corner] = (mip.axes[0].margin(x, 1) & mip.axes[1].margin(y, 1)).simd_lt(0);
        square[corner] = read_texels(&(filtering, reference), mip, [x, y]);
    }
    for corner in (0..4).filter(|&corner| past_corner[corner].any_true()) {
        let pair = F::lerp(square[corner ^ 1], square[corner ^ 2], F::weight(simd, 1.0 / 2.0));
        let mean = F::lerp(pair, square[corner ^ 3], F::weight(simd, 1.0 / 3.0));
        square[corner] = F::select(past_corner[corner], mean, square[corner]);
    }
    square
}

/// The face and the place of a texel that may lie just outside `face`.
///
/// It forms the direction to the texel's centre in half texels, where the face is `size` away. Past an edge, another
/// axis is the longest and names the new face, and the old face's axis lands on that one's outermost texel.
fn wrap_around(face: usize, texel: [i32; 2], size: i32) -> (usize, [i32; 2]) {
    let Some(outside) = texel.iter().position(|index| !(0..size).contains(index)) else { return (face, texel) };
    let mut direction = [if face.is_multiple_of(2) { size } else { -size }; 3];
    for ((axis, sign), index) in FACE_AXES[face].into_iter().zip(texel) {
        direction[axis] = i32::from(sign) * (2 * index + 1 - size);
    }
    let major = FACE_AXES[face][outside].0;
    let face = 2 * major + usize::from(direction[major] < 0);
    (face, FACE_AXES[face].map(|(axis, sign)| ((i32::from(sign) * direction[axis] + size) / 2).clamp(0, size - 1)))
}
