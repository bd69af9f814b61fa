//! Carries out the vertex stage's own operations, on a strip of a mesh's vertices.

use std::cell::OnceCell;

use glam::{Mat3, Mat4, Vec3};

use super::clip_space::{ClipGroup, Outcode};
use super::lanes::{Group, LANES, Lanes3, Lanes4, dot4, reciprocal, store, transform};
use super::mesh::Column;
use super::op::{Matrix, Op, Plane, Space};
use super::table::VertexTable;
use super::{Attribute, Attributes, Mesh, NormalScaling, Side, State, Vec4, texgen};
use crate::program::{Operands, RegisterFile, Semantic, copy};
use crate::raster::{SUBPIXELS, VertexLayout};
use crate::simd::*;

/// Consecutive groups of eight vertices, and where their results go.
pub struct Strip<'a> {
    pub state: &'a State,
    pub current: &'a Attributes,
    pub mesh: &'a Mesh,
    /// A geometry shader's vertices, which take the place of the mesh's.
    pub emitted: Option<&'a VertexTable>,
    pub registers: &'a RegisterFile,
    /// Found when it is first needed, since that takes as long as transforming a small mesh.
    pub normal_matrix: &'a OnceCell<Mat3>,
    /// Of all the strips.
    pub vertex_count: usize,
    pub first_vertex: usize,
    pub len: usize,
    pub records: &'a mut [Vec4],
    /// For all the strips.
    pub exported: &'a mut VertexTable,
    pub clip_groups: &'a mut [ClipGroup],
    pub outcodes: &'a mut [[Outcode; LANES]],
}

impl Strip<'_> {
    #[inline(always)]
    fn group(&self, index: usize) -> Group {
        Group { first: self.first_vertex + index * LANES, last: self.vertex_count - 1 }
    }

    #[simd]
    #[inline(never)]
    pub fn execute<S: Simd>(&mut self, simd: S, operation: Op, operands: Operands) {
        let (state, all) = (self.state, 0..self.len);
        macro_rules! map {
            (|$inputs:pat_param| $results:expr) => {{
                let (inputs, outputs) = (operands.inputs(), operands.outputs());
                for index in all {
                    let $inputs = load_floats(simd, inputs, index);
                    store_floats(outputs, index, $results);
                }
            }};
        }
        match operation {
            Op::Fetch(attribute) => self.fetch(simd, self.mesh.column(attribute, self.current), operands.outputs()),
            Op::Emitted(slot) => {
                let vertices = self.emitted.expect("the program was lowered for a geometry shader");
                self.fetch(simd, vertices.column(slot), operands.outputs());
            }
            Op::Result(result) => copy(simd, self.registers.starting_at(0).get(result), operands.output(0), all),
            Op::Transform(name) => {
                let matrix = match name {
                    Matrix::ToEye => state.transform.to_eye,
                    Matrix::ToClip => state.transform.to_clip,
                    Matrix::Texture { unit } => state.coordinates[unit].matrix.unwrap_or(Mat4::IDENTITY),
                };
                map!(|point| transform(&matrix, point));
            }
            Op::Distance(Plane { unit, axis }) => {
                let plane = state.coordinates[unit].generators[axis].map(|it| it.plane).unwrap_or_default();
                map!(|point| [dot4(point, plane)]);
            }
            Op::TransformNormal => {
                let matrix = *self.normal_matrix.get_or_init(|| state.transform.normal_matrix());
                match state.transform.scaling {
                    NormalScaling::Normalize => map!(|normal| Lanes3(normal).transformed(&matrix).normalized().0),
                    _ => map!(|normal| Lanes3(normal).transformed(&matrix).0),
                }
            }
            Op::Cartesian => map!(|point| cartesian(point).0),
            Op::Length => map!(|vector| [Lanes3(vector).dot(Lanes3(vector)).sqrt()]),
            Op::Light { side, .. } => self.light(simd, side, operands),
            Op::Reflect => map!(|[x, y, z, i, j, k]| texgen::reflect(Lanes3([x, y, z]), Lanes3([i, j, k])).0),
            Op::SphereMap => map!(|reflection| texgen::sphere_map(Lanes3(reflection))),
            Op::AttenuatePointSize => {
                let (point, [constant, linear, quadratic]) = (state.point_size, state.point_size.attenuation);
                map!(|[distance]| {
                    let size = reciprocal(((distance * quadratic + linear) * distance + constant).sqrt()) * point.size;
                    [clamp(size, point.range[0], point.range[1])]
                });
            }
            Op::Project => self.project(simd, operands.inputs()),
            Op::ClipToUserPlanes(space) => self.clip_to_user_planes(simd, space, operands.inputs()),
            Op::ClipToDistance(plane) => {
                for index in all {
                    self.set_distances(index, plane, operands.input(0).floats(simd, index));
                }
            }
            Op::Export(slot) => {
                let VertexTable { values, stride } = self.exported;
                for (index, vertices) in all.zip(values[self.first_vertex * *stride..].chunks_mut(LANES * *stride)) {
                    store(vertices, *stride, slot, load_floats(simd, operands.inputs(), index));
                }
            }
            Op::Store { semantic, is_clamped } => {
                let inputs = if operands.input_count() == 1 { [operands.input(0); 4] } else { operands.inputs() };
                self.store(simd, inputs, semantic, is_clamped);
            }
            Op::Copy { attribute, semantic, is_clamped } => self.copy(simd, attribute, semantic, is_clamped),
        }
    }

    #[simd]
    #[inline(never)]
    fn fetch<S: Simd>(&self, simd: S, column: Column, outputs: [&Register; 4]) {
        for index in 0..self.len {
            store_floats(outputs, index, self.group(index).load(simd, column));
        }
    }

    #[simd]
    #[inline(never)]
    fn light<S: Simd>(&self, simd: S, side: Side, operands: Operands) {
        let lighting = self.state.lighting.as_ref().expect("the program was lowered with lighting");
        let material = lighting.material(side, self.state.indexed, self.mesh, self.current);
        let (normals, primaries) = (operands.inputs(), operands.outputs());
        let positions = (operands.input_count() > 3).then(|| [3, 4, 5].map(|index| operands.input(index)));
        let secondaries = (operands.output_count() > 4).then(|| [4, 5, 6, 7].map(|index| operands.output(index)));
        for index in 0..self.len {
            let position = match positions {
                Some(positions) => Lanes3(load_floats(simd, positions, index)),
                None => Lanes3::splat(simd, Vec3::ZERO),
            };
            let normal = Lanes3(load_floats(simd, normals, index));
            let (primary, secondary) = lighting.shade(simd, &material, self.group(index), position, normal);
            store_floats(primaries, index, primary);
            if let Some(secondaries) = secondaries {
                store_floats(secondaries, index, secondary.extend(f32x8::splat(simd, 1.0)));
            }
        }
    }

    #[inline(always)]
    fn project<S: Simd>(&mut self, simd: S, positions: [&Register; 4]) {
        let State { viewport, layout, .. } = self.state;
        let (scale, offset) = (Lanes3::splat(simd, viewport.scale.into()), Lanes3::splat(simd, viewport.offset.into()));
        let exact = Some(Semantic::WINDOW_POSITION).filter(|&it| layout.semantics.contains(it));
        let results = self.clip_groups.iter_mut().zip(self.outcodes.iter_mut());
        let groups = self.records.chunks_exact_mut(LANES * layout.stride).zip(results);
        for (index, (records, (kept, outcodes))) in groups.enumerate() {
            let clip = load_floats(simd, positions, index);
            kept.set_position(clip);
            *outcodes = bytemuck::cast(viewport.outcodes(clip).to_array());

            let inverse_w = 1.0 / clip[3];
            let [x, y, z] = (Lanes3::of(clip) * inverse_w * scale + offset).0;
            store(records, layout.stride, VertexLayout::POSITION, [snap(x), snap(y), z, inverse_w]);
            if let Some(exact) = exact {
                store(records, layout.stride, layout.slot(exact), [x, y, z, clip[3]]);
            }
        }
    }

    #[inline(always)]
    fn clip_to_user_planes<S: Simd>(&mut self, simd: S, space: Space, positions: [&Register; 4]) {
        let transform = &self.state.transform;
        for number in set_bits(transform.user_planes) {
            let plane = transform.user_plane(number, space);
            for index in 0..self.len {
                self.set_distances(index, number, dot4(load_floats(simd, positions, index), plane));
            }
        }
    }

    #[inline(always)]
    fn set_distances<S: Simd>(&mut self, index: usize, plane: usize, distances: f32x8<S>) {
        self.clip_groups[index].distances[plane].store(distances);
        let earlier = u32x8::load_array(distances.token(), bytemuck::cast(self.outcodes[index]));
        let codes = earlier | Outcode::user_plane(plane).unless(distances.simd_ge(0.0));
        self.outcodes[index] = bytemuck::cast(codes.to_array());
    }

    #[inline(always)]
    fn store<S: Simd>(&mut self, simd: S, inputs: [&Register; 4], semantic: Semantic, is_clamped: bool) {
        let (stride, slot) = (self.state.layout.stride, self.state.layout.slot(semantic));
        for (index, records) in self.records.chunks_exact_mut(LANES * stride).enumerate() {
            let mut value = load_floats(simd, inputs, index);
            if is_clamped {
                for component in &mut value {
                    *component = clamp(*component, 0.0, 1.0);
                }
            }
            store(records, stride, slot, value);
        }
    }

    #[inline(always)]
    fn copy<S: Simd>(&mut self, simd: S, attribute: Attribute, semantic: Semantic, is_clamped: bool) {
        let (column, layout) = (self.mesh.column(attribute, self.current), &self.state.layout);
        let slot = layout.slot(semantic);
        for (vertex, record) in
            (self.first_vertex..self.mesh.vertex_count).zip(self.records.chunks_exact_mut(layout.stride))
        {
            let value = f32x4::load_array(simd, column.get(vertex));
            record[slot] = if is_clamped { clamp(value, 0.0, 1.0) } else { value }.to_array();
        }
    }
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
