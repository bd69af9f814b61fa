//! The per-fragment operations that are simple enough to apply to whole rows of stored pixels.

use crate::pixel::encoding::Origin;
use crate::pixel::{Encoding, Kind};
use crate::simd::*;
use crate::surface::{Channels, Format, Layout};

/// How new pixels and stored ones make the result.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Write {
    Replace,
    /// Only these bits of each pixel change.
    Masked {
        bits: [u8; 8],
        pixel_bytes: usize,
    },
    /// Ordinary transparency, on four one-byte components. `opaque` is set in the result.
    Over {
        alpha_shift: u32,
        opaque: u32,
    },
}

impl Write {
    /// A write under a mask of working values: see [`Encoding::working`].
    #[inline]
    pub fn masked(layout: &Layout, mask: u32) -> Self {
        if mask == u32::MAX {
            return Self::Replace;
        }
        let encoding = Encoding::stored(layout.format, layout.channels);
        let (mut changed, mut all) = (0u64, 0u64);
        for (field, origin) in encoding.written() {
            let bits = match origin {
                _ if encoding.kind != Kind::Color => mask & field.mask(),
                Origin::Value(component) if mask.to_le_bytes()[component] == 0 => 0,
                _ => field.mask(),
            };
            changed |= u64::from(bits) << field.offset;
            all |= u64::from(field.mask()) << field.offset;
        }
        let masked = Self::Masked { bits: changed.to_le_bytes(), pixel_bytes: encoding.bytes_per_pixel() };
        if changed == all { Self::Replace } else { masked }
    }

    /// A blend with the factors source alpha and one minus source alpha, if the layout allows it.
    pub fn over(layout: &Layout) -> Option<Self> {
        let alpha_shift = match layout.format {
            Format::Rgba8 | Format::Bgra8 => 24,
            Format::Argb8 => 0,
            _ => return None,
        };
        match layout.channels {
            Channels::Rgba => Some(Self::Over { alpha_shift, opaque: 0 }),
            Channels::Rgb => Some(Self::Over { alpha_shift, opaque: 0xFF << alpha_shift }),
            _ => None,
        }
    }

    /// The encoding that new pixels must have.
    #[inline]
    pub fn encoding(self, layout: &Layout) -> Encoding {
        let needs_alpha = matches!(self, Self::Over { .. });
        Encoding::stored(layout.format, if needs_alpha { Channels::Rgba } else { layout.channels })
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
            Self::Over { alpha_shift, opaque } => vectorized!(level, simd => {
                let ((new, new_rest), (stored, stored_rest)) = (new.as_chunks(), stored.as_chunks_mut());
                for (new, stored) in new.iter().zip(stored) {
                    blend_over(simd, alpha_shift, opaque, new, stored);
                }
                let (mut last, len) = ([[0; 32]; 2], new_rest.len());
                let [last_new, last_stored] = &mut last;
                last_new[..len].copy_from_slice(new_rest);
                last_stored[..len].copy_from_slice(stored_rest);
                blend_over(simd, alpha_shift, opaque, last_new, last_stored);
                stored_rest.copy_from_slice(&last_stored[..len]);
            }),
        }
    }
}

#[inline(always)]
fn blend_over<S: Simd>(simd: S, alpha_shift: u32, opaque: u32, new: &[u8; 32], stored: &mut [u8; 32]) {
    let source: u32x8<S> = u8x32::load_array_ref(simd, new).bitcast();
    let destination = u8x32::load_array_ref(simd, stored).bitcast();
    let blended = mix(destination, source, Wide::uniform((source >> alpha_shift) & 0xFF));
    (blended | opaque).bitcast::<u8x32<S>>().store_array(stored);
}
