//! The sets of buffers that belong together: a drawable's, and those that one command draws to.

use std::ops::Range;
use std::sync::Arc;

use super::{Buffer, Channels, Format, Layout, Rect};
use crate::platform::memory::OutOfMemory;

/// The samples of a pixel in every multisampled buffer.
pub const SAMPLE_COUNT: usize = 4;
pub const MAX_DRAW_BUFFERS: usize = 8;
/// A target's *slot* is the number of its draw buffer, or one of these.
pub const DEPTH_SLOT: usize = MAX_DRAW_BUFFERS;
pub const STENCIL_SLOT: usize = DEPTH_SLOT + 1;
pub const TARGET_COUNT: usize = STENCIL_SLOT + 1;

/// Whether a drawable's colours count as sRGB-encoded, if they have 8 bits a component.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SrgbSupport {
    None,
    /// Only for a context that has a switch for it, which OpenGL ES lacks.
    Capable,
    /// The program has asked for that colour space.
    Declared,
}

/// What a drawable's buffers are like, whatever its size.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Visual {
    pub color: Format,
    pub has_alpha: bool,
    pub srgb: SrgbSupport,
    pub double_buffered: bool,
    pub depth: Option<Format>,
    pub has_stencil: bool,
    pub has_accum: bool,
    pub multisampled: bool,
}

impl Visual {
    pub fn samples(&self) -> usize {
        if self.multisampled { SAMPLE_COUNT } else { 1 }
    }

    pub fn is_srgb(&self) -> bool {
        self.srgb != SrgbSupport::None && self.color.color_bits()[0] == 8
    }

    /// The layout of a colour buffer that is drawn to, with a layer for each sample.
    pub fn color_layout(&self, width: usize, height: usize) -> Layout {
        let channels = if self.has_alpha || self.color == Format::Index8 { Channels::Rgba } else { Channels::Rgb };
        Layout { channels, is_srgb: self.is_srgb(), layers: self.samples(), ..Layout::new(self.color, width, height) }
    }
}

/// The buffers of a window, pixmap, pbuffer or OSMesa image.
#[derive(Clone)]
pub struct Framebuffer {
    pub front: Buffer,
    pub back: Option<Buffer>,
    pub depth: Option<Buffer>,
    pub stencil: Option<Buffer>,
    pub accum: Option<Buffer>,
}

impl Framebuffer {
    pub fn new(visual: &Visual, width: usize, height: usize) -> Result<Self, OutOfMemory> {
        let color = || Buffer::new(visual.color_layout(width, height));
        Self::around(visual, color()?, visual.double_buffered.then(color).transpose()?)
    }

    /// Adds the visual's other buffers to colour buffers that exist already.
    pub fn around(visual: &Visual, front: Buffer, back: Option<Buffer>) -> Result<Self, OutOfMemory> {
        let Layout { width, height, layers, .. } = *front.layout();
        let allocate = |format: Option<Format>, layers| {
            format.map(|format| Buffer::new(Layout { layers, ..Layout::new(format, width, height) })).transpose()
        };
        Ok(Self {
            front,
            back,
            depth: allocate(visual.depth, layers)?,
            stencil: allocate(visual.has_stencil.then_some(Format::Stencil8), layers)?,
            accum: allocate(visual.has_accum.then_some(Format::Rgba16Snorm), 1)?,
        })
    }
}

/// A buffer as the target or source of a command.
#[derive(Clone, PartialEq)]
pub struct Attachment {
    pub buffer: Buffer,
    /// One layer for each sample: all of a drawable's buffer, or one slice or layer of a texture.
    pub layers: Range<usize>,
}

impl Attachment {
    /// The same pixels with one value each: the mean of their colours, or else their first sample. Drawing to it must
    /// have finished.
    #[inline]
    pub fn resolved(&self, converts_srgb: bool) -> Result<Self, OutOfMemory> {
        match self.layers.len() {
            1 => Ok(self.clone()),
            _ => Ok(Self::from(&self.buffer.resolved(&self.layers, converts_srgb && self.buffer.layout().is_srgb)?)),
        }
    }
}

impl From<&Buffer> for Attachment {
    fn from(buffer: &Buffer) -> Self {
        Self { buffer: buffer.clone(), layers: 0..buffer.layout().layers }
    }
}

/// The buffers that a command draws to or reads from. Each covers `bounds` and has `samples` layers in use.
#[derive(Clone, PartialEq)]
pub struct Targets {
    pub bounds: Rect,
    pub samples: usize,
    /// By draw buffer, with holes for `GL_NONE`. A name for both the front and the back buffer fills the first two.
    pub colors: [Option<Attachment>; MAX_DRAW_BUFFERS],
    pub depth: Option<Attachment>,
    pub stencil: Option<Attachment>,
    /// Of a layered framebuffer, whose other fields are those of its first layer. The last ones lack the attachments
    /// that have fewer layers.
    pub layers: Vec<Arc<Self>>,
}

impl Targets {
    pub const NONE: Self = Self {
        bounds: Rect::of_size(0, 0),
        samples: 1,
        colors: [const { None }; MAX_DRAW_BUFFERS],
        depth: None,
        stencil: None,
        layers: Vec::new(),
    };

    /// A layer that every attachment has.
    pub fn layer(&self, index: usize) -> Option<&Arc<Self>> {
        let presence = |targets: &Self| targets.attachments().map(|attachment| attachment.is_some());
        self.layers.get(index).filter(|layer| presence(layer) == presence(self))
    }

    /// Without a depth buffer, depths are worked out as for a 24-bit one.
    pub fn depth_format(&self) -> Format {
        self.depth.as_ref().map_or(Format::Depth24, |depth| depth.buffer.layout().format)
    }

    pub fn has_client_memory(&self) -> bool {
        self.colors.iter().flatten().any(|color| color.buffer.is_in_client_memory())
    }

    /// By slot.
    pub fn attachments(&self) -> [Option<&Attachment>; TARGET_COUNT] {
        std::array::from_fn(|slot| match slot {
            DEPTH_SLOT => self.depth.as_ref(),
            STENCIL_SLOT => self.stencil.as_ref(),
            _ => self.colors[slot].as_ref(),
        })
    }
}
