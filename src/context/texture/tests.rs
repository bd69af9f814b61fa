//! What the C suite cannot see: which images the draw state and the queue hold.

use std::sync::{Arc, Weak};

use super::{BorderForm, ImageName, Slot};
use crate::context::pixel::{ClientPixels, ImageArguments};
use crate::context::prelude::*;
use crate::context::{Drawable, Offscreen, ShareGroup};
use crate::pixel::Storage;
use crate::surface::{Format, Image, SrgbSupport, Visual};
use crate::texture::Shape;

/// A context that samples texture 1, without mipmaps.
fn texturing_context(shared: &Arc<ShareGroup>) -> GlResult<Context> {
    let visual = Visual {
        color: Format::Rgba8,
        has_alpha: true,
        srgb: SrgbSupport::None,
        double_buffered: false,
        depth: None,
        has_stencil: false,
        has_accum: false,
        multisampled: false,
    };
    let drawable: Arc<dyn Drawable> = Arc::new(Offscreen::new(visual, 4, 4)?);
    let mut gl = Context::new(visual, Arc::clone(shared));
    gl.bind_drawables(Some((Arc::clone(&drawable), drawable)));
    gl.bind_texture(Shape::Plane, 1)?;
    gl.set_texture_parameter(Shape::Plane, GL_TEXTURE_MIN_FILTER, GL_NEAREST.into(), BorderForm::Color)?;
    gl.set_enabled(GL_TEXTURE_2D, true)?;
    Ok(gl)
}

fn define(gl: &mut Context, side: GLsizei, bytes: Option<&[u8]>) -> GlResult<Weak<Image>> {
    let image = &ImageArguments::new(side, side, GL_RGBA, GL_UNSIGNED_BYTE).describe(&Storage::TIGHT)?;
    gl.tex_image(ImageName::new(2, GL_TEXTURE_2D, 0), GL_RGBA.cast_signed(), 0, ClientPixels { image, bytes })?;
    let texture = gl.bound_texture(Shape::Plane).lock();
    Ok(Arc::downgrade(&texture.image(Slot::new(Shape::Plane, 0, 0)?).unwrap().texels.snapshot()))
}

#[test]
fn a_change_in_one_context_reaches_another_that_does_not_bind_again() -> GlResult {
    let shared = Arc::default();
    let (mut first, mut second) = (texturing_context(&shared)?, texturing_context(&shared)?);
    for texel in [[1, 2, 3, 4], [5, 6, 7, 8]] {
        define(&mut first, 1, Some(&texel))?;
        assert_eq!(second.draw_state()?.operations.textures[0].texture.images[0].memory()[..], texel);
    }
    Ok(())
}

#[test]
fn queued_drawing_keeps_only_a_few_replaced_images() -> GlResult {
    let mut gl = texturing_context(&Arc::default())?;
    let mut images = Vec::new();
    for _ in 0..40 {
        images.push(define(&mut gl, 1024, None)?);
        gl.rectangle([-1.0, -1.0, 1.0, 1.0])?;
        gl.outside_primitive()?;
        assert!(images.iter().filter(|image| image.strong_count() > 0).count() <= 6);
    }
    Ok(())
}
