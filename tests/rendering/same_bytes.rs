//! Output depends on neither the vector level nor the thread count.

use std::array::from_fn;
use std::collections::HashSet;
use std::hash::{DefaultHasher, Hasher};

use fastrand::Rng;
use relicgl::*;

use crate::support::{Canvas, Choose, on_every_level, set_enabled};

const WIDTH: usize = 333;
const HEIGHT: usize = 250;
const FRAMES: usize = 40;

fn random_color(rng: &mut Rng) -> [f32; 4] {
    from_fn(|_| rng.f32())
}

/// Gives every target of two units a mipmapped texture of noise.
fn load_textures(rng: &mut Rng) {
    let noise = rng.bytes(37 * 64 * 4);
    let (format, ty, texels) = (GL_RGBA, GL_UNSIGNED_BYTE, noise.as_ptr().cast());
    for (unit, internal, width) in [(GL_TEXTURE0, GL_RGBA8, 32), (GL_TEXTURE1, GL_LUMINANCE16_ALPHA16, 37)] {
        glActiveTexture(unit);
        for target in [GL_TEXTURE_2D, GL_TEXTURE_3D, GL_TEXTURE_CUBE_MAP] {
            glBindTexture(target, unit + target * 2);
            glTexParameteri(target, GL_GENERATE_MIPMAP, 1);
        }
        // SAFETY: no image is larger than the noise.
        unsafe {
            glTexImage2D(GL_TEXTURE_2D, 0, internal as i32, width, 64, 0, format, ty, texels);
            glTexImage3D(GL_TEXTURE_3D, 0, internal as i32, 8, 16, 4, 0, format, ty, texels);
            for face in GL_TEXTURE_CUBE_MAP_POSITIVE_X..=GL_TEXTURE_CUBE_MAP_NEGATIVE_Z {
                glTexImage2D(face, 0, internal as i32, 16, 16, 0, format, ty, texels);
            }
        }
    }
}

fn choose_texturing(rng: &mut Rng) {
    for unit in [GL_TEXTURE1, GL_TEXTURE0] {
        glActiveTexture(unit);
        for (target, rarity) in [(GL_TEXTURE_2D, 2), (GL_TEXTURE_3D, 12), (GL_TEXTURE_CUBE_MAP, 12)] {
            let filters =
                [GL_NEAREST, GL_LINEAR, GL_LINEAR_MIPMAP_NEAREST, GL_NEAREST_MIPMAP_LINEAR, GL_LINEAR_MIPMAP_LINEAR];
            let wraps = [GL_REPEAT, GL_REPEAT, GL_CLAMP, GL_CLAMP_TO_EDGE, GL_MIRRORED_REPEAT];
            set_enabled(target, rng.one_in(rarity));
            glTexParameteri(target, GL_TEXTURE_MIN_FILTER, rng.pick(&filters) as i32);
            glTexParameteri(target, GL_TEXTURE_MAG_FILTER, rng.pick(&filters[..2]) as i32);
            glTexParameteri(target, GL_TEXTURE_WRAP_S, rng.pick(&wraps) as i32);
        }
        let modes = [GL_MODULATE, GL_MODULATE, GL_REPLACE, GL_BLEND, GL_ADD, GL_COMBINE];
        glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, rng.pick(&modes) as i32);
        glTexEnvi(GL_TEXTURE_ENV, GL_COMBINE_RGB, rng.pick(&[GL_DOT3_RGB, GL_INTERPOLATE, GL_ADD_SIGNED]) as i32);
        glTexGeni(GL_S, GL_TEXTURE_GEN_MODE, rng.pick(&[GL_SPHERE_MAP, GL_REFLECTION_MAP, GL_EYE_LINEAR]) as i32);
        set_enabled(GL_TEXTURE_GEN_S, rng.one_in(4));
    }
}

fn choose_state(rng: &mut Rng) {
    let common = [GL_DEPTH_TEST, GL_LIGHTING, GL_LIGHT0, GL_LIGHT1, GL_COLOR_MATERIAL, GL_NORMALIZE, GL_BLEND];
    let rare = [
        GL_FOG,
        GL_ALPHA_TEST,
        GL_STENCIL_TEST,
        GL_CULL_FACE,
        GL_CLIP_PLANE0,
        GL_COLOR_LOGIC_OP,
        GL_POINT_SMOOTH,
        GL_LINE_SMOOTH,
        GL_POLYGON_SMOOTH,
        GL_LINE_STIPPLE,
        GL_POLYGON_OFFSET_FILL,
    ];
    common.into_iter().for_each(|capability| set_enabled(capability, rng.bool()));
    rare.into_iter().for_each(|capability| set_enabled(capability, rng.one_in(7)));
    glShadeModel(rng.pick(&[GL_SMOOTH, GL_SMOOTH, GL_FLAT]));
    glPolygonMode(GL_BACK, rng.pick(&[GL_FILL, GL_FILL, GL_FILL, GL_LINE]));
    glBlendFunc(rng.pick(&[GL_SRC_ALPHA, GL_ONE, GL_DST_COLOR]), rng.pick(&[GL_ONE_MINUS_SRC_ALPHA, GL_ONE, GL_ZERO]));
    glFogi(GL_FOG_MODE, rng.pick(&[GL_LINEAR, GL_EXP, GL_EXP2]) as i32);
    glLightModeli(GL_LIGHT_MODEL_TWO_SIDE, rng.bool().into());
    glLightModeli(GL_LIGHT_MODEL_LOCAL_VIEWER, rng.bool().into());
    glMaterialf(GL_FRONT_AND_BACK, GL_SHININESS, rng.between(0.0..=60.0));
    glPointSize(rng.between(1.0..=9.0));
    glLineWidth(rng.pick(&[1.0, 1.0, 3.5]));
    choose_texturing(rng);
}

fn draw_geometry(rng: &mut Rng) {
    let (vertices, spread) = rng.pick(&[(6, 4.0), (12, 1.5), (150, 0.15)]);
    glLoadIdentity();
    glTranslatef(rng.between(-1.5..=1.5), rng.between(-1.5..=1.5), rng.between(-5.0..=-2.0));
    glRotatef(rng.between(0.0..=360.0), rng.f32(), rng.f32(), 1.0);
    glBegin(rng.u32(GL_POINTS..=GL_POLYGON));
    for _ in 0..vertices {
        let [red, green, blue, alpha] = random_color(rng);
        let [x, y, z] = from_fn(|_| rng.between(-spread..=spread));
        glColor4f(red, green, blue, alpha);
        glNormal3f(blue - 0.5, red - 0.5, green);
        glTexCoord3f(x * 2.0, y + red, z);
        glMultiTexCoord3f(GL_TEXTURE1, y, z * 0.3, x);
        glVertex3f(x, y, z);
    }
    glEnd();
}

fn copy_a_rectangle(rng: &mut Rng) {
    glPixelZoom(rng.pick(&[1.0, 1.7, -0.6]), rng.pick(&[1.0, -1.3]));
    glPixelTransferf(GL_GREEN_SCALE, rng.pick(&[1.0, 0.77]));
    set_enabled(GL_CONVOLUTION_2D, rng.one_in(3));
    glWindowPos3f(rng.between(0.0..=200.0), rng.between(0.0..=200.0), rng.f32());
    glCopyPixels(rng.i32(0..200), rng.i32(0..100), 130, 110, GL_COLOR);
}

fn set_up_scene(rng: &mut Rng) {
    load_textures(rng);
    glMatrixMode(GL_PROJECTION);
    glFrustum(-0.7, 0.7, -0.5, 0.5, 1.0, 8.0);
    glMatrixMode(GL_MODELVIEW);
    glFogf(GL_FOG_DENSITY, 0.2);
    glFogf(GL_FOG_END, 7.0);
    glAlphaFunc(GL_GREATER, 0.3);
    glStencilFunc(GL_GREATER, 2, 0xff);
    glStencilOp(GL_INVERT, GL_DECR, GL_INCR);
    glLogicOp(GL_XOR);
    glLineStipple(2, 0x3c5a);
    glPolygonOffset(1.5, 2.0);
    glLightf(GL_LIGHT1, GL_SPOT_CUTOFF, 60.0);
    glLightf(GL_LIGHT1, GL_SPOT_EXPONENT, 3.3);
    glLightf(GL_LIGHT1, GL_QUADRATIC_ATTENUATION, 0.05);
    let kernel: [f32; 15] = from_fn(|_| rng.between(-0.1..=0.25));
    // SAFETY: each array has the length that its parameter needs.
    unsafe {
        glLightfv(GL_LIGHT1, GL_POSITION, [0.5, 1.0, 0.0, 1.0].as_ptr());
        glLightfv(GL_LIGHT1, GL_DIFFUSE, random_color(rng).as_ptr());
        glMaterialfv(GL_FRONT_AND_BACK, GL_SPECULAR, random_color(rng).as_ptr());
        glClipPlane(GL_CLIP_PLANE0, [1.0, 0.4, 0.1, 0.9].as_ptr());
        glConvolutionFilter2D(GL_CONVOLUTION_2D, GL_INTENSITY, 5, 3, GL_LUMINANCE, GL_FLOAT, kernel.as_ptr().cast());
    }
}

/// A hash of the colours, depths and stencil values of each frame.
fn hash_frames() -> String {
    let (canvas, mut rng) = (Canvas::rgba([WIDTH, HEIGHT]), Rng::with_seed(1));
    let (mut depth_stencil, mut colors_seen) = (vec![0u8; WIDTH * HEIGHT * 4], HashSet::new());
    set_up_scene(&mut rng);
    let hashes: [u64; FRAMES] = from_fn(|_| {
        glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
        for _ in 0..8 {
            choose_state(&mut rng);
            if rng.one_in(10) { copy_a_rectangle(&mut rng) } else { draw_geometry(&mut rng) }
        }
        let (width, height, pixels) = (WIDTH as i32, HEIGHT as i32, depth_stencil.as_mut_ptr().cast());
        // SAFETY: there are four bytes for each pixel.
        unsafe { glReadPixels(0, 0, width, height, GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8, pixels) };
        colors_seen.extend(canvas.finish().chunks(4).step_by(50).map(<[u8]>::to_vec));
        let mut hasher = DefaultHasher::new();
        hasher.write(canvas.finish());
        hasher.write(&depth_stencil);
        hasher.finish()
    });
    assert!(colors_seen.len() > 5000, "the frames are nearly empty");
    hashes.map(|hash| format!("{hash:016x}")).join(" ")
}

#[test]
fn a_varied_scene_has_the_same_bytes_on_every_level_and_thread_count() {
    let runs = on_every_level(&[1, 2, 5], hash_frames);
    for (run, hashes) in runs.iter().enumerate() {
        let frame = hashes.split(' ').zip(runs[0].split(' ')).position(|(hash, first)| hash != first);
        assert_eq!(frame, None, "run {run} differs from the first in this frame");
    }
}
