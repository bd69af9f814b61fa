//! Two contexts that share their objects: of OSMesa, where the second may have the core profile, or of OpenGL ES.

use std::ffi::c_void;
use std::ptr::{null, null_mut};

use relicgl::egl::*;
use relicgl::*;

use super::Program;

const SIZES: &[(GLsizei, GLsizei)] = &[(32, 32), (33, 35), (7, 70), (1, 1), (61, 3), (64, 64), (259, 131)];
const FORMATS: &[GLenum] = &[OSMESA_RGBA, OSMESA_BGRA, OSMESA_ARGB, OSMESA_RGB, OSMESA_RGB_565, OSMESA_COLOR_INDEX];
const DEPTH_STENCIL_ACCUM: &[[GLint; 3]] = &[[24, 8, 16], [24, 8, 16], [16, 0, 0], [0, 0, 0], [32, 8, 0]];

#[derive(Clone, Copy)]
pub enum Contexts {
    OsMesa { pair: [OSMesaContext; 2], format: GLenum },
    Es { pair: [*mut c_void; 2], display: *mut c_void, config: *mut c_void },
}

impl Contexts {
    /// Each argument is any number, and chooses what its name says.
    pub fn new(api: usize, format: usize, depth: usize) -> Self {
        if api % 8 == 7 {
            return Self::of_es(format);
        }
        let (format, [depth, stencil, accum]) =
            (FORMATS[format % FORMATS.len()], DEPTH_STENCIL_ACCUM[depth % DEPTH_STENCIL_ACCUM.len()]);
        let first = OSMesaCreateContextExt(format, depth, stencil, accum, null_mut());
        let second = if api % 8 == 6 && format != OSMESA_COLOR_INDEX {
            let wishes = [OSMESA_FORMAT, format.cast_signed(), OSMESA_PROFILE, OSMESA_CORE_PROFILE];
            let version = [OSMESA_CONTEXT_MAJOR_VERSION, 3, OSMESA_CONTEXT_MINOR_VERSION, 3];
            // SAFETY: the list ends with a zero.
            unsafe { OSMesaCreateContextAttribs([&wishes[..], &version, &[0]].concat().as_ptr(), first) }
        } else {
            OSMesaCreateContextExt(format, 24, 8, 16, first)
        };
        assert!(!first.is_null() && !second.is_null());
        Self::OsMesa { pair: [first, second], format }
    }

    fn of_es(which: usize) -> Self {
        const SURFACELESS: i32 = 0x31DD;
        let wishes = [EGL_SURFACE_TYPE, EGL_PBUFFER_BIT, EGL_RENDERABLE_TYPE, EGL_OPENGL_ES2_BIT, EGL_NONE];
        let (mut configs, mut count) = ([null_mut(); 64], 0);
        // SAFETY: the lists end with `EGL_NONE`, and there is room for the configurations.
        unsafe {
            let display = eglGetPlatformDisplay(SURFACELESS, null_mut(), null());
            eglInitialize(display, null_mut(), null_mut());
            eglChooseConfig(display, wishes.as_ptr(), configs.as_mut_ptr(), 64, &raw mut count);
            let config = configs[which % count as usize];
            let create =
                |share| eglCreateContext(display, config, share, [EGL_CONTEXT_CLIENT_VERSION, 3, EGL_NONE].as_ptr());
            let first = create(null_mut());
            assert!(!first.is_null());
            Self::Es { pair: [first, create(first)], display, config }
        }
    }

    pub fn destroy(self) {
        match self {
            Self::OsMesa { pair, .. } => pair.into_iter().for_each(|context| gl!(OSMesaDestroyContext(context))),
            Self::Es { display, .. } => {
                gl!(eglMakeCurrent(display, null_mut(), null_mut(), null_mut()));
                gl!(eglTerminate(display));
            }
        }
    }
}

impl Program<'_> {
    pub fn make_current(&mut self) {
        let (which, (width, height)) = (self.below(2), self.pick(SIZES));
        match self.contexts {
            Contexts::OsMesa { pair, format } => {
                let (r#type, pixel_size) = match format {
                    OSMESA_COLOR_INDEX => (GL_UNSIGNED_BYTE, 1),
                    OSMESA_RGB_565 => (GL_UNSIGNED_SHORT_5_6_5, 2),
                    OSMESA_RGB => (GL_UNSIGNED_BYTE, 3),
                    _ => (GL_UNSIGNED_BYTE, 4),
                };
                gl!(OSMesaMakeCurrent(pair[which], self.bytes(width * height * pixel_size), r#type, width, height));
            }
            Contexts::Es { pair, display, config } => {
                let size = [EGL_WIDTH, width, EGL_HEIGHT, height, EGL_NONE];
                // SAFETY: the list ends with `EGL_NONE`.
                let surface = unsafe { eglCreatePbufferSurface(display, config, size.as_ptr()) };
                gl!(eglMakeCurrent(display, surface, surface, pair[which]));
            }
        }
    }
}
