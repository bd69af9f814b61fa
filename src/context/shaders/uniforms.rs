//! Setting and reading the uniforms of the default block (section 2.15.3).

use std::sync::atomic::Ordering;

use relicgl_glsl::{BasicType, Numeric, Scalar, Uniform, UniformElement};

use super::Executable;
use super::types::type_name;
use crate::context::prelude::*;
use crate::context::texture::IMAGE_UNIT_COUNT;

/// What a `glUniform*` command gives, apart from the numbers.
#[derive(Clone, Copy)]
pub struct UniformValues {
    pub location: GLint,
    /// Of each value.
    pub ty: Numeric,
    pub count: GLsizei,
    /// Whether matrices come row by row.
    pub is_transposed: bool,
}

impl UniformValues {
    /// The bytes of each value.
    pub fn size(&self) -> usize {
        4 * self.ty.components() as usize
    }

    fn suits(&self, ty: BasicType) -> bool {
        match ty {
            BasicType::Numeric(numeric) if numeric.scalar == Scalar::Bool => {
                (1, numeric.rows) == (self.ty.columns, self.ty.rows)
            }
            BasicType::Numeric(numeric) => numeric == self.ty,
            BasicType::Sampler(_) => self.ty == Numeric::vector(Scalar::Int, 1),
        }
    }
}

impl Executable {
    fn element(&self, location: GLint) -> GlResult<(&Uniform, UniformElement)> {
        let element = usize::try_from(location).ok().and_then(|location| self.linked.locations.get(location));
        let element = *element.ok_or_else(|| gl_error!(GL_INVALID_OPERATION, "no uniform has location {location}"))?;
        Ok((&self.linked.uniforms[element.uniform as usize], element))
    }

    /// `read` gives as many of the program's bytes as there is room for.
    fn set<'a>(&self, given: UniformValues, count: usize, read: impl FnOnce(usize) -> GlResult<&'a [u8]>) -> GlResult {
        let (Uniform { name, ty, size, is_array, .. }, UniformElement { element, offset, .. }) =
            self.element(given.location)?;
        ensure!(
            given.suits(*ty),
            GL_INVALID_OPERATION,
            "{name} is a {}, which no {} sets",
            Named(type_name(*ty)),
            given.ty
        );
        ensure!(*is_array || count <= 1, GL_INVALID_OPERATION, "{name} is not an array");
        let words = read(count.min((size - element) as usize) * given.size())?.as_chunks().0;
        let (columns, rows) = (usize::from(given.ty.columns), usize::from(given.ty.rows));
        let word = |index: usize| {
            let within = if given.is_transposed { index % (columns * rows) } else { 0 };
            let word = u32::from_ne_bytes(words[index - within + within % rows * columns + within / rows]);
            match ty {
                BasicType::Numeric(Numeric { scalar: Scalar::Bool, .. }) if given.ty.scalar == Scalar::Float => {
                    (word << 1 != 0).into()
                }
                BasicType::Numeric(Numeric { scalar: Scalar::Bool, .. }) => (word != 0).into(),
                _ => word,
            }
        };
        let is_sampler = matches!(ty, BasicType::Sampler(_));
        if is_sampler && let Some(unit) = (0..words.len()).map(word).find(|&unit| unit as usize >= IMAGE_UNIT_COUNT) {
            fail!(GL_INVALID_VALUE, "there is no texture unit {}", unit.cast_signed());
        }

        let mut is_changed = false;
        for (index, stored) in self.default_block.lock()[offset as usize..][..words.len()].iter_mut().enumerate() {
            is_changed |= std::mem::replace(stored, word(index)) != *stored;
        }
        if is_changed {
            if is_sampler { &self.sampler_revision } else { &self.value_revision }.fetch_add(1, Ordering::Relaxed);
        }
        Ok(())
    }

    fn get(&self, location: GLint) -> GlResult<Value> {
        let (&Uniform { ty, .. }, UniformElement { offset, .. }) = self.element(location)?;
        let number = |&word: &u32| match ty {
            BasicType::Numeric(Numeric { scalar: Scalar::Float, .. }) => f64::from(f32::from_bits(word)),
            BasicType::Numeric(Numeric { scalar: Scalar::Uint, .. }) => word.into(),
            _ => word.cast_signed().into(),
        };
        Ok(Value::of(self.default_block.lock()[offset as usize..][..ty.components() as usize].iter().map(number)))
    }
}

impl Context {
    pub fn set_uniform<'a>(&self, given: UniformValues, read: impl FnOnce(usize) -> GlResult<&'a [u8]>) -> GlResult {
        let count = non_negative(given.count, "the count")?;
        let executable =
            self.programs.executable().ok_or_else(|| gl_error!(GL_INVALID_OPERATION, "no program is in use"))?;
        if given.location == -1 { Ok(()) } else { executable.set(given, count, read) }
    }

    pub fn uniform(&self, program: GLuint, location: GLint) -> GlResult<Value> {
        self.linked_program(program)?.get(location)
    }

    pub fn bind_uniform_block(&self, program: GLuint, block: GLuint, point: GLuint) -> GlResult {
        self.with_linked(program, |executable| executable.bind_block(block, point))
    }
}
