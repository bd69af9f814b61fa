//! Filters each level that some blocks need, once, for all the blocks that need it.
//!
//! The first *pass* magnifies the base level, and pass `n + 1` minifies level `n`. A lane's *place* is a pass with a
//! fraction. Each pass replaces the colours of the lanes that lie at or beyond it, and is mixed into those of the lanes
//! that lie less than a pass before it. So the lanes of a block may choose different levels at no further cost.

use super::lookup::{Blend, Lookup, Places};
use crate::simd::*;
use crate::texture::{Filter, Sampling, Texture};

/// A texture has at most 15 levels.
pub const PASS_COUNT: usize = 16;

/// For each pass, the blocks that need it.
#[derive(Default)]
pub struct Passes(pub [u64; PASS_COUNT]);

impl Texture {
    /// From levels of detail to places, in 8.8 fixed point (sections 3.8.8 and 3.8.9).
    #[inline(always)]
    pub(super) fn places<S: Simd>(&self, detail: f32x8<S>) -> i32x8<S> {
        let Sampling { magnify, minify, mipmap, min_lod, max_lod, lod_bias, .. } = self.sampling;
        let (simd, last_level) = (detail.token(), (self.images.len() / self.shape.face_count() - 1) as i32);
        let switch_over = if self.sampling.minifies_late { 128 } else { 0 };
        // With one filter, magnifying is sampling the base level.
        let magnified = i32x8::splat(simd, if magnify == minify { 256 } else { 0 });
        let lambda = round_to_int(clamp(clamp(detail + lod_bias, min_lod, max_lod), -1.0, 64.0) * 256.0);
        let level = match mipmap {
            None => i32x8::splat(simd, 0),
            Some(Filter::Nearest) => (lambda + 127) & !0xFF,
            Some(Filter::Linear) => lambda,
        };
        lambda.simd_gt(switch_over).select(level.min(last_level << 8) + 256, magnified)
    }
}

impl Passes {
    /// Notes the one or two passes that a lane of some blocks needs.
    #[inline(always)]
    pub fn add(&mut self, place: u32, blocks: u64) {
        self.0[(place >> 8) as usize % PASS_COUNT] |= blocks;
        self.0[((place + 0xFF) >> 8) as usize % PASS_COUNT] |= blocks;
    }

    /// Has `filter` filter some of the lookup's blocks, with the level and the filter that it is given.
    #[inline(never)]
    pub fn run(
        &self,
        sampling: &Sampling,
        places: Places,
        lookup: &Lookup,
        filter: &mut dyn FnMut(usize, Filter, &Lookup),
    ) {
        let mut begun = 0;
        for (pass, blocks) in self.0.iter().map(|blocks| blocks & lookup.blocks).enumerate().filter(|&(_, it)| it != 0)
        {
            let (level, method) = pass.checked_sub(1).map_or((0, sampling.magnify), |level| (level, sampling.minify));
            if blocks & !begun != 0 {
                filter(level, method, &lookup.of_blocks(blocks & !begun));
            }
            if blocks & begun != 0 {
                let blend = Some(Blend { places, start: 256 * level as u16 });
                filter(level, method, &Lookup { blend, ..lookup.of_blocks(blocks & begun) });
            }
            begun |= blocks;
        }
    }
}
