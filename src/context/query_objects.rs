//! Query objects, which count samples, primitives or time, and the rendering that depends on one (OpenGL 3.3, sections
//! 2.17 and 2.18).

use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering};
use std::time::Instant;

use once_cell::sync::Lazy;

use super::names::Objects;
use super::prelude::*;

gl_enum! {
    pub enum QueryTarget, "query target" {
        GL_SAMPLES_PASSED => Samples,
        GL_ANY_SAMPLES_PASSED => AnySamples,
        GL_ANY_SAMPLES_PASSED_CONSERVATIVE => AnySamplesConservative,
        GL_PRIMITIVES_GENERATED => Generated,
        GL_TRANSFORM_FEEDBACK_PRIMITIVES_WRITTEN => Written,
        GL_TIME_ELAPSED => Elapsed,
        GL_TIMESTAMP => Timestamp,
    }
}

/// What a target counts. One query of each can be active.
#[derive(Clone, Copy, PartialEq)]
enum Counted {
    Samples,
    Generated,
    Written,
    Time,
}

impl QueryTarget {
    fn counted(self) -> GlResult<Counted> {
        Ok(match self {
            Self::Samples | Self::AnySamples | Self::AnySamplesConservative => Counted::Samples,
            Self::Generated => Counted::Generated,
            Self::Written => Counted::Written,
            Self::Elapsed => Counted::Time,
            Self::Timestamp => fail!(GL_INVALID_ENUM, "a timestamp has no beginning or end"),
        })
    }

    fn is_boolean(self) -> bool {
        matches!(self, Self::AnySamples | Self::AnySamplesConservative)
    }
}

#[derive(Clone)]
pub struct Query {
    name: GLuint,
    target: QueryTarget,
    /// Each beginning makes a new one, because queued drawing may still add to the old.
    counter: Arc<AtomicU64>,
}

#[derive(Default)]
pub struct Queries {
    pub(super) objects: Objects<Query>,
    /// By what they count.
    active: [Option<Query>; 4],
    /// During conditional rendering, the query and whether any of its samples passed.
    condition: Option<(GLuint, bool)>,
}

/// In nanoseconds.
pub fn timestamp() -> u64 {
    static START: Lazy<Instant> = Lazy::new(Instant::now);
    START.elapsed().as_nanos() as u64 + 1
}

impl Queries {
    pub fn generate(&mut self, count: GLsizei) -> GlResult<impl Iterator<Item = GLuint> + use<>> {
        self.objects.generate(count)
    }

    pub fn is_query(&self, name: GLuint) -> bool {
        self.objects.get(name).is_some()
    }

    fn is_active(&self, name: GLuint) -> bool {
        self.active.iter().flatten().any(|query| query.name == name)
    }

    fn counter(&self, counted: Counted) -> Option<&Arc<AtomicU64>> {
        self.active[counted as usize].as_ref().map(|query| &query.counter)
    }

    pub fn sample_counter(&self) -> Option<Arc<AtomicU64>> {
        self.counter(Counted::Samples).cloned()
    }

    pub fn counts_primitives(&self) -> bool {
        self.counter(Counted::Generated).is_some()
    }

    pub fn add_primitives(&self, generated: u64, written: u64) {
        for (counted, count) in [(Counted::Generated, generated), (Counted::Written, written)] {
            self.counter(counted).map(|counter| counter.fetch_add(count, Ordering::Relaxed));
        }
    }

    #[inline]
    pub fn forbids_rendering(&self) -> bool {
        matches!(self.condition, Some((_, false)))
    }

    pub fn end_condition(&mut self) -> GlResult {
        ensure!(self.condition.take().is_some(), GL_INVALID_OPERATION, "conditional rendering has not begun");
        Ok(())
    }

    fn restart(&mut self, name: GLuint, target: QueryTarget, needs_generated_name: bool) -> GlResult<Query> {
        ensure!(name != 0, GL_INVALID_OPERATION, "no query can be named 0");
        if needs_generated_name {
            self.objects.check_generated(name)?;
        }
        let is_condition = self.condition.is_some_and(|(condition, _)| condition == name);
        ensure!(!self.is_active(name) && !is_condition, GL_INVALID_OPERATION, "query {name} is in use");
        let is_same = self.objects.get(name).is_none_or(|query| query.target == target);
        ensure!(is_same, GL_INVALID_OPERATION, "query {name} has another target");
        let query = Query { name, target, counter: Arc::default() };
        self.objects.insert(name, query.clone()).map(|()| query)
    }
}

impl Context {
    /// Deleting an active query ends it.
    pub fn delete_query(&mut self, name: GLuint) {
        self.queries.objects.remove(name);
        if self.queries.active.iter_mut().any(|active| active.take_if(|query| query.name == name).is_some()) {
            self.forget_draw_state();
        }
    }

    fn timestamp_after_drawing(&mut self) -> u64 {
        self.finish_drawing();
        timestamp()
    }

    pub fn begin_query(&mut self, target: GLenum, name: GLuint) -> GlResult {
        let target: QueryTarget = self.profile.parse(target)?;
        let counted = target.counted()?;
        ensure!(self.queries.counter(counted).is_none(), GL_INVALID_OPERATION, "such a query is already active");
        let query = self.queries.restart(name, target, !self.profile.is_compatibility())?;
        if counted == Counted::Time {
            query.counter.store(self.timestamp_after_drawing(), Ordering::Relaxed);
        }
        self.queries.active[counted as usize] = Some(query);
        self.forget_draw_state();
        Ok(())
    }

    pub fn end_query(&mut self, target: GLenum) -> GlResult {
        let target: QueryTarget = self.profile.parse(target)?;
        let ended = self.queries.active[target.counted()? as usize].take_if(|query| query.target == target);
        let Query { counter, .. } = ended.ok_or_else(|| gl_error!(GL_INVALID_OPERATION, "no such query is active"))?;
        if target == QueryTarget::Elapsed {
            counter.store(self.timestamp_after_drawing() - counter.load(Ordering::Relaxed), Ordering::Relaxed);
        }
        self.forget_draw_state();
        Ok(())
    }

    pub fn record_timestamp(&mut self, name: GLuint, target: GLenum) -> GlResult {
        expect_target(target, GL_TIMESTAMP)?;
        let query = self.queries.restart(name, QueryTarget::Timestamp, !self.profile.is_compatibility())?;
        query.counter.store(self.timestamp_after_drawing(), Ordering::Relaxed);
        Ok(())
    }

    pub fn query_target(&self, target: GLenum, pname: GLenum) -> GlResult<Value> {
        let target: QueryTarget = self.profile.parse(target)?;
        Ok(match self.profile.known(pname)? {
            GL_CURRENT_QUERY => {
                self.queries.active.iter().flatten().find(|it| it.target == target).map_or(0, |it| it.name).into()
            }
            GL_QUERY_COUNTER_BITS if target.is_boolean() => 1.into(),
            GL_QUERY_COUNTER_BITS if target.counted().is_ok_and(|it| it != Counted::Time) => GLuint::BITS.into(),
            // Answers pass through a double.
            GL_QUERY_COUNTER_BITS => f64::MANTISSA_DIGITS.into(),
            _ => return Err(unknown(pname, "query parameter")),
        })
    }

    fn finished_query(&self, name: GLuint) -> GlResult<Query> {
        let query = self.queries.objects.get(name).filter(|_| !self.queries.is_active(name)).cloned();
        query.ok_or_else(|| gl_error!(GL_INVALID_OPERATION, "{name} is not a finished query"))
    }

    fn result_of(&mut self, query: &Query) -> u64 {
        self.finish_drawing();
        query.counter.load(Ordering::Relaxed).min(if query.target.is_boolean() { 1 } else { u64::MAX })
    }

    pub fn query_result(&mut self, name: GLuint, pname: GLenum) -> GlResult<Value> {
        let query = self.finished_query(name)?;
        match pname {
            GL_QUERY_RESULT_AVAILABLE => Ok(true.into()),
            GL_QUERY_RESULT => Ok((self.result_of(&query) as f64).into()),
            _ => Err(unknown(pname, "query object parameter")),
        }
    }

    /// Every mode waits, so that the picture does not depend on timing.
    pub fn begin_conditional_render(&mut self, name: GLuint, mode: GLenum) -> GlResult {
        ensure!(self.queries.condition.is_none(), GL_INVALID_OPERATION, "conditional rendering has already begun");
        ensure!(self.queries.is_query(name), GL_INVALID_VALUE, "{name} is not a query");
        ensure!(
            (GL_QUERY_WAIT..=GL_QUERY_BY_REGION_NO_WAIT).contains(&mode),
            GL_INVALID_ENUM,
            "{} is no mode",
            Named(mode)
        );
        let query = self.finished_query(name)?;
        let counts_samples = query.target.counted().is_ok_and(|counted| counted == Counted::Samples);
        ensure!(counts_samples, GL_INVALID_OPERATION, "query {name} does not count samples");
        self.queries.condition = Some((name, self.result_of(&query) > 0));
        Ok(())
    }

    /// Whether clears and pixel rectangles are ignored.
    pub fn discards_fragments(&self) -> bool {
        self.queries.forbids_rendering() || self.state.enabled.has(GL_RASTERIZER_DISCARD)
    }
}
