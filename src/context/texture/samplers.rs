//! Sampler objects (OpenGL 3.3, section 3.9.2).

use std::sync::Arc;

use parking_lot::Mutex;

use super::IMAGE_UNIT_COUNT;
use super::sampler_state::{BorderForm, SamplerState};
use crate::context::prelude::*;
use crate::texture::Shape;

pub struct SamplerObject {
    pub(super) name: GLuint,
    /// Nothing else is locked while this is.
    pub(super) state: Mutex<SamplerState>,
}

impl Context {
    pub fn generate_samplers(&mut self, count: GLsizei) -> GlResult<impl Iterator<Item = GLuint> + use<>> {
        self.shared.samplers.lock().generate(count)
    }

    pub fn is_sampler(&self, name: GLuint) -> bool {
        self.shared.samplers.lock().is_used(name)
    }

    /// A generated name gets its object at first use. The error for any other is that of OpenGL 4.5 and OpenGL ES.
    fn sampler(&self, name: GLuint) -> GlResult<Arc<SamplerObject>> {
        let mut samplers = self.shared.samplers.lock();
        ensure!(samplers.is_used(name), GL_INVALID_OPERATION, "{name} is not the name of a sampler");
        let create = || Arc::new(SamplerObject { name, state: Mutex::new(SamplerState::new(Shape::Plane)) });
        samplers.get_or_create(name, create).cloned()
    }

    pub fn bind_sampler(&mut self, unit: GLuint, name: GLuint) -> GlResult {
        let unit = unit as usize;
        ensure!(unit < IMAGE_UNIT_COUNT, GL_INVALID_VALUE, "there are {IMAGE_UNIT_COUNT} units, so no unit {unit}");
        let sampler = (name != 0).then(|| self.sampler(name)).transpose()?;
        if sampler.as_ref().map(Arc::as_ptr) != self.textures.samplers[unit].as_ref().map(Arc::as_ptr) {
            self.textures.samplers[unit] = sampler;
        }
        Ok(())
    }

    pub fn delete_sampler(&mut self, name: GLuint) {
        let Some(sampler) = self.shared.samplers.lock().remove(name) else { return };
        for binding in &mut self.textures.samplers {
            binding.take_if(|bound| Arc::ptr_eq(bound, &sampler));
        }
    }

    pub fn set_sampler_parameter(&mut self, name: GLuint, pname: GLenum, params: Params, form: BorderForm) -> GlResult {
        let sampler = self.sampler(name)?;
        self.check_parameter_known(pname, params)?;
        let mut state = sampler.state.lock();
        let old = *state;
        state.set(pname, params, form)?;
        if *state != old {
            self.note_shared_change();
        }
        Ok(())
    }

    pub fn query_sampler_parameter(&self, name: GLuint, pname: GLenum, form: BorderForm) -> GlResult<Value> {
        let value = self.sampler(name)?.state.lock().query(self.profile.known(pname)?, form)?;
        Ok(self.reported_parameter(pname, value, form))
    }
}
