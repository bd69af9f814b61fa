//! Takes each primitive of a processed mesh through clipping, culling and the polygon mode.

use glam::DVec3;

use super::clip::{Clipper, Corner, Outcode};
use super::topology::{Kind, Primitive};
use super::{Attribute, Attributes, Mesh, PolygonMode, Side, State, Vec4};
use crate::platform::memory::OutOfMemory;
use crate::raster::{DepthOffset, GUARD_BAND, Painter, Position, SUBPIXELS, VertexLayout};

type Outcome = Result<(), OutOfMemory>;

/// Where finished primitives go. A vertex is known by the index at which its record starts.
pub trait Sink {
    /// Whether filled polygons may reach past the viewport, as far as the guard band.
    const CROPS_POLYGONS: bool;

    fn records(&mut self) -> &mut Vec<Vec4>;
    fn point(&mut self, vertex: u32, side: Side) -> Outcome;
    fn line(&mut self, ends: [u32; 2], side: Side, restarts_stipple: bool) -> Outcome;
    /// A filled triangle, which the sink must cull. Bit `n` of `boundary` is set if the edge from corner `n` bounds
    /// the polygon.
    fn triangle(&mut self, corners: [u32; 3], boundary: u8) -> Outcome;
}

impl Sink for Painter<'_> {
    const CROPS_POLYGONS: bool = true;

    #[inline(always)]
    fn records(&mut self) -> &mut Vec<Vec4> {
        Painter::records(self)
    }

    #[inline(always)]
    fn point(&mut self, vertex: u32, side: Side) -> Outcome {
        Painter::point(self, vertex, side)
    }

    #[inline(always)]
    fn line(&mut self, ends: [u32; 2], side: Side, restarts_stipple: bool) -> Outcome {
        Painter::line(self, ends, side, restarts_stipple)
    }

    #[inline(always)]
    fn triangle(&mut self, corners: [u32; 3], boundary: u8) -> Outcome {
        Painter::triangle(self, corners, boundary)
    }
}

pub(super) struct Assembler<'a, K> {
    pub state: &'a State,
    pub current: &'a Attributes,
    pub mesh: &'a Mesh,
    pub outcodes: &'a [Outcode],
    /// The record of the mesh's first vertex.
    pub first: usize,
    pub sink: &'a mut K,
}

impl<K: Sink> Assembler<'_, K> {
    pub fn run(mut self) -> Outcome {
        let rules = self.state.polygons;
        let all_filled = (0..2).all(|side| rules.facing.culled[side] || rules.modes[side] == PolygonMode::Fill);
        let harmless = if K::CROPS_POLYGONS && all_filled { Outcode::SIDES } else { Outcode::empty() };

        let (first, stride) = (self.first as u32, self.state.layout.stride as u32);
        let is_inside = self.outcodes.iter().fold(Outcode::empty(), |all, &codes| all | codes).is_empty();

        for primitive in &self.mesh.primitives {
            let records = primitive.corners.map(|corner| first + u32::from(corner) * stride);
            if is_inside && all_filled && matches!(primitive.kind, Kind::Triangle | Kind::FlaggedTriangle) {
                self.sink.triangle(records, primitive.flags & Primitive::ALL_EDGES)?;
                continue;
            }
            let [a, b, c] = primitive.corners.map(|corner| self.outcodes[usize::from(corner)]);
            if (a & b & c).intersects(Outcode::PLANES) {
                continue;
            }
            let crossed = a | b | c;
            let restarts = primitive.flags & Primitive::RESTARTS != 0;
            match primitive.kind {
                Kind::Point if crossed.is_empty() => self.sink.point(records[0], Side::Front)?,
                Kind::Point => {}
                Kind::Line if crossed.is_empty() => self.sink.line([records[0], records[1]], Side::Front, restarts)?,
                Kind::Line => self.clipped_line(primitive, records, crossed)?,
                _ if all_filled && harmless.contains(crossed) => {
                    self.sink.triangle(records, primitive.flags & Primitive::ALL_EDGES)?
                }
                _ if crossed.is_empty() => {
                    self.polygon(&records, self.boundary(primitive).into(), records[2], restarts)?
                }
                _ => self.clipped_triangle(primitive, records, crossed.difference(harmless))?,
            }
        }
        Ok(())
    }

    #[inline(always)]
    fn position(&mut self, record: u32) -> Position {
        Position::from_record(self.sink.records()[record as usize + VertexLayout::POSITION])
    }

    /// The primitive's boundary edges, less those that edge flags hide (section 2.6.2).
    fn boundary(&self, primitive: &Primitive) -> u8 {
        let flags = self.mesh.column(Attribute::EDGE_FLAG, self.current);
        let is_hidden = |&index: &usize| {
            primitive.kind == Kind::FlaggedTriangle && flags.get(primitive.corners[index].into())[0] == 0.0
        };
        (0..3).filter(is_hidden).fold(primitive.flags & Primitive::ALL_EDGES, |edges, index| edges & !(1 << index))
    }

    fn clipper(&self, primitive: &Primitive, crossed: Outcode) -> Clipper<'_> {
        let positions = self.mesh.column(Attribute::POSITION, self.current);
        Clipper { state: self.state, positions: primitive.corners.map(|corner| positions.get(corner.into())), crossed }
    }

    #[inline(never)]
    fn clipped_line(&mut self, primitive: &Primitive, records: [u32; 3], crossed: Outcode) -> Outcome {
        let Some([from, to]) = self.clipper(primitive, crossed).line() else { return Ok(()) };
        let ends = [self.record_for(&from, primitive, records)?, self.record_for(&to, primitive, records)?];
        let ends = [ends[0], self.restyled(ends[1], records[1], 0.0)?];
        self.sink.line(ends, Side::Front, primitive.flags & Primitive::RESTARTS != 0)
    }

    #[inline(never)]
    fn clipped_triangle(&mut self, primitive: &Primitive, records: [u32; 3], crossed: Outcode) -> Outcome {
        let outline = self.clipper(primitive, crossed).triangle(self.boundary(primitive));
        let (mut corners, mut boundary) = ([0; u32::BITS as usize], 0);
        for (index, corner) in outline.corners().iter().enumerate() {
            corners[index] = self.record_for(corner, primitive, records)?;
            boundary |= u32::from(corner.starts_boundary) << index;
        }
        self.polygon(
            &corners[..outline.corners().len()],
            boundary,
            records[2],
            primitive.flags & Primitive::RESTARTS != 0,
        )
    }

    /// Draws a convex polygon in whichever mode applies to it. `provoking` has its colours if shading is flat.
    #[inline(never)]
    fn polygon(&mut self, corners: &[u32], boundary: u32, provoking: u32, mut restarts: bool) -> Outcome {
        let rules = self.state.polygons;
        let fan = |index: usize| [corners[index], corners[index + 1], corners[0]];
        let (mut area, mut largest) = (0, (0, [Position::default(); 3]));
        for index in 1..corners.len().saturating_sub(1) {
            let positions = fan(index).map(|record| self.position(record));
            let part = Position::signed_area(positions);
            area += part;
            largest = std::cmp::max_by_key(largest, (part.abs(), positions), |&(size, _)| size);
        }
        let Some(side) = rules.facing.visible_side(area).filter(|_| corners.len() >= 3) else { return Ok(()) };
        let offset = |offset: Option<DepthOffset>| offset.map_or(0.0, |offset| offset.of_triangle(largest.1));
        let is_boundary = |index: usize| boundary & (1 << index) != 0;

        match rules.modes[side as usize] {
            PolygonMode::Fill => {
                let (hub, last) = (self.restyled(corners[0], provoking, 0.0)?, corners.len() - 1);
                for index in 1..last {
                    let edges =
                        [is_boundary(index), index + 1 == last && is_boundary(last), index == 1 && is_boundary(0)];
                    let edges = edges.iter().rev().fold(0, |bits, &edge| bits << 1 | u8::from(edge));
                    self.sink.triangle([corners[index], corners[index + 1], hub], edges)?;
                }
            }
            PolygonMode::Line => {
                let offset = offset(rules.line_offset);
                // The pieces of a larger polygon join up, for the stipple, if each starts with its last edge.
                let lead = usize::from(boundary.count_ones() as usize != corners.len());
                let edges = (corners.len() - lead..corners.len()).chain(0..corners.len() - lead);
                for index in edges.filter(|&index| is_boundary(index)) {
                    let (from, to) = (corners[index], *corners.get(index + 1).unwrap_or(&corners[0]));
                    let ends = [self.restyled(from, from, offset)?, self.restyled(to, provoking, offset)?];
                    self.sink.line(ends, side, std::mem::take(&mut restarts))?;
                }
            }
            PolygonMode::Point => {
                for index in (0..corners.len()).filter(|&index| is_boundary(index)) {
                    let vertex = self.restyled(corners[index], provoking, offset(rules.point_offset))?;
                    self.sink.point(vertex, side)?;
                }
            }
        }
        Ok(())
    }

    fn append_copy(&mut self, record: u32) -> Result<usize, OutOfMemory> {
        let (stride, records) = (self.state.layout.stride, self.sink.records());
        records.try_reserve(stride)?;
        records.extend_from_within(record as usize..record as usize + stride);
        Ok(records.len() - stride)
    }

    /// `record`, or a copy with its depth offset and, if shading is flat, with the colours of `provoking`.
    #[inline(always)]
    fn restyled(&mut self, record: u32, provoking: u32, depth_offset: f32) -> Result<u32, OutOfMemory> {
        let recolors = self.state.flat && record != provoking;
        if !recolors && depth_offset == 0.0 {
            return Ok(record);
        }
        let copy = self.append_copy(record)?;
        let (colors, records) = (self.state.layout.color_slots(), self.sink.records());
        records[copy + VertexLayout::POSITION][2] += depth_offset;
        if recolors {
            let from = provoking as usize;
            records.copy_within(from + colors.start..from + colors.end, copy + colors.start);
        }
        Ok(copy as u32)
    }

    /// The record of a clipped primitive's corner, made if need be (section 2.14.8).
    fn record_for(&mut self, corner: &Corner, primitive: &Primitive, originals: [u32; 3]) -> Result<u32, OutOfMemory> {
        let is_drawable =
            |&index: &usize| !self.outcodes[usize::from(primitive.corners[index])].contains(Outcode::UNDRAWABLE);
        if let Some(index) = corner.original.filter(is_drawable) {
            return Ok(originals[index]);
        }
        let State { layout, viewport, .. } = self.state;
        let new = self.append_copy(originals[0])?;
        let records = self.sink.records();
        for slot in VertexLayout::POSITION + 1..layout.stride {
            let [a, b, c] = originals.map(|record| glam::Vec4::from(records[record as usize + slot]).as_dvec4());
            records[new + slot] = (a + (b - a) * corner.weights.y + (c - a) * corner.weights.z).as_vec4().to_array();
        }

        let as_double = |vector: [f32; 3]| DVec3::from(vector.map(f64::from));
        let window = corner.clip.truncate() / corner.clip.w * as_double(viewport.scale) + as_double(viewport.offset);
        let limit = GUARD_BAND * SUBPIXELS;
        let [x, y] =
            [window.x, window.y].map(|it| ((it * f64::from(SUBPIXELS)).round_ties_even() as i32).clamp(-limit, limit));
        let position = Position { x, y, z: window.z as f32, inverse_w: corner.clip.w.recip() as f32 };
        records[new + VertexLayout::POSITION] = position.to_record();
        if let Some(slot) = layout.exact_position {
            records[new + slot] = window.extend(corner.clip.w).as_vec4().to_array();
        }
        Ok(new as u32)
    }
}
