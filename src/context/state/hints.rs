//! Hints (section 5.6). Only the one for derivatives changes anything: every other choice is already the nicest.

use crate::context::prelude::*;

gl_enum! {
    pub enum Hint, "hint" { GL_DONT_CARE => DontCare, GL_FASTEST => Fastest, GL_NICEST => Nicest }
}

const TARGETS: [GLenum; 8] = [
    GL_PERSPECTIVE_CORRECTION_HINT,
    GL_POINT_SMOOTH_HINT,
    GL_LINE_SMOOTH_HINT,
    GL_POLYGON_SMOOTH_HINT,
    GL_FOG_HINT,
    GL_GENERATE_MIPMAP_HINT,
    GL_TEXTURE_COMPRESSION_HINT,
    GL_FRAGMENT_SHADER_DERIVATIVE_HINT,
];

#[derive(Clone)]
pub struct Hints([Hint; TARGETS.len()]);

impl Default for Hints {
    fn default() -> Self {
        Self([Hint::DontCare; TARGETS.len()])
    }
}

impl Hints {
    pub fn set(&mut self, target: GLenum, hint: Hint) -> GlResult {
        self.0[position(target).ok_or_else(|| unknown(target, "hint target"))?] = hint;
        Ok(())
    }

    pub fn is_nicest(&self, target: GLenum) -> bool {
        position(target).is_some_and(|position| matches!(self.0[position], Hint::Nicest))
    }

    pub fn query(&self, pname: GLenum) -> Option<Value> {
        position(pname).map(|position| self.0[position].into())
    }
}

fn position(target: GLenum) -> Option<usize> {
    TARGETS.iter().position(|&known| known == target)
}
