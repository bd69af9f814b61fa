//! Cube maps (section 3.8.6). A block is sampled once for each face that it touches.

use super::Samples;
use crate::simd::*;
use crate::texture::Texture;

/// Table 3.19: for each face, the axes of the direction that give `s` and `t`, with their signs.
const FACE_AXES: [[(usize, f32); 2]; 6] = [
    [(2, -1.0), (1, -1.0)],
    [(2, 1.0), (1, -1.0)],
    [(0, 1.0), (2, 1.0)],
    [(0, 1.0), (2, -1.0)],
    [(0, 1.0), (1, -1.0)],
    [(0, -1.0), (1, -1.0)],
];

#[simd]
#[inline(never)]
pub fn sample<S: Simd>(simd: S, texture: &Texture, samples: Samples) {
    let Samples { coordinates: directions, masks, colors, positions } = samples;
    for (([x, y, z], mask), output) in directions.iter().zip(masks).zip(colors) {
        let direction = [x.load(simd), y.load(simd), z.load(simd)];
        let faces = faces(direction);
        let mut remaining = as_mask(mask.load(simd));
        while remaining.any_true() {
            let face = faces[remaining.to_bitmask().trailing_zeros() as usize];
            let on_face = remaining & faces.simd_eq(face);
            remaining &= !on_face;

            // Every lane is projected onto this face, so that their differences give its level of detail.
            let half_inverse = 0.5 / at_least(direction[face as usize / 2].abs(), 1e-30);
            let mut coordinates = [[Stored::default(); 3]];
            for (coordinate, (axis, sign)) in coordinates[0].iter_mut().zip(FACE_AXES[face as usize]) {
                Stored::<f32>::store(coordinate, direction[axis] * sign * half_inverse + 0.5);
            }
            let (masks, mut sampled) = (std::slice::from_ref(mask), [Stored::default()]);
            texture.sample_face(
                simd,
                face as usize,
                Samples { coordinates: &coordinates, masks, colors: &mut sampled, positions },
            );
            output.store(on_face.select(sampled[0].load(simd), output.load(simd)));
        }
    }
}

#[inline(always)]
fn faces<S: Simd>([x, y, z]: [f32x8<S>; 3]) -> u32x8<S> {
    let along_x = x.abs().simd_ge(y.abs()) & x.abs().simd_ge(z.abs());
    along_x.select(face_along(0, x), y.abs().simd_ge(z.abs()).select(face_along(1, y), face_along(2, z)))
}

#[inline(always)]
fn face_along<S: Simd>(axis: u32, component: f32x8<S>) -> u32x8<S> {
    (mask_bits(component.simd_lt(0.0)) & 1) + 2 * axis
}
