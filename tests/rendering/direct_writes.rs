//! Pixels that are written straight into the buffers equal those that go through the fragment pipeline.

use fastrand::Rng;
use relicgl::*;

use crate::support::{Canvas, Choose, on_every_level, set_enabled};

const SIDE: usize = 45;
const SURFACES: [GLenum; 5] = [OSMESA_RGBA, OSMESA_BGRA, OSMESA_ARGB, OSMESA_RGB, OSMESA_RGB_565];

fn choose_state(rng: &mut Rng) {
    glAlphaFunc(rng.u32(GL_NEVER..=GL_ALWAYS), rng.pick(&[0.0, 0.5, 1.0]));
    glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
    glDepthFunc(GL_ALWAYS);
    for (capability, rarity) in [(GL_ALPHA_TEST, 2), (GL_BLEND, 2), (GL_DEPTH_TEST, 4)] {
        set_enabled(capability, rng.one_in(rarity));
    }
    let some = rng.u8(0..16);
    let mask = rng.pick(&[15, 15, 15, 0, some]);
    glColorMask(mask & 1, mask >> 1 & 1, mask >> 2 & 1, mask >> 3);
    glPixelZoom(rng.pick(&[1.0, 1.0, 1.5, -1.0]), rng.pick(&[1.0, 1.0, 0.7, -2.0]));
    glColor4ub(rng.u8(..), rng.u8(..), rng.u8(..), rng.pick(&[0, 128, 255]));
    glWindowPos3f(rng.between(-5.0..=30.0), rng.between(-5.0..=30.0), rng.f32());
}

/// The colours and depths after some random commands.
fn draw(seed: u64, as_fragments: bool) -> (Vec<u8>, Vec<u32>) {
    let mut rng = Rng::with_seed(seed);
    let canvas = Canvas::new(rng.pick(&SURFACES), [SIDE; 2], rng.bytes(4 * SIDE * SIDE));
    glClear(GL_DEPTH_BUFFER_BIT);
    // The default stencil test passes everything, but only the pipeline applies it.
    set_enabled(GL_STENCIL_TEST, as_fragments);
    for _ in 0..8 {
        choose_state(&mut rng);
        let (noise, [width, height]) = (rng.bytes(4 * SIDE * SIDE), [(); 2].map(|()| rng.i32(1..=SIDE as i32)));
        // SAFETY: no image is larger than the noise.
        unsafe {
            match rng.u8(0..6) {
                0 => glBitmap(width, height, 0.0, 0.0, 0.0, 0.0, noise.as_ptr()),
                1 => glCopyPixels(3, 2, width, height, rng.pick(&[GL_COLOR, GL_DEPTH])),
                2 => glDrawPixels(width, height, GL_DEPTH_COMPONENT, GL_UNSIGNED_INT, noise.as_ptr().cast()),
                _ => glDrawPixels(width, height, GL_RGBA, GL_UNSIGNED_BYTE, noise.as_ptr().cast()),
            }
        }
    }
    let mut depths = vec![0u32; SIDE * SIDE];
    // SAFETY: there is a word for each pixel.
    unsafe {
        glReadPixels(0, 0, SIDE as i32, SIDE as i32, GL_DEPTH_COMPONENT, GL_UNSIGNED_INT, depths.as_mut_ptr().cast());
    }
    (canvas.finish().to_vec(), depths)
}

#[test]
fn the_fragment_pipeline_gives_the_same_bytes() {
    on_every_level(&[1], || {
        (0..500).for_each(|seed| assert!(draw(seed, false) == draw(seed, true), "seed {seed}"));
        String::new()
    });
}
