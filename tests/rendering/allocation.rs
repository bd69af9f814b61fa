//! No transfer holds memory in proportion to its image.

use std::ffi::c_void;
use std::sync::atomic::Ordering::Relaxed;

use relicgl::*;

use crate::malloc::{HELD, PEAK};
use crate::support::{Canvas, on_every_level};

const WIDTH: i32 = 512;
/// Even when zoomed, more than the band of rows that a transfer works on at a time.
const SHORT: i32 = 1024;
const TALL: i32 = 4 * SHORT;

const MODES: [(&str, fn()); 5] = [
    ("plain", || ()),
    ("swapped, scaled and mapped", || {
        glPixelStorei(GL_UNPACK_SWAP_BYTES, 1);
        glPixelStorei(GL_PACK_SWAP_BYTES, 1);
        glPixelTransferf(GL_RED_SCALE, 0.5);
        glPixelTransferf(GL_DEPTH_SCALE, 0.5);
        glPixelTransferi(GL_MAP_COLOR, 1);
    }),
    ("zoomed", || glPixelZoom(0.75, 0.5)),
    ("blended and depth-tested", || {
        glEnable(GL_BLEND);
        glBlendFunc(GL_DST_COLOR, GL_SRC_ALPHA);
        glEnable(GL_DEPTH_TEST);
    }),
    ("convolved and counted", || {
        glCopyConvolutionFilter2D(GL_CONVOLUTION_2D, GL_RGBA, 0, 0, 3, 3);
        glConvolutionParameteri(GL_CONVOLUTION_2D, GL_CONVOLUTION_BORDER_MODE, GL_REPLICATE_BORDER as i32);
        glEnable(GL_CONVOLUTION_2D);
        glHistogram(GL_HISTOGRAM, 16, GL_RGB, 0);
        glEnable(GL_HISTOGRAM);
    }),
];

const TRANSFERS: usize = 11;

/// # Safety
/// `pixels` must hold `WIDTH` by `TALL` pixels of eight bytes.
unsafe fn transfer(which: usize, height: i32, pixels: *mut c_void) {
    // SAFETY: no image here is larger than the caller promises.
    unsafe {
        match which {
            0 => glDrawPixels(WIDTH, height, GL_RGBA, GL_UNSIGNED_BYTE, pixels),
            1 => glDrawPixels(WIDTH, height, GL_BGR, GL_SHORT, pixels),
            2 => glDrawPixels(WIDTH, height, GL_DEPTH_COMPONENT, GL_UNSIGNED_INT, pixels),
            3 => glDrawPixels(WIDTH, height, GL_STENCIL_INDEX, GL_BITMAP, pixels),
            4 => glBitmap(WIDTH, height, 0.0, 0.0, 0.0, 0.0, pixels.cast()),
            5 => glReadPixels(0, 0, WIDTH, height, GL_RGB, GL_UNSIGNED_SHORT_5_6_5, pixels),
            6 => glReadPixels(0, 0, WIDTH, height, GL_DEPTH_COMPONENT, GL_FLOAT, pixels),
            7 => glCopyPixels(WIDTH, 0, WIDTH, height, GL_COLOR),
            8 => glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, WIDTH, height, GL_LUMINANCE, GL_UNSIGNED_SHORT, pixels),
            9 => glCopyTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 0, 0, WIDTH, height),
            _ => glGetTexImage(GL_TEXTURE_2D, 0, GL_BGRA, GL_UNSIGNED_SHORT, pixels),
        }
    }
}

#[test]
fn four_times_the_rows_need_no_more_memory() {
    on_every_level(&[2], || {
        let mut memory = vec![0x5au8; (WIDTH * TALL * 8) as usize];
        for (mode, set_up) in MODES {
            let canvas = Canvas::rgba([2 * WIDTH as usize, TALL as usize]);
            set_up();
            let [short, tall] = [SHORT, TALL].map(|height| {
                glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, 0, 0, WIDTH, height, 0);
                glClear(GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
                canvas.finish();
                std::array::from_fn::<_, TRANSFERS, _>(|which| {
                    let before = HELD.load(Relaxed);
                    PEAK.store(before, Relaxed);
                    // SAFETY: the memory has that size.
                    unsafe { transfer(which, height, memory.as_mut_ptr().cast()) };
                    canvas.finish();
                    PEAK.load(Relaxed) - before
                })
            });
            assert!(short.iter().any(|&bytes| bytes > 0), "the library's allocations are counted");
            // A copy of the image would take four bytes for each added pixel. The queue of fragments, which has a
            // fixed limit, may still fill further.
            let allowance = (WIDTH * (TALL - SHORT)) as isize;
            for (which, (short, tall)) in short.into_iter().zip(tall).enumerate() {
                assert!(tall < short + allowance, "transfer {which}, {mode}: {short} bytes grew to {tall}");
            }
        }
        String::new()
    });
}
