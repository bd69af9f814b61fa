//! Sets up eight primitives at once, one in each lane: the plane equations of their depths and varyings.

use super::batch::Commands;
use super::depth::DepthPlanes;
use super::samples::{CENTRE, SamplePosition};
use super::scanner::Scanner;
use super::{SUBPIXEL_BITS, SUBPIXELS, VertexLayout};
use crate::fragment::{PlaneEquations, Varying, VaryingForm};
use crate::simd::*;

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
    pub fn offset_to(&self, [x, y]: SamplePosition) -> [f32x8<S>; 2] {
        [to_pixels(x - (self.point[0] & (SUBPIXELS - 1))), to_pixels(y - (self.point[1] & (SUBPIXELS - 1)))]
    }
}

#[inline(always)]
pub fn to_pixels<S: Simd>(subpixels: i32x8<S>) -> f32x8<S> {
    subpixels.to_float::<f32x8<S>>() * (1.0 / SUBPIXELS as f32)
}

/// The function of a fragment's place that has these slopes, and the value `start` at `offset` before the origin.
#[inline(always)]
pub fn plane<S: Simd>(slopes: [f32x8<S>; 2], start: f32x8<S>, offset: [f32x8<S>; 2]) -> PlaneEquations {
    PlaneEquations::new(slopes, start + slopes[0] * offset[0] + slopes[1] * offset[1])
}

/// One slot of eight records.
#[inline(always)]
pub fn slot<S: Simd>(records: &[Vec4], starts: u32x8<S>, slot: usize) -> [f32x8<S>; 4] {
    gather_vectors(&records[slot..], starts)
}

impl Scanner<'_, '_, '_> {
    /// Finds the barycentric coordinates and the depth. `gradients` say how the screen-space coordinates of the second
    /// and third corner change per pixel in `x` and `y`.
    #[inline(always)]
    pub fn span_corners<S: Simd>(
        &mut self,
        [first, second, third]: &[Corner<S>; 3],
        gradients: [[f32x8<S>; 2]; 2],
    ) -> DepthPlanes {
        let zero = f32x8::splat(first.z.token(), 0.0);
        if self.needs_fragments {
            let centre = first.offset_to(CENTRE);
            // Only the ratios of the corners' `w` matter. Without perspective they are exactly one.
            let (second_w, third_w) = (second.inverse_w / first.inverse_w, third.inverse_w / first.inverse_w);
            self.blocks.has_perspective |= (second_w.simd_ne(1.0) | third_w.simd_ne(1.0)).any_true();
            self.group().barycentrics = [
                plane([gradients[0][0] * second_w, gradients[0][1] * second_w], zero, centre),
                plane([gradients[1][0] * third_w, gradients[1][1] * third_w], zero, centre),
                plane(slopes(gradients, second_w - 1.0, third_w - 1.0), zero + 1.0, centre),
            ];
            if !self.state.layout.linear.is_empty() {
                self.group().linear_barycentrics =
                    [plane(gradients[0], zero, centre), plane(gradients[1], zero, centre)];
            }
        }

        // Varyings are found at the pixel's centre, but depth at each sample.
        let encoding = &self.state.depth;
        let slopes = slopes(gradients, (second.z - first.z) * encoding.scale, (third.z - first.z) * encoding.scale);
        let (mut depth, excess) = (encoding.level(first.z), encoding.excess(first.z));
        depth.slopes = [Stored(slopes[0].to_array()), Stored(slopes[1].to_array())];
        for (start, &position) in depth.starts.iter_mut().zip(self.sample_positions) {
            *start = plane(slopes, excess, first.offset_to(position)).base;
        }
        depth
    }

    /// Sets up what the fragment program declares, for primitives of `N` corners. The last is the provoking vertex.
    #[inline(always)]
    pub fn set_up_varyings<S: Simd, const N: usize>(&mut self, commands: &Commands<S>, first: &Corner<S>) {
        let (state, layout, side) = (self.state, &self.state.layout, commands.side());
        let corners: [u32x8<S>; N] = *commands.operands.first_chunk().expect("there are at most three corners");
        let (group, origin) = (self.group(), first.pixel());
        group.origin = [Stored(origin[0].to_array()), Stored(origin[1].to_array())];
        group.side.store(side);
        group.inverse_w.store(first.inverse_w);
        if N == 1 && !layout.linear.is_empty() {
            group.linear_barycentrics = Default::default();
        }

        for &Varying { semantic, form } in &state.operations.program.varyings {
            let mut records = if layout.flat.contains(semantic) { [corners[N - 1]; N] } else { corners };
            for record in &mut records {
                *record += side * layout.back_offset_of(semantic) as u32;
            }
            let values = CornerValues::load(self.records, records, layout.slot(semantic));
            let (scale, bias) = match form {
                VaryingForm::Scalar | VaryingForm::Vector => (1.0, 0.0),
                VaryingForm::Flat => {
                    for (plane, bits) in self.group().varying_mut(semantic).iter_mut().zip(values.base) {
                        plane.base.store(bits);
                    }
                    continue;
                }
                VaryingForm::Index => (1.0, 0.5),
                VaryingForm::Projective => {
                    self.blocks.is_projective |= values.varies(3..4) || values.base[3].simd_ne(1.0).any_true();
                    (1.0, 0.0)
                }
                VaryingForm::Bytes => {
                    if N > 1 && values.varies(0..4) {
                        self.blocks.varying_colors = self.blocks.varying_colors.with(semantic);
                    }
                    (255.0, 0.5)
                }
            };
            values.store(self.group().varying_mut(semantic), scale, bias);
        }
    }
}

/// The slopes of a value that changes so much towards the second and the third corner.
#[inline(always)]
fn slopes<S: Simd>([second, third]: [[f32x8<S>; 2]; 2], to_second: f32x8<S>, to_third: f32x8<S>) -> [f32x8<S>; 2] {
    [second[0] * to_second + third[0] * to_third, second[1] * to_second + third[1] * to_third]
}

/// Four components at the first corner, and their changes towards the other two.
struct CornerValues<S: Simd> {
    base: [f32x8<S>; 4],
    changes: [[f32x8<S>; 4]; 2],
}

impl<S: Simd> CornerValues<S> {
    #[inline(always)]
    fn load<const N: usize>(records: &[Vec4], corners: [u32x8<S>; N], index: usize) -> Self {
        let base = slot(records, corners[0], index);
        let mut changes = [[f32x8::splat(base[0].token(), 0.0); 4]; 2];
        for corner in 1..N {
            let [x, y, z, w] = slot(records, corners[corner], index);
            changes[corner - 1] = [x - base[0], y - base[1], z - base[2], w - base[3]];
        }
        Self { base, changes }
    }

    #[inline(always)]
    fn varies(&self, components: std::ops::Range<usize>) -> bool {
        let mut bits = u32x8::splat(self.base[0].token(), 0);
        for component in components {
            bits |= self.changes[0][component].bitcast::<u32x8<S>>() | self.changes[1][component].bitcast::<u32x8<S>>();
        }
        bits.simd_ne(0).any_true()
    }

    #[inline(always)]
    fn store(&self, functions: &mut [PlaneEquations; 4], scale: f32, bias: f32) {
        for (component, function) in functions.iter_mut().enumerate() {
            let changes = [self.changes[0][component] * scale, self.changes[1][component] * scale];
            *function = PlaneEquations::new(changes, self.base[component] * scale + bias);
        }
    }
}
