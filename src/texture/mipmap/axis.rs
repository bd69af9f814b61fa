//! Which texels of the larger image each texel of the smaller one covers.

use crate::platform::memory::OutOfMemory;
use crate::platform::workers;
use crate::surface::Image;

/// The texels of the smaller image that are worth another thread's while.
pub(super) const BAND_TEXELS: usize = 32 * 1024;

/// A texel takes at least a nanosecond.
pub(super) fn threads_for(texels: usize) -> usize {
    if texels > BAND_TEXELS { workers::threads_for(texels as u64) } else { 1 }
}

#[derive(Clone, Copy)]
pub(super) struct Axis {
    pub from: usize,
    pub to: usize,
    pub border: usize,
    /// Whether one texel stands for all that are covered.
    pub picks: bool,
}

/// Three texels of the larger image, each with its weight, which may be zero.
pub(super) type Taps = [(usize, f64); 3];

impl Axis {
    /// What the smaller image's texel `index` covers.
    fn taps(self, index: usize) -> Taps {
        let only = |texel: usize| [(texel, 1.0), (texel, 0.0), (texel, 0.0)];
        if index < self.border || self.from == self.to {
            return only(index);
        }
        if index >= self.to - self.border {
            return only(self.from - 1);
        }
        let (first, inner) = (2 * index - self.border, index - self.border);
        if self.picks {
            only(first)
        } else if self.from.is_multiple_of(2) {
            [(first, 0.5), (first + 1, 0.5), (first, 0.0)]
        } else {
            let count = self.to - 2 * self.border;
            let share = |parts: usize| parts as f64 / (2 * count + 1) as f64;
            [(first, share(count - inner)), (first + 1, share(count)), (first + 2, share(inner + 1))]
        }
    }
}

/// Has `reduce` fill each row of `smaller`. It is given its thread's scratch, the layers and rows that the row covers,
/// and the columns that each texel does.
pub(super) fn reduce_rows<T: Send>(
    smaller: &mut Image,
    [across, up, back]: [Axis; 3],
    new_scratch: impl Fn() -> Result<T, OutOfMemory>,
    reduce: impl Fn(&mut T, [Taps; 2], &[Taps], &mut [u8]) + Sync,
) -> Result<(), OutOfMemory> {
    let mut columns = Vec::new();
    columns.try_reserve_exact(across.to)?;
    columns.extend((0..across.to).map(|x| across.taps(x)));
    let mut scratch: Vec<T> = (0..threads_for(across.to * up.to)).map(|_| new_scratch()).collect::<Result<_, _>>()?;
    for z in 0..back.to {
        let bands = smaller.layer_mut(z).bands(0..up.to, BAND_TEXELS.div_ceil(across.to));
        workers::for_each_with(&mut scratch, bands, |scratch, mut band| {
            for y in band.rows() {
                reduce(scratch, [back.taps(z), up.taps(y)], &columns, band.span_mut(y, 0..across.to));
            }
        });
    }
    Ok(())
}
