//! An off-screen context, and a way to run a test again under other settings.

use std::ops::RangeInclusive;
use std::process::Command;

use fastrand::Rng;
use relicgl::*;

/// A current OSMesa context and the memory that it draws into.
pub struct Canvas {
    context: OSMesaContext,
    memory: Vec<u8>,
}

impl Canvas {
    /// The colour buffer starts with the bytes of `memory`, which must hold an image of that size and format.
    pub fn new(format: GLenum, [width, height]: [usize; 2], mut memory: Vec<u8>) -> Self {
        let context = OSMesaCreateContextExt(format, 24, 8, 16, std::ptr::null_mut());
        let ty = if format == OSMESA_RGB_565 { GL_UNSIGNED_SHORT_5_6_5 } else { GL_UNSIGNED_BYTE };
        // SAFETY: the memory holds the image, and outlives the context.
        let bound = unsafe { OSMesaMakeCurrent(context, memory.as_mut_ptr().cast(), ty, width as i32, height as i32) };
        assert_ne!(bound, 0);
        Self { context, memory }
    }

    pub fn rgba(size: [usize; 2]) -> Self {
        Self::new(OSMESA_RGBA, size, vec![0; size[0] * size[1] * 4])
    }

    /// The colour buffer once all drawing is done, which must have raised no error.
    pub fn finish(&self) -> &[u8] {
        glFinish();
        assert_eq!(glGetError(), GL_NO_ERROR);
        &self.memory
    }
}

impl Drop for Canvas {
    fn drop(&mut self) {
        OSMesaDestroyContext(self.context);
    }
}

/// The values of `RELICGL_SIMD` that differ on this processor.
pub fn vector_levels() -> Vec<&'static str> {
    #[cfg(any(target_arch = "x86", target_arch = "x86_64"))]
    let levels = [
        ("sse2", true),
        ("sse4.2", is_x86_feature_detected!("sse4.2")),
        ("avx2", is_x86_feature_detected!("avx2")),
        ("avx512", is_x86_feature_detected!("avx512vbmi2")),
    ];
    #[cfg(not(any(target_arch = "x86", target_arch = "x86_64")))]
    let levels = [("neon", true)];
    levels.into_iter().filter_map(|(name, present)| present.then_some(name)).collect()
}

/// `TEST_RUNNER` names the emulator that it runs under, if any.
fn this_program() -> Command {
    let program = std::env::current_exe().unwrap();
    let Some(runner) = std::env::var_os("TEST_RUNNER") else { return Command::new(program) };
    let mut command = Command::new(runner);
    command.arg(program);
    command
}

/// Runs `body` on each vector level with each of the thread counts, and returns what each run gave.
///
/// The library reads those settings once, so each run is a new process that executes the calling test alone. The
/// narrow levels interpret shaders, and the wide ones generate their code at once.
pub fn on_every_level(thread_counts: &[usize], body: impl Fn() -> String) -> Vec<String> {
    const IS_RERUN: &str = "RENDERING_TEST_RERUN";
    const MARK: &str = "result of the run:";
    if std::env::var_os(IS_RERUN).is_some() {
        println!("{MARK}{}", body());
        std::process::exit(0);
    }
    let test = std::thread::current().name().expect("a test's thread has its name").to_owned();
    let run = |level: &str, threads: &usize| {
        let output = this_program()
            .args(["--exact", &test, "--nocapture"])
            .envs([(IS_RERUN, "1"), ("RELICGL_DEBUG", "1"), ("RELICGL_SIMD", level), ("RELICGL_JIT", "eager")])
            .env("RELICGL_THREADS", threads.to_string())
            .output()
            .unwrap();
        let (printed, complaints) = (String::from_utf8_lossy(&output.stdout), String::from_utf8_lossy(&output.stderr));
        assert!(output.status.success(), "on {level} with {threads} threads: {}\n{complaints}", output.status);
        printed.split_once(MARK).expect("the run reached its end").1.trim().to_owned()
    };
    vector_levels().into_iter().flat_map(|level| thread_counts.iter().map(move |threads| run(level, threads))).collect()
}

/// Random choices that the tests make.
pub trait Choose {
    fn pick<T: Copy>(&mut self, choices: &[T]) -> T;
    fn one_in(&mut self, cases: u32) -> bool;
    fn between(&mut self, range: RangeInclusive<f32>) -> f32;
    fn bytes(&mut self, count: usize) -> Vec<u8>;
}

impl Choose for Rng {
    fn pick<T: Copy>(&mut self, choices: &[T]) -> T {
        choices[self.u32(..choices.len() as u32) as usize]
    }

    fn one_in(&mut self, cases: u32) -> bool {
        self.u32(..cases) == 0
    }

    fn between(&mut self, range: RangeInclusive<f32>) -> f32 {
        range.start() + (range.end() - range.start()) * self.f32()
    }

    fn bytes(&mut self, count: usize) -> Vec<u8> {
        let mut bytes = vec![0; count];
        self.fill(&mut bytes);
        bytes
    }
}

pub fn set_enabled(capability: GLenum, enabled: bool) {
    if enabled { glEnable(capability) } else { glDisable(capability) }
}
