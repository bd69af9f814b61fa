//! Takes each primitive of a processed mesh through clipping, culling and the polygon mode.

use glam::DVec3;

use super::clip::{Clipper, Corner};
use super::clip_space::{ClipSpace, Outcode};
use super::mesh::Column;
use super::polygon::PolygonPlane;
use super::topology::{Primitive, PrimitiveType};
use super::{PolygonMode, Side, Sink, State};
use crate::platform::memory::OutOfMemory;
use crate::program::Semantic;
use crate::raster::{GUARD_BAND, Position, SUBPIXELS, VertexLayout};
use crate::simd::set_bits;

type Outcome = Result<(), OutOfMemory>;

pub(super) struct Assembler<'a, K> {
    pub state: &'a State,
    pub edge_flags: Column<'a>,
    pub clip_space: &'a ClipSpace,
    /// The `gl_PrimitiveID` of the last primitive, if fragments are to be given it.
    pub number: Option<u32>,
    /// The record of the mesh's first vertex.
    pub first: usize,
    pub sink: &'a mut K,
}

/// How the triangles of one polygon are drawn.
#[derive(Clone, Copy)]
struct Style {
    side: Side,
    mode: PolygonMode,
    /// For its edges or vertices. The rasteriser offsets filled triangles.
    depth_offset: f32,
}

/// A convex piece of a polygon. In each set, bit `n` is for corner `n`.
struct Piece<'a> {
    corners: &'a [u32],
    /// The corners from which a boundary edge starts.
    edges: u32,
    /// The corners that point mode draws.
    markers: u32,
}

/// Hands on the triangles at the front as they are, and returns how many those were. In a function of its own, the
/// sink stays in registers.
#[inline(never)]
fn pass_on_triangles(
    sink: &mut impl Sink,
    primitives: &[Primitive],
    first: u32,
    stride: u32,
) -> Result<usize, OutOfMemory> {
    for (index, primitive) in primitives.iter().enumerate() {
        if !primitive.is_triangle() {
            return Ok(index);
        }
        let records = primitive.corners.map(|corner| first + u32::from(corner) * stride);
        sink.triangle(records, Side::Front, primitive.flags & Primitive::ALL_EDGES)?;
    }
    Ok(primitives.len())
}

impl<K: Sink> Assembler<'_, K> {
    /// `is_inside` says that no vertex lies outside any plane.
    pub fn run(mut self, primitives: &[Primitive], is_inside: bool) -> Outcome {
        let (rules, is_plain) = (self.state.polygons, is_inside && self.last_corner_provokes());
        let is_facing_unused = rules.facing.culled == [false; 2] && self.state.layout.back_offset == 0;
        if !rules.fills_all() || !(K::RASTERIZES || is_facing_unused) || self.number.is_some() {
            return primitives.chunk_by(|_, next| next.continues_polygon()).try_for_each(|parts| self.polygon(parts));
        }

        let style = Style { side: Side::Front, mode: PolygonMode::Fill, depth_offset: 0.0 };
        let mut remaining = primitives;
        while let Some(primitive) = remaining.first() {
            let done = match is_plain && primitive.is_triangle() {
                true => pass_on_triangles(self.sink, remaining, self.first as u32, self.state.layout.stride as u32)?,
                false => self.primitive(primitive, style).map(|()| 1)?,
            };
            remaining = &remaining[done..];
        }
        Ok(())
    }

    /// A point, a line, or all the triangles of a polygon.
    fn polygon(&mut self, parts: &[Primitive]) -> Outcome {
        let State { polygons: rules, viewport, .. } = self.state;
        let mut style = Style { side: Side::Front, mode: PolygonMode::Fill, depth_offset: 0.0 };
        self.number = self.number.map(|previous| parts[0].number_after(previous));
        if parts[0].is_triangle() {
            let plane = PolygonPlane::new(parts, self.clip_space);
            let Some(side) = rules.facing.visible_side(plane.signed_area(viewport)) else { return Ok(()) };
            let mode = rules.modes[side as usize];
            let offset = rules.offset(mode);
            let offset = offset.map(|it| it.of_polygon(plane.steepest_slope(viewport), plane.greatest_depth(viewport)));
            style = Style { side, mode, depth_offset: offset.unwrap_or(0.0) };
        }
        parts.iter().try_for_each(|part| self.primitive(part, style))
    }

    #[inline(always)]
    fn primitive(&mut self, primitive: &Primitive, style: Style) -> Outcome {
        let sparing = self.state.viewport.planes_sparing(primitive);
        let [a, b, c] = primitive.corners.map(|corner| self.clip_space.outcode(corner) - sparing);
        if (a & b & c).intersects(Outcode::PLANES) {
            return Ok(());
        }
        let (first, stride) = (self.first as u32, self.state.layout.stride as u32);
        let records = primitive.corners.map(|corner| first + u32::from(corner) * stride);
        let is_filled = style.mode == PolygonMode::Fill;
        let harmless = if K::RASTERIZES && is_filled { Outcode::SIDES } else { Outcode::empty() };
        let crossed = a | b | c;
        let provoking = if self.last_corner_provokes() { records[2] } else { self.provoking(primitive, records)? };
        match primitive.kind {
            PrimitiveType::Point if crossed.is_empty() => self.sink.point(provoking, Side::Front),
            PrimitiveType::Point | PrimitiveType::Neighbours => Ok(()),
            PrimitiveType::Line if crossed.is_empty() => {
                let ends = [records[0], self.restyled(records[1], provoking, 0.0)?];
                self.sink.line(ends, Side::Front, primitive.restarts_stipple())
            }
            PrimitiveType::Line => self.clipped_line(primitive, records, provoking, crossed),
            _ if is_filled && harmless.contains(crossed) => {
                let corners = [records[0], records[1], self.restyled(records[2], provoking, 0.0)?];
                self.sink.triangle(corners, style.side, primitive.flags & Primitive::ALL_EDGES)
            }
            _ if crossed.is_empty() => {
                let edges = self.boundary(primitive, style).into();
                self.piece(Piece { corners: &records, edges, markers: edges }, primitive, provoking, style)
            }
            _ => self.clipped_triangle(primitive, records, provoking, crossed.difference(harmless), style),
        }
    }

    /// Whether a primitive's flat values are those of its last record, as the rasteriser takes them to be.
    #[inline(always)]
    fn last_corner_provokes(&self) -> bool {
        self.number.is_none() && (!self.state.provokes_first || self.state.layout.flat.is_empty())
    }

    /// Otherwise, a record that has them.
    #[inline(never)]
    fn provoking(&mut self, primitive: &Primitive, records: [u32; 3]) -> Result<u32, OutOfMemory> {
        let record = records[if self.state.provokes_first { primitive.first_corner() } else { 2 }];
        let Some(number) = self.number else { return Ok(record) };
        let (copy, slot) = (self.append_copy(record)?, self.state.layout.slot(Semantic::PRIMITIVE_ID));
        self.sink.records()[copy + slot][0] = f32::from_bits(number);
        Ok(copy as u32)
    }

    /// The primitive's boundary edges, less those that edge flags hide (section 2.6.2).
    fn boundary(&self, primitive: &Primitive, style: Style) -> u8 {
        let has_flags = primitive.kind == PrimitiveType::FlaggedTriangle && style.mode != PolygonMode::Fill;
        let is_hidden = |&index: &usize| has_flags && self.edge_flags.get(primitive.corners[index].into())[0] == 0.0;
        (0..3).filter(is_hidden).fold(primitive.flags & Primitive::ALL_EDGES, |edges, index| edges & !(1 << index))
    }

    fn clipper(&self, primitive: &Primitive, crossed: Outcode) -> Clipper<'_> {
        Clipper { viewport: &self.state.viewport, clip_space: self.clip_space, vertices: primitive.corners, crossed }
    }

    #[inline(never)]
    fn clipped_line(&mut self, primitive: &Primitive, records: [u32; 3], provoking: u32, crossed: Outcode) -> Outcome {
        let Some([from, to]) = self.clipper(primitive, crossed).line() else { return Ok(()) };
        let ends = [self.record_for(&from, primitive, records)?, self.record_for(&to, primitive, records)?];
        let ends = [ends[0], self.restyled(ends[1], provoking, 0.0)?];
        self.sink.line(ends, Side::Front, primitive.restarts_stipple())
    }

    #[inline(never)]
    fn clipped_triangle(
        &mut self,
        primitive: &Primitive,
        records: [u32; 3],
        provoking: u32,
        crossed: Outcode,
        style: Style,
    ) -> Outcome {
        let outline = self.clipper(primitive, crossed).triangle(self.boundary(primitive, style));
        let (mut corners, mut edges, mut markers) = ([0; u32::BITS as usize], 0, 0);
        for (index, corner) in outline.corners().iter().enumerate() {
            corners[index] = self.record_for(corner, primitive, records)?;
            edges |= u32::from(corner.starts_boundary) << index;
            markers |= u32::from(corner.starts_boundary && !corner.is_on_volume) << index;
        }
        let corners = &corners[..outline.corners().len()];
        if corners.len() < 3 {
            Ok(())
        } else {
            self.piece(Piece { corners, edges, markers }, primitive, provoking, style)
        }
    }

    /// `provoking` has the piece's flat values.
    #[inline(never)]
    fn piece(&mut self, piece: Piece, primitive: &Primitive, provoking: u32, style: Style) -> Outcome {
        let (Piece { corners, edges, markers }, Style { side, mode, depth_offset }) = (piece, style);
        let is_boundary = |index: usize| edges & (1 << index) != 0;
        match mode {
            PolygonMode::Fill => {
                let (hub, last) = (self.restyled(corners[0], provoking, 0.0)?, corners.len() - 1);
                for index in 1..last {
                    let edges =
                        [is_boundary(index), index + 1 == last && is_boundary(last), index == 1 && is_boundary(0)];
                    let edges = edges.iter().rev().fold(0, |bits, &edge| bits << 1 | u8::from(edge));
                    self.sink.triangle([corners[index], corners[index + 1], hub], side, edges)?;
                }
            }
            PolygonMode::Line => {
                let mut restarts = primitive.restarts_stipple();
                // The pieces of a larger polygon join up, for the stipple, if each starts with its last edge.
                let lead = usize::from(edges.count_ones() as usize != corners.len());
                let order = (corners.len() - lead..corners.len()).chain(0..corners.len() - lead);
                for index in order.filter(|&index| is_boundary(index)) {
                    let (from, to) = (corners[index], *corners.get(index + 1).unwrap_or(&corners[0]));
                    let ends = [self.restyled(from, from, depth_offset)?, self.restyled(to, provoking, depth_offset)?];
                    self.sink.line(ends, side, std::mem::take(&mut restarts))?;
                }
            }
            PolygonMode::Point => {
                for index in set_bits(markers) {
                    let vertex = self.restyled(corners[index], provoking, depth_offset)?;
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

    /// `record`, or a copy with its depth offset and with the flat values of `provoking`.
    #[inline(always)]
    fn restyled(&mut self, record: u32, provoking: u32, depth_offset: f32) -> Result<u32, OutOfMemory> {
        let layout = &self.state.layout;
        if (layout.flat.is_empty() || record == provoking) && depth_offset == 0.0 {
            return Ok(record);
        }
        let copy = self.append_copy(record)?;
        let records = self.sink.records();
        records[copy + VertexLayout::POSITION][2] += depth_offset;
        for slot in layout.flat.iter().map(|semantic| layout.slot(semantic)) {
            records[copy + slot] = records[provoking as usize + slot];
        }
        Ok(copy as u32)
    }

    /// The record of a clipped primitive's corner, made if need be (section 2.14.8).
    fn record_for(&mut self, corner: &Corner, primitive: &Primitive, originals: [u32; 3]) -> Result<u32, OutOfMemory> {
        let is_drawable =
            |&index: &usize| !self.clip_space.outcode(primitive.corners[index]).contains(Outcode::UNDRAWABLE);
        if let Some(index) = corner.original.filter(is_drawable) {
            return Ok(originals[index]);
        }
        let State { layout, viewport, .. } = self.state;
        let new = self.append_copy(originals[0])?;
        let records = self.sink.records();
        let own_w = DVec3::from(primitive.corners.map(|vertex| self.clip_space.position(vertex).w));
        let in_window = corner.barycentrics * own_w / corner.clip.w;
        for (slot, semantic) in (VertexLayout::POSITION + 1..).zip(layout.semantics.iter()) {
            let weights = if layout.linear.contains(semantic) { in_window } else { corner.barycentrics };
            let [a, b, c] = originals.map(|record| glam::Vec4::from(records[record as usize + slot]).as_dvec4());
            records[new + slot] = (a + (b - a) * weights.y + (c - a) * weights.z).as_vec4().to_array();
        }

        let as_double = |vector: [f32; 3]| DVec3::from(vector.map(f64::from));
        let window = corner.clip.truncate() / corner.clip.w * as_double(viewport.scale) + as_double(viewport.offset);
        let limit = GUARD_BAND * SUBPIXELS;
        let [x, y] =
            [window.x, window.y].map(|it| ((it * f64::from(SUBPIXELS)).round_ties_even() as i32).clamp(-limit, limit));
        let position = Position { x, y, z: window.z as f32, inverse_w: corner.clip.w.recip() as f32 };
        records[new + VertexLayout::POSITION] = position.to_record();
        if layout.semantics.contains(Semantic::WINDOW_POSITION) {
            records[new + layout.slot(Semantic::WINDOW_POSITION)] = window.extend(corner.clip.w).as_vec4().to_array();
        }
        Ok(new as u32)
    }
}
