//! Gathers vertices into meshes of bounded size, carrying an unfinished primitive from one to the next.

use super::topology::{Primitive, Stretch};
use super::{Attribute, AttributeSet, Attributes, Mesh, Topology, Vec4};
use crate::platform::memory::{OutOfMemory, zeroed_vec};

/// A mesh of this many vertices stays in the cache while it is processed.
const MAX_VERTICES: usize = 1024;
const MAX_VALUES: usize = 4 * MAX_VERTICES;
const MAX_PRIMITIVES: usize = 4 * MAX_VERTICES;
const POSITION_ONLY: AttributeSet = AttributeSet::only(Attribute::POSITION);

pub struct MeshBuilder {
    /// Its `values` have their full length, of which `vertex_count` vertices are in use.
    mesh: Mesh,
    stride: usize,
    /// How many vertices fit. Zero while no primitive is open, so that one test serves `glVertex`.
    limit: usize,
    open: Option<OpenPrimitive>,
    /// The open primitive's vertices in order, apart from those from `unsequenced` on, which follow them.
    sequence: Vec<u16>,
    unsequenced: usize,
    /// Whether the draw has yet to make a primitive.
    is_draw_empty: bool,
}

#[derive(Clone, Copy)]
struct OpenPrimitive {
    topology: Topology,
    /// Whether none of it has been assembled yet.
    fresh: bool,
}

impl Default for MeshBuilder {
    fn default() -> Self {
        let mesh = Mesh { varying: POSITION_ONLY, values: Vec::new(), vertex_count: 0, primitives: Vec::new() };
        Self { mesh, stride: 1, limit: 0, open: None, sequence: Vec::new(), unsequenced: 0, is_draw_empty: true }
    }
}

impl MeshBuilder {
    #[inline(always)]
    pub fn is_open(&self) -> bool {
        self.open.is_some()
    }

    #[inline(always)]
    pub fn is_empty(&self) -> bool {
        self.mesh.vertex_count == 0
    }

    #[inline(always)]
    pub fn varying(&self) -> AttributeSet {
        self.mesh.varying
    }

    /// How many more vertices the open primitive can take before a [`flush`](Self::flush).
    pub fn room(&self) -> usize {
        self.limit.saturating_sub(self.mesh.vertex_count)
    }

    /// How many more references to vertices it can take.
    pub fn sequence_room(&self) -> usize {
        MAX_PRIMITIVES.saturating_sub(self.mesh.primitives.len() + self.sequence.len())
    }

    /// Of a draw, or of an instance. Its primitives are numbered from zero.
    pub fn begin(&mut self, topology: Topology) -> Result<(), OutOfMemory> {
        self.is_draw_empty = true;
        self.restart(topology)
    }

    /// As [`begin`](Self::begin), but primitives are numbered on.
    pub fn restart(&mut self, topology: Topology) -> Result<(), OutOfMemory> {
        if self.mesh.values.is_empty() {
            self.mesh.primitives.try_reserve_exact(MAX_PRIMITIVES + MAX_VERTICES)?;
            self.sequence.try_reserve_exact(MAX_PRIMITIVES + MAX_VERTICES)?;
            self.mesh.values = zeroed_vec(MAX_VALUES)?;
        }
        self.open = Some(OpenPrimitive { topology, fresh: true });
        self.unsequenced = self.mesh.vertex_count;
        self.set_varying(self.mesh.varying);
        Ok(())
    }

    pub fn end(&mut self) {
        self.catch_up_sequence();
        if let Some(OpenPrimitive { topology, fresh }) = self.open.take() {
            self.assemble(topology, self.sequence.len(), Stretch { opens: fresh, closes: true });
        }
        self.sequence.clear();
        self.limit = 0;
    }

    /// The first `len` vertices of the sequence.
    fn assemble(&mut self, topology: Topology, len: usize, stretch: Stretch) {
        let first = self.mesh.primitives.len();
        topology.assemble(&self.sequence[..len], stretch, &mut self.mesh.primitives);
        if let Some(primitive) = self.mesh.primitives.get_mut(first)
            && std::mem::take(&mut self.is_draw_empty)
        {
            primitive.flags |= Primitive::OPENS;
        }
    }

    /// Drops everything that has not been handed over.
    pub fn abandon(&mut self) {
        self.open = None;
        self.sequence.clear();
        self.mesh.primitives.clear();
        self.mesh.vertex_count = 0;
        self.set_varying(POSITION_ONLY);
    }

    /// Adds a vertex, unless there is no room or no open primitive.
    #[inline(always)]
    pub fn try_push(&mut self, position: Vec4, current: &Attributes) -> bool {
        let count = self.mesh.vertex_count;
        let slots = self.mesh.values.get_mut(count * self.stride..).filter(|_| count < self.limit);
        let Some((first, rest)) = slots.and_then(<[_]>::split_first_mut) else { return false };
        *first = position;
        for (attribute, slot) in (self.mesh.varying & !POSITION_ONLY).iter().zip(rest) {
            *slot = current[attribute];
        }
        self.mesh.vertex_count = count + 1;
        true
    }

    /// Adds `count` vertices, and returns their values for the caller to fill in.
    pub fn extend(&mut self, count: usize) -> &mut [Vec4] {
        let first = self.mesh.vertex_count;
        self.mesh.vertex_count += count;
        &mut self.mesh.values[first * self.stride..][..count * self.stride]
    }

    /// As [`extend`](Self::extend), but they join the primitive in `order`, which numbers them from zero.
    pub fn extend_in_order(&mut self, count: usize, order: &[u16]) -> &mut [Vec4] {
        let first = self.mesh.vertex_count;
        self.catch_up_sequence();
        self.sequence.extend(order.iter().map(|&offset| first as u16 + offset));
        self.unsequenced = first + count;
        self.extend(count)
    }

    /// Lets more attributes vary; the vertices so far get `current`'s values. Fails if they would no longer fit.
    pub fn try_vary(&mut self, attributes: AttributeSet, current: &Attributes) -> bool {
        let (old, new) = (self.mesh.varying, self.mesh.varying | attributes);
        if self.mesh.vertex_count * new.count() > MAX_VALUES {
            return false;
        }
        for attribute in (new & !old).iter() {
            let (stride, rank) = (self.stride, self.mesh.varying.rank(attribute));
            for vertex in (0..self.mesh.vertex_count).rev() {
                let (from, to) = (vertex * stride, vertex * (stride + 1));
                for slot in (0..stride).rev() {
                    self.mesh.values[to + slot + usize::from(slot >= rank)] = self.mesh.values[from + slot];
                }
                self.mesh.values[to + rank] = current[attribute];
            }
            self.set_varying(self.mesh.varying | AttributeSet::only(attribute));
        }
        true
    }

    /// Hands over the primitives that are complete, and keeps what an open one still needs.
    pub fn flush<E>(&mut self, consume: impl FnOnce(&Mesh) -> Result<(), E>) -> Result<(), E> {
        self.catch_up_sequence();
        if let Some(open) = &mut self.open {
            let (topology, split) = (open.topology, open.topology.split(self.sequence.len()));
            let stretch = Stretch { opens: open.fresh, closes: false };
            open.fresh &= split.used == 0;
            self.assemble(topology, split.used, stretch);
            self.sequence.drain(usize::from(split.carries_first)..split.carried_from);
        }
        let result = if self.mesh.primitives.is_empty() { Ok(()) } else { consume(&self.mesh) };
        self.mesh.primitives.clear();
        self.keep_only_sequence();
        if self.open.is_none() {
            self.set_varying(POSITION_ONLY);
        }
        result
    }

    /// Moves the few vertices that the sequence names to the front, and drops the rest.
    fn keep_only_sequence(&mut self) {
        let vertex = |&number: &u16| &self.mesh.values[usize::from(number) * self.stride..][..self.stride];
        let kept: Vec<Vec4> = self.sequence.iter().flat_map(vertex).copied().collect();
        self.mesh.values[..kept.len()].copy_from_slice(&kept);
        (self.mesh.vertex_count, self.unsequenced) = (self.sequence.len(), 0);
        self.sequence.clear();
    }

    fn catch_up_sequence(&mut self) {
        if self.open.is_some() {
            self.sequence.extend(self.unsequenced as u16..self.mesh.vertex_count as u16);
            self.unsequenced = self.mesh.vertex_count;
        }
    }

    fn set_varying(&mut self, varying: AttributeSet) {
        (self.mesh.varying, self.stride) = (varying, varying.count());
        self.limit = if self.open.is_some() { (MAX_VALUES / self.stride).min(MAX_VERTICES) } else { 0 };
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::vertex::topology::PrimitiveType;

    /// The primitives of `count` vertices, by the vertices' numbers, when a flush follows every `period` of them.
    fn primitives(topology: Topology, count: usize, period: usize) -> Vec<([f32; 3], PrimitiveType, u8)> {
        let (mut builder, mut found) = (MeshBuilder::default(), Vec::new());
        let mut collect = |mesh: &Mesh| -> Result<(), ()> {
            let number = |corner: u16| mesh.values[usize::from(corner)][0];
            found.extend(mesh.primitives.iter().map(|it| (it.corners.map(number), it.kind, it.flags)));
            Ok(())
        };
        builder.begin(topology).unwrap();
        for number in 0..count {
            assert!(builder.try_push([number as f32; 4], &Attributes::default()));
            if (number + 1) % period == 0 {
                builder.flush(&mut collect).unwrap();
            }
        }
        builder.end();
        builder.flush(&mut collect).unwrap();
        found
    }

    #[test]
    fn flushing_inside_a_primitive_changes_nothing() {
        use Topology::*;
        let all =
            [Points, Lines, LineLoop, LineStrip, Triangles, TriangleStrip, TriangleFan, Quads, QuadStrip, Polygon];
        let adjacent = [LinesAdjacency, LineStripAdjacency, TrianglesAdjacency, TriangleStripAdjacency];
        for topology in all.into_iter().chain(adjacent) {
            for (count, period) in
                (0..30).chain([63, 64, 65, 150]).flat_map(|count| (1..12).map(move |period| (count, period)))
            {
                let whole = primitives(topology, count, usize::MAX);
                assert_eq!(
                    primitives(topology, count, period),
                    whole,
                    "{topology:?}, {count} vertices, period {period}"
                );
            }
        }
    }
}
