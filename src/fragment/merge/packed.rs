//! Merging packed colours, in 16-bit lanes and rounded once.

use super::Incoming;
use crate::fragment::{Blend, BlendEquation, BlendFactor, BlendFunction, Merge};
use crate::simd::*;
use crate::surface::{Block, TileFormat};

/// The colours that a blend works from.
#[derive(Clone, Copy)]
struct Operands<S: Simd> {
    source: u32x8<S>,
    destination: u32x8<S>,
    constant: u32x8<S>,
}

impl BlendFactor {
    /// Table 4.2.
    #[inline(always)]
    fn of<S: Simd>(self, Operands { source, destination, constant }: Operands<S>) -> Wide<S> {
        let simd = source.token();
        match self {
            Self::Zero => Wide::of(u32x8::splat(simd, 0)),
            Self::One => Wide::of(u32x8::splat(simd, u32::MAX)),
            // Without a shader the second source is undefined, and with one the merge is on floats.
            Self::SourceColor | Self::Source1Color => Wide::of(source),
            Self::OneMinusSourceColor | Self::OneMinusSource1Color => Wide::of(!source),
            Self::DestinationColor => Wide::of(destination),
            Self::OneMinusDestinationColor => Wide::of(!destination),
            Self::ConstantColor => Wide::of(constant),
            Self::OneMinusConstantColor => Wide::of(!constant),
            Self::SourceAlpha | Self::Source1Alpha => Wide::uniform(source >> 24),
            Self::OneMinusSourceAlpha | Self::OneMinusSource1Alpha => Wide::uniform(!source >> 24),
            Self::DestinationAlpha => Wide::uniform(destination >> 24),
            Self::OneMinusDestinationAlpha => Wide::uniform(!destination >> 24),
            Self::ConstantAlpha => Wide::uniform(constant >> 24),
            Self::OneMinusConstantAlpha => Wide::uniform(!constant >> 24),
            Self::SourceAlphaSaturate => Wide::of(spread_alpha(source.min(!destination)) | ALPHA_BITS),
        }
    }
}

impl BlendFunction {
    /// Table 4.1, on all four components, rounded once.
    #[inline(always)]
    fn apply<S: Simd>(self, operands: Operands<S>) -> u32x8<S> {
        let (source, destination) = (Wide::of(operands.source), Wide::of(operands.destination));
        let (source_factor, destination_factor) = (self.source.of(operands), self.destination.of(operands));
        let new = per_component!(|source, source_factor| source * source_factor);
        let old = per_component!(|destination, destination_factor| destination * destination_factor);
        match self.equation {
            BlendEquation::Add => per_component!(|new, old| new.saturating_add(old).min(255 * 255)).pack_products(),
            BlendEquation::Subtract => per_component!(|new, old| new.saturating_sub(old)).pack_products(),
            BlendEquation::ReverseSubtract => per_component!(|new, old| old.saturating_sub(new)).pack_products(),
            BlendEquation::Min => per_component!(|source, destination| source.min(destination)).pack(),
            BlendEquation::Max => per_component!(|source, destination| source.max(destination)).pack(),
        }
    }
}

impl Blend {
    #[inline(always)]
    fn apply<S: Simd>(&self, operands: Operands<S>) -> u32x8<S> {
        let colors = self.color.apply(operands);
        if self.alpha == self.color { colors } else { colors & !ALPHA_BITS | self.alpha.apply(operands) & ALPHA_BITS }
    }
}

#[simd]
#[inline(never)]
pub fn merge<S: Simd>(
    simd: S,
    merge: &Merge,
    color_mask: u32,
    format: TileFormat,
    colors: &Register,
    incoming: Incoming,
    stored: &mut [Block],
) {
    let color_mask = format.writable(color_mask);
    let constant = u32x8::splat(simd, if let Merge::Blend(blend) = merge { pack_color(blend.constant) } else { 0 });
    let are = |color, alpha| matches!(merge, Merge::Blend(blend) if blend.color == color && blend.alpha == alpha);
    let is = |function| are(function, function);

    macro_rules! each {
        (|$source:ident, $destination:ident| $result:expr) => {
            for (block, (&offset, mask)) in incoming.offsets.iter().zip(incoming.masks).enumerate() {
                let stored = &mut stored[offset as usize];
                let ($source, $destination) = (colors.bits(simd, block), stored.load(simd));
                stored.store(overlay($destination, $result, mask.load(simd) & color_mask));
            }
        };
    }
    let exact = !format.alters_colors();
    if exact && *merge == Merge::Replace {
        each!(|source, destination| source);
    } else if exact && is(BlendFunction::OVER) {
        each!(|source, destination| mix(destination, source, Wide::uniform(source >> 24)));
    } else if exact && is(BlendFunction::PREMULTIPLIED) {
        each!(|source, destination| add_saturating(source, modulate(destination, spread_alpha(!source))));
    } else if exact && are(BlendFunction::OVER, BlendFunction::PREMULTIPLIED) {
        each!(|source, destination| mix(destination, source | ALPHA_BITS, Wide::uniform(source >> 24)));
    } else if exact && is(BlendFunction::ADDITIVE) {
        each!(|source, destination| add_saturating(source, destination));
    } else if exact && is(BlendFunction::GLOWING) {
        each!(|source, destination| add_saturating(modulate(source, spread_alpha(source)), destination));
    } else {
        each!(|source, destination| {
            let merged = match merge {
                Merge::Replace => source,
                Merge::Blend(blend) => blend.apply(Operands { source, destination, constant }),
                Merge::Logic(operation) => operation.apply(source, destination),
            };
            if exact { merged } else { u32x8::load_array(simd, merged.to_array().map(|color| format.limit(color))) }
        });
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use proptest::test_runner::RngSeed;

    use super::*;
    use crate::surface::{Channels, Format};

    proptest! {
        #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::with_cases(500) })]

        #[test]
        fn the_common_blends_equal_the_general_one(source in any::<[u32; 8]>(), destination in any::<[u32; 8]>()) {
            use BlendFunction as Function;
            let colors: Box<Register> = bytemuck::zeroed_box();
            let incoming = Incoming { offsets: &[0], masks: &[Stored([u32::MAX; 8])] };
            let format = TileFormat { format: Format::Rgba8, channels: Channels::Rgba };
            let alike = [Function::OVER, Function::PREMULTIPLIED, Function::ADDITIVE, Function::GLOWING].map(|it| (it, it));
            for (color, alpha) in alike.into_iter().chain([(Function::OVER, Function::PREMULTIPLIED)]) {
                for level in Level::available() {
                    let (blend, mut stored) = (Blend { color, alpha, constant: [0.0; 4] }, [Stored(destination)]);
                    let general = vectorized!(level, simd => {
                        colors.set_bits(0, Stored(source).load(simd));
                        merge(simd, &Merge::Blend(blend), u32::MAX, format, &colors, incoming, &mut stored);
                        let (source, destination) = (Stored(source).load(simd), Stored(destination).load(simd));
                        blend.apply(Operands { source, destination, constant: source }).to_array()
                    });
                    prop_assert_eq!(stored[0].0, general);
                }
            }
        }
    }
}
