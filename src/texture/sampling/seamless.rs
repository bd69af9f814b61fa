//! Filtering across the edges of a cube map's faces (ARB_seamless_cube_map).

use super::cube::FACE_AXES;
use super::mip::Mip;
use super::texels::Filtering;
use crate::simd::*;

/// The four texels of a linear filter from column `x` and row `y` on, by row. One that lies past an edge comes from the
/// face there. One that lies past a corner exists on no face, and is the mean of the other three.
#[inline(always)]
pub fn fetch_square<S: Simd, F: Filtering<S>>(
    filtering: &F,
    mip: &Mip,
    [x, y]: [i32x8<S>; 2],
    reference: f32x8<S>,
) -> [F::Color; 4] {
    let (simd, size, border) = (x.token(), mip.axes[0].size, i32::from(mip.texture.has_border));
    let (nowhere, zero) = (mask32x8::splat(simd, false), u32x8::splat(simd, 0));
    let (mut square, mut past_corner) = ([F::zero(simd); 4], [nowhere; 4]);
    for corner in 0..4 {
        let (x, y) = (x + corner as i32 % 2, y + corner as i32 / 2);
        past_corner[corner] = (mip.axes[0].margin(x, 1) & mip.axes[1].margin(y, 1)).simd_lt(0);
        let (mut faces, mut indices) = (zero.to_array(), zero.to_array());
        for (lane, texel) in x.to_array().into_iter().zip(y.to_array()).enumerate() {
            let (face, [x, y]) = wrap_around(mip.face, texel.into(), size);
            (faces[lane], indices[lane]) = (face as u32, ((y + border) * (size + 2 * border) + x + border) as u32);
        }
        for face in set_bits(faces.iter().fold(0u8, |set, face| set | 1 << face)) {
            let texels = filtering.fetch(&mip.faces[face], u32x8::load_array(simd, indices), nowhere, reference);
            square[corner] = F::select(u32x8::load_array(simd, faces).simd_eq(face as u32), texels, square[corner]);
        }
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
