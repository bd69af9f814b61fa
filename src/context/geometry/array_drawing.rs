//! Drawing from vertex arrays (section 2.8). Vertices are copied as they are drawn, so the program may change them at once.

use std::ops::Range;

use super::VertexCommand;
use super::array_reading::{ClientMemory, Destination};
use crate::context::Step;
use crate::context::prelude::*;
use crate::vertex::{Attribute, AttributeSet, Topology};

/// The arguments of `glDrawElements` that say where its indices are.
#[derive(Clone, Copy)]
pub struct Indices {
    pub count: GLsizei,
    pub element: GLenum,
    /// An address, or an offset into the element buffer.
    pub start: usize,
}

/// The array elements that a draw visits, in order.
enum Elements<'a> {
    Range(Range<usize>),
    Indexed { bytes: &'a [u8], size: usize },
}

/// How many distinct indexed elements are converted at a time.
const CHUNK: usize = 1024;

impl Elements<'_> {
    fn len(&self) -> usize {
        match self {
            Self::Range(range) => range.len(),
            Self::Indexed { bytes, size } => bytes.len() / size,
        }
    }

    #[inline(always)]
    fn for_each(&self, part: Range<usize>, mut visit: impl FnMut(usize)) {
        match *self {
            Self::Range(ref range) => part.for_each(|offset| visit(range.start + offset)),
            Self::Indexed { bytes, size: 1 } => bytes[part].iter().for_each(|&index| visit(index.into())),
            Self::Indexed { bytes, size: 2 } => {
                bytes.as_chunks().0[part].iter().for_each(|&index| visit(u16::from_ne_bytes(index).into()));
            }
            Self::Indexed { bytes, .. } => {
                bytes.as_chunks().0[part].iter().for_each(|&index| visit(u32::from_ne_bytes(index) as usize));
            }
        }
    }
}

/// Spots elements that come again soon, so that their vertices are processed once.
#[derive(bytemuck::Zeroable)]
pub struct Repeats {
    /// Where in `distinct` an element with these low bits was last put.
    recent: [u16; 2 * CHUNK],
    distinct: [usize; CHUNK],
    distinct_count: usize,
    order: [u16; 4 * CHUNK],
    len: usize,
}

impl Repeats {
    #[inline(always)]
    fn add(&mut self, element: usize) {
        let recent = &mut self.recent[element % (2 * CHUNK)];
        let seen = usize::from(*recent) % CHUNK;
        let is_new = (seen >= self.distinct_count) | (self.distinct[seen] != element);
        self.distinct[self.distinct_count % CHUNK] = element;
        *recent = if is_new { self.distinct_count as u16 } else { *recent };
        self.distinct_count += usize::from(is_new);
        self.order[self.len % (4 * CHUNK)] = *recent;
        self.len += 1;
    }
}

impl Context {
    pub fn array_element(&mut self, index: GLint, memory: ClientMemory) -> GlResult {
        self.submit_element(non_negative(index, "the index")?, memory)
    }

    pub fn draw_arrays(&mut self, mode: GLenum, first: GLint, count: GLsizei, memory: ClientMemory) -> GlResult {
        let (first, count) = (non_negative(first, "the first element")?, non_negative(count, "the count")?);
        self.draw_from_arrays(mode, Elements::Range(first..first + count), memory)
    }

    pub fn draw_elements(&mut self, mode: GLenum, indices: Indices, memory: ClientMemory) -> GlResult {
        let size = index_size(indices.element)?;
        let len = non_negative(indices.count, "the count")?.saturating_mul(size);
        match self.buffer_bindings.elements.clone().filter(|_| len > 0) {
            Some(buffer) => {
                // Indices past the buffer's end spoil only their own primitives.
                let bytes = buffer.read_from(indices.start)?;
                self.draw_from_arrays(mode, Elements::Indexed { bytes: &bytes[..len.min(bytes.len())], size }, memory)
            }
            None => self.draw_from_arrays(mode, Elements::Indexed { bytes: memory(indices.start, len)?, size }, memory),
        }
    }

    /// A bad argument stops all of it.
    pub fn multi_draw_arrays(
        &mut self,
        mode: GLenum,
        firsts: &[GLint],
        counts: &[GLsizei],
        memory: ClientMemory,
    ) -> GlResult {
        self.check_mode(mode)?;
        counts
            .iter()
            .chain(firsts)
            .try_for_each(|&value| non_negative(value, "every first element and count").map(drop))?;
        firsts.iter().zip(counts).try_for_each(|(&first, &count)| self.draw_arrays(mode, first, count, memory))
    }

    /// As [`multi_draw_arrays`](Self::multi_draw_arrays).
    pub fn multi_draw_elements(
        &mut self,
        mode: GLenum,
        element: GLenum,
        starts: &[usize],
        counts: &[GLsizei],
        memory: ClientMemory,
    ) -> GlResult {
        self.check_mode(mode)?;
        let size = index_size(element)?;
        let mut draws = starts.iter().zip(counts).map(|(&start, &count)| Indices { count, element, start });
        for Indices { count, start, .. } in draws.clone() {
            let len = non_negative(count, "every count")?.saturating_mul(size);
            if self.buffer_bindings.elements.is_none() {
                memory(start, len)?;
            }
        }
        draws.try_for_each(|indices| self.draw_elements(mode, indices, memory))
    }

    fn check_mode(&mut self, mode: GLenum) -> GlResult<Topology> {
        if !self.is_compiling() {
            self.outside_primitive()?;
        }
        mode.parse()
    }

    fn draw_from_arrays(&mut self, mode: GLenum, mut elements: Elements, memory: ClientMemory) -> GlResult {
        let topology = self.check_mode(mode)?;
        if elements.len() == 0 || !self.arrays.enabled.contains(Attribute::POSITION) {
            // Nothing is drawn, but calling the list inside a primitive is still an error.
            return self.submit(VertexCommand::Begin(mode)).and_then(|()| self.submit(VertexCommand::End));
        }
        if self.immediate.builder.is_open() {
            // A list is executing as it is compiled, inside a primitive. This fails now, and whenever it is called so.
            return self.submit(VertexCommand::Begin(mode));
        }
        self.draw_pending_vertices()?;
        let used = if self.is_compiling() {
            self.arrays_with_values()
        } else {
            self.update_derived_state()?;
            self.arrays.enabled & self.derived.vertex.inputs()
        };
        let position_count = self.check_arrays(used)?;
        if let Elements::Range(range) = &mut elements {
            // One missing vertex spoils all that any number of them would.
            range.end = range.end.min(range.start.max(position_count).saturating_add(1));
        }

        self.immediate.builder.begin(topology)?;
        if let Err(error) = self.let_vary(used).and_then(|()| self.add_elements(used, &elements, memory)) {
            self.immediate.builder.abandon();
            return Err(error);
        }
        self.immediate.builder.end();
        self.pass_on_array_vertices()
    }

    /// The arrays to read when nothing says which will be used: those that are enabled, less any that were never given.
    fn arrays_with_values(&self) -> AttributeSet {
        let is_wanted =
            |&attribute: &Attribute| attribute == Attribute::POSITION || !self.arrays.get(attribute).is_null();
        self.arrays.enabled.iter().filter(is_wanted).collect()
    }

    /// Fails unless the arrays can be read. Returns how many positions there are.
    fn check_arrays(&self, used: AttributeSet) -> GlResult<usize> {
        let mut counts = used.iter().map(|attribute| self.arrays.get(attribute).element_count());
        let first = counts.next().unwrap_or(Ok(0))?;
        counts.try_for_each(|count| count.map(drop)).map(|()| first)
    }

    /// Draws or records what the builder holds. Either way the current values stay as they are.
    fn pass_on_array_vertices(&mut self) -> GlResult {
        if !self.is_compiling() {
            return self.draw_pending_vertices();
        }
        self.flush_builder(|gl, mesh| {
            let step = mesh.compacted().map(|mesh| Step::Mesh(Box::new(mesh)));
            gl.record_or_defer("glDrawArrays", step.map_err(GlError::from))
        })
    }

    /// Gives one element as the commands that it stands for, the vertex last.
    fn submit_element(&mut self, element: usize, memory: ClientMemory) -> GlResult {
        let (used, position) = (self.arrays_with_values(), AttributeSet::only(Attribute::POSITION));
        self.check_arrays(used)?;
        for attribute in (used & !position).iter().chain((used & position).iter()) {
            let mut value = [[0.0; 4]];
            let destination = Destination { attribute, values: &mut value, stride: 1 };
            self.arrays.get(attribute).fetch_range(element..element + 1, memory, destination)?;
            self.submit(match attribute {
                Attribute::POSITION => VertexCommand::Vertex(value[0]),
                _ => VertexCommand::Attribute(attribute, value[0]),
            })?;
        }
        Ok(())
    }

    fn add_elements(&mut self, used: AttributeSet, elements: &Elements, memory: ClientMemory) -> GlResult {
        let mut next = 0;
        loop {
            next += match elements {
                Elements::Range(range) => self.add_range(used, range.start + next..range.end, memory),
                Elements::Indexed { .. } => self.add_indexed(used, elements, next, memory),
            }?;
            if next == elements.len() {
                return Ok(());
            }
            self.pass_on_array_vertices()?;
        }
    }

    /// Returns how many of the elements there was room for.
    fn add_range(&mut self, used: AttributeSet, range: Range<usize>, memory: ClientMemory) -> GlResult<usize> {
        let builder = &mut self.immediate.builder;
        let count = range.len().min(builder.room());
        let values = builder.extend(count);
        for (rank, attribute) in used.iter().enumerate() {
            let destination = Destination { attribute, values: &mut values[rank..], stride: used.count() };
            self.arrays.get(attribute).fetch_range(range.start..range.start + count, memory, destination)?;
        }
        Ok(count)
    }

    /// As [`add_range`](Self::add_range), for the elements from `first` on.
    fn add_indexed(
        &mut self,
        used: AttributeSet,
        elements: &Elements,
        first: usize,
        memory: ClientMemory,
    ) -> GlResult<usize> {
        let builder = &mut self.immediate.builder;
        let repeats = self.immediate.repeats.get_or_insert_with(bytemuck::zeroed_box);
        (repeats.distinct_count, repeats.len) = (0, 0);
        // One spare slot takes the store that `Repeats::add` makes for a repeat.
        let vertex_room = builder.room().min(CHUNK - 1);
        let order_room = builder.sequence_room().min(4 * CHUNK).min(elements.len() - first);
        while let count @ 1.. = (vertex_room - repeats.distinct_count).min(order_room - repeats.len) {
            elements.for_each(first + repeats.len..first + repeats.len + count, |element| repeats.add(element));
        }

        let distinct = &repeats.distinct[..repeats.distinct_count];
        let (low, high) = distinct.iter().fold((usize::MAX, 0), |(low, high), &it| (low.min(it), high.max(it)));
        let values = builder.extend_in_order(distinct.len(), &repeats.order[..repeats.len]);
        for (rank, attribute) in used.iter().enumerate() {
            let destination = Destination { attribute, values: &mut values[rank..], stride: used.count() };
            self.arrays.get(attribute).fetch(distinct, low..=high, memory, destination)?;
        }
        Ok(repeats.len)
    }
}

fn index_size(element: GLenum) -> GlResult<usize> {
    match element {
        GL_UNSIGNED_BYTE => Ok(1),
        GL_UNSIGNED_SHORT => Ok(2),
        GL_UNSIGNED_INT => Ok(4),
        _ => Err(unknown(element, "index type")),
    }
}
