//! The queue of drawing: when a batch is handed to the workers, and when it is waited for.

use std::sync::Arc;

use super::batch::{Batch, Command, Opcode, QueuedState, push};
use super::binner::BinnerMemory;
use super::executor::{BatchExecutor, preload_cost};
use super::{Binner, Clear, DrawState};
use crate::fragment::Side;
use crate::platform::memory::{OutOfMemory, check_not_short};
use crate::platform::workers::{self, Task};
use crate::program::DrawUniforms;
use crate::surface::{Buffer, Targets, Timing};

/// Idle workers are given a batch once it costs this many nanoseconds. Each batch loads and stores the tiles that it
/// touches, so smaller ones would cost more than they save.
const COST_TO_START_EARLY: u64 = 150_000;

type Outcome = Result<(), OutOfMemory>;

pub struct Renderer {
    targets: Arc<Targets>,
    state: Option<Arc<DrawState>>,
    /// Those of its fragment shader.
    uniforms: Option<Arc<DrawUniforms>>,
    batch: Batch,
    /// The executor is in one of these two, or not yet made.
    resting: Option<Box<BatchExecutor>>,
    working: Option<Task<(Box<BatchExecutor>, Outcome)>>,
    binner_memory: BinnerMemory,
}

impl Default for Renderer {
    fn default() -> Self {
        let targets = Arc::new(Targets::NONE);
        Self {
            targets,
            state: None,
            uniforms: None,
            batch: Batch::default(),
            resting: None,
            working: None,
            binner_memory: Default::default(),
        }
    }
}

impl Renderer {
    #[inline(always)]
    pub fn state(&self) -> Option<&DrawState> {
        self.state.as_deref()
    }

    /// Makes the next state be asked for anew, and lets go of this one's textures.
    pub fn forget_state(&mut self) {
        self.state = None;
    }

    /// Drawing to other buffers is finished first, since it may be about to be sampled.
    pub fn set_targets(&mut self, targets: &Arc<Targets>) -> Outcome {
        if !Arc::ptr_eq(&self.targets, targets) {
            let outcome = if self.targets == *targets { Ok(()) } else { self.finish() };
            self.targets = Arc::clone(targets);
            outcome?;
        }
        Ok(())
    }

    pub fn set_state(&mut self, state: Arc<DrawState>) {
        if state.operations.shader.is_none() {
            self.uniforms = None;
        }
        self.state = Some(state);
    }

    /// Uniforms that have not changed are kept, so that primitives on both sides of this call are shaded together.
    pub fn set_uniforms(&mut self, uniforms: DrawUniforms) {
        if !self.uniforms.as_ref().is_some_and(|old| old.values == uniforms.values && old.budget.is_untouched()) {
            self.uniforms = Some(Arc::new(uniforms));
        }
    }

    /// Whether unfinished drawing may write to `buffer`.
    pub fn draws_to(&self, buffer: &Buffer) -> bool {
        !self.is_idle() && self.targets.attachments().into_iter().flatten().any(|target| target.buffer == *buffer)
    }

    /// Whether finishing would touch the client's memory.
    pub fn draws_to_client_memory(&self) -> bool {
        !self.is_idle() && self.targets.has_client_memory()
    }

    #[inline(always)]
    fn is_idle(&self) -> bool {
        self.batch.is_empty() && self.working.is_none()
    }

    /// For one mesh or rectangle. There is none if nothing could be drawn.
    #[inline]
    pub fn binner(&mut self) -> Result<Option<Binner<'_>>, OutOfMemory> {
        self.make_room()?;
        let Some(state) = self.state.as_ref().filter(|state| !state.bounds.is_empty()) else { return Ok(None) };
        let states = &mut self.batch.states;
        let address = |uniforms: &Option<Arc<DrawUniforms>>| uniforms.as_ref().map(Arc::as_ptr);
        let is_queued =
            |last: &QueuedState| Arc::ptr_eq(&last.state, state) && address(&last.uniforms) == address(&self.uniforms);
        if !states.last().is_some_and(is_queued) {
            push(states, QueuedState { state: Arc::clone(state), uniforms: self.uniforms.clone() })?;
            self.batch.uniform_size += self.uniforms.as_ref().map_or(0, |uniforms| uniforms.values.size());
        }
        let state_index = states.len() as u16 - 1;
        Ok(Some(Binner::new(&mut self.batch, state, state_index, &mut self.binner_memory)))
    }

    /// The bounds must lie in the framebuffer, and not be empty.
    pub fn clear(&mut self, clear: Clear) -> Outcome {
        self.make_room()?;
        self.batch.cleared_area += clear.bounds.width() as u64 * clear.bounds.height() as u64;
        let index = push(&mut self.batch.clears, clear)?;
        self.batch.add(clear.bounds, Command::new(Opcode::Clear, 0, [index, 0, 0], Side::Front, 0))
    }

    #[inline(always)]
    fn make_room(&mut self) -> Outcome {
        check_not_short()?;
        let cost = self.batch.drawing_cost();
        let is_worth_starting =
            || cost >= COST_TO_START_EARLY && cost >= self.cost_of_starting() && workers::threads_for(cost) > 1;
        if self.batch.is_full() || (is_worth_starting() && self.working.as_ref().is_none_or(Task::is_finished)) {
            self.start()?;
        }
        self.batch.cover(self.targets.bounds.height())
    }

    /// A frame in the client's memory that does not begin with a clear may have to be preloaded whole. The bands of a
    /// very large one would go out to memory and back, where a single batch draws and stores each while it is at hand.
    fn cost_of_starting(&self) -> u64 {
        if self.targets.attachments().into_iter().flatten().any(|it| it.buffer.layout().outgrows_caches()) {
            return u64::MAX;
        }
        let Targets { bounds, .. } = *self.targets;
        let must_preload = self.working.is_none() && self.batch.clears.is_empty() && self.targets.has_client_memory();
        if must_preload { preload_cost(bounds.width() * bounds.height()) } else { 0 }
    }

    #[inline(never)]
    fn start(&mut self) -> Outcome {
        // With no worker, the next `exchange_batch` runs the task.
        let (mut executor, earlier) = self.exchange_batch();
        let preloaded = executor.preload(&self.targets).inspect_err(|_| executor.batch.reset());
        let targets = Arc::clone(&self.targets);
        self.working = Some(workers::spawn(move || {
            let outcome = executor.draw(&targets, Timing::Background);
            (executor, outcome)
        }));
        earlier.and(preloaded)
    }

    /// Returns when everything queued has reached its buffers.
    #[inline]
    pub fn finish(&mut self) -> Outcome {
        if self.is_idle() && self.batch.states.is_empty() {
            return Ok(());
        }
        let (mut executor, earlier) = self.exchange_batch();
        let outcome = executor.draw(&self.targets, Timing::DuringCall);
        self.resting = Some(executor);
        earlier.and(outcome)
    }

    /// Drops what has not been started, and waits for the rest.
    pub fn discard(&mut self) {
        self.batch.reset();
        // Nobody is left to hear of a failure.
        let (mut executor, _) = self.exchange_batch();
        executor.unstored_cost = 0;
        self.resting = Some(executor);
    }

    /// Waits for the executor, and trades the batch for its empty one.
    fn exchange_batch(&mut self) -> (Box<BatchExecutor>, Outcome) {
        let (mut executor, outcome) = match self.working.take() {
            Some(task) => task.join(),
            None => (self.resting.take().unwrap_or_default(), Ok(())),
        };
        std::mem::swap(&mut executor.batch, &mut self.batch);
        (executor, outcome)
    }
}

impl Drop for Renderer {
    fn drop(&mut self) {
        self.discard();
    }
}
