//! Vector algebra on eight vertices at once, with one register for each component.

use std::ops::{Add, Mul, Sub};

use glam::{Mat3, Mat4, Vec3};

use super::Vec4;
use super::mesh::Column;
use crate::simd::*;

pub const LANES: usize = 8;

pub type Lanes4<S> = [f32x8<S>; 4];

#[derive(Clone, Copy)]
pub struct Lanes3<S: Simd>(pub [f32x8<S>; 3]);

impl<S: Simd> Lanes3<S> {
    #[inline(always)]
    pub fn splat(simd: S, vector: Vec3) -> Self {
        Self([f32x8::splat(simd, vector.x), f32x8::splat(simd, vector.y), f32x8::splat(simd, vector.z)])
    }

    #[inline(always)]
    pub fn of([x, y, z, _]: Lanes4<S>) -> Self {
        Self([x, y, z])
    }

    #[inline(always)]
    pub fn extend(self, w: f32x8<S>) -> Lanes4<S> {
        [self.0[0], self.0[1], self.0[2], w]
    }

    #[inline(always)]
    pub fn dot(self, other: Self) -> f32x8<S> {
        let [x, y, z] = (self * other).0;
        x + y + z
    }

    /// A vector of no length stays so.
    #[inline(always)]
    pub fn normalized(self) -> Self {
        self * reciprocal(self.dot(self).sqrt())
    }

    #[inline(always)]
    pub fn transformed(self, matrix: &Mat3) -> Self {
        let simd = self.0[0].token();
        let [x, y, z] = self.0;
        Self::splat(simd, matrix.x_axis) * x
            + Self::splat(simd, matrix.y_axis) * y
            + Self::splat(simd, matrix.z_axis) * z
    }
}

macro_rules! componentwise {
    ($($operation:ident $method:ident),+) => {$(
        impl<S: Simd> $operation for Lanes3<S> {
            type Output = Self;

            #[inline(always)]
            fn $method(self, Self([x, y, z]): Self) -> Self {
                Self([self.0[0].$method(x), self.0[1].$method(y), self.0[2].$method(z)])
            }
        }
    )+};
}
componentwise!(Add add, Sub sub, Mul mul);

impl<S: Simd> Mul<f32x8<S>> for Lanes3<S> {
    type Output = Self;

    #[inline(always)]
    fn mul(self, factor: f32x8<S>) -> Self {
        self * Self([factor; 3])
    }
}

/// `1 / length`, large but finite for zero.
#[inline(always)]
pub fn reciprocal<S: Simd>(length: f32x8<S>) -> f32x8<S> {
    1.0 / at_least(length, 1e-30)
}

#[inline(always)]
pub fn dot4<S: Simd>([x, y, z, w]: Lanes4<S>, plane: Vec4) -> f32x8<S> {
    x * plane[0] + y * plane[1] + z * plane[2] + w * plane[3]
}

#[inline(always)]
pub fn transform<S: Simd>(matrix: &Mat4, vector: Lanes4<S>) -> Lanes4<S> {
    let rows = matrix.transpose().to_cols_array_2d();
    [dot4(vector, rows[0]), dot4(vector, rows[1]), dot4(vector, rows[2]), dot4(vector, rows[3])]
}

/// Eight consecutive vertices. Past the mesh's end, the last one repeats.
#[derive(Clone, Copy)]
pub struct Group {
    pub first: usize,
    pub last: usize,
}

impl Group {
    #[inline(always)]
    pub fn load<S: Simd>(self, simd: S, column: Column) -> Lanes4<S> {
        if column.stride == 0 {
            let [x, y, z, w] = column.values[0];
            return [f32x8::splat(simd, x), f32x8::splat(simd, y), f32x8::splat(simd, z), f32x8::splat(simd, w)];
        }
        if self.last - self.first >= LANES - 1 {
            return gather_strided(simd, &column.values[self.first * column.stride..], column.stride);
        }
        let vertices = u32x8::load_array(simd, [0, 1, 2, 3, 4, 5, 6, 7]) + self.first as u32;
        gather_vectors(column.values, vertices.min(self.last as u32) * column.stride as u32)
    }
}

/// Writes one slot of eight records.
#[inline(always)]
pub fn store<S: Simd>(records: &mut [Vec4], stride: usize, slot: usize, value: Lanes4<S>) {
    scatter_vectors(&mut records[slot..], stride, value);
}
