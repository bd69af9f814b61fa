//! A pass that only writes depths takes short cuts, most of all in a very large target. They change no depth.

use fastrand::Rng;
use relicgl::*;

use crate::support::{Canvas, Choose, on_every_level, set_enabled};

/// Large enough to be stored past the processor's caches, and no whole number of blocks either way.
const LARGE: [i32; 2] = [4099, 3101];
const READ: [i32; 2] = [1301, 75];

/// The depths in the top right corner of a target that has been stored before.
fn draw(seed: u64, [width, height]: [i32; 2], emits_fragments: bool) -> Vec<f32> {
    let (mut rng, canvas) = (Rng::with_seed(seed), Canvas::rgba([1, 1]));
    glBindFramebuffer(GL_FRAMEBUFFER, 1);
    glBindRenderbuffer(GL_RENDERBUFFER, 1);
    glRenderbufferStorage(
        GL_RENDERBUFFER,
        [GL_DEPTH_COMPONENT24, GL_DEPTH_COMPONENT32F][seed as usize % 2],
        width,
        height,
    );
    glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_DEPTH_ATTACHMENT, GL_RENDERBUFFER, 1);
    let [x, y] = [width - READ[0], height - READ[1]];
    glViewport(x, y, READ[0], READ[1]);
    glEnable(GL_DEPTH_TEST);
    if emits_fragments {
        glBeginQuery(GL_SAMPLES_PASSED, 1);
    }
    let mut depths = vec![0.0; (READ[0] * READ[1]) as usize];
    for _ in 0..2 {
        glClear(GL_DEPTH_BUFFER_BIT);
        for _ in 0..12 {
            glDepthFunc(rng.pick(&[GL_LESS, GL_LEQUAL, GL_GREATER, GL_ALWAYS]));
            set_enabled(GL_DEPTH_CLAMP, rng.one_in(3));
            glBegin(GL_TRIANGLES);
            (0..3).for_each(|_| glVertex3f(rng.between(-1.5..=1.5), rng.between(-1.5..=1.5), rng.between(-1.2..=1.2)));
            glEnd();
        }
        // SAFETY: there is room for the image.
        unsafe { glReadPixels(x, y, READ[0], READ[1], GL_DEPTH_COMPONENT, GL_FLOAT, depths.as_mut_ptr().cast()) };
    }
    canvas.finish();
    depths
}

#[test]
fn depths_are_those_of_a_pass_that_counts_its_fragments() {
    on_every_level(&[2], || {
        for seed in 0..20 {
            assert!(draw(seed, READ, false) == draw(seed, READ, true), "seed {seed}");
        }
        String::new()
    });
}

#[test]
fn a_very_large_target_holds_what_a_small_one_does() {
    on_every_level(&[2], || {
        for seed in 0..2 {
            // The viewport's place moves a vertex by at most its snapping, and so only a few pixels at the edges.
            let (large, small) = (draw(seed, LARGE, false), draw(seed, READ, false));
            let different = large.iter().zip(&small).filter(|(a, b)| (*a - *b).abs() > 1e-3).count();
            assert!(different < 100, "seed {seed}: {different} depths differ");
        }
        String::new()
    });
}
