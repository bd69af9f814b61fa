//! The form in which the rasteriser takes vertices: records of four-float slots, as many as the state needs.

use std::ops::Range;

use crate::fragment::Side;
use crate::simd::Vec4;
use crate::texture::UNIT_COUNT;

pub const SUBPIXEL_BITS: u32 = 8;
pub const SUBPIXELS: i32 = 1 << SUBPIXEL_BITS;
/// Window coordinates stay within this many pixels of zero, so that differences fit 24 bits in fixed point.
pub const GUARD_BAND: i32 = 30_000;

#[derive(Clone, Copy, Default, bytemuck::Pod, bytemuck::Zeroable)]
#[repr(C)]
pub struct Position {
    /// In subpixels.
    pub x: i32,
    pub y: i32,
    /// From 0 to 1.
    pub z: f32,
    pub inverse_w: f32,
}

impl Position {
    #[inline(always)]
    pub fn from_record(slot: Vec4) -> Self {
        bytemuck::cast(slot)
    }

    pub fn to_record(self) -> Vec4 {
        bytemuck::cast(self)
    }
}

#[derive(Clone, Copy, Default)]
pub struct VertexNeeds {
    /// None, the primary colour, or the secondary one too.
    pub colors: usize,
    pub two_sided: bool,
    pub extras: bool,
    pub exact_position: bool,
    /// Bit `n` asks for the coordinates of texture unit `n`.
    pub units: u32,
}

/// Which slot of a record holds what.
#[derive(Clone, Copy, Default)]
pub struct VertexLayout {
    pub stride: usize,
    pub colors: usize,
    /// From a front colour to the back one; zero if they are the same.
    pub back_offset: usize,
    /// The fog coordinate, the point size, and the distance from the eye.
    pub extras: Option<usize>,
    /// Window `x`, `y` and `z` without rounding, and clip `w`.
    pub exact_position: Option<usize>,
    first_texcoord: usize,
    units: u32,
}

impl VertexLayout {
    pub const POSITION: usize = 0;
    pub const COLOR: usize = 1;
    pub const MAX_STRIDE: usize = 7 + UNIT_COUNT;

    pub fn new(needs: VertexNeeds) -> Self {
        let back_offset = if needs.two_sided { needs.colors } else { 0 };
        let mut next = Self::COLOR + needs.colors + back_offset;
        let [extras, exact_position] = [needs.extras, needs.exact_position].map(|needed| {
            next += usize::from(needed);
            needed.then(|| next - 1)
        });
        let stride = next + needs.units.count_ones() as usize;
        Self {
            stride,
            colors: needs.colors,
            back_offset,
            extras,
            exact_position,
            first_texcoord: next,
            units: needs.units,
        }
    }

    /// The primary colour's slot; the secondary one follows it.
    #[inline(always)]
    pub fn color_slot(&self, side: Side) -> usize {
        Self::COLOR + side as usize * self.back_offset
    }

    pub fn color_slots(&self) -> Range<usize> {
        Self::COLOR..Self::COLOR + self.colors + self.back_offset
    }

    /// Each unit that has coordinates, and their slot.
    #[inline(always)]
    pub fn texcoord_slots(&self) -> impl Iterator<Item = (usize, usize)> + use<> {
        let mut units = self.units;
        (self.first_texcoord..self.stride).map(move |slot| {
            let unit = units.trailing_zeros() as usize % UNIT_COUNT;
            units &= units.wrapping_sub(1);
            (unit, slot)
        })
    }
}
