//! Copying past the cache, which spares reading the destination before overwriting it.

use super::*;

/// `to.copy_from_slice(from)`, for a part of an image that is too large to stay in the cache.
pub fn copy_streaming(level: Level, from: &[u8], to: &mut [u8]) {
    #[cfg(any(target_arch = "x86", target_arch = "x86_64"))]
    if let Level::Avx2(avx2) = level {
        let (head, lines, tail) = bytemuck::pod_align_to_mut::<u8, Line>(to);
        let (first, rest) = from.split_at(head.len());
        let (middle, last) = rest.as_chunks();
        head.copy_from_slice(first);
        stream_lines(avx2, middle, lines);
        return tail.copy_from_slice(last);
    }
    let _ = level;
    to.copy_from_slice(from);
}

#[derive(Clone, Copy, bytemuck::Pod, bytemuck::Zeroable)]
#[repr(C, align(64))]
struct Line([[u8; 32]; 2]);

#[cfg(any(target_arch = "x86", target_arch = "x86_64"))]
fearless_simd::kernel!(
    #[allow(unsafe_code)]
    fn stream_lines(_avx2: Avx2, from: &[[u8; 64]], to: &mut [Line]) {
        for (line, bytes) in to.iter_mut().zip(from) {
            for (half, bytes) in line.0.iter_mut().zip(bytes.as_chunks::<32>().0) {
                // SAFETY: half a line is aligned and writable, and the fence follows before anything else can reach it.
                unsafe { intrinsics::_mm256_stream_si256(half.as_mut_ptr().cast(), bytemuck::cast(*bytes)) };
            }
        }
        #[allow(unused_unsafe)]
        // SAFETY: a fence has no preconditions.
        unsafe {
            intrinsics::_mm_sfence();
        }
    }
);

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn it_copies_exactly_its_bytes_at_any_alignment() {
        let from: Vec<u8> = (1..=250).collect();
        for level in Level::available() {
            for (start, len) in (0..64).flat_map(|start| (0..250).map(move |len| (start, len))) {
                let (mut to, mut expected) = ([0; 320], [0; 320]);
                copy_streaming(level, &from[..len], &mut to[start..][..len]);
                expected[start..][..len].copy_from_slice(&from[..len]);
                assert_eq!(to, expected, "{level:?}: {len} bytes at {start}");
            }
        }
    }
}
