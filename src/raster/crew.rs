//! Draws a batch: locks its buffers and shares out its bands.

use super::band::Band;
use super::batch::Batch;
use crate::fragment::{BAND_HEIGHT, Blocks, Canvas, CanvasMemory};
use crate::platform::memory::OutOfMemory;
use crate::platform::workers;
use crate::surface::{Targets, lock_all};

/// A batch that costs fewer nanoseconds than this stays on one thread.
const COST_TO_SHARE: u64 = 30_000;

/// What one thread draws with.
struct Workspace {
    memory: CanvasMemory,
    blocks: Box<Blocks>,
}

#[derive(Default)]
pub struct Crew {
    pub batch: Batch,
    workspaces: Vec<Workspace>,
}

impl Crew {
    /// Leaves the batch empty.
    pub fn draw(&mut self, targets: &Targets) -> Result<(), OutOfMemory> {
        let outcome = if self.batch.is_empty() { Ok(()) } else { self.draw_samples(targets) };
        self.batch.reset();
        outcome
    }

    fn draw_samples(&mut self, targets: &Targets) -> Result<(), OutOfMemory> {
        let attachments = targets.attachments();
        let threads =
            if self.batch.cost() * targets.samples as u64 >= COST_TO_SHARE { workers::thread_count() } else { 1 };
        while self.workspaces.len() < threads {
            let blocks = bytemuck::allocation::try_zeroed_box().map_err(|()| OutOfMemory)?;
            self.workspaces.push(Workspace { memory: CanvasMemory::default(), blocks });
        }
        let (batch, workspaces) = (&self.batch, &mut self.workspaces[..threads]);
        let widths = attachments.map(|attachment| attachment.map(|it| it.buffer.layout().width));
        workspaces.iter_mut().try_for_each(|workspace| workspace.memory.reserve(widths))?;

        let mut locked = lock_all(attachments.map(|attachment| attachment.map(|it| &it.buffer)));
        for sample in 0..targets.samples {
            let mut remaining = [const { None }; 4];
            for ((rows, locked), attachment) in remaining.iter_mut().zip(&mut locked).zip(attachments) {
                if let (Some(locked), Some(attachment)) = (locked, attachment) {
                    *rows = Some(locked.image_mut()?.layer_mut(attachment.layers.start + sample));
                }
            }
            let bins = batch.bins.iter().enumerate().filter(|(_, commands)| !commands.is_empty());
            let bands = bins.map(|(index, commands)| {
                let bottom = index * BAND_HEIGHT;
                let rows = remaining.each_mut().map(|rows| {
                    let rows = rows.as_mut()?;
                    rows.take_below(bottom);
                    Some(rows.take_below(bottom + BAND_HEIGHT))
                });
                (bottom, commands, rows)
            });
            workers::for_each_with(workspaces, bands, |Workspace { memory, blocks }, (bottom, commands, rows)| {
                let canvas = Canvas::new(memory, bottom, rows);
                Band::new(batch, canvas, blocks, bottom, sample, targets.depth_max()).draw(commands);
            });
        }
        Ok(())
    }
}
