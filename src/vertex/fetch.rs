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
}

impl Element {
    pub const fn size(self) -> usize {
        match self {
            Self::Byte | Self::UnsignedByte => 1,
            Self::Short | Self::UnsignedShort => 2,
            Self::Int | Self::UnsignedInt | Self::Float => 4,
            Self::Double => 8,
        }
    }
}

#[derive(Clone, Copy, Debug)]
pub struct ArrayFormat {
    pub element: Element,
    /// From one to four.
    pub components: usize,
    /// Whether integers map to [0, 1] or [-1, 1].
    pub normalized: bool,
}

impl ArrayFormat {
    pub const fn vertex_size(&self) -> usize {
        self.element.size() * self.components
    }

    /// Converts the vertices at `offsets` in `bytes` into every `stride`th of `values`.
    pub fn fetch(&self, bytes: &[u8], offsets: impl Iterator<Item = usize>, values: &mut [Vec4], stride: usize) {
        let job = Job { bytes, offsets, values, stride, components: self.components };
        macro_rules! integers {
            ($integer:ty, $exact:ty) => {{
                let (divisor, least) =
                    if self.normalized { (<$integer>::MAX.into(), -1.0) } else { (1.0, <$exact>::MIN) };
                job.run(|value: $integer| (<$exact>::from(value) / divisor).max(least) as f32)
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
        }
    }
}

struct Job<'a, I> {
    bytes: &'a [u8],
    offsets: I,
    values: &'a mut [Vec4],
    stride: usize,
    components: usize,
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
        for (index, offset) in self.offsets.enumerate() {
            let given: [T; N] = bytemuck::pod_read_unaligned(&self.bytes[offset..][..size_of::<[T; N]>()]);
            let mut value = [0.0, 0.0, 0.0, 1.0];
            value[..N].copy_from_slice(&given.map(&convert));
            self.values[index * self.stride] = value;
        }
    }
}
