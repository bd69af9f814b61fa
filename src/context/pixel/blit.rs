//! `glBlitFramebuffer` (ARB_framebuffer_object).

use super::job::{Input, Output, PixelJob};
use crate::context::prelude::*;
use crate::pixel::{Axis, Kind, Placement, Transfer};
use crate::surface::{Attachment, Targets};

/// The left and right edge, then the bottom and top edge. Either pair may be reversed.
type Edges = [[GLint; 2]; 2];

/// The buffers that one bit of the mask names.
fn named(targets: &Targets, bit: GLbitfield) -> [Option<&Attachment>; 2] {
    match bit {
        GL_COLOR_BUFFER_BIT => targets.colors.each_ref().map(Option::as_ref),
        GL_DEPTH_BUFFER_BIT => [targets.depth.as_ref(), None],
        _ => [targets.stencil.as_ref(), None],
    }
}

impl Context {
    pub fn blit(&mut self, source: Edges, destination: Edges, mask: GLbitfield, filter: GLenum) -> GlResult {
        const BITS: [GLbitfield; 3] = [GL_COLOR_BUFFER_BIT, GL_DEPTH_BUFFER_BIT, GL_STENCIL_BUFFER_BIT];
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

        // A buffer that either side lacks is left out.
        let pairs = BITS.into_iter().filter(|bit| mask & bit != 0).filter_map(|bit| {
            let (from, to) = (named(&read, bit)[0]?, named(&drawn, bit));
            Some((from, to, [from, to[0]?].map(|attachment| attachment.buffer.layout().format)))
        });
        for (_, _, [from, to]) in pairs.clone() {
            let are_colors = [from, to].map(|format| format.aspect()) == [Kind::Color; 2];
            ensure!(from == to || are_colors, GL_INVALID_OPERATION, "{from:?} cannot be blitted to {to:?}");
        }

        let clip = self.draw_state()?.bounds;
        for (from, to, [format, _]) in pairs {
            let placement =
                Placement { axes, clip, smooth: is_linear && !keeps_size && format.aspect() == Kind::Color };
            let mut copy = |from: &Attachment, to: [Option<&Attachment>; 2]| {
                let (input, transfer) = (Input::Buffer(from, read.bounds), Some(&Transfer::NONE));
                let job = Output::masked(to, u32::MAX).map(|output| PixelJob { input, transfer, placement, output });
                job.map_or(Ok(()), |job| self.run_pixel_job(&job))
            };
            if read.samples != drawn.samples {
                copy(from, to)?;
                continue;
            }
            for sample in 0..read.samples {
                let only = |Attachment { buffer, layers }: &Attachment| Attachment {
                    buffer: buffer.clone(),
                    layers: layers.start + sample..layers.start + sample + 1,
                };
                copy(&only(from), to.map(|to| to.map(only)).each_ref().map(Option::as_ref))?;
            }
        }
        Ok(())
    }
}
