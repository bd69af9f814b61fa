//! What turning a texture's texels into floats takes. It is worked out when it is first needed.

use crate::format::{Codec, Component, Format};
use crate::simd::Compare;
use crate::texture::{Texels, Texture};

pub struct Decoding {
    pub(super) codec: Codec,
    pub(super) border_color: [f32; 4],
    /// For red, green, blue and alpha.
    pub(super) sources: [Source; 4],
}

/// Where one component of the sampled colour comes from.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Source {
    Constant(f32),
    Stored(Component),
    Comparison(Compare),
    CopyOfRed,
}

impl Texture {
    #[inline(always)]
    pub(super) fn decoding(&self) -> &Decoding {
        self.decoding.get_or_init(|| Decoding::new(self))
    }
}

impl Decoding {
    #[cold]
    fn new(texture: &Texture) -> Box<Self> {
        let Texture { channels, ref texels, .. } = *texture;
        let format = if let Texels::Paletted(_) = texels { Format::Rgba8 } else { texture.images[0].layout().format };
        let (codec, given) = (Codec::new(format, channels, texture.decodes_srgb), texture.sampling.border_color);
        let (zero, one) = (Source::Constant(0.0), Source::Constant(codec.one()));
        let stored = |index| Component::of(&codec, index).map_or(if index == 3 { one } else { zero }, Source::Stored);
        let (mut sources, given) = match *texels {
            Texels::Depth(compare) => {
                (channels.expand([compare.map_or(stored(0), Source::Comparison); 4], zero, one), [given[0]; 4])
            }
            _ => (std::array::from_fn(stored), given),
        };
        for index in 1..4 {
            if sources[index] == sources[0] && !matches!(sources[0], Source::Constant(_)) {
                sources[index] = Source::CopyOfRed;
            }
        }
        let limited = codec.range().map_or(given, |[low, high]| given.map(|it| it.max(low).min(high)));
        Box::new(Self { codec, border_color: channels.expand(limited, 0.0, codec.one()), sources })
    }
}
