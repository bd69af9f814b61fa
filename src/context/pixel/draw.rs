//! Drawing and copying pixel rectangles (sections 3.6.4, 4.3.1 and 4.3.3).

use super::ClientPixels;
use super::job::{Conversion, Input, PixelJob, Target, Transfers};
use super::read::{buffer_of, checked_area};
use crate::context::framebuffer::Role;
use crate::context::prelude::*;
use crate::fragment::{BlendFunction, Merge, Operations};
use crate::pixel::{Aspect, Axis, Components, Placement, Source, Write};
use crate::surface::{Format, Layout, MAX_DRAW_BUFFERS, Targets};

/// How colours can bypass the fragment pipeline, if they can.
#[inline]
pub(super) fn direct_write(operations: &Operations, layout: &Layout, conversion: Conversion) -> Option<Write> {
    let blends = match operations.merge {
        _ if !operations.only_tests_alpha_and_merges() || layout.format.is_integer() => return None,
        Merge::Replace if operations.alpha_test.is_none() => return Some(Write::masked(layout, operations.color_mask)),
        Merge::Replace => false,
        Merge::Blend(blend) if [blend.color, blend.alpha] == [BlendFunction::OVER; 2] => true,
        _ => return None,
    };
    let works_on_bytes = conversion.clamps && !(conversion.encodes_srgb && layout.is_srgb);
    Write::by_alpha(layout, operations.packed_alpha_test(), blends)
        .filter(|_| works_on_bytes && operations.color_mask == u32::MAX)
}

/// One part of a pixel rectangle, and whether it becomes fragments.
#[derive(Clone, Copy)]
enum Part {
    Color,
    Depth,
    Stencil,
    /// The depths of a depth-stencil image, which are stored without any test.
    UntestedDepth,
}

impl Part {
    fn aspect(self) -> Aspect {
        match self {
            Self::Color => Aspect::Color,
            Self::Depth | Self::UntestedDepth => Aspect::Depth,
            Self::Stencil => Aspect::Stencil,
        }
    }
}

const DEPTH_STENCIL: &[Part] = &[Part::UntestedDepth, Part::Stencil];

impl Context {
    pub fn draw_pixels(&mut self, pixels: ClientPixels) -> GlResult {
        let (format, targets) = (pixels.image.format(), self.draw_targets()?);
        let parts = match format.components() {
            Components::DepthStencil => DEPTH_STENCIL,
            Components::Depth => &[Part::Depth],
            Components::Stencil => &[Part::Stencil],
            _ => &[Part::Color],
        };
        self.check_drawable(format.aspect())?;
        for part in parts.iter().filter(|part| matches!(part, Part::Stencil | Part::UntestedDepth)) {
            buffer_of(&targets, part.aspect())?;
        }
        let (true, Some(bytes)) = (self.begin_pixels(GL_DRAW_PIXEL_TOKEN)?, pixels.bytes) else { return Ok(()) };
        for &part in parts {
            let image = if matches!(part, Part::Stencil) { &pixels.image.stencil_part() } else { pixels.image };
            self.draw_part(part, Input::Memory(Source::client(image, bytes, 0)), [0; 2], &targets)?;
        }
        Ok(())
    }

    pub fn copy_pixels(&mut self, origin: [GLint; 2], size: [GLsizei; 2], buffer: GLenum) -> GlResult {
        let area = checked_area(origin, size)?;
        let parts = match buffer {
            GL_DEPTH_STENCIL => DEPTH_STENCIL,
            GL_DEPTH => &[Part::Depth],
            GL_STENCIL => &[Part::Stencil],
            GL_COLOR => &[Part::Color],
            _ => return Err(unknown(buffer, "buffer to copy")),
        };
        let targets = self.draw_targets()?;
        for part in parts {
            let from = self.read_attachment(part.aspect())?;
            self.check_drawable(from.buffer.layout().format.aspect())?;
            if part.aspect() != Aspect::Color {
                buffer_of(&targets, part.aspect())?;
            }
        }
        if !self.begin_pixels(GL_COPY_PIXEL_TOKEN)? {
            return Ok(());
        }
        // The pixels to the left of and below the buffer keep their places, but are not drawn.
        let missing = origin.map(|edge| edge.min(0).unsigned_abs() as usize);
        for &part in parts {
            let from = self.read_attachment(part.aspect())?;
            self.draw_part(part, Input::Buffer { attachment: &from, area, decodes_srgb: false }, missing, &targets)?;
        }
        Ok(())
    }

    fn check_drawable(&self, aspect: Aspect) -> GlResult {
        ensure!(
            aspect != Aspect::Color || !self.is_index_mode(),
            GL_INVALID_OPERATION,
            "colours cannot be drawn as indices"
        );
        Ok(())
    }

    /// Reports the command in feedback mode, and returns whether it is to produce fragments.
    #[inline]
    pub(super) fn begin_pixels(&mut self, token: GLenum) -> GlResult<bool> {
        self.check_programs()?;
        if !self.is_rendering() {
            return self.feed_back_pixels(token).map(|()| false);
        }
        Ok(self.state.raster.valid && !self.discards_fragments())
    }

    /// What the fragment clamp and `GL_FRAMEBUFFER_SRGB` do to colours that are drawn to `targets`.
    #[inline]
    pub(super) fn color_conversion(&self, targets: &Targets) -> Conversion {
        let clamps = self.clamps_fragment_colors(targets);
        Conversion { clamps, encodes_srgb: self.converts_srgb(Role::Draw) }
    }

    /// Draws at the raster position, zoomed.
    fn draw_part(&mut self, part: Part, input: Input, missing: [usize; 2], targets: &Targets) -> GlResult {
        let (conversion, stencil_mask) = (self.color_conversion(targets), self.state.stencil.front_write_mask());
        let (writes_depth, position, zoom) =
            (self.state.depth.writable, self.state.raster.window, self.pixel.modes.zoom);
        let state = self.draw_state()?;
        let color_format = match &state.operations {
            operations if operations.indexed => Format::Index8,
            operations if operations.is_deep() => Format::Rgba32F,
            _ => Format::Rgba8,
        };
        let axes = [0, 1].map(|axis| Axis::zoomed(position[axis].into(), zoom[axis], missing[axis]));
        let placement = Placement { axes, clip: state.bounds, smooth: false };
        let job = PixelJob { input: &input, transfers: Transfers::Enabled, placement };
        let (attachment, mask) = match part {
            Part::Color => {
                let mut direct = [None; MAX_DRAW_BUFFERS];
                for (target, attachment) in direct.iter_mut().zip(targets.colors.iter().flatten()) {
                    let Some(write) = direct_write(&state.operations, attachment.buffer.layout(), conversion) else {
                        return self.rasterize_pixels(job, color_format);
                    };
                    *target = Some(Target { attachment, write, conversion });
                }
                return match direct[0] {
                    Some(_) => self.write_pixels(job, direct.iter().map_while(|target| *target)),
                    None => self.rasterize_pixels(job, color_format),
                };
            }
            Part::Depth if !state.operations.only_stores_depths() || state.depth.is_clamped => {
                return self.rasterize_pixels(job, targets.depth_format());
            }
            Part::Depth | Part::UntestedDepth => (targets.depth.as_ref().filter(|_| writes_depth), u32::MAX),
            Part::Stencil => (targets.stencil.as_ref(), stencil_mask.into()),
        };
        self.write_pixels(job, attachment.map(|attachment| Target::masked(attachment, mask, Conversion::default())))
    }
}
