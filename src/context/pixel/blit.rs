//! `glBlitFramebuffer` (ARB_framebuffer_object).

use super::job::{Conversion, Input, PixelJob, Target, Transfers};
use crate::context::framebuffer::Role;
use crate::context::prelude::*;
use crate::pixel::{Aspect, Axis, Placement, Transfer};
use crate::surface::{Attachment, Targets};

/// The left and right edge, then the bottom and top edge. Either pair may be reversed.
type Edges = [[GLint; 2]; 2];

const BITS: [GLbitfield; 3] = [GL_COLOR_BUFFER_BIT, GL_DEPTH_BUFFER_BIT, GL_STENCIL_BUFFER_BIT];

/// The buffers that one bit of the mask names.
fn named(targets: &Targets, bit: GLbitfield) -> impl Iterator<Item = &Attachment> + Clone {
    let attachments = match bit {
        GL_COLOR_BUFFER_BIT => &targets.colors[..],
        GL_DEPTH_BUFFER_BIT => std::slice::from_ref(&targets.depth),
        _ => std::slice::from_ref(&targets.stencil),
    };
    attachments.iter().flatten()
}

fn one_sample(Attachment { buffer, layers }: &Attachment, sample: usize) -> Attachment {
    Attachment { buffer: buffer.clone(), layers: layers.start + sample..layers.start + sample + 1 }
}

impl Context {
    /// What OpenGL ES forbids besides (its section 4.3.3).
    fn check_blit_in_es(&self, read: &Targets, drawn: &Targets, mask: GLbitfield, stays_in_place: bool) -> GlResult {
        ensure!(drawn.samples == 1, GL_INVALID_OPERATION, "a blit cannot go to a multisampled framebuffer");
        ensure!(read.samples == 1 || stays_in_place, GL_INVALID_OPERATION, "samples are only resolved in place");
        let keeps_format = read.samples == 1 || mask & GL_COLOR_BUFFER_BIT == 0 || self.reads_and_draws_one_format();
        ensure!(keeps_format, GL_INVALID_OPERATION, "samples are only resolved to their own format");
        for bit in BITS.into_iter().filter(|bit| mask & bit != 0) {
            let is_own_source = named(read, bit).any(|from| named(drawn, bit).any(|to| from == to));
            ensure!(!is_own_source, GL_INVALID_OPERATION, "a buffer cannot be blitted to itself");
        }
        let depths = [read, drawn].map(|targets| targets.stencil.as_ref().and(targets.depth.as_ref()));
        if let ([Some(from), Some(to)], true) = (depths, mask & GL_STENCIL_BUFFER_BIT != 0) {
            let are_alike = from.buffer.layout().format == to.buffer.layout().format;
            ensure!(are_alike, GL_INVALID_OPERATION, "the depth-stencil formats differ");
        }
        Ok(())
    }

    pub fn blit(&mut self, source: Edges, destination: Edges, mask: GLbitfield, filter: GLenum) -> GlResult {
        let is_mask = mask & !BITS.iter().sum::<GLbitfield>() == 0;
        ensure!(is_mask, GL_INVALID_VALUE, "the mask {mask:#X} has bits that name no buffer to blit");
        let is_linear = match filter {
            GL_NEAREST | GL_LINEAR => filter == GL_LINEAR,
            _ => return Err(unknown(filter, "blit filter")),
        };
        ensure!(!is_linear || mask & !GL_COLOR_BUFFER_BIT == 0, GL_INVALID_OPERATION, "only colours can be filtered");

        let (read, drawn) = (self.read_targets()?, self.draw_targets()?);
        let axes = [0, 1].map(|axis| Axis::stretched(source[axis], destination[axis]));
        let keeps_size = axes.iter().all(Axis::keeps_size);
        let is_multisampled = read.samples > 1 || drawn.samples > 1;
        ensure!(keeps_size || !is_multisampled, GL_INVALID_OPERATION, "a multisampled blit cannot change the size");

        if self.profile.is_es() {
            self.check_blit_in_es(&read, &drawn, mask, source == destination)?;
        }

        // A buffer that either side lacks is left out.
        let bits = BITS.into_iter().filter(|bit| mask & bit != 0);
        let pairs = bits.filter_map(|bit| Some((named(&read, bit).next()?, named(&drawn, bit))));
        for (from, to) in pairs.clone().flat_map(|(from, all)| all.map(move |to| (from, to))) {
            let [from, to] = [from, to].map(|attachment| attachment.buffer.layout().format);
            let are_alike = match (from.aspect(), to.aspect()) {
                (Aspect::Color, Aspect::Color) => true,
                (Aspect::Integer, Aspect::Integer) => from.number() == to.number(),
                _ => from == to,
            };
            ensure!(are_alike, GL_INVALID_OPERATION, "{from:?} cannot be blitted to {to:?}");
            ensure!(
                !is_linear || from.aspect() != Aspect::Integer,
                GL_INVALID_OPERATION,
                "integers cannot be filtered"
            );
        }

        // As in OpenGL 4.4, one switch decides whether sRGB colours are decoded, and whether they are encoded.
        let [decodes_srgb, encodes_srgb] = [Role::Read, Role::Draw].map(|role| self.converts_srgb(role));
        let conversion = Conversion { clamps: false, encodes_srgb };
        let clip = self.draw_state()?.bounds;
        if self.queries.forbids_rendering() {
            return Ok(());
        }
        for (from, to) in pairs {
            self.finish_drawing();
            let from = &if drawn.samples == 1 { from.resolved(decodes_srgb)? } else { from.clone() };
            let smooth = is_linear && !keeps_size && from.buffer.layout().format.aspect() == Aspect::Color;
            let placement = Placement { axes, clip, smooth };
            let mut copy = |attachment: &Attachment, to: &mut dyn Iterator<Item = &Attachment>| {
                let input = &Input::Buffer { attachment, area: read.bounds, decodes_srgb };
                let job = PixelJob { input, transfers: Transfers::Given(&Transfer::NONE), placement };
                self.write_pixels(job, to.map(|to| Target::masked(to, u32::MAX, conversion)))
            };
            if read.samples == 1 || drawn.samples == 1 {
                copy(from, &mut to.clone())?;
                continue;
            }
            for sample in 0..read.samples {
                let to: Vec<_> = to.clone().map(|to| one_sample(to, sample)).collect();
                copy(&one_sample(from, sample), &mut to.iter())?;
            }
        }
        Ok(())
    }
}
