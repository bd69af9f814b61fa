//! Scalar arithmetic for loops that the compiler vectorises. It rounds and clamps exactly as the vector forms do.

/// `value` limited to `low..=high`, with NaN giving `low`.
#[inline(always)]
pub fn limit<T: PartialOrd>(value: T, low: T, high: T) -> T {
    let floored = if value > low { value } else { low };
    if floored < high { floored } else { high }
}

/// The low 16 bits of the nearest integer, ties to even.
#[inline(always)]
pub fn round_to_half_word(value: f32) -> u16 {
    // Adding 1.5 × 2²³ leaves the integer in the low bits of the mantissa.
    (value + 12_582_912.0).to_bits() as u16
}

/// The low 32 bits of the nearest integer, likewise.
#[inline(always)]
pub fn round_to_word(value: f64) -> u32 {
    (value + 6_755_399_441_055_744.0).to_bits() as u32
}

#[inline(always)]
pub fn map<A: Copy, B>(input: &[A], out: &mut [B], convert: impl Fn(A) -> B) {
    for (out, &value) in out.iter_mut().zip(input) {
        *out = convert(value);
    }
}
