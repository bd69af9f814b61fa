//! Drawing from vertex arrays (section 2.8). Vertices are copied as they are drawn, so the program may change them at once.

use std::ops::Range;

use super::VertexCommand;
use super::arrays::Array;
use crate::context::Step;
use crate::context::prelude::*;
use crate::vertex::{Attribute, AttributeSet, Topology, Vec4};

/// Gives `len` bytes at an address that the program supplied.
pub type ClientMemory<'a> = &'a dyn Fn(usize, usize) -> GlResult<&'a [u8]>;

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

    fn highest(&self) -> usize {
        let mut highest = 0;
        let part = if matches!(self, Self::Range(_)) { self.len() - 1 } else { 0 }..self.len();
        self.for_each(part, |element| highest = highest.max(element));
        highest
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

impl Array {
    /// Lends the bytes from the start of element `first` to the end of element `last`.
    fn with_bytes(&self, first: usize, last: usize, memory: ClientMemory, read: impl FnOnce(&[u8])) -> GlResult {
        let start = first.checked_mul(self.step()).and_then(|offset| offset.checked_add(self.start));
        let len = (last - first).checked_mul(self.step()).and_then(|len| len.checked_add(self.format.vertex_size()));
        let (start, len) =
            start.zip(len).ok_or_else(|| gl_error!(GL_INVALID_OPERATION, "element {last} is out of reach"))?;
        match &self.buffer {
            Some(buffer) => read(&buffer.read(start, len, GL_INVALID_OPERATION)?),
            None if self.start == 0 => fail!(GL_INVALID_OPERATION, "an enabled array has a null pointer"),
            None => read(memory(start, len)?),
        }
        Ok(())
    }

    /// Converts elements, which lie from `first` to `last`, into every `stride`th of `values`.
    fn fetch(
        &self,
        elements: &[usize],
        (first, last): (usize, usize),
        memory: ClientMemory,
        values: &mut [Vec4],
        stride: usize,
    ) -> GlResult {
        let step = self.step();
        let offsets = elements.iter().map(move |element| (element - first) * step);
        self.with_bytes(first, last, memory, |bytes| self.format.fetch(bytes, offsets, values, stride))
    }

    /// As [`fetch`](Self::fetch).
    fn fetch_range(&self, range: Range<usize>, memory: ClientMemory, values: &mut [Vec4], stride: usize) -> GlResult {
        let step = self.step();
        let offsets = (0..range.len()).map(move |element| element * step);
        self.with_bytes(range.start, range.end - 1, memory, |bytes| self.format.fetch(bytes, offsets, values, stride))
    }
}

impl Context {
    pub fn array_element(&mut self, index: GLint, memory: ClientMemory) -> GlResult {
        self.submit_element(non_negative(index, "the index")?, memory)
    }

    pub fn draw_arrays(&mut self, mode: GLenum, first: GLint, count: GLsizei, memory: ClientMemory) -> GlResult {
        let (first, count) = (non_negative(first, "the first element")?, non_negative(count, "the count")?);
        self.draw_from_arrays(mode, &Elements::Range(first..first + count), memory)
    }

    pub fn draw_elements(&mut self, mode: GLenum, indices: Indices, memory: ClientMemory) -> GlResult {
        let count = non_negative(indices.count, "the count")?;
        let size = index_size(indices.element)?;
        let len = count.saturating_mul(size);
        match self.buffer_bindings.elements.clone().filter(|_| count > 0) {
            Some(buffer) => {
                let bytes = buffer.read(indices.start, len, GL_INVALID_OPERATION)?;
                self.draw_from_arrays(mode, &Elements::Indexed { bytes: &bytes, size }, memory)
            }
            None => {
                self.draw_from_arrays(mode, &Elements::Indexed { bytes: memory(indices.start, len)?, size }, memory)
            }
        }
    }

    /// Checks the arguments of a multiple draw, so that a bad one stops all of it.
    pub fn check_draws(&mut self, mode: GLenum, counts: &[GLsizei], index_type: Option<GLenum>) -> GlResult {
        if !self.is_compiling() {
            self.outside_primitive()?;
        }
        mode.parse::<Topology>()?;
        index_type.map(index_size).transpose()?;
        counts.iter().try_for_each(|&count| non_negative(count, "every count").map(drop))
    }

    fn draw_from_arrays(&mut self, mode: GLenum, elements: &Elements, memory: ClientMemory) -> GlResult {
        self.check_draws(mode, &[], None)?;
        let enabled = self.arrays.enabled;
        if elements.len() == 0 || !enabled.contains(Attribute::POSITION) {
            // Nothing is drawn, but calling the list inside a primitive is still an error.
            return self.submit(VertexCommand::Begin(mode)).and_then(|()| self.submit(VertexCommand::End));
        }
        let in_buffers = || enabled.iter().map(|it| self.arrays.get(it)).filter(|array| array.buffer.is_some());
        if in_buffers().next().is_some() {
            let highest = elements.highest();
            in_buffers().try_for_each(|array| array.with_bytes(highest, highest, memory, |_| ()))?;
        }

        if self.immediate.builder.is_open() {
            // A list is executing as it is compiled, inside a primitive. This fails now, and whenever it is called so.
            return self.submit(VertexCommand::Begin(mode));
        }
        self.draw_pending_vertices()?;
        if !self.is_compiling() {
            self.update_derived_state()?;
        }
        self.immediate.builder.begin(mode.parse()?)?;
        let result = self.let_vary(enabled).and_then(|()| self.add_elements(elements, memory));
        self.immediate.builder.end();
        self.pass_on_array_vertices().and(result)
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
        let (enabled, position) = (self.arrays.enabled, AttributeSet::only(Attribute::POSITION));
        for attribute in (enabled & !position).iter().chain((enabled & position).iter()) {
            let mut value = [[0.0; 4]];
            self.arrays.get(attribute).fetch_range(element..element.saturating_add(1), memory, &mut value, 1)?;
            self.submit(match attribute {
                Attribute::POSITION => VertexCommand::Vertex(value[0]),
                _ => VertexCommand::Attribute(attribute, value[0]),
            })?;
        }
        Ok(())
    }

    fn add_elements(&mut self, elements: &Elements, memory: ClientMemory) -> GlResult {
        let mut next = 0;
        loop {
            next += match elements {
                Elements::Range(range) => self.add_range(range.start + next..range.end, memory),
                Elements::Indexed { .. } => self.add_indexed(elements, next, memory),
            }?;
            if next == elements.len() {
                return Ok(());
            }
            self.pass_on_array_vertices()?;
        }
    }

    /// Returns how many of the elements there was room for.
    fn add_range(&mut self, range: Range<usize>, memory: ClientMemory) -> GlResult<usize> {
        let (enabled, builder) = (self.arrays.enabled, &mut self.immediate.builder);
        let count = range.len().min(builder.room());
        let values = builder.extend(count);
        for (rank, attribute) in enabled.iter().enumerate() {
            self.arrays.get(attribute).fetch_range(
                range.start..range.start + count,
                memory,
                &mut values[rank..],
                enabled.count(),
            )?;
        }
        Ok(count)
    }

    /// As [`add_range`](Self::add_range), for the elements from `first` on.
    fn add_indexed(&mut self, elements: &Elements, first: usize, memory: ClientMemory) -> GlResult<usize> {
        let (enabled, builder) = (self.arrays.enabled, &mut self.immediate.builder);
        let repeats = self.immediate.repeats.get_or_insert_with(bytemuck::zeroed_box);
        (repeats.distinct_count, repeats.len) = (0, 0);
        // One spare slot takes the store that `Repeats::add` makes for a repeat.
        let vertex_room = builder.room().min(CHUNK - 1);
        let order_room = builder.sequence_room().min(4 * CHUNK).min(elements.len() - first);
        while let count @ 1.. = (vertex_room - repeats.distinct_count).min(order_room - repeats.len) {
            elements.for_each(first + repeats.len..first + repeats.len + count, |element| repeats.add(element));
        }

        let distinct = &repeats.distinct[..repeats.distinct_count];
        let span = distinct.iter().fold((usize::MAX, 0), |(low, high), &element| (low.min(element), high.max(element)));
        let values = builder.extend_in_order(distinct.len(), &repeats.order[..repeats.len]);
        for (rank, attribute) in enabled.iter().enumerate() {
            self.arrays.get(attribute).fetch(distinct, span, memory, &mut values[rank..], enabled.count())?;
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
