//! Cuts a mesh where attributes change that a shader can only see as uniforms.

use super::topology::Primitive;
use super::{AttributeSet, Attributes, Mesh};
use crate::platform::memory::{OutOfMemory, copied_vec};

impl Mesh {
    pub fn varies_any(&self, attributes: AttributeSet) -> bool {
        self.varying & attributes != AttributeSet::EMPTY
    }

    /// Visits each run of primitives whose last corners agree in `attributes`: `current` with those values, and a mesh
    /// of the run.
    pub fn for_each_run<E: From<OutOfMemory>>(
        &self,
        attributes: AttributeSet,
        mut current: Attributes,
        mut visit: impl FnMut(&Attributes, &Self) -> Result<(), E>,
    ) -> Result<(), E> {
        let (attributes, stride) = (attributes & self.varying, self.varying.count());
        let values = |primitive: &Primitive| {
            let vertex = &self.values[usize::from(primitive.corners[2]) * stride..];
            attributes.iter().map(move |attribute| vertex[self.varying.rank(attribute)])
        };
        for run in self.primitives.chunk_by(|before, next| next.continues_polygon() || values(before).eq(values(next)))
        {
            let corners = run.iter().flat_map(|primitive| primitive.corners);
            let (first, last) = corners.fold((u16::MAX, 0), |(low, high), corner| (low.min(corner), high.max(corner)));
            let mut primitives = copied_vec(run)?;
            primitives.iter_mut().flat_map(|primitive| &mut primitive.corners).for_each(|corner| *corner -= first);
            let vertex_count = usize::from(last - first) + 1;
            let part = copied_vec(&self.values[usize::from(first) * stride..][..vertex_count * stride])?;
            attributes.iter().zip(values(&run[0])).for_each(|(attribute, value)| current[attribute] = value);
            visit(&current, &Self { varying: self.varying, values: part, vertex_count, primitives })?;
        }
        Ok(())
    }
}
