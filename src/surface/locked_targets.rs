//! All the buffers of a draw, locked together and cut into bands.

use std::ops::Range;

use arrayvec::ArrayVec;
use parking_lot::MutexGuard;

use super::buffer::lock_in_order;
use super::contents::{Contents, Timing};
use super::tile_cache::Bands;
use super::{Attachment, Buffer, TARGET_COUNT, TileGrid};
use crate::platform::memory::OutOfMemory;

/// Some of the [attachments](super::Targets::attachments), each at its own index, which is its *slot*.
pub type Attachments<'a> = [Option<&'a Attachment>; TARGET_COUNT];

pub struct LockedTargets<'a> {
    attachments: Attachments<'a>,
    /// Each buffer, at the first slot that names it, and whether its bands are to be stored.
    locks: [Option<(MutexGuard<'a, Contents>, bool)>; TARGET_COUNT],
    timing: Timing,
}

/// The bands of one attachment.
pub struct TargetBands<'a> {
    pub slot: usize,
    pub bands: Bands<'a>,
    /// Whether whoever draws them must store every one that is dirty.
    pub must_store: bool,
}

impl<'a> LockedTargets<'a> {
    /// `is_last` says that no more drawing is queued for them.
    pub fn new(attachments: Attachments<'a>, timing: Timing, is_last: bool) -> Self {
        let locks = lock_in_order(attachments.map(|attachment| Some(&attachment?.buffer)), |buffer: &'a Buffer| {
            let mut contents = buffer.lock_contents();
            let must_store = is_last && contents.take_demand();
            (contents, must_store)
        });
        Self { attachments, locks, timing }
    }

    /// Lets `draw` have the bands of each attachment, in the order of their slots. An image that is attached twice
    /// comes only once.
    pub fn draw(
        mut self,
        grid: TileGrid,
        draw: impl FnOnce(&mut [TargetBands]) -> Result<(), OutOfMemory>,
    ) -> Result<(), OutOfMemory> {
        let mut targets = Vec::new();
        targets.try_reserve_exact(self.attachments.iter().flatten().count())?;
        for (lock, attachment) in self.locks.iter_mut().zip(self.attachments) {
            let (Some((contents, must_store)), Some(attachment)) = (lock, attachment) else { continue };
            let (slots, layer_sets) = layers_of(&self.attachments, &attachment.buffer);
            let all_bands = slots.into_iter().zip(contents.bands(grid, &layer_sets, self.timing)?);
            targets.extend(all_bands.map(|(slot, bands)| TargetBands { slot, bands, must_store: *must_store }));
        }
        targets.sort_unstable_by_key(|target| target.slot);
        draw(&mut targets)?;
        drop(targets);
        for (contents, _) in self.locks.iter_mut().flatten().filter(|(_, was_stored)| *was_stored) {
            contents.note_stored();
        }
        Ok(())
    }
}

/// The slots and the layers of the different images of `buffer` that are attached, from the lowest layer up.
fn layers_of(
    attachments: &Attachments,
    buffer: &Buffer,
) -> (ArrayVec<usize, TARGET_COUNT>, ArrayVec<Range<usize>, TARGET_COUNT>) {
    let is_wanted = |&slot: &usize| {
        attachments[slot].is_some_and(|it| it.buffer == *buffer) && !attachments[..slot].contains(&attachments[slot])
    };
    let layers = |slot: usize| attachments[slot].map_or(0..0, |it| it.layers.clone());
    let mut slots: ArrayVec<usize, TARGET_COUNT> = (0..TARGET_COUNT).filter(is_wanted).collect();
    slots.sort_unstable_by_key(|&slot| layers(slot).start);
    let layer_sets = slots.iter().map(|&slot| layers(slot)).collect();
    (slots, layer_sets)
}
