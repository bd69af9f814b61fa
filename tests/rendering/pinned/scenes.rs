//! The pinned scenes. Each starts in a new context, with random numbers that follow from its name.

use fastrand::Rng;
use relicgl::*;

use super::catalogue::{Scene, Scenes, named};
use super::models::*;
use crate::support::Choose;

pub fn all() -> Vec<Scene> {
    let mut scenes = Scenes::default();
    for add in [
        primitives,
        vertices,
        sampling,
        texturing,
        fragments,
        pixels,
        buffers,
        multisampling,
        super::deep::add,
        super::shaders::add,
    ] {
        add(&mut scenes);
    }
    scenes.0
}

const STYLED: &[(&str, GLenum)] = &named![GL_POINTS, GL_LINE_STRIP, GL_QUADS];

fn widen(width: f32) {
    glPointSize(width * 2.0);
    glLineWidth(width);
}

fn smooth() {
    enable(&[GL_POINT_SMOOTH, GL_LINE_SMOOTH, GL_POLYGON_SMOOTH]);
    blend_over();
}

fn stipple(rng: &mut Rng) {
    enable(&[GL_LINE_STIPPLE, GL_POLYGON_STIPPLE]);
    glLineStipple(2, 0x3C5A);
    // SAFETY: the pattern has 32 rows of four bytes.
    unsafe { glPolygonStipple(rng.bytes(128).as_ptr()) };
}

fn sprites(rng: &mut Rng) {
    bilinear_texture(rng, GL_RGBA8);
    glEnable(GL_POINT_SPRITE);
    glTexEnvi(GL_POINT_SPRITE, GL_COORD_REPLACE, 1);
    glPointSize(13.3);
    scatter(rng, GL_POINTS);
}

fn primitives(scenes: &mut Scenes) {
    #[rustfmt::skip]
    let modes = named![GL_POINTS, GL_LINES, GL_LINE_LOOP, GL_LINE_STRIP, GL_TRIANGLES, GL_TRIANGLE_STRIP, GL_TRIANGLE_FAN,
        GL_QUADS, GL_QUAD_STRIP, GL_POLYGON];
    scenes.each("shaded", &modes, scatter);
    scenes.each("flat", &modes[1..], |rng, mode| {
        glShadeModel(GL_FLAT);
        scatter(rng, mode);
    });
    scenes.each("wide", &STYLED[..2], |rng, mode| {
        widen(3.4);
        scatter(rng, mode);
    });
    scenes.each("smooth", STYLED, |rng, mode| {
        smooth();
        widen(2.3);
        scatter(rng, mode);
    });
    scenes.each("smooth-thin", &STYLED[..2], |rng, mode| {
        smooth();
        widen(0.4);
        scatter(rng, mode);
    });
    scenes.each("stippled", &STYLED[1..], |rng, mode| {
        stipple(rng);
        scatter(rng, mode);
    });
    scenes.each("polygon-mode", &named![GL_POINT, GL_LINE], |rng, mode| {
        glPolygonMode(GL_FRONT_AND_BACK, mode);
        widen(1.5);
        scatter(rng, GL_TRIANGLE_STRIP);
    });
    scenes.add("polygon-offset", |rng| {
        enable(&[GL_POLYGON_OFFSET_FILL, GL_POLYGON_OFFSET_LINE]);
        glPolygonOffset(1.5, 20.0);
        glPolygonMode(GL_BACK, GL_LINE);
        triangles(rng);
    });
    scenes.each("cull", &named![GL_FRONT, GL_BACK], |rng, face| {
        glEnable(GL_CULL_FACE);
        glCullFace(face);
        triangles(rng);
    });
    scenes.add("sprites", sprites);
    scenes.add("attenuated-points", |rng| {
        // SAFETY: there are three coefficients.
        unsafe { glPointParameterfv(GL_POINT_DISTANCE_ATTENUATION, [0.2, 0.1, 0.3].as_ptr()) };
        glPointSize(18.0);
        scatter(rng, GL_POINTS);
    });
}

fn vertices(scenes: &mut Scenes) {
    scenes.add("lit-mesh", |_| {
        lights();
        fine_mesh();
    });
    scenes.each("light-model", &named![GL_LIGHT_MODEL_TWO_SIDE, GL_LIGHT_MODEL_LOCAL_VIEWER], |rng, option| {
        lights();
        glLightModeli(option, 1);
        triangles(rng);
    });
    scenes.add("spotlight-and-colour-material", |rng| {
        lights();
        glEnable(GL_COLOR_MATERIAL);
        glLightf(GL_LIGHT1, GL_SPOT_CUTOFF, 35.0);
        glLightf(GL_LIGHT1, GL_SPOT_EXPONENT, 3.3);
        triangles(rng);
    });
    scenes.add("separate-specular", |rng| {
        lights();
        glLightModeli(GL_LIGHT_MODEL_COLOR_CONTROL, GL_SEPARATE_SPECULAR_COLOR as i32);
        bilinear_texture(rng, GL_RGB8);
        fine_mesh();
    });
    let generators = named![GL_OBJECT_LINEAR, GL_EYE_LINEAR, GL_SPHERE_MAP, GL_NORMAL_MAP, GL_REFLECTION_MAP];
    scenes.each("texgen", &generators, |rng, mode| {
        bilinear_texture(rng, GL_RGBA8);
        enable(&[GL_TEXTURE_GEN_S, GL_TEXTURE_GEN_T]);
        glTexGeni(GL_S, GL_TEXTURE_GEN_MODE, mode as i32);
        glTexGeni(GL_T, GL_TEXTURE_GEN_MODE, mode as i32);
        glMatrixMode(GL_TEXTURE);
        glRotatef(20.0, 0.0, 0.0, 1.0);
        glMatrixMode(GL_MODELVIEW);
        triangles(rng);
    });
    scenes.each("clip-plane", STYLED, |rng, mode| {
        glEnable(GL_CLIP_PLANE2);
        // SAFETY: a plane has four coefficients.
        unsafe { glClipPlane(GL_CLIP_PLANE2, [1.0, 0.4, 0.1, 0.9].as_ptr()) };
        scatter(rng, mode);
    });
    scenes.add("viewport-and-scissor", |rng| {
        glViewport(-21, 13, 190, 120);
        glDepthRange(0.8, 0.1);
        glEnable(GL_SCISSOR_TEST);
        glScissor(7, 31, 150, 111);
        triangles(rng);
    });
}

fn sampling(scenes: &mut Scenes) {
    #[rustfmt::skip]
    let filters = named![GL_NEAREST, GL_LINEAR, GL_NEAREST_MIPMAP_NEAREST, GL_LINEAR_MIPMAP_NEAREST,
        GL_NEAREST_MIPMAP_LINEAR, GL_LINEAR_MIPMAP_LINEAR];
    scenes.each("filter", &filters, |rng, minify| {
        let magnify = if minify == GL_NEAREST { GL_NEAREST } else { GL_LINEAR };
        texture(rng, GL_TEXTURE_2D, GL_RGBA8, [minify, magnify], 0);
        landscape(rng, 1.0);
    });
    let wraps = named![GL_MIRRORED_REPEAT, GL_CLAMP, GL_CLAMP_TO_EDGE, GL_CLAMP_TO_BORDER];
    for (topic, filter) in [("nearest", GL_NEAREST), ("linear", GL_LINEAR)] {
        scenes.each(topic, &wraps, move |rng, wrap| {
            texture(rng, GL_TEXTURE_2D, GL_RGBA8, [filter; 2], 0);
            glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, wrap as i32);
            glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_T, wrap as i32);
            landscape(rng, 1.0);
        });
    }
    let targets = named![GL_TEXTURE_1D, GL_TEXTURE_2D, GL_TEXTURE_3D, GL_TEXTURE_CUBE_MAP];
    for (topic, filters, border) in
        [("linear", [GL_LINEAR; 2], 0), ("trilinear", TRILINEAR, 0), ("border", [GL_LINEAR; 2], 1)]
    {
        scenes.each(topic, &targets, move |rng, target| {
            texture(rng, target, GL_RGBA8, filters, border);
            glTexParameteri(target, GL_TEXTURE_WRAP_S, GL_CLAMP as i32);
            landscape(rng, 1.0);
        });
    }
    scenes.add("rectangle", |rng| {
        texture(rng, GL_TEXTURE_RECTANGLE_ARB, GL_RGBA8, [GL_LINEAR; 2], 0);
        landscape(rng, 20.0);
    });
    scenes.add("biased-detail", |rng| {
        texture(rng, GL_TEXTURE_2D, GL_RGBA8, TRILINEAR, 0);
        glTexParameterf(GL_TEXTURE_2D, GL_TEXTURE_LOD_BIAS, 0.7);
        glTexParameterf(GL_TEXTURE_2D, GL_TEXTURE_MAX_LOD, 2.4);
        landscape(rng, 1.0);
    });
    #[rustfmt::skip]
    let formats = named![GL_ALPHA8, GL_LUMINANCE8, GL_LUMINANCE8_ALPHA8, GL_INTENSITY8, GL_RGB8, GL_RGB10_A2, GL_RGBA16,
        GL_COMPRESSED_RGB_S3TC_DXT1_EXT, GL_COMPRESSED_RGBA_S3TC_DXT5_EXT, GL_DEPTH_COMPONENT24];
    scenes.each("texture", &formats, |rng, format| {
        bilinear_texture(rng, format);
        blend_over();
        landscape(rng, 1.0);
    });
    scenes.add("texture-paletted", |rng| {
        bilinear_texture(rng, GL_COLOR_INDEX8_EXT);
        let palette = rng.bytes(1024);
        // SAFETY: there are 256 colours.
        unsafe { glColorTable(GL_TEXTURE_2D, GL_RGBA8, 256, GL_RGBA, GL_UNSIGNED_BYTE, palette.as_ptr().cast()) };
        landscape(rng, 1.0);
    });
    scenes.each("shadow", &named![GL_DEPTH_COMPONENT16, GL_DEPTH_COMPONENT24], |rng, format| {
        bilinear_texture(rng, format);
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_COMPARE_MODE, GL_COMPARE_R_TO_TEXTURE as i32);
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_CLAMP as i32);
        landscape(rng, 1.0);
    });
}

fn texturing(scenes: &mut Scenes) {
    let modes = named![GL_REPLACE, GL_DECAL, GL_BLEND, GL_ADD];
    for (topic, format) in [("rgba", GL_RGBA8), ("intensity", GL_INTENSITY8)] {
        scenes.each(topic, &modes, move |rng, mode| {
            bilinear_texture(rng, format);
            glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, mode as i32);
            // SAFETY: a colour has four components.
            unsafe { glTexEnvfv(GL_TEXTURE_ENV, GL_TEXTURE_ENV_COLOR, [0.2, 0.9, 0.4, 0.7].as_ptr()) };
            landscape(rng, 1.0);
        });
    }
    let functions = named![GL_MODULATE, GL_ADD, GL_ADD_SIGNED, GL_INTERPOLATE, GL_SUBTRACT, GL_DOT3_RGB, GL_DOT3_RGBA];
    for (topic, scale, count) in [("combine", 1.0, functions.len()), ("combine-scaled", 4.0, 1)] {
        scenes.each(topic, &functions[..count], move |rng, function| {
            bilinear_texture(rng, GL_RGBA8);
            glActiveTexture(GL_TEXTURE1);
            bilinear_texture(rng, GL_RGBA8);
            glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, GL_COMBINE as i32);
            glTexEnvi(GL_TEXTURE_ENV, GL_COMBINE_RGB, function as i32);
            glTexEnvi(GL_TEXTURE_ENV, GL_SRC2_RGB, GL_PRIMARY_COLOR as i32);
            glTexEnvi(GL_TEXTURE_ENV, GL_SRC1_ALPHA, GL_TEXTURE0 as i32);
            glTexEnvi(GL_TEXTURE_ENV, GL_OPERAND0_RGB, GL_ONE_MINUS_SRC_COLOR as i32);
            glTexEnvf(GL_TEXTURE_ENV, GL_RGB_SCALE, scale);
            landscape(rng, 1.0);
        });
    }
    scenes.add("colour-sum", |rng| {
        glEnable(GL_COLOR_SUM);
        triangles(rng);
    });
    scenes.each("fog", &named![GL_LINEAR, GL_EXP, GL_EXP2], |rng, mode| {
        fog(mode);
        landscape(rng, 1.0);
    });
    scenes.add("fog-coordinate", |rng| {
        fog(GL_LINEAR);
        glFogi(GL_FOG_COORD_SRC, GL_FOG_COORD as i32);
        triangles(rng);
    });
}

fn count_in_stencil() {
    glEnable(GL_STENCIL_TEST);
    glStencilFunc(GL_GREATER, 3, 0xFF);
    glStencilOp(GL_INVERT, GL_DECR_WRAP, GL_INCR);
}

fn test_alpha() {
    glEnable(GL_ALPHA_TEST);
    glAlphaFunc(GL_GREATER, 0.45);
}

fn fragments(scenes: &mut Scenes) {
    scenes.add("alpha-test", |rng| {
        test_alpha();
        bilinear_texture(rng, GL_RGBA8);
        landscape(rng, 1.0);
    });
    scenes.add("stencil", |rng| {
        count_in_stencil();
        scatter(rng, GL_TRIANGLE_STRIP);
    });
    scenes.each("depth", &named![GL_GEQUAL, GL_NOTEQUAL, GL_ALWAYS], |rng, function| {
        triangles(rng);
        glDepthFunc(function);
        triangles(rng);
    });
    let factors = named![GL_ONE, GL_SRC_ALPHA, GL_DST_COLOR, GL_CONSTANT_COLOR, GL_SRC_ALPHA_SATURATE];
    scenes.each("blend", &factors, |rng, factor| {
        glEnable(GL_BLEND);
        glBlendColor(0.3, 0.6, 0.9, 0.5);
        glBlendFunc(factor, GL_ONE);
        scatter(rng, GL_TRIANGLE_STRIP);
    });
    scenes.each("blend", &named![GL_FUNC_SUBTRACT, GL_FUNC_REVERSE_SUBTRACT, GL_MIN, GL_MAX], |rng, equation| {
        blend_over();
        glBlendEquationSeparate(equation, GL_FUNC_ADD);
        scatter(rng, GL_TRIANGLE_STRIP);
    });
    scenes.each("logic", &named![GL_XOR, GL_OR_INVERTED], |rng, operation| {
        glEnable(GL_COLOR_LOGIC_OP);
        glLogicOp(operation);
        triangles(rng);
    });
    scenes.add("write-masks", |rng| {
        triangles(rng);
        glColorMask(1, 0, 1, 0);
        glDepthMask(0);
        triangles(rng);
    });
}

fn pixels(scenes: &mut Scenes) {
    scenes.add("rectangles-among-triangles", |rng| {
        triangles(rng);
        blend_over();
        image(rng, GL_RGBA, GL_UNSIGNED_BYTE);
        bitmap(rng);
    });
    scenes.add("rectangles-fogged-and-textured", |rng| {
        fog(GL_EXP);
        bilinear_texture(rng, GL_RGB8);
        image(rng, GL_RGB, GL_UNSIGNED_SHORT_5_6_5);
        bitmap(rng);
    });
    scenes.each("rectangle-of", &named![GL_DEPTH_COMPONENT, GL_STENCIL_INDEX], |rng, format| {
        triangles(rng);
        image(rng, format, GL_UNSIGNED_SHORT);
    });
    scenes.add("zoom-and-transfer", |rng| {
        glPushAttrib(GL_PIXEL_MODE_BIT);
        glDisable(GL_DEPTH_TEST);
        glPixelZoom(1.7, 1.3);
        glPixelTransferf(GL_GREEN_SCALE, 0.77);
        glPixelTransferf(GL_BLUE_BIAS, 0.1);
        image(rng, GL_BGRA, GL_UNSIGNED_SHORT);
        glPopAttrib();
    });
    scenes.add("convolved-copy", |rng| {
        triangles(rng);
        let kernel: [f32; 15] = std::array::from_fn(|_| rng.between(-0.1..=0.25));
        // SAFETY: the kernel has five by three values.
        unsafe {
            glConvolutionFilter2D(GL_CONVOLUTION_2D, GL_INTENSITY, 5, 3, GL_RED, GL_FLOAT, kernel.as_ptr().cast())
        };
        glEnable(GL_CONVOLUTION_2D);
        glWindowPos2i(60, 40);
        glCopyPixels(5, 10, 130, 100, GL_COLOR);
        glDisable(GL_CONVOLUTION_2D);
    });
    scenes.add("accumulation", |rng| {
        for operation in [GL_LOAD, GL_ACCUM] {
            triangles(rng);
            glAccum(operation, 0.4);
        }
        glAccum(GL_RETURN, 1.2);
    });
}

fn buffers(scenes: &mut Scenes) {
    let draw = |rng: &mut Rng| {
        fog(GL_LINEAR);
        blend_over();
        scatter(rng, GL_TRIANGLE_STRIP);
        bitmap(rng);
    };
    for format in named![OSMESA_BGRA, OSMESA_ARGB, OSMESA_RGB, OSMESA_BGR, OSMESA_RGB_565, OSMESA_COLOR_INDEX] {
        scenes.each("window", &[format], move |rng, _| draw(rng));
        scenes.0.last_mut().expect("it was just added").format = format.1;
    }
    let formats = named![GL_RGB8, GL_LUMINANCE8_ALPHA8, GL_INTENSITY8, GL_RGBA16];
    scenes.each("renderbuffer", &formats, move |rng, format| off_screen(format, GL_DEPTH_COMPONENT16, 0, || draw(rng)));
}

fn multisampled(draw: impl FnOnce()) {
    off_screen(GL_RGBA8, GL_DEPTH24_STENCIL8, 4, draw);
}

fn multisampling(scenes: &mut Scenes) {
    scenes.each("multisampled", STYLED, |rng, mode| {
        widen(1.7);
        multisampled(|| scatter(rng, mode));
    });
    scenes.each("multisampled-stippled", &STYLED[1..], |rng, mode| {
        stipple(rng);
        multisampled(|| scatter(rng, mode));
    });
    scenes.each("multisampling-off", STYLED, |rng, mode| {
        glDisable(GL_MULTISAMPLE);
        smooth();
        multisampled(|| scatter(rng, mode));
    });
    scenes.add("multisampled-mesh", |_| {
        lights();
        multisampled(fine_mesh);
    });
    scenes.add("multisampled-sprites", |rng| multisampled(|| sprites(rng)));
    let rules = named![GL_SAMPLE_ALPHA_TO_COVERAGE, GL_SAMPLE_ALPHA_TO_ONE, GL_SAMPLE_COVERAGE];
    scenes.each("multisampled", &rules, |rng, rule| {
        glEnable(rule);
        glSampleCoverage(0.7, 1);
        bilinear_texture(rng, GL_RGBA8);
        multisampled(|| landscape(rng, 1.0));
    });
    scenes.add("multisampled-tests-and-blending", |rng| {
        test_alpha();
        count_in_stencil();
        blend_over();
        glEnable(GL_POLYGON_OFFSET_FILL);
        glPolygonOffset(1.0, 3.0);
        multisampled(|| {
            scatter(rng, GL_TRIANGLE_STRIP);
            image(rng, GL_RGBA, GL_UNSIGNED_BYTE);
        });
    });
}
