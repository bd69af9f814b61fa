//! Turns a mesh's vertices into the records that the rasteriser reads.

use glam::Vec3;

use super::clip_space::{ClipGroup, ClipSpace, Outcode};
use super::lanes::{Group, LANES, Lanes3, Lanes4, dot4, reciprocal, store, transform};
use super::primitives::Assembler;
use super::texgen::Geometry;
use super::{Attribute, Attributes, Mesh, NormalScaling, Side, Sink, State, Vec4};
use crate::platform::memory::OutOfMemory;
use crate::raster::{SUBPIXELS, VertexLayout};
use crate::simd::*;

#[derive(Default)]
pub struct Pipeline {
    clip_space: ClipSpace,
}

impl Pipeline {
    pub fn draw(
        &mut self,
        state: &State,
        current: &Attributes,
        mesh: &Mesh,
        sink: &mut impl Sink,
    ) -> Result<(), OutOfMemory> {
        // Whole groups are written, and the spare records dropped afterwards.
        let (stride, padded) = (state.layout.stride, mesh.vertex_count.next_multiple_of(LANES));
        let first = sink.records().len();
        sink.records().try_reserve(padded * stride)?;
        sink.records().resize(first + padded * stride, [0.0; 4]);
        let clip_space = &mut self.clip_space;
        clip_space.prepare(padded / LANES)?;

        let job = Job { state, current, mesh };
        let visible = job.run(&mut sink.records()[first..], clip_space);
        sink.records().truncate(first + if visible { mesh.vertex_count * stride } else { 0 });
        if visible { Assembler { state, current, mesh, clip_space, first, sink }.run() } else { Ok(()) }
    }
}

#[derive(Clone, Copy)]
struct Job<'a> {
    state: &'a State,
    current: &'a Attributes,
    mesh: &'a Mesh,
}

impl Job<'_> {
    /// Returns false, having done as little as possible, if the whole mesh lies outside one clip plane.
    fn run(self, records: &mut [Vec4], clip_space: &mut ClipSpace) -> bool {
        vectorized!(Level::current(), simd => {
            let visible = self.place(simd, records, clip_space);
            if visible {
                self.copy_plain_attributes(simd, records);
                self.compute_attributes(simd, records);
            }
            visible
        })
    }

    #[inline(always)]
    fn groups(self, records: &mut [Vec4]) -> impl Iterator<Item = (Group, &mut [Vec4])> {
        let last = self.mesh.vertex_count - 1;
        let groups = records.chunks_exact_mut(LANES * self.state.layout.stride).enumerate();
        groups.map(move |(index, records)| (Group { first: index * LANES, last }, records))
    }

    #[inline(always)]
    fn place<S: Simd>(self, simd: S, records: &mut [Vec4], clip_space: &mut ClipSpace) -> bool {
        let State { transform: matrices, viewport, layout, .. } = self.state;
        let positions = self.mesh.column(Attribute::POSITION, self.current);
        let mut shared = u32x8::splat(simd, Outcode::PLANES.bits());
        let outputs = clip_space.groups.iter_mut().zip(clip_space.outcodes.as_chunks_mut::<LANES>().0);
        for ((group, records), (kept, outcodes)) in self.groups(records).zip(outputs) {
            let object = group.load(simd, positions);
            let clip = transform(&matrices.to_clip, object);
            let codes = self.outcodes(object, clip, kept);
            kept.set_position(clip);
            shared &= codes;
            *outcodes = bytemuck::cast(codes.to_array());

            let inverse_w = 1.0 / clip[3];
            let [x, y, z] = (Lanes3::of(clip) * inverse_w * Lanes3::splat(simd, viewport.scale.into())
                + Lanes3::splat(simd, viewport.offset.into()))
            .0;
            store(records, layout.stride, VertexLayout::POSITION, [snap(x), snap(y), z, inverse_w]);
            if let Some(slot) = layout.exact_position {
                store(records, layout.stride, slot, [x, y, z, clip[3]]);
            }
        }
        shared.to_array().into_iter().fold(u32::MAX, |all, codes| all & codes) == 0
    }

    /// Every test is phrased so that NaN fails it.
    #[inline(always)]
    fn outcodes<S: Simd>(self, object: Lanes4<S>, [x, y, z, w]: Lanes4<S>, kept: &mut ClipGroup) -> u32x8<S> {
        let [[left, right], [bottom, top]] = self.state.viewport.guard;
        let in_guard_band = x.simd_ge(w * left) & x.simd_le(w * right) & y.simd_ge(w * bottom) & y.simd_le(w * top);
        let mut codes = unless(x.simd_ge(-w), Outcode::LEFT)
            | unless(x.simd_le(w), Outcode::RIGHT)
            | unless(y.simd_ge(-w), Outcode::BOTTOM)
            | unless(y.simd_le(w), Outcode::TOP)
            | unless(z.simd_ge(-w), Outcode::NEAR)
            | unless(z.simd_le(w), Outcode::FAR)
            | unless(in_guard_band & w.simd_ge(Outcode::LEAST_W) & w.simd_le(Outcode::GREATEST_W), Outcode::UNDRAWABLE);
        for (index, &plane) in self.state.transform.user_planes().iter().enumerate() {
            kept.distances[index].store(dot4(object, plane));
            codes |= unless(dot4(object, plane).simd_ge(0.0), Outcode::user_plane(index));
        }
        codes
    }

    /// Attributes that pass through unchanged need no transposing.
    #[inline(always)]
    fn copy_plain_attributes<S: Simd>(self, simd: S, records: &mut [Vec4]) {
        let State { layout, lighting, indexed, coordinates, .. } = self.state;
        if lighting.is_none() && layout.colors > 0 {
            let primary = if *indexed { Attribute::INDEX } else { Attribute::COLOR };
            for (index, attribute) in [primary, Attribute::SECONDARY_COLOR].into_iter().take(layout.colors).enumerate()
            {
                self.copy(simd, attribute, !indexed, VertexLayout::COLOR + index, records);
            }
        }
        for (unit, slot) in layout.texcoord_slots().filter(|&(unit, _)| coordinates[unit].is_plain()) {
            self.copy(simd, Attribute::texcoord(unit), false, slot, records);
        }
    }

    #[inline(always)]
    fn copy<S: Simd>(self, simd: S, attribute: Attribute, clamped: bool, slot: usize, records: &mut [Vec4]) {
        let (column, stride) = (self.mesh.column(attribute, self.current), self.state.layout.stride);
        for vertex in 0..self.mesh.vertex_count {
            let value = f32x4::load_array(simd, column.get(vertex));
            records[vertex * stride + slot] = if clamped { clamp(value, 0.0, 1.0) } else { value }.to_array();
        }
    }

    #[inline(always)]
    fn compute_attributes<S: Simd>(self, simd: S, records: &mut [Vec4]) {
        let Self { state, current, mesh } = self;
        let State { layout, transform: matrices, coordinates, .. } = state;
        let lighting = state.lighting.as_ref().filter(|_| layout.colors > 0);
        let generates = layout.texcoord_slots().any(|(unit, _)| !coordinates[unit].is_plain());
        if lighting.is_none() && !generates && layout.extras.is_none() {
            return;
        }
        let needs_eye = generates || layout.extras.is_some() || lighting.is_some_and(|it| it.needs_position());
        let normal_matrix = (lighting.is_some() || generates).then(|| matrices.normal_matrix());
        let material =
            |side| lighting.map(|lighting| (lighting, lighting.material(side, state.indexed, mesh, current)));
        let materials = [material(Side::Front), if layout.back_offset > 0 { material(Side::Back) } else { None }];
        let (positions, normals) = (mesh.column(Attribute::POSITION, current), mesh.column(Attribute::NORMAL, current));

        for (group, records) in self.groups(records) {
            let zero = f32x8::splat(simd, 0.0);
            let mut geometry = Geometry { object: [zero; 4], eye: [zero; 4], normal: Lanes3::splat(simd, Vec3::ZERO) };
            if needs_eye {
                geometry.object = group.load(simd, positions);
                geometry.eye = transform(&matrices.to_eye, geometry.object);
            }
            if let Some(matrix) = &normal_matrix {
                let normal = Lanes3::of(group.load(simd, normals)).transformed(matrix);
                geometry.normal =
                    if matrices.scaling == NormalScaling::Normalize { normal.normalized() } else { normal };
            }
            let position = if needs_eye { cartesian(geometry.eye) } else { Lanes3([zero; 3]) };

            for (side, (lighting, material)) in materials.iter().flatten().enumerate() {
                let (primary, secondary) = lighting.shade(simd, material, group, position, geometry.normal);
                let slot = VertexLayout::COLOR + side * layout.back_offset;
                store(records, layout.stride, slot, if state.indexed { primary } else { clamp_color(primary) });
                if layout.colors > 1 {
                    store(records, layout.stride, slot + 1, clamp_color(secondary.extend(zero + 1.0)));
                }
            }
            if let Some(slot) = layout.extras {
                store(records, layout.stride, slot, self.extras(simd, group, position));
            }
            if generates {
                for (unit, slot) in layout.texcoord_slots().filter(|&(unit, _)| !coordinates[unit].is_plain()) {
                    let given = group.load(simd, mesh.column(Attribute::texcoord(unit), current));
                    store(records, layout.stride, slot, coordinates[unit].apply(&geometry, given));
                }
            }
        }
    }

    /// See [`VertexLayout::extras`].
    #[inline(always)]
    fn extras<S: Simd>(self, simd: S, group: Group, position: Lanes3<S>) -> Lanes4<S> {
        let fog = match self.state.fog_from_coordinate {
            true => group.load(simd, self.mesh.column(Attribute::FOG, self.current))[0],
            false => position.0[2],
        };
        let point = &self.state.point_size;
        let [constant, linear, quadratic] = point.attenuation;
        let distance = position.dot(position).sqrt();
        let size = reciprocal(((distance * quadratic + linear) * distance + constant).sqrt()) * point.size;
        [fog, clamp(size, point.range[0], point.range[1]), distance, distance]
    }
}

#[inline(always)]
fn unless<S: Simd>(inside: mask32x8<S>, code: Outcode) -> u32x8<S> {
    !inside.to_vector().bitcast::<u32x8<S>>() & code.bits()
}

/// A window coordinate in fixed point, as the bits of a float. Outside the guard band it is never used.
#[inline(always)]
fn snap<S: Simd>(coordinate: f32x8<S>) -> f32x8<S> {
    (coordinate * SUBPIXELS as f32).round_ties_even().to_int::<i32x8<S>>().bitcast()
}

/// Points at infinity stay as they are.
#[inline(always)]
fn cartesian<S: Simd>(point: Lanes4<S>) -> Lanes3<S> {
    let w = point[3];
    Lanes3::of(point) * (1.0 / w.simd_eq(0.0).select(f32x8::splat(w.token(), 1.0), w))
}

#[inline(always)]
fn clamp_color<S: Simd>([red, green, blue, alpha]: Lanes4<S>) -> Lanes4<S> {
    [clamp(red, 0.0, 1.0), clamp(green, 0.0, 1.0), clamp(blue, 0.0, 1.0), clamp(alpha, 0.0, 1.0)]
}
