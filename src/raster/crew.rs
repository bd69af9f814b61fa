//! Draws a batch: locks its buffers and shares out its bands.

use super::band::Band;
use super::batch::{Batch, push};
use crate::fragment::{Blocks, Canvas, Planes};
use crate::platform::memory::{Memory, OutOfMemory, check_headroom};
use crate::platform::workers;
use crate::simd::*;
use crate::surface::{BAND_HEIGHT, Block, Cells, Plane, Targets, Timing, lock_for_drawing};

/// What one thread draws with.
struct Workspace {
    blocks: Box<Blocks>,
    /// One band of colour.
    colors: Memory,
}

impl Workspace {
    fn new(color_bytes: usize) -> Result<Self, OutOfMemory> {
        let blocks = bytemuck::allocation::try_zeroed_box().map_err(|()| OutOfMemory)?;
        Ok(Self { blocks, colors: Memory::zeroed(color_bytes)? })
    }

    /// One for each thread or, when memory is short, as many as fit.
    fn prepare(all: &mut Vec<Self>, threads: usize, cells: Cells) -> Result<&mut [Self], OutOfMemory> {
        let bytes = cells.blocks_per_band() * size_of::<Block>();
        all.retain(|workspace| workspace.colors.len() >= bytes);
        if all.is_empty() {
            all.push(Self::new(bytes)?);
        }
        let spare = |_| Self::new(bytes).ok().filter(|_| check_headroom().is_ok());
        all.extend((all.len()..threads).map_while(spare));
        let count = threads.min(all.len());
        Ok(&mut all[..count])
    }
}

/// Roughly the nanoseconds that one core takes to load so many pixels into a shadow.
pub fn preload_cost(pixels: usize) -> u64 {
    pixels as u64 / 2
}

fn cells_of(targets: &Targets) -> Cells {
    Cells::new(targets.attachments().iter().flatten().map(|it| it.buffer.layout().width).max().unwrap_or(0))
}

#[derive(Default)]
pub struct Crew {
    pub batch: Batch,
    workspaces: Vec<Workspace>,
    /// The cost of the earlier batches that have left colours in a shadow, or zero.
    pub owed_cost: u64,
}

impl Crew {
    /// Copies to the shadows all that the batch could need of the client's memory. It must precede drawing in the
    /// background, where that memory is out of reach.
    pub fn preload(&self, targets: &Targets) -> Result<(), OutOfMemory> {
        let cells = cells_of(targets);
        for color in targets.colors.iter().flatten().filter(|color| color.buffer.is_in_client_memory()) {
            let [Some(mut locked)] = lock_for_drawing([Some(&color.buffer)]) else { continue };
            let (shadow, image) = locked.shadow(cells, &color.layers)?;
            for sample in 0..targets.samples {
                let mut wanted = Vec::new();
                for (plane, commands) in shadow.bands(image, sample, Timing::DuringCall).zip(&self.batch.bins) {
                    let clear = self.batch.opening_clear(commands);
                    let is_replaced = clear.is_some_and(|(area, fill)| plane.is_replaced_by(area, fill));
                    if !commands.is_empty() && !is_replaced && plane.needs_image() {
                        push(&mut wanted, plane)?;
                    }
                }
                let pixels = wanted.len() * BAND_HEIGHT * targets.bounds.width();
                let threads = workers::threads_for(preload_cost(pixels));
                workers::for_each(threads, wanted.into_iter(), |mut plane| plane.preload());
            }
        }
        Ok(())
    }

    /// Leaves the batch empty. One that the program waits for is the last for now, so the colours and whatever else
    /// the program can see are stored.
    pub fn draw(&mut self, targets: &Targets, timing: Timing) -> Result<(), OutOfMemory> {
        let outcome =
            if self.batch.is_empty() && self.owed_cost == 0 { Ok(()) } else { self.draw_samples(targets, timing) };
        self.owed_cost = if timing == Timing::DuringCall { 0 } else { self.owed_cost + self.batch.cost().max(1) };
        self.batch.reset();
        outcome
    }

    fn draw_samples(&mut self, targets: &Targets, timing: Timing) -> Result<(), OutOfMemory> {
        let is_last = timing == Timing::DuringCall;
        let (attachments, cells) = (targets.attachments(), cells_of(targets));
        let threads = workers::threads_for(self.batch.cost() * targets.samples as u64 + self.owed_cost);
        self.batch.cover(targets.bounds.height())?;

        let mut locked = lock_for_drawing(attachments.map(|attachment| attachment.map(|it| &it.buffer)));
        let stored: [bool; 4] = std::array::from_fn(|plane| {
            is_last && (plane < 2 || locked[plane].as_ref().is_some_and(|it| it.is_exposed()))
        });
        let batch = &self.batch;
        for sample in 0..targets.samples {
            let mut columns = [const { None }; 4];
            for ((column, locked), attachment) in columns.iter_mut().zip(&mut locked).zip(attachments) {
                if let (Some(locked), Some(attachment)) = (locked, attachment) {
                    let (shadow, image) = locked.shadow(cells, &attachment.layers)?;
                    *column = Some(shadow.bands(image, sample, timing));
                }
            }
            let bands = batch.bins.iter().enumerate().filter_map(|(index, commands)| {
                let planes: Planes<Plane> = columns.each_mut().map(|bands| bands.as_mut()?.next());
                let must_store = planes
                    .iter()
                    .zip(stored)
                    .any(|(plane, stored)| stored && plane.as_ref().is_some_and(|it| !it.is_blank()));
                (must_store || !commands.is_empty()).then_some((index * BAND_HEIGHT, commands, planes))
            });
            let workspaces = Workspace::prepare(&mut self.workspaces, threads, cells)?;
            workers::for_each_with(workspaces, bands, |workspace, (bottom, commands, planes)| {
                let mut planes: Planes<Plane> = planes;
                if let Some(colors) = planes[0].as_mut().filter(|_| is_last) {
                    colors.borrow_blocks(bytemuck::cast_slice_mut(&mut workspace.colors));
                }
                let canvas = Canvas::new(&mut planes, cells, bottom);
                Band::new(batch, canvas, &mut workspace.blocks, bottom, sample, targets.depth_max()).draw(commands);
                for plane in
                    planes.iter_mut().zip(stored).filter_map(|(plane, stored)| plane.as_mut().filter(|_| stored))
                {
                    vectorized!(Level::current(), simd => plane.store(simd));
                }
            });
        }
        Ok(())
    }
}
