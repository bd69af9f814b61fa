//! Multisample textures (OpenGL 3.3, section 3.9.6).

use super::targets::is_filtered;
use super::{Definition, ImageName, InternalFormat};
use crate::context::prelude::*;
use crate::surface::SAMPLE_COUNT;

impl Context {
    pub fn tex_image_multisample(
        &mut self,
        name: ImageName,
        samples: GLsizei,
        format: GLenum,
        size: [GLsizei; 3],
        has_fixed_samples: bool,
    ) -> GlResult {
        let slot = name.any_slot()?;
        ensure!(!is_filtered(slot.shape), GL_INVALID_ENUM, "a {} has no samples", Named(slot.shape.to_gl()));
        ensure!(samples > 0, GL_INVALID_VALUE, "the number of samples must be positive, not {samples}");
        let [width, height, depth] = size.map(|extent| non_negative(extent, "a size"));
        let definition = Definition::borderless(
            slot.shape,
            InternalFormat::renderable(format, self.profile)?,
            [width?, height?, depth?],
        );
        let (definition, has_samples) =
            (Definition { has_fixed_samples, ..definition }, samples as usize <= SAMPLE_COUNT);
        if name.is_proxy() {
            self.define_proxy(slot, definition);
            self.textures.proxies[slot.shape as usize][0].take_if(|_| !has_samples);
            return Ok(());
        }
        ensure!(has_samples, GL_INVALID_OPERATION, "{samples} samples are more than {SAMPLE_COUNT}");
        self.install_image(slot, definition, false, |_, _| Ok(()))
    }
}
