//! The form in which the rasteriser takes vertices: records of four-float slots, as many as the state needs.

use crate::program::{Semantic, SemanticSet};
use crate::simd::Vec4;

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

/// Which slot of a record holds what: the position, and then each of the semantics in order.
#[derive(Clone, Copy, Default, PartialEq)]
pub struct VertexLayout {
    pub semantics: SemanticSet,
    /// Those that a primitive takes from its provoking vertex.
    pub flat: SemanticSet,
    /// Those that are interpolated without perspective.
    pub linear: SemanticSet,
    pub stride: usize,
    /// From a front colour to the back one; zero if they are the same.
    pub back_offset: usize,
}

impl VertexLayout {
    pub const POSITION: usize = 0;
    pub const MAX_STRIDE: usize = 1 + Semantic::COUNT;

    pub fn new(semantics: SemanticSet, is_two_sided: bool, flat: SemanticSet) -> Self {
        let colors = semantics.intersection(SemanticSet::FRONT_COLORS).count();
        let semantics = if is_two_sided { semantics.with_back_colors() } else { semantics };
        let back_offset = if is_two_sided { colors } else { 0 };
        let flat = flat.with_back_colors().intersection(semantics);
        Self { semantics, flat, linear: SemanticSet::default(), stride: 1 + semantics.count(), back_offset }
    }

    pub fn with_linear(self, linear: SemanticSet) -> Self {
        Self { linear: linear.with_back_colors().intersection(self.semantics), ..self }
    }

    /// That of one of the semantics.
    #[inline(always)]
    pub fn slot(&self, semantic: Semantic) -> usize {
        1 + self.semantics.rank(semantic)
    }

    /// How much further on a back face finds a semantic.
    #[inline(always)]
    pub fn back_offset_of(&self, semantic: Semantic) -> usize {
        if SemanticSet::FRONT_COLORS.contains(semantic) { self.back_offset } else { 0 }
    }
}
