//! The array elements that a draw visits, in order.

use std::ops::Range;

/// How many distinct indexed elements are converted at a time.
const CHUNK: usize = 1024;

#[derive(Clone)]
pub enum Elements<'a> {
    Range(Range<usize>),
    Indexed(IndexList<'a>),
}

#[derive(Clone, Copy)]
pub struct IndexList<'a> {
    pub bytes: &'a [u8],
    /// Of each index.
    pub size: usize,
    /// Added to each. An element below zero wraps round, and so is past the end of every array.
    pub base: isize,
}

impl Elements<'_> {
    pub fn len(&self) -> usize {
        match self {
            Self::Range(range) => range.len(),
            Self::Indexed(list) => list.len(),
        }
    }

    /// Its first run, which ends before the index `restart`, and what comes after that index.
    pub fn split_at_restart(self, restart: Option<usize>) -> (Self, Option<Self>) {
        let (Self::Indexed(list), Some(restart)) = (&self, restart) else { return (self, None) };
        let part = |bytes| Self::Indexed(IndexList { bytes, ..*list });
        match list.position(restart) {
            Some(at) => (part(&list.bytes[..at * list.size]), Some(part(&list.bytes[(at + 1) * list.size..]))),
            None => (self, None),
        }
    }
}

impl IndexList<'_> {
    pub fn len(&self) -> usize {
        self.bytes.len() / self.size
    }

    fn position(&self, wanted: usize) -> Option<usize> {
        match self.size {
            1 => self.bytes.iter().position(|&index| usize::from(index) == wanted),
            2 => self.bytes.as_chunks().0.iter().position(|&index| usize::from(u16::from_ne_bytes(index)) == wanted),
            _ => self.bytes.as_chunks().0.iter().position(|&index| u32::from_ne_bytes(index) as usize == wanted),
        }
    }

    #[inline(always)]
    fn for_each(&self, part: Range<usize>, mut visit: impl FnMut(usize)) {
        let mut visit = |index: usize| visit(index.wrapping_add_signed(self.base));
        match self.size {
            1 => self.bytes[part].iter().for_each(|&index| visit(index.into())),
            2 => self.bytes.as_chunks().0[part].iter().for_each(|&index| visit(u16::from_ne_bytes(index).into())),
            _ => self.bytes.as_chunks().0[part].iter().for_each(|&index| visit(u32::from_ne_bytes(index) as usize)),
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
    /// Reads indices from `first` on, until it has `vertex_room` distinct elements or `order_room` indices. Returns
    /// those elements, and for each index its element's place among them.
    pub fn gather(
        &mut self,
        list: IndexList,
        first: usize,
        vertex_room: usize,
        order_room: usize,
    ) -> (&[usize], &[u16]) {
        (self.distinct_count, self.len) = (0, 0);
        // One spare slot takes the store that `add` makes for a repeat.
        let vertex_room = vertex_room.min(CHUNK - 1);
        let order_room = order_room.min(4 * CHUNK).min(list.len() - first);
        while let count @ 1.. = (vertex_room - self.distinct_count).min(order_room - self.len) {
            list.for_each(first + self.len..first + self.len + count, |element| self.add(element));
        }
        (&self.distinct[..self.distinct_count], &self.order[..self.len])
    }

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
