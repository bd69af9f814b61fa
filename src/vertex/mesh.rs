//! A batch of vertices with its primitives.

use std::collections::HashMap;

use super::topology::{Primitive, PrimitiveType};
use super::{Attribute, AttributeSet, Attributes, Vec4};
use crate::platform::memory::{OutOfMemory, copied_vec};

/// Only the attributes that vary are stored; the others take their current values when the mesh is drawn.
pub struct Mesh {
    pub(super) varying: AttributeSet,
    /// For each vertex, its varying attributes in order. The position is always first.
    pub(super) values: Vec<Vec4>,
    pub(super) vertex_count: usize,
    pub(super) primitives: Vec<Primitive>,
}

/// One attribute of every vertex.
#[derive(Clone, Copy)]
pub(super) struct Column<'a> {
    pub values: &'a [Vec4],
    /// Zero for a constant.
    pub stride: usize,
}

impl Column<'_> {
    #[inline(always)]
    pub fn get(&self, vertex: usize) -> Vec4 {
        self.values[vertex * self.stride]
    }
}

impl Mesh {
    pub fn point(position: Vec4) -> Self {
        let primitives = vec![Primitive { corners: [0; 3], kind: PrimitiveType::Point, flags: 0 }];
        Self { varying: AttributeSet::only(Attribute::POSITION), values: vec![position], vertex_count: 1, primitives }
    }

    #[inline(always)]
    pub(super) fn column<'a>(&'a self, attribute: Attribute, current: &'a Attributes) -> Column<'a> {
        if self.varying.contains(attribute) {
            Column { values: &self.values[self.varying.rank(attribute)..], stride: self.varying.count() }
        } else {
            Column { values: std::slice::from_ref(&current[attribute]), stride: 0 }
        }
    }

    /// A copy for keeping, in which equal vertices are one, so that each is transformed once.
    pub fn compacted(&self) -> Result<Self, OutOfMemory> {
        let stride = self.varying.count();
        let mut numbers = HashMap::with_hasher(foldhash::fast::FixedState::default());
        let (mut values, mut renumbered) = (Vec::new(), Vec::new());
        numbers.try_reserve(self.vertex_count)?;
        values.try_reserve_exact(self.vertex_count * stride)?;
        renumbered.try_reserve_exact(self.vertex_count)?;

        for vertex in self.values.chunks_exact(stride).take(self.vertex_count) {
            let next = numbers.len() as u16;
            renumbered.push(*numbers.entry(bytemuck::cast_slice::<_, u8>(vertex)).or_insert_with(|| {
                values.extend_from_slice(vertex);
                next
            }));
        }
        let mut primitives = copied_vec(&self.primitives)?;
        for primitive in &mut primitives {
            primitive.corners = primitive.corners.map(|corner| renumbered[usize::from(corner)]);
        }
        Ok(Self { varying: self.varying, values: copied_vec(&values)?, vertex_count: numbers.len(), primitives })
    }
}
