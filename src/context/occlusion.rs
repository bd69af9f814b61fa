//! Occlusion queries (section 4.1.7).

use std::sync::Arc;
use std::sync::atomic::Ordering;

use super::names::Objects;
use super::prelude::*;
use crate::fragment::SampleCounter;

#[derive(Default)]
pub struct Queries {
    pub(super) counters: Objects<Arc<SampleCounter>>,
    active: Option<(GLuint, Arc<SampleCounter>)>,
}

impl Queries {
    pub fn active_counter(&self) -> Option<Arc<SampleCounter>> {
        self.active.as_ref().map(|(_, counter)| Arc::clone(counter))
    }

    fn active_name(&self) -> GLuint {
        self.active.as_ref().map_or(0, |&(name, _)| name)
    }
}

impl Context {
    pub fn generate_queries(&mut self, count: GLsizei) -> GlResult<impl Iterator<Item = GLuint> + use<>> {
        self.occlusion.counters.generate(count)
    }

    pub fn is_query(&self, name: GLuint) -> bool {
        self.occlusion.counters.get(name).is_some()
    }

    /// Deleting the active query ends it.
    pub fn delete_query(&mut self, name: GLuint) {
        self.occlusion.counters.remove(name);
        self.occlusion.active.take_if(|(active, _)| *active == name);
    }

    pub fn begin_query(&mut self, target: GLenum, name: GLuint) -> GlResult {
        expect_target(target, GL_SAMPLES_PASSED)?;
        ensure!(name != 0, GL_INVALID_OPERATION, "no query can be named 0");
        ensure!(self.occlusion.active.is_none(), GL_INVALID_OPERATION, "a query is already active");
        // A fresh counter, because queued drawing may still add to the old one.
        let counter = Arc::<SampleCounter>::default();
        self.occlusion.counters.insert(name, Arc::clone(&counter))?;
        self.occlusion.active = Some((name, counter));
        Ok(())
    }

    pub fn end_query(&mut self, target: GLenum) -> GlResult {
        expect_target(target, GL_SAMPLES_PASSED)?;
        ensure!(self.occlusion.active.take().is_some(), GL_INVALID_OPERATION, "no query is active");
        Ok(())
    }

    pub fn query_occlusion_target(&self, target: GLenum, pname: GLenum) -> GlResult<Value> {
        expect_target(target, GL_SAMPLES_PASSED)?;
        match pname {
            GL_CURRENT_QUERY => Ok(self.occlusion.active_name().into()),
            GL_QUERY_COUNTER_BITS => Ok(GLuint::BITS.into()),
            _ => Err(unknown(pname, "query parameter")),
        }
    }

    pub fn query_occlusion_object(&mut self, name: GLuint, pname: GLenum) -> GlResult<Value> {
        let counter = self.occlusion.counters.get(name).filter(|_| name != self.occlusion.active_name()).cloned();
        let counter = counter.ok_or_else(|| gl_error!(GL_INVALID_OPERATION, "{name} is not a finished query"))?;
        match pname {
            GL_QUERY_RESULT_AVAILABLE => Ok(true.into()),
            GL_QUERY_RESULT => {
                self.finish_drawing();
                Ok((counter.load(Ordering::Relaxed) as f64).into())
            }
            _ => Err(unknown(pname, "query object parameter")),
        }
    }
}
