//! Sets up eight primitives at once, one in each lane: how depth and attributes change across them.

use super::batch::Command;
use super::scan::Scanner;
use super::{SUBPIXEL_BITS, SUBPIXELS, VertexLayout};
use crate::fragment::{Function, GROUP_COUNT, Group, Linear};
use crate::simd::*;

/// Up to eight commands. The last one fills the lanes beyond them.
#[derive(Clone, Copy)]
pub struct Lanes<'a>(pub &'a [Command]);

impl Lanes<'_> {
    /// The commands' four words.
    #[inline(always)]
    pub fn load<S: Simd>(self, simd: S) -> Commands<S> {
        let mut words = [[0.0; 4]; 8];
        for (lane, words) in words.iter_mut().enumerate() {
            *words = bytemuck::cast(self.0[lane.min(self.0.len() - 1)]);
        }
        let [first, second, third, tag] = to_planes(simd, words);
        let operands = [first.bitcast(), second.bitcast(), third.bitcast()];
        Commands { operands, tag: tag.bitcast(), used: !(u32::MAX << self.0.len()) }
    }
}

#[derive(Clone, Copy)]
pub struct Commands<S: Simd> {
    pub operands: [u32x8<S>; 3],
    tag: u32x8<S>,
    /// A bit for each lane that holds a command of its own.
    pub used: u32,
}

impl<S: Simd> Commands<S> {
    /// One for back faces.
    #[inline(always)]
    fn side(&self) -> u32x8<S> {
        (self.tag >> Command::SIDE_BIT) & 1
    }

    #[inline(always)]
    pub fn is_boundary(&self, edge: u32) -> mask32x8<S> {
        ((self.tag >> (Command::BOUNDARY_BIT + edge)) & 1).simd_eq(1)
    }
}

/// One corner of each primitive.
#[derive(Clone, Copy)]
pub struct Corner<S: Simd> {
    /// `x` and `y` in subpixels.
    pub point: [i32x8<S>; 2],
    pub z: f32x8<S>,
    pub inverse_w: f32x8<S>,
}

impl<S: Simd> Corner<S> {
    #[inline(always)]
    pub fn load(records: &[Vec4], starts: u32x8<S>) -> Self {
        let [x, y, z, inverse_w] = slot(records, starts, VertexLayout::POSITION);
        Self { point: [x.bitcast(), y.bitcast()], z, inverse_w }
    }

    /// The pixel that it lies in.
    #[inline(always)]
    pub fn pixel(&self) -> [i32x8<S>; 2] {
        [self.point[0] >> SUBPIXEL_BITS, self.point[1] >> SUBPIXEL_BITS]
    }

    /// In pixels, from the corner to a place in its own pixel.
    #[inline(always)]
    pub fn offset_to(&self, [x, y]: [i32; 2]) -> [f32x8<S>; 2] {
        [to_pixels(x - (self.point[0] & (SUBPIXELS - 1))), to_pixels(y - (self.point[1] & (SUBPIXELS - 1)))]
    }
}

#[inline(always)]
pub fn to_pixels<S: Simd>(subpixels: i32x8<S>) -> f32x8<S> {
    subpixels.to_float::<f32x8<S>>() * (1.0 / SUBPIXELS as f32)
}

/// The function of a fragment's place that has these slopes, and the value `start` at `offset` before the origin.
#[inline(always)]
pub fn plane<S: Simd>(slopes: [f32x8<S>; 2], start: f32x8<S>, offset: [f32x8<S>; 2]) -> Linear {
    Linear::new(slopes, start + slopes[0] * offset[0] + slopes[1] * offset[1])
}

/// Depth in the buffer's own range. Keeping the base apart leaves all of a float's precision for the changes.
#[derive(Clone, Copy)]
pub struct Depth {
    pub base: Stored<i32>,
    pub change: Linear,
}

impl Depth {
    #[inline(always)]
    pub fn of(&self, lane: usize) -> (i32, Function) {
        (self.base.0[lane % 8], self.change.of(lane))
    }
}

/// One slot of eight records.
#[inline(always)]
pub fn slot<S: Simd>(records: &[Vec4], starts: u32x8<S>, slot: usize) -> [f32x8<S>; 4] {
    let (mut values, records) = ([[0.0; 4]; 8], &records[slot..]);
    for (value, start) in values.iter_mut().zip(starts.to_array()) {
        *value = records[start as usize];
    }
    to_planes(starts.token(), values)
}

impl Scanner<'_, '_, '_> {
    #[inline(always)]
    pub fn to_depth<S: Simd>(&self, depth: f32x8<S>) -> i32x8<S> {
        (clamp(depth, -32.0, 32.0) * self.depth_max as f32).round_ties_even().to_int()
    }

    /// For primitives that have the same depth everywhere.
    #[inline(always)]
    pub fn level_depth<S: Simd>(&self, corner: &Corner<S>) -> Depth {
        Depth { base: Stored(self.to_depth(corner.z).to_array()), change: Linear::default() }
    }

    /// Finds the weights and the depth. `gradients` say how the screen-space weights of the second and third corner
    /// change per pixel in `x` and `y`.
    #[inline(always)]
    pub fn span_corners<S: Simd>(
        &mut self,
        [first, second, third]: &[Corner<S>; 3],
        gradients: [[f32x8<S>; 2]; 2],
    ) -> Depth {
        let zero = f32x8::splat(first.z.token(), 0.0);
        let centre = first.offset_to([SUBPIXELS / 2; 2]);
        // Only the ratios of the corners' `w` matter. Without perspective they are exactly one.
        let (second_w, third_w) = (second.inverse_w / first.inverse_w, third.inverse_w / first.inverse_w);
        self.blocks.has_perspective |= (second_w.simd_ne(1.0) | third_w.simd_ne(1.0)).any_true();
        self.group().weights = [
            plane([gradients[0][0] * second_w, gradients[0][1] * second_w], zero, centre),
            plane([gradients[1][0] * third_w, gradients[1][1] * third_w], zero, centre),
            plane(slopes(gradients, second_w - 1.0, third_w - 1.0), zero + 1.0, centre),
        ];
        // Attributes are found at the pixel's centre, but depth at its sample.
        let scale = self.depth_max as f32;
        let depth_slopes = slopes(gradients, (second.z - first.z) * scale, (third.z - first.z) * scale);
        Depth { change: plane(depth_slopes, zero, first.offset_to(self.sample_position)), ..self.level_depth(first) }
    }

    /// Makes the attributes of primitives with `N` corners known to the stages. The last corner gives a flat colour.
    #[inline(always)]
    pub fn describe<S: Simd, const N: usize>(&mut self, commands: &Commands<S>, origin: [i32x8<S>; 2]) {
        let (state, layout, side) = (self.state, &self.state.layout, commands.side());
        let records: [u32x8<S>; N] = *commands.operands.first_chunk().expect("there are at most three corners");
        let group = self.group();
        (group.origin, group.side) =
            ([Stored(origin[0].to_array()), Stored(origin[1].to_array())], Stored(side.to_array()));

        let mut colored = records;
        for record in &mut colored {
            *record = if state.flat { records[N - 1] } else { *record } + side * layout.back_offset as u32;
        }
        let scale = if state.operations.indexed { 1.0 } else { 255.0 };
        let primary = self.varying(colored, VertexLayout::COLOR);
        self.blocks.colors_vary |= N > 1 && primary.varies(0..4);
        primary.store(&mut self.group().primary, scale, 0.5);
        let [red, green, blue, alpha] = &self.group().primary;
        let simd = side.token();
        let flat_color = pack_components([red, green, blue, alpha].map(
            #[inline(always)]
            |it| it.base.load(simd).to_int(),
        ));
        self.group().flat_color.store(flat_color);
        if layout.stride > VertexLayout::COLOR + 1 {
            self.describe_others(simd, records, colored);
        }
    }

    #[simd]
    #[inline(never)]
    fn describe_others<S: Simd, const N: usize>(&mut self, _simd: S, records: [u32x8<S>; N], colored: [u32x8<S>; N]) {
        let layout = &self.state.layout;
        if layout.colors > 1 {
            self.varying(colored, VertexLayout::COLOR + 1).store(&mut self.group().secondary, 255.0, 0.5);
        }
        if let Some(slot) = layout.extras {
            self.varying(records, slot).store(std::slice::from_mut(&mut self.group().fog), 1.0, 0.0);
        }
        for (stage, (_, slot)) in layout.texcoord_slots().enumerate() {
            let texcoords = self.varying(records, slot);
            self.blocks.is_projective |= texcoords.varies(3..4) || texcoords.base[3].simd_ne(1.0).any_true();
            texcoords.store(&mut self.group().texcoords[stage], 1.0, 0.0);
        }
    }

    #[inline(always)]
    fn varying<S: Simd, const N: usize>(&self, records: [u32x8<S>; N], index: usize) -> Varying<S> {
        let base = slot(self.records, records[0], index);
        let mut changes = [[f32x8::splat(base[0].token(), 0.0); 4]; 2];
        for corner in 1..N {
            let [x, y, z, w] = slot(self.records, records[corner], index);
            changes[corner - 1] = [x - base[0], y - base[1], z - base[2], w - base[3]];
        }
        Varying { base, changes }
    }

    #[inline(always)]
    pub fn group(&mut self) -> &mut Group {
        &mut self.blocks.groups[self.group_index % GROUP_COUNT]
    }
}

/// The slopes of a value that changes so much towards the second and the third corner.
#[inline(always)]
fn slopes<S: Simd>([second, third]: [[f32x8<S>; 2]; 2], to_second: f32x8<S>, to_third: f32x8<S>) -> [f32x8<S>; 2] {
    [second[0] * to_second + third[0] * to_third, second[1] * to_second + third[1] * to_third]
}

/// Four components at the first corner, and their changes towards the other two.
struct Varying<S: Simd> {
    base: [f32x8<S>; 4],
    changes: [[f32x8<S>; 4]; 2],
}

impl<S: Simd> Varying<S> {
    #[inline(always)]
    fn varies(&self, components: std::ops::Range<usize>) -> bool {
        let mut bits = u32x8::splat(self.base[0].token(), 0);
        for component in components {
            bits |= self.changes[0][component].bitcast::<u32x8<S>>() | self.changes[1][component].bitcast::<u32x8<S>>();
        }
        bits.simd_ne(0).any_true()
    }

    #[inline(always)]
    fn store(&self, functions: &mut [Linear], scale: f32, bias: f32) {
        for (component, function) in functions.iter_mut().enumerate() {
            let changes = [self.changes[0][component] * scale, self.changes[1][component] * scale];
            *function = Linear::new(changes, self.base[component] * scale + bias);
        }
    }
}
