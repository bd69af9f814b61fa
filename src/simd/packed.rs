//! Arithmetic on eight RGBA8 colours, packed with red in each lane's low byte.

use super::*;

pub const ALPHA_BITS: u32 = 0xFF00_0000;

/// Converts to RGBA8 with red in the low byte.
pub fn pack_color(color: [f32; 4]) -> u32 {
    u32::from_le_bytes(color.map(|component| (component * 255.0 + 0.5) as u8))
}

/// Eight colours with 16 bits for each component: red and blue in one register, green and alpha in the other.
#[derive(Clone, Copy)]
pub struct Wide<S: Simd>(pub u16x16<S>, pub u16x16<S>);

/// Applies an expression to both registers of some [`Wide`] values.
macro_rules! per_component {
    (|$($name:ident),+| $result:expr) => {
        $crate::simd::Wide({ $(let $name = $name.0;)+ $result }, { $(let $name = $name.1;)+ $result })
    };
}
pub(crate) use per_component;

impl<S: Simd> Wide<S> {
    #[inline(always)]
    pub fn of(colors: u32x8<S>) -> Self {
        let pairs = colors.bitcast::<u16x16<S>>();
        Self(pairs & 0xFF, pairs >> 8)
    }

    /// Each lane's value, which must be below 2¹⁶, in all four components.
    #[inline(always)]
    pub fn uniform(values: u32x8<S>) -> Self {
        let pairs = (values | (values << 16)).bitcast();
        Self(pairs, pairs)
    }

    /// Packs components that are below 256.
    #[inline(always)]
    pub fn pack(self) -> u32x8<S> {
        (self.0 | (self.1 << 8)).bitcast()
    }

    /// Packs components that are products of two bytes, correctly rounded.
    #[inline(always)]
    pub fn pack_products(self) -> u32x8<S> {
        let products = self;
        per_component!(|products| divide_by_255(products)).pack()
    }

    /// Moves `weight` 256ths of the way to `other`. The weight must be below 256.
    #[inline(always)]
    pub fn towards(self, other: Self, weight: LerpWeight<S>) -> Self {
        let start = self;
        per_component!(|start, other| start + weight.of((other - start).bitcast()).bitcast::<u16x16<S>>())
    }
}

/// A number of 256ths for each lane, as a signed 1.15 fraction in both of its halves.
#[derive(Clone, Copy)]
pub struct LerpWeight<S: Simd>(i16x16<S>);

impl<S: Simd> LerpWeight<S> {
    /// From the low byte of each lane.
    #[inline(always)]
    pub fn new(values: u32x8<S>) -> Self {
        if is_widest(values.token()) {
            const TO_HIGH_BYTES: [u32; 8] = [
                0x0080_0080,
                0x0480_0480,
                0x0880_0880,
                0x0C80_0C80,
                0x0080_0080,
                0x0480_0480,
                0x0880_0880,
                0x0C80_0C80,
            ];
            let raised = shuffle_or_zero(values.bitcast(), u32x8::load_array(values.token(), TO_HIGH_BYTES).bitcast());
            return Self((raised.bitcast::<u16x16<S>>() >> 1).bitcast());
        }
        let fraction = (values << 24) >> 1;
        Self((fraction | (fraction >> 16)).bitcast())
    }

    /// From 0 to 256, in both halves of each lane.
    #[inline(always)]
    pub fn up_to_whole(steps: u16x16<S>) -> Self {
        Self((steps << 7).min(0x7FFF).bitcast())
    }

    /// The whole way in some lanes: the greatest fraction rounds to that.
    #[inline(always)]
    pub fn whole_where(self, lanes: mask32x8<S>) -> Self {
        Self((self.0.bitcast::<u32x8<S>>() | mask_bits(lanes) & 0x7FFF_7FFF).bitcast())
    }

    #[inline(always)]
    pub fn store(self, place: &mut Stored<u32>) {
        place.store(self.0.bitcast::<u32x8<S>>());
    }

    #[inline(always)]
    pub fn load(simd: S, place: &Stored<u32>) -> Self {
        Self(place.load(simd).bitcast())
    }

    /// This weight of differences between bytes, rounded.
    #[inline(always)]
    fn of(self, differences: i16x16<S>) -> i16x16<S> {
        #[cfg(any(target_arch = "x86", target_arch = "x86_64"))]
        if let Some(avx2) = self.0.token().level().as_avx2() {
            let products = x86::multiply_rounding(avx2, differences.to_array(), self.0.to_array());
            return i16x16::load_array(self.0.token(), products);
        }
        // Halving the difference first keeps the product within 16 bits.
        let weight = ((self.0.bitcast::<u16x16<S>>() + 1) >> 7).bitcast::<i16x16<S>>();
        ((differences >> 1) * weight + (((differences & 1) * weight + 128) >> 1)) >> 7
    }
}

/// Each colour's alpha in all four of its components.
#[inline(always)]
pub fn spread_alpha<S: Simd>(colors: u32x8<S>) -> u32x8<S> {
    Wide::uniform(colors >> 24).pack()
}

/// The componentwise product, correctly rounded.
#[inline(always)]
pub fn modulate<S: Simd>(a: u32x8<S>, b: u32x8<S>) -> u32x8<S> {
    let (a, b) = (Wide::of(a), Wide::of(b));
    per_component!(|a, b| a * b).pack_products()
}

/// `from` where `weight` is 0 and `to` where it is 255, correctly rounded.
#[inline(always)]
pub fn mix<S: Simd>(from: u32x8<S>, to: u32x8<S>, weight: Wide<S>) -> u32x8<S> {
    let (from, to) = (Wide::of(from), Wide::of(to));
    per_component!(|from, to, weight| from * (weight ^ 0xFF) + to * weight).pack_products()
}

#[inline(always)]
pub fn add_saturating<S: Simd>(a: u32x8<S>, b: u32x8<S>) -> u32x8<S> {
    a.bitcast::<u8x32<S>>().saturating_add(b.bitcast::<u8x32<S>>()).bitcast()
}

/// Packs four components, each limited to 0..=255.
#[inline(always)]
pub fn pack_components<S: Simd>([red, green, blue, alpha]: [i32x8<S>; 4]) -> u32x8<S> {
    #[cfg(any(target_arch = "x86", target_arch = "x86_64"))]
    if let Some(avx2) = red.token().level().as_avx2() {
        let components = [red.to_array(), green.to_array(), blue.to_array(), alpha.to_array()];
        return u32x8::load_array(red.token(), x86::pack_saturating(avx2, components));
    }
    (byte(red) | (byte(green) << 8) | (byte(blue) << 16) | (byte(alpha) << 24)).bitcast()
}

/// Converts to RGBA8, each component limited to 0..=1 and rounded to the nearest step.
#[inline(always)]
pub fn pack_floats<S: Simd>([red, green, blue, alpha]: [f32x8<S>; 4]) -> u32x8<S> {
    #[cfg(any(target_arch = "x86", target_arch = "x86_64"))]
    if let Some(avx2) = red.token().level().as_avx2() {
        let components = [red.to_array(), green.to_array(), blue.to_array(), alpha.to_array()];
        return u32x8::load_array(red.token(), x86::pack_saturating(avx2, x86::scale_to_bytes(avx2, components)));
    }
    pack_components([to_byte(red), to_byte(green), to_byte(blue), to_byte(alpha)])
}

#[inline(always)]
fn to_byte<S: Simd>(component: f32x8<S>) -> i32x8<S> {
    round_to_int(clamp(component, 0.0, 1.0) * 255.0)
}

/// The reverse of [`pack_floats`].
#[inline(always)]
pub fn unpack_floats<S: Simd>(colors: u32x8<S>) -> [f32x8<S>; 4] {
    [unpack_component(colors, 0), unpack_component(colors, 1), unpack_component(colors, 2), unpack_component(colors, 3)]
}

#[inline(always)]
pub fn unpack_component<S: Simd>(colors: u32x8<S>, component: usize) -> f32x8<S> {
    ((colors >> (8 * component as u32)) & 0xFF).cast_signed().to_float::<f32x8<S>>() * (1.0 / 255.0)
}

/// Packs eight pixels, of which vector `n` holds the components of `n` and `n + 4`. Each is limited to 0..=255, with
/// NaN giving 0, and rounded to the nearest.
#[inline(always)]
pub fn round_pixels<S: Simd>(pixels: [f32x8<S>; 4]) -> u32x8<S> {
    let simd = pixels[0].token();
    #[cfg(any(target_arch = "x86", target_arch = "x86_64"))]
    if let Some(avx2) = simd.level().as_avx2() {
        let [a, b, c, d] = pixels;
        let values = [a.to_array(), b.to_array(), c.to_array(), d.to_array()];
        return u32x8::load_array(simd, x86::round_to_bytes(avx2, values));
    }
    let mut halves = [[u32x4::splat(simd, 0); 4]; 2];
    for (index, values) in pixels.into_iter().enumerate() {
        (halves[0][index], halves[1][index]) = round_to_int(clamp(values, 0.0, 255.0)).cast_unsigned().split();
    }
    narrow_to_bytes(halves[0]).combine(narrow_to_bytes(halves[1])).bitcast()
}

#[inline(always)]
fn narrow_to_bytes<S: Simd>([a, b, c, d]: [u32x4<S>; 4]) -> u8x16<S> {
    a.relaxed_narrow(b).relaxed_narrow(c.relaxed_narrow(d))
}

#[inline(always)]
fn byte<S: Simd>(component: i32x8<S>) -> i32x8<S> {
    component.max(0).min(255)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn moving_towards_a_colour_rounds_to_nearest_on_every_level() {
        let weights = [0, 1, 2, 77, 127, 128, 254, 255];
        for level in Level::available() {
            for (from, to) in (0..256).flat_map(|from| (0..256).map(move |to| (from, to))) {
                let found = vectorized!(level, simd => {
                    let (start, end) = (u32x8::splat(simd, from * 0x0101_0101), u32x8::splat(simd, to * 0x0101_0101));
                    Wide::of(start).towards(Wide::of(end), LerpWeight::new(u32x8::load_array(simd, weights))).pack().to_array()
                });
                let expected = weights.map(|weight| (from * (256 - weight) + to * weight + 128) / 256 * 0x0101_0101);
                assert_eq!(found, expected, "{level:?}: {from} to {to}");
                let end = vectorized!(level, simd => {
                    let whole = LerpWeight::new(u32x8::splat(simd, 0)).whole_where(mask32x8::splat(simd, true));
                    Wide::of(u32x8::splat(simd, from)).towards(Wide::of(u32x8::splat(simd, to)), whole).pack()[0]
                });
                assert_eq!(end, to, "{level:?}: all the way from {from}");
            }
        }
    }
}
