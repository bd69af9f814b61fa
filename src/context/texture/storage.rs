//! Textures whose levels are all defined at once, for good (ARB_texture_storage).

use super::formats::{InternalFormat, check_compressible};
use super::image::Definition;
use super::targets::{Slot, command_dimensions, is_filtered, proxy_shape};
use crate::context::prelude::*;
use crate::format::Aspect;
use crate::texture::Shape;

impl Context {
    /// `size` has as many extents as the command's name says.
    pub fn tex_storage(&mut self, target: GLenum, levels: GLsizei, name: GLenum, size: &[GLsizei]) -> GlResult {
        let shape =
            Shape::from_gl(self.profile.known(target)?).or(proxy_shape(target)).filter(|&shape| is_filtered(shape));
        let shape = shape.filter(|&shape| command_dimensions(shape) == size.len());
        let shape = shape.ok_or_else(|| unknown(target, "texture target for this command"))?;
        let format = InternalFormat::sized(name, self.profile);
        let format = format.filter(|format| format.aspect() != Aspect::Stencil && name != GL_ETC1_RGB8_OES);
        let format = format.ok_or_else(|| unknown(name, "sized internal format"))?;
        format.compression().map_or(Ok(()), |_| check_compressible(shape))?;
        let are_positive = levels > 0 && size.iter().all(|&extent| extent > 0);
        ensure!(are_positive, GL_INVALID_VALUE, "the size {size:?} and the {levels} levels must be positive");

        let size = [0, 1, 2].map(|axis| size.get(axis).map_or(1, |&extent| extent as usize));
        let base = Definition::new(shape, format, size, 0)?;
        let chain = std::iter::successors(Some(base), Definition::halved);
        let most = if shape == Shape::Rectangle { 1 } else { chain.clone().count() };
        ensure!(levels as usize <= most, GL_INVALID_OPERATION, "the size {size:?} has {most} levels, not {levels}");
        let chain = chain.take(levels as usize);
        let fits = base.check_fits(Slot { shape, face: 0, level: 0 });
        if proxy_shape(target).is_some() {
            self.textures.proxies[shape as usize] =
                chain.map(|definition| fits.is_ok().then_some(definition)).collect();
            return Ok(());
        }
        fits?;
        ensure!(self.bound_texture(shape).name != 0, GL_INVALID_OPERATION, "the default texture cannot be immutable");
        self.change_bound_texture(shape, |gl, texture| {
            texture.check_mutable()?;
            let images = chain.flat_map(|definition| std::iter::repeat_n(definition, shape.face_count()));
            texture.images =
                images.map(|definition| gl.allocate_image(definition).map(Some)).collect::<GlResult<_>>()?;
            texture.is_immutable = true;
            Ok(())
        })
    }
}
