//! The visible side of a surface: resolves samples, shows the result, and captures it on request.

use std::path::Path;

use super::Presenter;
use crate::pixel::{self, Destination, Source, Transfer};
use crate::platform::capture;
use crate::platform::memory::OutOfMemory;
use crate::platform::settings::explain;
use crate::surface::{Attachment, Buffer, Format, Image, Layout};

pub struct Window {
    pub presenter: Box<dyn Presenter>,
    /// What a multisampled buffer is shown through.
    resolved: Option<Image>,
}

impl Window {
    pub fn new(presenter: Box<dyn Presenter>) -> Self {
        Self { presenter, resolved: None }
    }

    pub fn new_color_buffer(&mut self, layout: Layout) -> Result<Buffer, OutOfMemory> {
        if layout.layers == 1 { self.presenter.new_image(layout).map(Buffer::from) } else { Buffer::new(layout) }
    }

    pub fn show(&mut self, buffer: &Buffer) {
        if self.try_show(buffer).is_err() {
            explain(format_args!("no memory to show a frame"));
        }
    }

    fn try_show(&mut self, buffer: &Buffer) -> Result<(), OutOfMemory> {
        let layout = Layout { layers: 1, ..*buffer.layout() };
        self.resolved.take_if(|resolved| *resolved.layout() != layout);
        if buffer.layout().layers > 1 && self.resolved.is_none() {
            self.resolved = Some(self.presenter.new_image(layout)?);
        }
        let single = Attachment::from(buffer).resolved(false)?;
        let locked = single.buffer.lock();
        let image = self.resolved.as_mut().map_or(Ok(locked.image()), |shown| copy_into(locked.image(), shown))?;
        self.presenter.show(image)?;
        capture::folder().map_or(Ok(()), |folder| save(image, folder, &mut *self.presenter))
    }
}

fn save(image: &Image, folder: &Path, presenter: &mut dyn Presenter) -> Result<(), OutOfMemory> {
    let Layout { format, width, height, .. } = *image.layout();
    let top_down = (0..height).rev();
    if format != Format::Index8 {
        let mut rgb = Image::new(Layout::new(Format::Rgb8, width, height))?;
        let rows = copy_into(image, &mut rgb)?.layer(0);
        capture::save(folder, (width, height), top_down.map(|y| rows.span(y, 0..width).to_vec()));
    } else if let Some(palette) = presenter.palette() {
        let color = |&index: &u8| palette.get(usize::from(index)).copied().unwrap_or_default();
        let row = |y| image.layer(0).span(y, 0..width).iter().flat_map(color).collect();
        capture::save(folder, (width, height), top_down.map(row));
    }
    Ok(())
}

/// Converts a colour image to the format of `target`.
pub fn copy_into<'a>(image: &Image, target: &'a mut Image) -> Result<&'a Image, OutOfMemory> {
    let source = Source::stored(image, 0, image.layout().bounds());
    pixel::convert(source, &Transfer::NONE, Destination::stored(target.layer_mut(0), 0, 0))?;
    Ok(target)
}
