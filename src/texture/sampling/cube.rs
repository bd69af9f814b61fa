//! Cube maps (section 3.8.6).
//!
//! The blocks that lie on one face are sampled together. A block that straddles an edge is sampled once for each
//! face that it touches.

use super::lookup::Lookup;
use crate::simd::*;

/// Table 3.19: for each face, the axes of the direction that give `s` and `t`, with their signs. Face `n` lies along
/// axis `n / 2`, on its negative side if `n` is odd.
pub const FACE_AXES: [[(usize, i8); 2]; 6] =
    [[(2, -1), (1, -1)], [(2, 1), (1, -1)], [(0, 1), (2, 1)], [(0, 1), (2, -1)], [(0, 1), (1, -1)], [(0, -1), (1, -1)]];

/// `sample_face` is given a face, and coordinates on it, kept in `projected`.
#[simd]
#[inline(never)]
pub fn sample<S: Simd>(
    simd: S,
    lookup: &Lookup,
    projected: &[Register; 2],
    sample_face: &mut dyn FnMut(usize, &Lookup),
) {
    let (mut on_faces, mut straddling) = ([0; 6], 0u64);
    for block in set_bits(lookup.blocks) {
        let faces = faces(load_floats(simd, lookup.coordinates, block));
        if faces.simd_eq(faces[0]).all_true() {
            on_faces[faces[0] as usize] |= 1 << block;
        } else {
            straddling |= 1 << block;
        }
    }
    let reference = lookup.cube_reference.unwrap_or(lookup.coordinates[2]);
    let on_face = Lookup { coordinates: [&projected[0], &projected[1], reference], ..lookup.clone() };
    for (face, blocks) in on_faces.into_iter().enumerate().filter(|&(_, blocks)| blocks != 0) {
        for block in set_bits(blocks) {
            project(simd, lookup, block, face, projected);
        }
        sample_face(face, &on_face.of_blocks(blocks));
    }
    for block in set_bits(straddling) {
        let faces = faces(load_floats(simd, lookup.coordinates, block));
        for (face, lanes) in Distinct::new(faces) {
            project(simd, lookup, block, face as usize, projected);
            on_face.sample_lanes(block, mask_bits(lanes), |lookup| sample_face(face as usize, lookup));
        }
    }
}

/// Every lane is projected onto the face, its own or not, so that their differences give the level of detail there.
#[inline(always)]
fn project<S: Simd>(simd: S, lookup: &Lookup, block: usize, face: usize, projected: &[Register; 2]) {
    let direction = lookup.coordinates;
    let half_inverse = 0.5 / at_least(direction[face / 2].floats(simd, block).abs(), 1e-30);
    for (coordinate, (axis, sign)) in projected.iter().zip(FACE_AXES[face]) {
        coordinate.set_floats(block, direction[axis].floats(simd, block) * f32::from(sign) * half_inverse + 0.5);
    }
}

/// How the coordinates on each lane's face change, if its direction changes so.
#[inline(always)]
pub fn project_gradient<S: Simd>(direction: [f32x8<S>; 3], gradient: [f32x8<S>; 3]) -> [f32x8<S>; 2] {
    let axes = faces(direction) >> 1;
    let ([major, s, t], [major_step, s_step, t_step]) = (major_first(axes, direction), major_first(axes, gradient));
    let (half_inverse, growth) = (0.5 / major, major_step / major);
    [(s_step - s * growth) * half_inverse, (t_step - t * growth) * half_inverse]
}

#[inline(always)]
fn major_first<S: Simd>(axes: u32x8<S>, [x, y, z]: [f32x8<S>; 3]) -> [f32x8<S>; 3] {
    let (is_x, is_z) = (axes.simd_eq(0), axes.simd_eq(2));
    [is_x.select(x, is_z.select(z, y)), is_x.select(y, x), is_z.select(y, z)]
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
