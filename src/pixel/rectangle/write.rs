//! The per-fragment operations that are simple enough to apply to whole rows of stored pixels.

use crate::pixel::Encoding;
use crate::pixel::encoding::Origin;
use crate::simd::*;
use crate::surface::{Channels, Format, Layout};

/// How new pixels and stored ones make the result.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Write {
    Replace,
    /// Only these bits of each pixel change.
    Masked {
        bits: [u8; 16],
        pixel_bytes: usize,
    },
    ByAlpha(ByAlpha),
}

/// The alpha test, ordinary transparency or both, on four one-byte components.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ByAlpha {
    pub test: Option<(Compare, u8)>,
    /// With the factors source alpha and one minus source alpha.
    blends: bool,
    alpha_shift: u32,
    /// Bits that are set in each pixel written.
    opaque: u32,
}

impl Write {
    /// A write under a mask of working values: see [`Encoding::working`].
    #[inline]
    pub fn masked(layout: &Layout, mask: u32) -> Self {
        if mask == u32::MAX {
            return Self::Replace;
        }
        let encoding = Encoding::stored(layout.format, layout.channels);
        let (mut changed, mut all) = (0u128, 0u128);
        for (field, origin) in encoding.written() {
            let bits = match origin {
                _ if !encoding.aspect.has_components() => mask & field.mask(),
                Origin::Value(component) if mask.to_le_bytes()[component] == 0 => 0,
                _ => field.mask(),
            };
            changed |= u128::from(bits) << field.offset;
            all |= u128::from(field.mask()) << field.offset;
        }
        let masked = Self::Masked { bits: changed.to_le_bytes(), pixel_bytes: encoding.bytes_per_pixel() };
        if changed == all { Self::Replace } else { masked }
    }

    /// A [`ByAlpha`] write, if the layout allows it.
    pub fn by_alpha(layout: &Layout, test: Option<(Compare, u8)>, blends: bool) -> Option<Self> {
        let alpha_shift = match layout.format {
            Format::Rgba8 | Format::Bgra8 => 24,
            Format::Argb8 => 0,
            _ => return None,
        };
        let opaque = match layout.channels {
            Channels::Rgba => 0,
            Channels::Rgb => 0xFF << alpha_shift,
            _ => return None,
        };
        Some(Self::ByAlpha(ByAlpha { test, blends, alpha_shift, opaque }))
    }

    /// The layout that new pixels must have, to be written into an image of `stored`.
    #[inline]
    pub fn layout(self, stored: &Layout) -> Layout {
        let needs_alpha = matches!(self, Self::ByAlpha(_));
        Layout { channels: if needs_alpha { Channels::Rgba } else { stored.channels }, ..*stored }
    }

    pub(super) fn apply(self, level: Level, new: &[u8], stored: &mut [u8]) {
        match self {
            Self::Replace => stored.copy_from_slice(new),
            Self::Masked { bits, pixel_bytes } => {
                // A whole number of pixels of every size.
                const RUN: usize = 48;
                let mut pattern = bits[..pixel_bytes].iter().cycle();
                let pattern: [u8; RUN] = std::array::from_fn(|_| pattern.next().map_or(0, |&bits| bits));
                for (stored, new) in stored.chunks_mut(RUN).zip(new.chunks(RUN)) {
                    for ((stored, new), bits) in stored.iter_mut().zip(new).zip(&pattern) {
                        *stored = *stored & !bits | new & bits;
                    }
                }
            }
            Self::ByAlpha(write) => {
                let ((new, new_rest), (stored, stored_rest)) = (new.as_chunks(), stored.as_chunks_mut());
                write.apply(level, new, stored);
                let (mut last, len) = ([[[0; 32]]; 2], new_rest.len());
                if len > 0 {
                    let [last_new, last_stored] = &mut last;
                    last_new[0][..len].copy_from_slice(new_rest);
                    last_stored[0][..len].copy_from_slice(stored_rest);
                    write.apply(level, last_new, last_stored);
                    stored_rest.copy_from_slice(&last_stored[0][..len]);
                }
            }
        }
    }
}

impl ByAlpha {
    fn apply(self, level: Level, new: &[[u8; 32]], stored: &mut [[u8; 32]]) {
        let test = self.test.map(|(compare, reference)| (Comparison::new(compare), u32::from(reference)));
        vectorized!(level, simd => for (new, stored) in new.iter().zip(stored) {
            let source: u32x8<_> = u8x32::load_array_ref(simd, new).bitcast();
            let (old, alpha) = (u8x32::load_array_ref(simd, stored).bitcast(), (source >> self.alpha_shift) & 0xFF);
            let mut result = if self.blends { mix(old, source, Wide::uniform(alpha)) } else { source } | self.opaque;
            if let Some((comparison, reference)) = test {
                result = comparison.passes(alpha, u32x8::splat(simd, reference)).select(result, old);
            }
            result.bitcast::<u8x32<_>>().store_array(stored);
        });
    }
}
