//! `glAccum` (section 4.2.4).

use super::job::{Input, PixelJob, Target, Transfers};
use crate::context::framebuffer::Role;
use crate::context::prelude::*;
use crate::pixel::{Accumulation, Aspect, Placement, ScaleBias, Source, Transfer, TransferModes};
use crate::surface::{Buffer, MAX_DRAW_BUFFERS, Rect, lock_all};

impl Context {
    pub fn accumulate(&mut self, operation: GLenum, value: GLfloat) -> GlResult {
        let arithmetic = match operation {
            GL_ACCUM => Some(Accumulation { kept: 1.0, added: 0.0, weight: value }),
            GL_LOAD => Some(Accumulation { kept: 0.0, added: 0.0, weight: value }),
            GL_MULT => Some(Accumulation { kept: value, added: 0.0, weight: 0.0 }),
            GL_ADD => Some(Accumulation { kept: 1.0, added: value, weight: 0.0 }),
            GL_RETURN => None,
            _ => return Err(unknown(operation, "accumulation operation")),
        };
        let area = self.draw_state()?.bounds;
        let Some(accum) = self.accum_buffer().filter(|_| !self.is_index_mode()) else {
            fail!(GL_INVALID_OPERATION, "there is no accumulation buffer");
        };
        if !self.is_rendering() || self.discards_fragments() || area.is_empty() {
            return Ok(());
        }
        let Some(arithmetic) = arithmetic else { return self.return_accumulation(&accum, area, value) };

        let colors =
            matches!(operation, GL_ACCUM | GL_LOAD).then(|| self.read_attachment(Aspect::Color)).transpose()?;
        let area = colors.as_ref().map_or(area, |colors| area.intersect(colors.buffer.layout().bounds()));
        let [accum, locked] = lock_all([Some(&accum), colors.as_ref().map(|colors| &colors.buffer)]);
        let Some(mut accum) = accum.filter(|_| !area.is_empty()) else { return Ok(()) };
        let source = locked.as_ref().zip(colors.as_ref()).map(|(locked, colors)| {
            let is_srgb = colors.buffer.layout().is_srgb && self.converts_srgb(Role::Read);
            Source::stored(locked.image(), colors.layers.start, area).queried().converting_srgb(is_srgb)
        });
        Ok(arithmetic.apply(source, accum.image_mut()?.layer_mut(0), area)?)
    }

    fn return_accumulation(&mut self, accum: &Buffer, area: Rect, value: GLfloat) -> GlResult {
        let targets = self.draw_targets()?;
        let color = ScaleBias { scale: [value; 4], ..ScaleBias::IDENTITY };
        let transfer = &Transfer { modes: &TransferModes { color, ..TransferModes::IDENTITY }, ..Transfer::NONE };
        let conversion = self.color_conversion(&targets);
        let masks: [_; MAX_DRAW_BUFFERS] = std::array::from_fn(|slot| self.color_write_mask(self.draw_buffer_of(slot)));
        let input = &Input::Buffer { attachment: &accum.into(), area, decodes_srgb: false };
        let job = PixelJob { input, transfers: Transfers::Given(transfer), placement: Placement::filling(area) };
        let colors = targets.colors.iter().zip(masks);
        self.write_pixels(
            job,
            colors.filter_map(|(color, mask)| Some(Target::masked(color.as_ref()?, mask, conversion))),
        )
    }
}
