//! Draws a batch: locks its buffers, and shares out its bands among the threads.

use arrayvec::ArrayVec;

use super::band::Band;
use super::batch::{Batch, Command, push};
use super::row::ShortRows;
use crate::fragment::{BandTargets, FragmentBlocks};
use crate::platform::memory::{Memory, OutOfMemory, SparseBox, check_headroom};
use crate::platform::workers;
use crate::program::RegisterFile;
use crate::surface::{
    BAND_HEIGHT, Block, CachedBand, LockedTargets, Rect, TARGET_COUNT, TargetBands, Targets, TileGrid, Timing,
};

type Outcome = Result<(), OutOfMemory>;

/// What one thread draws with.
struct Workspace {
    blocks: SparseBox<FragmentBlocks>,
    short_rows: SparseBox<ShortRows>,
    registers: RegisterFile,
    /// One band of packed colours.
    colors: Memory,
}

impl Workspace {
    fn new() -> Result<Self, OutOfMemory> {
        Ok(Self {
            blocks: SparseBox::zeroed()?,
            short_rows: SparseBox::zeroed()?,
            registers: RegisterFile::default(),
            colors: Memory::empty(),
        })
    }

    fn reserve(&mut self, grid: TileGrid, batch: &Batch) -> Outcome {
        let color_bytes = grid.blocks_per_band() * size_of::<Block>();
        if self.colors.len() < color_bytes {
            self.colors = Memory::zeroed(color_bytes)?;
        }
        batch.reserve_registers(&mut self.registers)
    }

    /// One for each thread or, when memory is short, as many as fit.
    fn prepare<'a>(
        all: &'a mut Vec<Self>,
        threads: usize,
        grid: TileGrid,
        batch: &Batch,
    ) -> Result<&'a mut [Self], OutOfMemory> {
        if all.is_empty() {
            all.push(Self::new()?);
        }
        all[0].reserve(grid, batch)?;
        let new_spare = || {
            let mut spare = Self::new()?;
            spare.reserve(grid, batch)?;
            check_headroom().map(|()| spare)
        };
        all.extend((all.len()..threads).map_while(|_| new_spare().ok()));
        let spares = all.iter_mut().take(threads).skip(1).map_while(|spare| spare.reserve(grid, batch).ok());
        let count = 1 + spares.count();
        Ok(&mut all[..count])
    }
}

/// Roughly the nanoseconds that one core takes to load so many pixels into a tile cache.
pub fn preload_cost(pixels: usize) -> u64 {
    pixels as u64 / 2
}

fn grid_of(targets: &Targets) -> TileGrid {
    TileGrid::new(targets.attachments().iter().flatten().map(|it| it.buffer.layout().width).max().unwrap_or(0))
}

/// One band of every target, with its commands.
struct BandJob<'a> {
    bottom: usize,
    commands: &'a [Command],
    bands: ArrayVec<(usize, CachedBand<'a>), TARGET_COUNT>,
}

#[derive(Default)]
pub struct BatchExecutor {
    pub batch: Batch,
    workspaces: Vec<Workspace>,
    /// The cost of the earlier batches whose colours are still only in a tile cache, or zero.
    pub unstored_cost: u64,
}

impl BatchExecutor {
    /// Copies to the tile caches all that the batch could need of the client's memory. It must precede drawing in the
    /// background, where that memory is out of reach.
    pub fn preload(&self, targets: &Targets) -> Outcome {
        if !targets.has_client_memory() {
            return Ok(());
        }
        let attachments = targets.attachments().map(|it| it.filter(|it| it.buffer.is_in_client_memory()));
        LockedTargets::new(attachments, Timing::DuringCall, false).draw(grid_of(targets), |targets_bands| {
            let mut wanted = Vec::new();
            for TargetBands { slot, bands, .. } in targets_bands {
                for (index, commands) in self.batch.bins.iter().enumerate().filter(|(_, bin)| !bin.is_empty()) {
                    let Some(band) = bands.take(index) else { break };
                    let clear = self.batch.opening_clear(commands, *slot);
                    if band.needs_image() && !clear.is_some_and(|(area, fill)| band.is_replaced_by(area, fill)) {
                        push(&mut wanted, band)?;
                    }
                }
            }
            let threads = workers::threads_for(preload_cost(wanted.len() * BAND_HEIGHT * targets.bounds.width()));
            workers::for_each(threads, wanted.into_iter(), |mut band| band.preload());
            Ok(())
        })
    }

    /// Leaves the batch empty. One that the program waits for is the last for now, so the colours and whatever else
    /// the program is likely to want are stored.
    pub fn draw(&mut self, targets: &Targets, timing: Timing) -> Outcome {
        let has_work = !self.batch.is_empty() || self.unstored_cost > 0;
        let outcome = if has_work { self.draw_bands(targets, timing) } else { Ok(()) };
        self.unstored_cost = match timing {
            Timing::DuringCall => 0,
            Timing::Background => self.unstored_cost + self.batch.cost().max(1),
        };
        self.batch.reset();
        outcome
    }

    fn draw_bands(&mut self, targets: &Targets, timing: Timing) -> Outcome {
        let (batch, grid, samples) = (&self.batch, grid_of(targets), targets.samples);
        let threads = workers::threads_for(batch.cost() * samples as u64 + self.unstored_cost);
        let locked = LockedTargets::new(targets.attachments(), timing, timing == Timing::DuringCall);
        locked.draw(grid, |targets| {
            // The tile caches have their memory by now, so spare workspaces take only what is left.
            let workspaces = Workspace::prepare(&mut self.workspaces, threads, grid, batch)?;
            let mut must_store = [false; TARGET_COUNT];
            targets.iter().for_each(|target| must_store[target.slot] = target.must_store);
            workers::for_each_with(workspaces, band_jobs(batch, targets), |workspace, job| {
                let BandJob { bottom, commands, mut bands } = job;
                let Workspace { blocks, short_rows, registers, colors } = workspace;
                if let Some((_, first)) = bands.first_mut().filter(|(slot, _)| must_store[*slot]) {
                    first.borrow_blocks(bytemuck::cast_slice_mut(colors));
                }
                let area = Rect::new(0, bottom as i32, i32::MAX, BAND_HEIGHT as i32);
                let targets = BandTargets::new(&mut bands, grid, bottom);
                Band { batch, targets, blocks, short_rows, registers, area, samples }.draw(commands);
                bands.iter_mut().filter(|(slot, _)| must_store[*slot]).for_each(|(_, band)| band.store());
            });
            Ok(())
        })
    }
}

/// The bands that have something to draw or to store, from the bottom up.
fn band_jobs<'a, 'b: 'a>(batch: &'a Batch, targets: &'a mut [TargetBands<'b>]) -> impl Iterator<Item = BandJob<'a>> {
    let count = targets.iter().map(|target| target.bands.remaining().end).fold(batch.bins.len(), usize::max);
    (0..count).filter_map(move |index| {
        let commands = batch.bins.get(index).map_or(&[][..], Vec::as_slice);
        if commands.is_empty() && !targets.iter().any(|target| target.must_store && target.bands.is_dirty(index)) {
            return None;
        }
        let bands = targets.iter_mut().filter_map(|target| Some((target.slot, target.bands.take(index)?))).collect();
        Some(BandJob { bottom: index * BAND_HEIGHT, commands, bands })
    })
}
