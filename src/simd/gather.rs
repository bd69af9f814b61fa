//! Loads and stores at a different place for each lane.
//!
//! Plain loads are quicker than the gather instruction for anything wider than a word. Their indices are best read from
//! memory, where they were stored some time before: a load from a vector that has just been stored must wait for it.

#![allow(unsafe_code)]

use super::*;

/// Two neighbouring entries of a row, and the two of the next row.
pub type Square<S> = [[u32x8<S>; 2]; 2];

/// The volatile load keeps the compiler from loading the whole vector and taking it apart.
#[inline(always)]
pub(super) fn lane_of(indices: &[u32; 8], lane: usize) -> usize {
    // SAFETY: it is a reference.
    unsafe { std::ptr::read_volatile(&indices[lane]) as usize }
}

#[inline(always)]
fn limited<S: Simd>(indices: u32x8<S>, last: usize) -> Stored<u32> {
    Stored(indices.min(last.min(u32::MAX as usize) as u32).to_array())
}

#[inline(always)]
fn assert_below<S: Simd>(indices: u32x8<S>, len: usize) {
    let last = u32x8::splat(indices.token(), (len.min(i32::MAX as usize) as u32).wrapping_sub(1));
    assert!(!any_sign(indices | (last - indices)), "every index lies in the table");
}

/// `table[index]` in each lane. An index past the end gives the last entry.
///
/// # Panics
/// If the table is empty.
#[inline(always)]
pub fn gather<S: Simd>(table: &[u32], indices: u32x8<S>) -> u32x8<S> {
    let last = table.len().checked_sub(1).expect("a table has entries");
    let (simd, indices) = (indices.token(), indices.min(last.min(i32::MAX as usize) as u32));
    #[cfg(any(target_arch = "x86", target_arch = "x86_64"))]
    if let Some(avx2) = simd.level().as_avx2() {
        let indices = u32x8::load_array(avx2, indices.to_array()).into();
        // SAFETY: the token proves AVX2, and every index was limited to the table.
        let values = unsafe { intrinsics::_mm256_i32gather_epi32::<4>(table.as_ptr().cast(), indices) };
        return u32x8::load_array(simd, u32x8::simd_from(avx2, values).to_array());
    }
    let mut values = indices.to_array();
    for value in &mut values {
        *value = table[*value as usize];
    }
    u32x8::load_array(simd, values)
}

/// The four bytes from each offset on. An offset past the last four gives those.
///
/// # Panics
/// If there are fewer than four.
#[inline(always)]
pub fn gather_unaligned<S: Simd>(bytes: &[u8], offsets: u32x8<S>) -> u32x8<S> {
    let last = bytes.len().checked_sub(size_of::<u32>()).expect("a word fits");
    let limited = limited(offsets, last);
    // SAFETY: every offset was limited to leave four bytes.
    from_lanes(offsets.token(), |lane| unsafe {
        bytes.as_ptr().add(lane_of(&limited.0, lane)).cast::<u32>().read_unaligned()
    })
}

/// The components of `table[index]` in each lane. An index past the end gives the last entry.
///
/// # Panics
/// If the table is empty.
#[inline(always)]
pub fn gather_vectors<S: Simd>(table: &[Vec4], indices: u32x8<S>) -> [f32x8<S>; 4] {
    let last = table.len().checked_sub(1).expect("a table has entries");
    let (limited, mut vectors) = (limited(indices, last), [[0.0; 4]; 8]);
    for (lane, vector) in vectors.iter_mut().enumerate() {
        // SAFETY: every index was limited to the table.
        *vector = unsafe { *table.get_unchecked(lane_of(&limited.0, lane)) };
    }
    to_planes(indices.token(), vectors)
}

/// The components of `table[n * stride]` in each lane `n`.
///
/// # Panics
/// If the last lies outside the table.
#[inline(always)]
pub fn gather_strided<S: Simd>(simd: S, table: &[Vec4], stride: usize) -> [f32x8<S>; 4] {
    assert!(stride.saturating_mul(7) < table.len(), "eight vectors fit the table");
    let mut vectors = [[0.0; 4]; 8];
    for (lane, vector) in vectors.iter_mut().enumerate() {
        // SAFETY: the assertion has shown that the last fits.
        *vector = unsafe { *table.get_unchecked(lane * stride) };
    }
    to_planes(simd, vectors)
}

/// Writes the vector of each lane `n` to `table[n * stride]`.
///
/// # Panics
/// If the last lies outside the table.
#[inline(always)]
pub fn scatter_vectors<S: Simd>(table: &mut [Vec4], stride: usize, components: [f32x8<S>; 4]) {
    assert!(stride.saturating_mul(7) < table.len(), "eight vectors fit the table");
    for (lane, vector) in from_planes(components).into_iter().enumerate() {
        // SAFETY: the assertion has shown that the last fits.
        unsafe { *table.get_unchecked_mut(lane * stride) = vector };
    }
}

/// `table[index]` and the entry after it, in each lane. An index past the last two gives those.
///
/// # Panics
/// If there are fewer than two.
#[inline(always)]
pub fn gather_pairs<S: Simd>(table: &[u32], indices: u32x8<S>) -> [u32x8<S>; 2] {
    let last = table.len().checked_sub(2).expect("a pair fits the table");
    // SAFETY: every index was limited to leave two entries.
    unsafe { read_pairs(indices.token(), [table], &limited(indices, last))[0] }
}

/// For each lane, the two entries from `table[index]` on and the two from `table[index + stride]` on.
///
/// # Panics
/// If any lies outside the table.
#[inline(always)]
pub fn gather_squares<S: Simd>(simd: S, table: &[u32], indices: &Stored<u32>, stride: usize) -> Square<S> {
    let next_row = &table[stride..];
    assert_below(indices.load(simd), next_row.len().saturating_sub(1));
    // SAFETY: every index leaves two entries of the shorter slice.
    unsafe { read_pairs(simd, [table, next_row], indices) }
}

/// The four entries from `table[SCALE * index]` on, in each lane.
///
/// # Panics
/// If any lies outside the table.
#[inline(always)]
pub fn gather_fours<S: Simd, const SCALE: usize>(simd: S, table: &[u32], indices: &Stored<u32>) -> [u32x8<S>; 4] {
    assert_below(indices.load(simd), table.len().saturating_sub(3).div_ceil(SCALE));
    let mut vectors = [[0.0; 4]; 8];
    for (lane, vector) in vectors.iter_mut().enumerate() {
        // SAFETY: every index leaves four entries, which are as aligned as floats.
        *vector = unsafe { table.as_ptr().add(SCALE * lane_of(&indices.0, lane)).cast::<Vec4>().read() };
    }
    let [a, b, c, d] = to_planes(simd, vectors);
    [a.bitcast(), b.bitcast(), c.bitcast(), d.bitcast()]
}

/// As [`gather`].
///
/// # Panics
/// If any index lies outside the table.
#[inline(always)]
pub fn gather_stored<S: Simd>(simd: S, table: &[u32], indices: &Stored<u32>) -> u32x8<S> {
    assert_below(indices.load(simd), table.len());
    // SAFETY: every index lies in the table.
    from_lanes(simd, |lane| unsafe { *table.get_unchecked(lane_of(&indices.0, lane)) })
}

/// The entries that one byte of each word names, counted from the low end.
#[inline(always)]
pub fn gather_by_byte<S: Simd>(simd: S, table: &[u32; 256], words: &Stored<u32>, byte: usize) -> u32x8<S> {
    let bytes: &[[u8; 4]; 8] = bytemuck::cast_ref(words);
    // SAFETY: it is a reference. As in `lane_of`, the load is volatile.
    from_lanes(simd, |lane| table[usize::from(unsafe { std::ptr::read_volatile(&bytes[lane][byte % 4]) })])
}

/// A vector of words that are each loaded from a place of their own.
#[inline(always)]
fn from_lanes<S: Simd>(simd: S, read: impl Fn(usize) -> u32) -> u32x8<S> {
    #[cfg(any(target_arch = "x86", target_arch = "x86_64"))]
    if simd.level().as_avx2().is_some() {
        // SAFETY: the token proves AVX2.
        return u32x8::load_array(simd, unsafe { x86::from_lanes(read) });
    }
    u32x8::load_array(simd, std::array::from_fn(read))
}

/// # Safety
/// The two entries from each index on must lie in each table.
#[inline(always)]
unsafe fn read_pairs<S: Simd, const N: usize>(
    simd: S,
    tables: [&[u32]; N],
    indices: &Stored<u32>,
) -> [[u32x8<S>; 2]; N] {
    let mut pairs = [[u32x8::splat(simd, 0); 2]; N];
    #[cfg(any(target_arch = "x86", target_arch = "x86_64"))]
    if simd.level().as_avx2().is_some() {
        // SAFETY: the token proves AVX2, and the caller vouches for the indices.
        let rows = unsafe { x86::read_pairs(tables.map(<[u32]>::as_ptr), &indices.0) };
        for (words, &row) in pairs.as_flattened_mut().iter_mut().zip(rows.as_flattened()) {
            *words = u32x8::load_array(simd, bytemuck::cast(row));
        }
        return pairs;
    }
    for (pair, table) in pairs.iter_mut().zip(tables) {
        // SAFETY: the caller vouches for it.
        let read = |lane| unsafe { table.as_ptr().add(lane_of(&indices.0, lane)).cast::<u64>().read_unaligned() };
        let mut quarters = [u32x4::splat(simd, 0); 4];
        for (index, two_pairs) in quarters.iter_mut().enumerate() {
            *two_pairs = fearless_simd::u64x2::load_array(simd, [read(2 * index), read(2 * index + 1)]).bitcast();
        }
        let (low, high) = (quarters[0].deinterleave(quarters[1]), quarters[2].deinterleave(quarters[3]));
        *pair = [low.0.combine(high.0), low.1.combine(high.1)];
    }
    pairs
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_gather_reads_what_indexing_does_on_every_level() {
        const STRIDE: usize = 9;
        let table: Vec<u32> = (0..40).map(|index| index * 0x0101_0101 + 7).collect();

        for (seed, level) in (0..500).flat_map(|seed| Level::available().into_iter().map(move |level| (seed, level))) {
            let mut rng = fastrand::Rng::with_seed(seed);
            let given = [(); 8].map(|()| rng.u32(..45));
            let entries = |last: usize, offset: usize| given.map(|index| table[last.min(index as usize) + offset]);
            let squares = [0, STRIDE].map(|row| [0, 1].map(|column| entries(38 - STRIDE, row + column)));
            vectorized!(level, simd => {
                let indices = u32x8::load_array(simd, given);
                assert_eq!(gather(&table, indices).to_array(), entries(39, 0));
                assert_eq!(gather_unaligned(bytemuck::cast_slice(&table), indices * 4).to_array(), entries(39, 0));
                assert_eq!(gather_pairs(&table, indices).map(|it| it.to_array()), [entries(38, 0), entries(38, 1)]);
                let inside = Stored(given.map(|index| index.min(38 - STRIDE as u32)));
                assert_eq!(gather_squares(simd, &table, &inside, STRIDE).map(|row| row.map(|it| it.to_array())), squares);
                assert_eq!(gather_stored(simd, &table, &inside).to_array(), squares[0][0]);
                let even = given.map(|index| index.min(18));
                for (offset, words) in gather_fours::<_, 2>(simd, &table, &Stored(even)).iter().enumerate() {
                    assert_eq!(words.to_array(), even.map(|index| table[2 * index as usize + offset]));
                }
                for (component, plane) in gather_vectors(bytemuck::cast_slice(&table), indices).iter().enumerate() {
                    let expected = given.map(|index| table[4 * index.min(9) as usize + component]);
                    assert_eq!(plane.to_array().map(f32::to_bits), expected);
                }
            });
        }
    }
}
