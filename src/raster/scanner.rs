//! What drawing a run of primitives works with, whatever their kind.

use super::DrawState;
use super::batch::{Command, Commands};
use super::emitter::Emitter;
use super::row::ShortRows;
use super::samples::SamplePosition;
use crate::fragment::{BandTargets, DepthTester, FragmentBlocks, GROUP_COUNT, Group, Pass};
use crate::simd::*;
use crate::surface::Rect;

/// Draws primitives that share their state.
pub struct Scanner<'a, 't, 'b> {
    pub state: &'a DrawState,
    pub records: &'a [Vec4],
    pub bounds: Rect,
    /// One for each sample of the targets.
    pub sample_positions: &'static [SamplePosition],
    pub early_depth_test: Option<DepthTester>,
    pub pass: Pass<'a>,
    /// What the pass says, worked out once.
    pub needs_fragments: bool,
    pub needs_depths: bool,
    /// The emitter's.
    pub mode: u8,
    /// How many blocks are shaded together.
    pub capacity: usize,
    pub blocks: &'a mut FragmentBlocks,
    pub targets: &'a mut BandTargets<'t, 'b>,
    /// It is lent to the shape that is being scanned.
    pub short_rows: Option<&'a mut ShortRows>,
    /// The group that is being set up or scanned.
    pub group_index: usize,
}

/// Calls a method of the scanner whose last generic arguments are the number of samples and the emitter's mode. Its
/// first argument is the vector level.
macro_rules! specialized {
    ($scanner:ident.$method:ident::<$($generic:tt),*>($simd:ident $(, $argument:expr)*)) => {{
        use $crate::raster::emitter::{TESTED, UNTESTED, USUAL};
        use $crate::surface::SAMPLE_COUNT;
        match ($scanner.sample_positions.len(), $scanner.mode) {
            (1, USUAL) if is_widest($simd) => $scanner.$method::<$($generic,)* 1, USUAL>($simd $(, $argument)*),
            (1, UNTESTED) => $scanner.$method::<$($generic,)* 1, UNTESTED>($simd $(, $argument)*),
            (1, _) => $scanner.$method::<$($generic,)* 1, TESTED>($simd $(, $argument)*),
            (_, USUAL) if is_widest($simd) => $scanner.$method::<$($generic,)* SAMPLE_COUNT, USUAL>($simd $(, $argument)*),
            (_, UNTESTED) => $scanner.$method::<$($generic,)* SAMPLE_COUNT, UNTESTED>($simd $(, $argument)*),
            _ => $scanner.$method::<$($generic,)* SAMPLE_COUNT, TESTED>($simd $(, $argument)*),
        }
    }};
}
pub(super) use specialized;

impl Scanner<'_, '_, '_> {
    /// Hands `draw` the commands eight at a time, each time with a group to describe them in.
    #[inline(always)]
    pub fn for_each_group<S: Simd>(
        &mut self,
        simd: S,
        commands: &[Command],
        mut draw: impl FnMut(&mut Self, Commands<S>),
    ) {
        // A band's vertices lie far apart in the batch, and were written by another core.
        let mut ahead = commands.iter().skip(16);
        for commands in commands.chunks(8 * GROUP_COUNT) {
            self.blocks.forget_primitives();
            for (index, commands) in commands.chunks(8).enumerate() {
                ahead.by_ref().take(8).for_each(|command| prefetch_item(self.records, command.operands[0] as usize));
                self.group_index = index;
                draw(self, Commands::load(simd, commands));
            }
            self.shade(simd);
        }
    }

    #[inline(always)]
    pub fn group(&mut self) -> &mut Group {
        &mut self.blocks.groups[self.group_index % GROUP_COUNT]
    }

    #[inline(always)]
    fn shade<S: Simd>(&mut self, simd: S) {
        if self.blocks.len > 0 {
            self.blocks.shade(simd, &self.pass, self.targets);
        }
    }

    /// An emitter, and how many blocks it has room for: at least one.
    #[inline(always)]
    pub fn emitter<S: Simd, const SAMPLES: usize, const MODE: u8>(
        &mut self,
        simd: S,
    ) -> (Emitter<'_, SAMPLES, MODE>, usize) {
        if self.blocks.len >= self.capacity {
            self.shade(simd);
        }
        let len = self.blocks.len;
        let emitter = Emitter {
            blocks: self.blocks,
            len,
            encoding: self.state.depth,
            tester: self.early_depth_test.unwrap_or_default(),
            blocks_per_sample: self.targets.grid().blocks_per_band(),
            depths: self.targets.depths(),
            sample_mask: self.state.operations.samples.mask,
            keeps_blocks: self.needs_fragments,
            keeps_depths: self.needs_depths,
            first_primitive: 8 * self.group_index as u8,
        };
        (emitter.in_mode(), self.capacity - len)
    }
}
