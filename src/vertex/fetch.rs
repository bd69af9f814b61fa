//! Reads attributes out of vertex arrays (section 2.8).

use bytemuck::Pod;

use super::Vec4;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Element {
    Byte,
    UnsignedByte,
    Short,
    UnsignedShort,
    Int,
    UnsignedInt,
    Float,
    Double,
    HalfFloat,
    /// With sixteen bits of fraction.
    Fixed,
    /// Four components in one word: ten bits each from the lowest up, and two for the last.
    Packed,
    UnsignedPacked,
}

impl Element {
    pub const fn is_packed(self) -> bool {
        matches!(self, Self::Packed | Self::UnsignedPacked)
    }

    /// Of one component.
    const fn size(self) -> usize {
        match self {
            Self::Byte | Self::UnsignedByte | Self::Packed | Self::UnsignedPacked => 1,
            Self::Short | Self::UnsignedShort | Self::HalfFloat => 2,
            Self::Int | Self::UnsignedInt | Self::Float | Self::Fixed => 4,
            Self::Double => 8,
        }
    }

    /// The components of a packed word.
    pub fn unpack(self, word: u32, normalized: bool) -> Vec4 {
        [(0, 10), (10, 10), (20, 10), (30, 2)].map(|(shift, width)| {
            let (raised, spare) = (word << (32 - shift - width), 32 - width);
            let (value, greatest) = match self {
                Self::Packed => (raised.cast_signed() >> spare, i32::MAX >> spare),
                _ => ((raised >> spare).cast_signed(), (1 << width) - 1),
            };
            if normalized { (value as f32 / greatest as f32).max(-1.0) } else { value as f32 }
        })
    }
}

/// What becomes of an array's integers.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Conversion {
    /// Floats of the same value.
    Plain,
    /// Floats in [0, 1] or [-1, 1].
    Normalized,
    /// They stay integers.
    None,
}

#[derive(Clone, Copy, Debug)]
pub struct ArrayFormat {
    pub element: Element,
    /// From one to four.
    pub components: usize,
    pub conversion: Conversion,
    /// Whether the first and third components change places.
    pub is_bgra: bool,
}

impl ArrayFormat {
    pub const fn vertex_size(&self) -> usize {
        self.element.size() * if self.element.is_packed() { 4 } else { self.components }
    }

    /// The components that the array does not give.
    pub fn defaults(&self) -> Vec4 {
        [0.0, 0.0, 0.0, if self.conversion == Conversion::None { f32::from_bits(1) } else { 1.0 }]
    }

    /// Converts the vertices at `offsets` in `bytes` into every `stride`th of `values`.
    pub fn fetch(
        &self,
        bytes: &[u8],
        offsets: impl ExactSizeIterator<Item = usize>,
        values: &mut [Vec4],
        stride: usize,
    ) {
        let (count, normalized) = (offsets.len(), self.conversion == Conversion::Normalized);
        let job = Job { bytes, offsets, values, stride, components: self.components, defaults: self.defaults() };
        macro_rules! integers {
            ($integer:ty, $exact:ty) => {{
                let (divisor, least) = if normalized { (<$integer>::MAX.into(), -1.0) } else { (1.0, <$exact>::MIN) };
                match self.conversion {
                    Conversion::None => job.run(|value: $integer| f32::from_bits(i64::from(value) as u32)),
                    _ => job.run(|value: $integer| (<$exact>::from(value) / divisor).max(least) as f32),
                }
            }};
        }
        match self.element {
            Element::Byte => integers!(i8, f32),
            Element::UnsignedByte => integers!(u8, f32),
            Element::Short => integers!(i16, f32),
            Element::UnsignedShort => integers!(u16, f32),
            Element::Int => integers!(i32, f64),
            Element::UnsignedInt => integers!(u32, f64),
            Element::Float => job.run(|value: f32| value),
            Element::Double => job.run(|value: f64| value as f32),
            Element::HalfFloat => job.run(|bits: u16| half::f16::from_bits(bits).to_f32_const()),
            Element::Fixed => job.run(|value: i32| (f64::from(value) / 65536.0) as f32),
            Element::Packed | Element::UnsignedPacked => job.run_whole(|word| self.element.unpack(word, normalized)),
        }
        if self.is_bgra {
            values.iter_mut().step_by(stride).take(count).for_each(|value| value.swap(0, 2));
        }
    }
}

struct Job<'a, I> {
    bytes: &'a [u8],
    offsets: I,
    values: &'a mut [Vec4],
    stride: usize,
    components: usize,
    defaults: Vec4,
}

impl<I: Iterator<Item = usize>> Job<'_, I> {
    fn run<T: Pod>(self, convert: impl Fn(T) -> f32) {
        match self.components {
            1 => self.run_sized::<T, 1>(convert),
            2 => self.run_sized::<T, 2>(convert),
            3 => self.run_sized::<T, 3>(convert),
            _ => self.run_sized::<T, 4>(convert),
        }
    }

    fn run_sized<T: Pod, const N: usize>(self, convert: impl Fn(T) -> f32) {
        let defaults = self.defaults;
        self.run_whole(|given: [T; N]| {
            let mut value = defaults;
            value[..N].copy_from_slice(&given.map(&convert));
            value
        });
    }

    #[inline(always)]
    fn run_whole<T: Pod>(self, convert: impl Fn(T) -> Vec4) {
        for (index, offset) in self.offsets.enumerate() {
            self.values[index * self.stride] =
                convert(bytemuck::pod_read_unaligned(&self.bytes[offset..][..size_of::<T>()]));
        }
    }
}
