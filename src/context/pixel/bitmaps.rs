//! Bitmaps and the polygon stipple (sections 3.7, 3.5.2 and 6.1.5).

use super::draw::direct_write;
use super::{ClientPixels, PackMemory};
use crate::context::prelude::*;
use crate::pixel::{Bitmap, ClientFormat, ClientImage, Source, Storage, Write};
use crate::raster::{DrawState, Fragments};
use crate::simd::{Level, pack_color};
use crate::surface::{Attachment, Rect, Targets};

/// A raster position that was meant to be whole may have been transformed to just below that.
const POSITION_TOLERANCE: f64 = 1.0 / 1024.0;

impl Context {
    pub fn bitmap(&mut self, pixels: ClientPixels, origin: [GLfloat; 2], advance: [GLfloat; 2]) -> GlResult {
        let targets = self.draw_targets()?;
        let conversion = self.color_conversion(&targets);
        let (raster, is_index_mode) = (&self.state.raster, self.is_index_mode());
        let value = if is_index_mode { whole_index(raster.index) } else { pack_color(raster.color) };
        let DrawState { bounds, operations, .. } = self.draw_state()?;
        let replaces = |color: &Attachment| {
            let layout = color.buffer.layout();
            let holds_value =
                is_index_mode || (layout.format.is_packed_color() && !(conversion.encodes_srgb && layout.is_srgb));
            holds_value
                && match direct_write(operations, layout, conversion) {
                    Some(Write::ByAlpha(by_alpha)) => by_alpha.test.is_none() && value >> 24 == 0xFF,
                    other => other == Some(Write::Replace),
                }
        };
        let mut colors = targets.colors.iter().flatten().peekable();
        let (bounds, is_direct) = (*bounds, colors.peek().is_some() && colors.all(replaces));
        if let (true, Some(bytes)) = (self.begin_pixels(GL_BITMAP_TOKEN)?, pixels.bytes) {
            let corner =
                |axis: usize| f64::from(self.state.raster.window[axis]) - f64::from(origin[axis]) + POSITION_TOLERANCE;
            let bitmap = Bitmap::new(pixels.image, bytes, [corner(0), corner(1)]);
            let area = bitmap.bounds().intersect(bounds);
            if !area.is_empty() {
                match is_direct {
                    true => self.paint_bitmap(&bitmap, area, &targets, value)?,
                    false => self.draw_bitmap_fragments(&bitmap, area)?,
                }
            }
        }
        let raster = &mut self.state.raster;
        if raster.valid {
            raster.window[0] += advance[0];
            raster.window[1] += advance[1];
        }
        Ok(())
    }

    fn paint_bitmap(&mut self, bitmap: &Bitmap, area: Rect, targets: &Targets, value: u32) -> GlResult {
        self.finish_drawing();
        for color in targets.colors.iter().flatten() {
            let mut locked = color.buffer.lock();
            let image = locked.image_mut()?;
            color.layers.clone().for_each(|layer| bitmap.paint(Level::current(), area, value, image.layer_mut(layer)));
        }
        Ok(())
    }

    fn draw_bitmap_fragments(&mut self, bitmap: &Bitmap, area: Rect) -> GlResult {
        const TILE: (usize, usize) = (32, 32);
        let mut values = [0; TILE.0 * TILE.1];
        for bottom in (area.bottom..area.top).step_by(TILE.1) {
            for left in (area.left..area.right).step_by(TILE.0) {
                let tile = Rect::new(left, bottom, TILE.0 as i32, TILE.1 as i32).intersect(area);
                let values = &mut values[..tile.width() * tile.height()];
                bitmap.expand(tile, values);
                self.draw_fragments(tile, Fragments::Bitmap(values))?;
            }
        }
        Ok(())
    }

    pub fn set_polygon_stipple(&mut self, pixels: ClientPixels) -> GlResult {
        if let Some(bytes) = pixels.bytes {
            let bitmap = Bitmap::new(pixels.image, bytes, [0.0; 2]);
            let row = |y: usize| u32::from_le_bytes([0, 8, 16, 24].map(|x| bitmap.bits(x, y as i32, 32)));
            self.state.polygon_stipple.0 = std::array::from_fn(row);
        }
        Ok(())
    }

    pub fn get_polygon_stipple(&self, memory: &dyn PackMemory) -> GlResult {
        let stored = ClientImage::new(ClientFormat::BITMAP, &Storage { lsb_first: true, ..Storage::TIGHT }, 32, 32)?;
        let source = Source::client(&stored, bytemuck::bytes_of(&self.state.polygon_stipple.0), 0);
        memory.answer(source, ClientFormat::BITMAP, &self.pixel.storage.pack)
    }
}
