//! The loop around every kernel that takes pixels of up to four bytes to pixels of up to four bytes.
//!
//! A group of eight pixels is loaded as two halves of 16 bytes, since a byte shuffle cannot cross a half. One shuffle
//! spreads them to a pixel in each 32-bit lane and undoes any byte swapping, the kernel works on the lanes, and a second
//! shuffle packs them again. A row's last group overlaps the one before it, so nothing outside the row is touched.

use crate::pixel::Encoding;
use crate::pixel::general::Pipeline;
use crate::simd::*;

/// The pixels that a kernel converts at once.
const GROUP: usize = 8;
pub(super) const IN_ORDER: [u8; 4] = [0, 1, 2, 3];

pub(in crate::pixel) trait Kernel: Copy {
    /// Whether the kernel does so little that the loop around it takes most of the time.
    const IS_SMALL: bool = false;

    fn plan(pipeline: &Pipeline) -> Option<Self>;

    /// For each byte of a lane, the byte of the pixel that it is to hold.
    fn sources(&self) -> [u8; 4] {
        IN_ORDER
    }

    /// Converts eight pixels, each in the low bytes of a lane. The other bytes may hold anything.
    fn apply<S: Simd>(&self, simd: S, pixels: u32x8<S>) -> u32x8<S>;
}

/// How the bytes of a pixel lie in memory.
#[derive(Clone, Copy)]
pub(super) struct Size {
    pub bytes: u8,
    /// As in [`Encoding`].
    pub swapped_unit: u8,
}

impl Size {
    pub(super) fn of(encoding: &Encoding) -> Option<Self> {
        (encoding.bytes <= 4).then_some(Self { bytes: encoding.bytes, swapped_unit: encoding.swapped_unit })
    }

    pub(super) fn is_word(self) -> bool {
        (self.bytes, self.swapped_unit) == (4, 1)
    }

    fn group_bytes(self) -> usize {
        GROUP * usize::from(self.bytes)
    }

    /// The shuffle from what [`load`] gives to one pixel in each lane.
    fn spread(self, sources: [u8; 4]) -> [u8; 32] {
        // The high half ends with the group's last byte, so it may begin before the fifth pixel.
        let skipped = 4 * self.bytes - (8 * self.bytes).saturating_sub(16);
        std::array::from_fn(|index| {
            let (half, pixel, byte) = (index as u8 / 16, index as u8 / 4 % 4, sources[index % 4]);
            half * skipped + pixel * self.bytes + (byte ^ (self.swapped_unit - 1))
        })
    }

    /// The shuffle from four lanes to their pixels, side by side.
    fn collect(self) -> [u8; 16] {
        const COLLECT: [[u8; 16]; 4] = [
            [0, 4, 8, 12, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0],
            [0, 1, 4, 5, 8, 9, 12, 13, 0, 0, 0, 0, 0, 0, 0, 0],
            [0, 1, 2, 4, 5, 6, 8, 9, 10, 12, 13, 14, 0, 0, 0, 0],
            [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15],
        ];
        COLLECT[usize::from(self.bytes - 1)].map(|byte| byte ^ (self.swapped_unit - 1))
    }
}

/// A kernel between two byte shuffles, which deal with the pixels' sizes and byte orders.
#[derive(Clone, Copy)]
pub(in crate::pixel) struct OnWords<K> {
    kernel: K,
    from: Size,
    to: Size,
    spread: [u8; 32],
    collect: [u8; 16],
}

impl<K: Kernel> OnWords<K> {
    pub(super) fn plan(pipeline: &Pipeline) -> Option<Self> {
        let (from, to) = (Size::of(&pipeline.from)?, Size::of(&pipeline.to)?);
        K::plan(pipeline).map(|kernel| Self::new(kernel, from, to))
    }

    pub(super) fn new(kernel: K, from: Size, to: Size) -> Self {
        Self { kernel, from, to, spread: from.spread(kernel.sources()), collect: to.collect() }
    }

    #[inline]
    pub fn run(&self, level: Level, input: &[u8], out: &mut [u8]) {
        let (input_group, output_group) = (self.from.group_bytes(), self.to.group_bytes());
        if input.len() < input_group {
            return self.run_padded(level, input, out);
        }
        if self.run_groups(level, input, out) {
            // The last group overlaps the one before it.
            let last = out.len() - output_group;
            self.run_groups(level, &input[input.len() - input_group..], &mut out[last..]);
        }
    }

    #[inline(never)]
    fn run_padded(&self, level: Level, input: &[u8], out: &mut [u8]) {
        let (mut padded_input, mut padded_out) = ([0; 4 * GROUP], [0; 4 * GROUP]);
        padded_input[..input.len()].copy_from_slice(input);
        self.run_groups(level, &padded_input[..self.from.group_bytes()], &mut padded_out);
        out.copy_from_slice(&padded_out[..out.len()]);
    }

    /// Converts the whole groups, and returns whether pixels are left.
    #[inline(never)]
    fn run_groups(&self, level: Level, input: &[u8], out: &mut [u8]) -> bool {
        vectorized!(level, simd => match (self.from.bytes, self.to.bytes) {
            // The commonest sizes get loops of their own, where that is worth the code.
            _ if !(is_widest(simd) || K::IS_SMALL) => self.stream(simd, self.from.bytes, self.to.bytes, input, out),
            (4, 4) => self.stream(simd, 4, 4, input, out),
            (3, 4) => self.stream(simd, 3, 4, input, out),
            (2, 4) => self.stream(simd, 2, 4, input, out),
            (4, 3) => self.stream(simd, 4, 3, input, out),
            (4, 1) => self.stream(simd, 4, 1, input, out),
            (from, to) => self.stream(simd, from, to, input, out),
        })
    }

    #[inline(always)]
    fn stream<S: Simd>(self, simd: S, from_bytes: u8, to_bytes: u8, input: &[u8], out: &mut [u8]) -> bool {
        let spread = u8x32::simd_from(simd, self.spread);
        let collect = u8x32::block_splat(u8x16::simd_from(simd, self.collect));
        // A shuffle that changes nothing is cheaper than a test for it, except where it has to be emulated.
        let spreads = is_widest(simd) || !self.from.is_word() || self.kernel.sources() != IN_ORDER;
        let collects = is_widest(simd) || !self.to.is_word();
        let groups = input.chunks_exact(GROUP * usize::from(from_bytes));
        let has_rest = !groups.remainder().is_empty();
        for (group, stored) in groups.zip(out.chunks_exact_mut(GROUP * usize::from(to_bytes))) {
            let bytes = load(simd, group);
            let pixels = if spreads { bytes.swizzle_dyn_within_blocks(spread) } else { bytes };
            let result = self.kernel.apply(simd, pixels.bitcast()).bitcast::<u8x32<S>>();
            store(if collects { result.swizzle_dyn_within_blocks(collect) } else { result }, stored);
        }
        has_rest
    }
}

/// A group's first bytes in the low half, and its last in the high half.
#[inline(always)]
fn load<S: Simd>(simd: S, group: &[u8]) -> u8x32<S> {
    match (group.first_chunk(), group.last_chunk()) {
        (Some(first), Some(last)) => u8x16::load_array_ref(simd, first).combine(u8x16::load_array_ref(simd, last)),
        _ => fearless_simd::u64x4::splat(simd, bytemuck::pod_read_unaligned::<u64>(&group[..GROUP])).bitcast(),
    }
}

/// Fills a group from the start of each half.
#[inline(always)]
fn store<S: Simd>(halves: u8x32<S>, group: &mut [u8]) {
    #[inline(always)]
    fn store_halves<const HALF: usize>(bytes: [u8; 32], group: &mut [u8]) {
        group[..HALF].copy_from_slice(&bytes[..HALF]);
        group[HALF..][..HALF].copy_from_slice(&bytes[16..][..HALF]);
    }
    match group.len() {
        32 => halves.store_slice(group),
        24 => {
            let [a, b, c, _, d, e, f, _] = halves.bitcast::<u32x8<S>>().to_array();
            group.copy_from_slice(bytemuck::bytes_of(&[a, b, c, d, e, f]));
        }
        16 => store_halves::<8>(halves.to_array(), group),
        _ => store_halves::<4>(halves.to_array(), group),
    }
}
