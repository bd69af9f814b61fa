//! The geometry, images and framebuffers that the scenes are made of.

use std::array::from_fn;

use fastrand::Rng;
use relicgl::*;

use super::{HEIGHT, WIDTH};
use crate::support::Choose;

pub const SIZE: [i32; 2] = [WIDTH as i32, HEIGHT as i32];

pub const TRILINEAR: [GLenum; 2] = [GL_LINEAR_MIPMAP_LINEAR, GL_LINEAR];

pub fn set_up_view() {
    glMatrixMode(GL_PROJECTION);
    glFrustum(-0.7, 0.7, -0.5, 0.5, 1.0, 9.0);
    glMatrixMode(GL_MODELVIEW);
    glEnable(GL_DEPTH_TEST);
    glClearColor(0.1, 0.2, 0.3, 0.9);
    glClearStencil(1);
    clear();
}

fn clear() {
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
}

pub fn enable(capabilities: &[GLenum]) {
    capabilities.iter().for_each(|&capability| glEnable(capability));
}

/// Primitives of every size, some of which leave the view volume, with every attribute varying.
pub fn scatter(rng: &mut Rng, mode: GLenum) {
    for (groups, vertices, spread) in [(1, 6, 3.5), (4, 8, 0.9), (12, 12, 0.15)] {
        for _ in 0..groups {
            glLoadIdentity();
            glTranslatef(rng.between(-1.8..=1.8), rng.between(-1.2..=1.2), rng.between(-5.0..=-2.5));
            glRotatef(rng.between(0.0..=360.0), rng.f32(), rng.f32(), 1.0);
            glBegin(mode);
            for _ in 0..vertices {
                let [red, green, blue, alpha] = from_fn(|_| rng.f32());
                let [x, y, z] = from_fn(|_| rng.between(-spread..=spread));
                glColor4f(red, green, blue, alpha);
                glSecondaryColor3f(alpha * 0.4, blue * 0.3, red * 0.2);
                glIndexf(red * 255.0);
                glFogCoordf(green * 6.0);
                glNormal3f(blue - 0.5, red - 0.5, green);
                glTexCoord3f(x + 0.3, y + red * 0.1, z + 0.5);
                glMultiTexCoord4f(GL_TEXTURE1, y, z * 0.3, x, 1.0 + alpha);
                glVertex3f(x, y, z);
            }
            glEnd();
        }
    }
    glLoadIdentity();
}

pub fn triangles(rng: &mut Rng) {
    scatter(rng, GL_TRIANGLES);
}

/// A floor that passes through every level of detail, under scattered triangles. `scale` is that of its coordinates.
pub fn landscape(rng: &mut Rng, scale: f32) {
    glColor4f(1.0, 0.9, 0.8, 0.9);
    glBegin(GL_QUADS);
    for [x, z] in [[-6.0, -0.5], [6.0, -0.5], [6.0, -8.9], [-6.0, -8.9]] {
        glTexCoord3f((x * 0.45 + z * 0.1) * scale, (z * 0.8 + 1.9) * scale, 0.55 + x * 0.07);
        glMultiTexCoord2f(GL_TEXTURE1, x * 0.2, z * 0.2);
        glVertex3f(x, -0.6 - z * 0.02 + x * 0.04, z);
    }
    glEnd();
    triangles(rng);
}

/// A sphere-like mesh of triangles a few pixels wide: enough work for every thread.
pub fn fine_mesh() {
    const STEPS: usize = 90;
    glTranslatef(0.0, 0.0, -2.6);
    for row in 0..STEPS {
        glBegin(GL_TRIANGLE_STRIP);
        for (column, row) in (0..=STEPS).flat_map(|column| [(column, row + 1), (column, row)]) {
            let [x, y] = [column, row].map(|step| step as f32 * 2.0 / STEPS as f32 - 1.0);
            let z = 1.0 - (x * x + y * y) * 0.7;
            glNormal3f(x, y, z);
            glTexCoord2f(x, y);
            glVertex3f(x, y, z * 0.8);
        }
        glEnd();
    }
    glLoadIdentity();
}

/// Binds and enables a texture of noise, with mipmaps unless it is a rectangle.
pub fn texture(rng: &mut Rng, target: GLenum, internal: GLenum, [minify, magnify]: [GLenum; 2], border: i32) {
    let (format, ty) = match internal {
        GL_DEPTH_COMPONENT16 | GL_DEPTH_COMPONENT24 => (GL_DEPTH_COMPONENT, GL_UNSIGNED_SHORT),
        GL_COLOR_INDEX8_EXT => (GL_COLOR_INDEX, GL_UNSIGNED_BYTE),
        _ => (GL_RGBA, GL_UNSIGNED_SHORT),
    };
    glBindTexture(target, rng.u32(1..));
    glEnable(target);
    glTexParameteri(target, GL_GENERATE_MIPMAP, (target != GL_TEXTURE_RECTANGLE_ARB).into());
    glTexParameteri(target, GL_TEXTURE_MIN_FILTER, minify as i32);
    glTexParameteri(target, GL_TEXTURE_MAG_FILTER, magnify as i32);
    let (internal, side) = (internal as i32, |size: i32| size + 2 * border);
    let faces = if target == GL_TEXTURE_CUBE_MAP { 6 } else { 1 };
    for face in 0..faces {
        let noise = rng.bytes(64 * 64 * 8);
        let texels = noise.as_ptr().cast();
        // SAFETY: no image is larger than the noise, and a colour has four components.
        unsafe {
            glTexParameterfv(target, GL_TEXTURE_BORDER_COLOR, [0.9, 0.3, 0.1, 0.6].as_ptr());
            match target {
                GL_TEXTURE_1D => glTexImage1D(target, 0, internal, side(64), border, format, ty, texels),
                GL_TEXTURE_3D => {
                    glTexImage3D(target, 0, internal, side(8), side(16), side(4), border, format, ty, texels);
                }
                GL_TEXTURE_CUBE_MAP => {
                    let face = GL_TEXTURE_CUBE_MAP_POSITIVE_X + face;
                    glTexImage2D(face, 0, internal, side(32), side(32), border, format, ty, texels);
                }
                _ => glTexImage2D(target, 0, internal, side(32), side(44), border, format, ty, texels),
            }
        }
    }
}

pub fn bilinear_texture(rng: &mut Rng, internal: GLenum) {
    texture(rng, GL_TEXTURE_2D, internal, [GL_LINEAR; 2], 0);
}

pub fn lights() {
    enable(&[GL_LIGHTING, GL_LIGHT0, GL_LIGHT1, GL_NORMALIZE]);
    glMaterialf(GL_FRONT_AND_BACK, GL_SHININESS, 12.5);
    glLightf(GL_LIGHT1, GL_QUADRATIC_ATTENUATION, 0.03);
    // SAFETY: each array has the four values that its parameter needs.
    unsafe {
        glLightfv(GL_LIGHT1, GL_POSITION, [0.5, 1.0, 0.0, 1.0].as_ptr());
        glLightfv(GL_LIGHT1, GL_DIFFUSE, [0.9, 0.5, 0.2, 1.0].as_ptr());
        glLightfv(GL_LIGHT1, GL_SPECULAR, [0.3, 0.9, 0.6, 1.0].as_ptr());
        glMaterialfv(GL_FRONT_AND_BACK, GL_SPECULAR, [0.7, 0.7, 0.8, 1.0].as_ptr());
        glMaterialfv(GL_BACK, GL_DIFFUSE, [0.2, 0.3, 0.9, 0.7].as_ptr());
    }
}

pub fn fog(mode: GLenum) {
    glEnable(GL_FOG);
    glFogi(GL_FOG_MODE, mode as i32);
    glFogf(GL_FOG_DENSITY, 0.2);
    glFogf(GL_FOG_END, 7.0);
    glFogf(GL_FOG_INDEX, 40.0);
    // SAFETY: a colour has four components.
    unsafe { glFogfv(GL_FOG_COLOR, [0.8, 0.7, 0.5, 1.0].as_ptr()) };
}

pub fn blend_over() {
    glEnable(GL_BLEND);
    glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
}

/// A rectangle of noise, at a raster position among the triangles.
pub fn image(rng: &mut Rng, format: GLenum, ty: GLenum) {
    let noise = rng.bytes(90 * 70 * 8);
    glRasterPos3f(-1.5, -1.0, -3.5);
    // SAFETY: no type that the scenes use has more than eight bytes a pixel.
    unsafe { glDrawPixels(90, 70, format, ty, noise.as_ptr().cast()) };
}

pub fn bitmap(rng: &mut Rng) {
    let noise = rng.bytes(12 * 60);
    glColor4f(0.9, 0.8, 0.1, 0.6);
    glRasterPos3f(0.3, -0.5, -3.5);
    // SAFETY: a row of 77 bits is padded to 12 bytes.
    unsafe { glBitmap(77, 60, 1.5, 2.0, 0.0, 0.0, noise.as_ptr()) };
}

/// Draws into renderbuffers, and copies their colours to the window.
pub fn off_screen(color: GLenum, depth: GLenum, samples: i32, draw: impl FnOnce()) {
    let [width, height] = SIZE;
    let depth_point = if depth == GL_DEPTH24_STENCIL8 { GL_DEPTH_STENCIL_ATTACHMENT } else { GL_DEPTH_ATTACHMENT };
    glBindFramebuffer(GL_FRAMEBUFFER, 1);
    for (name, format, point) in [(1, color, GL_COLOR_ATTACHMENT0), (2, depth, depth_point)] {
        glBindRenderbuffer(GL_RENDERBUFFER, name);
        glRenderbufferStorageMultisample(GL_RENDERBUFFER, samples, format, width, height);
        glFramebufferRenderbuffer(GL_FRAMEBUFFER, point, GL_RENDERBUFFER, name);
    }
    clear();
    draw();
    glBindFramebuffer(GL_DRAW_FRAMEBUFFER, 0);
    let others = if depth == GL_DEPTH24_STENCIL8 { GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT } else { 0 };
    glBlitFramebuffer(0, 0, width, height, 0, 0, width, height, GL_COLOR_BUFFER_BIT | others, GL_NEAREST);
    glBindFramebuffer(GL_FRAMEBUFFER, 0);
}
