//! Reads a vertex array's elements, from a buffer object or from the program's memory.
//!
//! An element past the end of its buffer is no error. As a position for fixed function it is NaN, so that primitive
//! assembly drops the primitives that use it, and as anything else it is zero.

use std::ops::{Range, RangeInclusive};

use super::array_objects::Array;
use crate::context::prelude::*;
use crate::vertex::Vec4;

/// Gives `len` bytes at an address that the program supplied.
pub type ClientMemory<'a> = &'a dyn Fn(usize, usize) -> GlResult<&'a [u8]>;

/// Every `stride`th of `values`.
pub struct Destination<'a> {
    /// Whether a missing element is to spoil its primitives.
    pub is_position: bool,
    pub values: &'a mut [Vec4],
    pub stride: usize,
}

impl Array {
    pub fn is_null(&self) -> bool {
        self.buffer.is_none() && self.start == 0
    }

    /// How many whole elements its buffer holds, or the address space could. Fails if it cannot be read at all.
    pub fn element_count(&self) -> GlResult<usize> {
        ensure!(!self.is_null(), GL_INVALID_OPERATION, "an array that is in use has a null pointer");
        Ok(self.elements_in(match &self.buffer {
            Some(buffer) => buffer.read_from(self.start)?.len(),
            None => self.reachable_bytes(),
        }))
    }

    fn reachable_bytes(&self) -> usize {
        (usize::MAX - self.start).min(isize::MAX.unsigned_abs())
    }

    fn elements_in(&self, bytes: usize) -> usize {
        bytes.checked_sub(self.format.vertex_size()).map_or(0, |spare| spare / self.step() + 1)
    }

    /// The elements must lie in `span`.
    pub fn fetch(
        &self,
        elements: &[usize],
        span: RangeInclusive<usize>,
        memory: ClientMemory,
        to: Destination,
    ) -> GlResult {
        self.convert(elements.iter().copied(), span, memory, to)
    }

    pub fn fetch_range(&self, elements: Range<usize>, memory: ClientMemory, to: Destination) -> GlResult {
        self.convert(elements.clone(), elements.start..=elements.end - 1, memory, to)
    }

    fn convert(
        &self,
        elements: impl ExactSizeIterator<Item = usize>,
        span: RangeInclusive<usize>,
        memory: ClientMemory,
        Destination { is_position, values, stride }: Destination,
    ) -> GlResult {
        let (step, size, (first, last)) = (self.step(), self.format.vertex_size(), span.into_inner());
        let stored = self.buffer.as_ref().map(|buffer| buffer.read_from(self.start)).transpose()?;
        let len = stored.as_ref().map_or_else(|| self.reachable_bytes(), |bytes| bytes.len());
        let end_of = |element: usize| element.checked_mul(step)?.checked_add(size).filter(|&end| end <= len);
        let bytes = |range: Range<usize>| match &stored {
            Some(bytes) => Ok(&bytes[range]),
            None => memory(self.start + range.start, range.len()),
        };
        if let Some(end) = end_of(last) {
            let offsets = elements.map(move |element| (element - first) * step);
            self.format.fetch(bytes(first * step..end)?, offsets, values, stride);
            return Ok(());
        }
        for (element, value) in elements.zip(values.chunks_mut(stride)) {
            match end_of(element) {
                Some(end) => self.format.fetch(bytes(end - size..end)?, 0..1, value, 1),
                None => value[0] = if is_position { [f32::NAN; 4] } else { self.format.defaults() },
            }
        }
        Ok(())
    }
}
