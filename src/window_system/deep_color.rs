//! Screens of depth 30. Frames are drawn as `Bgra8`, and widened to ten bits a component when they are shown.

/// Where a visual keeps the components of its 32-bit pixels.
#[derive(Clone, Copy)]
pub struct TenBitPixels {
    /// Of blue, green and red.
    shifts: [u32; 3],
    big_endian: bool,
}

impl TenBitPixels {
    pub fn new([red, green, blue]: [u32; 3], big_endian: bool) -> Option<Self> {
        let shifts = [blue, green, red].map(u32::trailing_zeros);
        let is_ten_bits = |(mask, shift): (u32, u32)| mask.checked_shr(shift) == Some(0x3FF);
        [blue, green, red].into_iter().zip(shifts).all(is_ten_bits).then_some(Self { shifts, big_endian })
    }

    pub fn widen(self, bgra: &[u8], wide: &mut [u8]) {
        for (from, to) in bgra.as_chunks::<4>().0.iter().zip(wide.as_chunks_mut().0) {
            // Repeating the high bits keeps black and white, and lets narrowing undo this.
            let component = |index: usize| ((u32::from(from[index]) * 0x101) >> 6) << self.shifts[index];
            let pixel = component(0) | component(1) | component(2);
            *to = if self.big_endian { pixel.to_be_bytes() } else { pixel.to_le_bytes() };
        }
    }

    /// Leaves alpha as it is.
    pub fn narrow(self, wide: &[u8], bgra: &mut [u8]) {
        for (&from, to) in wide.as_chunks().0.iter().zip(bgra.as_chunks_mut::<4>().0) {
            let pixel = if self.big_endian { u32::from_be_bytes(from) } else { u32::from_le_bytes(from) };
            to[..3].copy_from_slice(&self.shifts.map(|shift| (pixel >> shift >> 2) as u8));
        }
    }
}
