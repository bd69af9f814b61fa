//! Random shaders draw what their own evaluator says, on every vector level. `SHADER_SEEDS` sets how many there are.

use std::ffi::{CStr, CString};

use fastrand::Rng;
use relicgl::*;
use relicgl_random_shaders::{Outcome, Program, Scalar, Uniform, Version};

use crate::support::{Canvas, Choose, on_every_level};

/// Each pixel gets a point with a seed of its own, so neighbouring lanes take different paths.
const SIDE: usize = 6;
const BACKGROUND: [f32; 4] = [1.0; 4];

fn link(model: &Program) -> GLuint {
    let program = glCreateProgram();
    for (stage, source) in [(GL_VERTEX_SHADER, model.vertex_source()), (GL_FRAGMENT_SHADER, model.fragment_source())] {
        let shader = glCreateShader(stage);
        // SAFETY: there is one string, of this length.
        unsafe { glShaderSource(shader, 1, &source.as_ptr().cast(), &(source.len() as GLint)) };
        glCompileShader(shader);
        glAttachShader(program, shader);
        glDeleteShader(shader);
    }
    glLinkProgram(program);
    program
}

fn set_uniform(program: GLuint, uniform: &Uniform) {
    let name = CString::new(&*uniform.name).unwrap();
    let words = uniform.words.as_ptr();
    let row = uniform.rows - 1;
    // SAFETY: the name ends in a NUL, and the words are one value of the type.
    unsafe {
        let location = glGetUniformLocation(program, name.as_ptr());
        match (uniform.scalar, uniform.columns) {
            (Scalar::Float, 1) => {
                [glUniform1fv, glUniform2fv, glUniform3fv, glUniform4fv][row](location, 1, words.cast())
            }
            (Scalar::Uint, _) => [glUniform1uiv, glUniform2uiv, glUniform3uiv, glUniform4uiv][row](location, 1, words),
            (_, 1) => [glUniform1iv, glUniform2iv, glUniform3iv, glUniform4iv][row](location, 1, words.cast()),
            (_, columns) => {
                let setters = [
                    [glUniformMatrix2fv, glUniformMatrix2x3fv, glUniformMatrix2x4fv],
                    [glUniformMatrix3x2fv, glUniformMatrix3fv, glUniformMatrix3x4fv],
                    [glUniformMatrix4x2fv, glUniformMatrix4x3fv, glUniformMatrix4fv],
                ];
                setters[columns - 2][row - 1](location, 1, 0, words.cast());
            }
        }
    }
}

/// # Safety
/// The array must outlive the draw.
unsafe fn set_array<const N: usize>(program: GLuint, name: &CStr, array: &[[f32; N]]) {
    // SAFETY: the name ends in a NUL, and the caller keeps the array.
    unsafe {
        let location = glGetAttribLocation(program, name.as_ptr()) as GLuint;
        glVertexAttribPointer(location, N as GLint, GL_FLOAT, 0, 0, array.as_ptr().cast());
        glEnableVertexAttribArray(location);
    }
}

fn draw(model: &Program, seeds: &[[f32; 4]]) -> Vec<[f32; 4]> {
    let program = link(model);
    glUseProgram(program);
    model.uniforms().iter().for_each(|uniform| set_uniform(program, uniform));
    let centre = |pixel: usize| (2 * pixel + 1) as f32 / SIDE as f32 - 1.0;
    let positions: Vec<_> = (0..seeds.len()).map(|point| [centre(point % SIDE), centre(point / SIDE)]).collect();
    let mut pixels = vec![[0.0; 4]; SIDE * SIDE];
    glClear(GL_COLOR_BUFFER_BIT);
    // SAFETY: the arrays have a vertex for each point, and `pixels` holds the image.
    unsafe {
        set_array(program, c"position", &positions);
        set_array(program, c"seed", seeds);
        glDrawArrays(GL_POINTS, 0, seeds.len() as GLsizei);
        glReadPixels(0, 0, SIDE as GLsizei, SIDE as GLsizei, GL_RGBA, GL_FLOAT, pixels.as_mut_ptr().cast());
    }
    glDeleteProgram(program);
    pixels
}

fn check(version: Version) {
    on_every_level(&[1], || {
        let canvas = Canvas::rgba([SIDE; 2]);
        glBindRenderbuffer(GL_RENDERBUFFER, 1);
        glRenderbufferStorage(GL_RENDERBUFFER, GL_RGBA32F, SIDE as GLsizei, SIDE as GLsizei);
        glBindFramebuffer(GL_FRAMEBUFFER, 1);
        glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_RENDERBUFFER, 1);
        glClearColor(1.0, 1.0, 1.0, 1.0);
        for seed in 0..std::env::var("SHADER_SEEDS").map_or(60, |count| count.parse().unwrap()) {
            let model = Program::new(version, seed);
            let mut rng = Rng::with_seed(seed);
            let points = [[(); 4]; SIDE * SIDE].map(|point| point.map(|()| rng.between(-4.0..=4.0)));
            let pixels = draw(&model, &points);
            canvas.finish();
            for (point, pixel) in points.into_iter().zip(pixels) {
                let Some(expected) = model.evaluate(point) else { continue };
                let found = if pixel == BACKGROUND { Outcome::Discarded } else { Outcome::Color(pixel) };
                assert_eq!(
                    found,
                    expected,
                    "seed {seed}, {point:?}:\n{}\n{}",
                    model.vertex_source(),
                    model.fragment_source()
                );
            }
        }
        String::new()
    });
}

#[test]
fn glsl_120_draws_what_the_model_says() {
    check(Version::Glsl120);
}

#[test]
fn glsl_330_draws_what_the_model_says() {
    check(Version::Glsl330);
}
