//! The pinned scenes of deep formats, and of the filters and depth modes that came with them.

use relicgl::*;

use super::catalogue::{Scenes, named};
use super::models::*;

pub fn add(scenes: &mut Scenes) {
    #[rustfmt::skip]
    let formats = named![GL_RGBA16F, GL_RGBA32F, GL_RG16, GL_RGBA8_SNORM, GL_R11F_G11F_B10F, GL_SRGB8_ALPHA8];
    scenes.each("deep-target", &formats, |rng, format| {
        enable(&[GL_FRAMEBUFFER_SRGB]);
        fog(GL_EXP);
        blend_over();
        off_screen(format, GL_DEPTH_COMPONENT32F, 0, || {
            scatter(rng, GL_TRIANGLE_STRIP);
            image(rng, GL_RGBA, GL_UNSIGNED_SHORT);
        });
    });
    scenes.add("deep-target-multisampled", |rng| off_screen(GL_RGBA16F, GL_DEPTH_COMPONENT32F, 4, || triangles(rng)));
    let textures = named![GL_RGBA16F, GL_RGB9_E5, GL_RG8_SNORM, GL_SRGB8, GL_COMPRESSED_RG_RGTC2];
    scenes.each("deep-texture", &textures, |rng, format| {
        texture(rng, GL_TEXTURE_2D, format, TRILINEAR, 0);
        landscape(rng, 1.0);
    });
    scenes.add("swizzled", |rng| {
        bilinear_texture(rng, GL_RGBA8);
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_SWIZZLE_R, GL_ALPHA as i32);
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_SWIZZLE_B, GL_ONE as i32);
        landscape(rng, 1.0);
    });
    scenes.add("anisotropic", |rng| {
        texture(rng, GL_TEXTURE_2D, GL_RGBA8, TRILINEAR, 0);
        glTexParameterf(GL_TEXTURE_2D, GL_TEXTURE_MAX_ANISOTROPY_EXT, 8.0);
        landscape(rng, 1.0);
    });
    scenes.add("seamless-cube", |rng| {
        glEnable(GL_TEXTURE_CUBE_MAP_SEAMLESS);
        texture(rng, GL_TEXTURE_CUBE_MAP, GL_RGBA8, TRILINEAR, 0);
        landscape(rng, 1.0);
    });
    scenes.add("clip-control", |rng| {
        glClipControl(GL_UPPER_LEFT, GL_ZERO_TO_ONE);
        triangles(rng);
    });
    scenes.add("depth-clamp", |rng| {
        glEnable(GL_DEPTH_CLAMP);
        glScalef(1.0, 1.0, 3.0);
        triangles(rng);
    });
    scenes.add("radial-fog", |rng| {
        fog(GL_EXP);
        glFogi(GL_FOG_DISTANCE_MODE_NV, GL_EYE_RADIAL_NV as i32);
        triangles(rng);
    });
}
