//! Between eight values of several components, and a register of eight lanes for each component.

use super::*;

pub type Vec4 = [f32; 4];

#[inline(always)]
pub fn transpose<S: Simd>([a, b, c, d]: [f32x4<S>; 4]) -> [f32x4<S>; 4] {
    let ((ac_low, ac_high), (bd_low, bd_high)) = (a.interleave(c), b.interleave(d));
    let ((x, y), (z, w)) = (ac_low.interleave(bd_low), ac_high.interleave(bd_high));
    [x, y, z, w]
}

#[inline(always)]
pub fn to_planes<S: Simd>(simd: S, vectors: [Vec4; 8]) -> [f32x8<S>; 4] {
    #[cfg(any(target_arch = "x86", target_arch = "x86_64"))]
    if let Some(avx2) = simd.level().as_avx2() {
        let [x, y, z, w] = x86::to_planes(avx2, vectors);
        return [
            f32x8::load_array(simd, x),
            f32x8::load_array(simd, y),
            f32x8::load_array(simd, z),
            f32x8::load_array(simd, w),
        ];
    }
    let mut rows = [f32x4::splat(simd, 0.0); 8];
    for (row, vector) in rows.iter_mut().zip(vectors) {
        *row = f32x4::load_array(simd, vector);
    }
    let (low, high) =
        (transpose([rows[0], rows[1], rows[2], rows[3]]), transpose([rows[4], rows[5], rows[6], rows[7]]));
    [low[0].combine(high[0]), low[1].combine(high[1]), low[2].combine(high[2]), low[3].combine(high[3])]
}

#[inline(always)]
pub fn from_planes<S: Simd>([x, y, z, w]: [f32x8<S>; 4]) -> [Vec4; 8] {
    #[cfg(any(target_arch = "x86", target_arch = "x86_64"))]
    if let Some(avx2) = x.token().level().as_avx2() {
        return x86::from_planes(avx2, [x.to_array(), y.to_array(), z.to_array(), w.to_array()]);
    }
    let (x, y, z, w) = (x.split(), y.split(), z.split(), w.split());
    let halves = [transpose([x.0, y.0, z.0, w.0]), transpose([x.1, y.1, z.1, w.1])];
    let mut vectors = [[0.0; 4]; 8];
    for (vector, row) in vectors.iter_mut().zip(halves.as_flattened()) {
        *vector = row.to_array();
    }
    vectors
}
