//! Pixel rectangles, their modes, and the imaging subset.

use std::ptr::null_mut;

use relicgl::*;

use super::images::{BITMAP, PACK, UNPACK};
use super::memory::VectorCommands;
use super::{Program, Step};

const STORAGE_MODES: &[(GLenum, GLenum)] = &[
    (GL_UNPACK_SWAP_BYTES, GL_UNPACK_ALIGNMENT),
    (GL_UNPACK_SWAP_BYTES, GL_UNPACK_ALIGNMENT),
    (GL_PACK_SWAP_BYTES, GL_PACK_ALIGNMENT),
    (GL_PACK_SKIP_IMAGES, GL_UNPACK_IMAGE_HEIGHT),
    (GL_PACK_INVERT_MESA, GL_PACK_INVERT_MESA),
    (GL_UNPACK_COMPRESSED_BLOCK_WIDTH, GL_PACK_COMPRESSED_BLOCK_SIZE),
];
const TRANSFER_MODES: &[(GLenum, GLenum)] = &[
    (GL_MAP_COLOR, GL_INDEX_OFFSET),
    (GL_RED_SCALE, GL_DEPTH_BIAS),
    (GL_POST_CONVOLUTION_RED_SCALE, GL_POST_CONVOLUTION_ALPHA_BIAS),
    (GL_POST_COLOR_MATRIX_RED_SCALE, GL_POST_COLOR_MATRIX_ALPHA_BIAS),
];
const MAPS: &[(GLenum, GLenum)] = &[(GL_PIXEL_MAP_I_TO_I, GL_PIXEL_MAP_A_TO_A)];
const TABLES: &[(GLenum, GLenum)] = &[
    (GL_COLOR_TABLE, GL_POST_COLOR_MATRIX_COLOR_TABLE),
    (GL_COLOR_TABLE, GL_PROXY_POST_COLOR_MATRIX_COLOR_TABLE),
    (GL_TEXTURE_1D, GL_TEXTURE_2D),
    (GL_SHARED_TEXTURE_PALETTE_EXT, GL_SHARED_TEXTURE_PALETTE_EXT),
];
const FILTERS: &[(GLenum, GLenum)] = &[(GL_CONVOLUTION_1D, GL_SEPARABLE_2D)];
const BUFFER_BITS: &[GLenum] = &[
    GL_COLOR_BUFFER_BIT,
    GL_DEPTH_BUFFER_BIT,
    GL_STENCIL_BUFFER_BIT,
    GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT,
];

pub const STEPS: &[Step] = &[
    |p| gl!(glPixelStorei(p.among(STORAGE_MODES), p.count(9))),
    |p| gl!(glPixelStorei(p.among(STORAGE_MODES), p.count(70))),
    |p| gl!(glPixelStoref(p.among(STORAGE_MODES), p.float())),
    |p| gl!(glPixelTransferf(p.among(TRANSFER_MODES), p.float())),
    |p| gl!(glPixelTransferi(p.among(TRANSFER_MODES), p.position())),
    |p| gl!(glPixelZoom(p.float(), p.float())),
    |p| gl!(glRasterPos4f(p.float(), p.float(), p.float(), p.float())),
    |p| gl!(glWindowPos3f(p.float(), p.float(), p.float())),
    |p| gl!(glWindowPos2i(p.position(), p.position())),
    draw,
    draw,
    draw,
    |p| {
        let ((width, height), layout) = (p.extent(), p.layout());
        let pixels = p.image(&PACK, layout, &[width, height]);
        gl!(glReadPixels(p.position(), p.position(), width, height, layout.0, layout.1, pixels));
    },
    |p| {
        let ((width, height), (format, r#type), (size, pixels)) = (p.extent(), p.layout(), p.bounded());
        gl!(glReadnPixelsARB(p.position(), p.position(), width, height, format, r#type, size, pixels));
    },
    |p| {
        let ((width, height), r#type) =
            (p.extent(), p.of(&[GL_COLOR, GL_COLOR, GL_DEPTH, GL_STENCIL, GL_DEPTH_STENCIL]));
        gl!(glCopyPixels(p.position(), p.position(), width, height, r#type));
    },
    |p| {
        let (width, height) = p.extent();
        let bitmap = p.image(&UNPACK, BITMAP, &[width, height]).cast();
        gl!(glBitmap(width, height, p.float(), p.float(), p.float(), p.float(), bitmap));
    },
    |p| gl!(glPolygonStipple(p.image(&UNPACK, BITMAP, &[32, 32]).cast())),
    |p| gl!(glGetPolygonStipple(p.image(&PACK, BITMAP, &[32, 32]).cast())),
    |p| gl!(glAccum(p.among(&[(GL_ACCUM, GL_ADD)]), p.float())),
    |p| gl!(glClear(p.of(BUFFER_BITS) | p.pick(&[0, GL_ACCUM_BUFFER_BIT]))),
    |p| {
        let [x0, y0, x1, y1] = [(); 4].map(|()| p.position());
        let [u0, v0, u1, v1] = if p.one_in(3) { [x0, y0, x1, y1] } else { [(); 4].map(|()| p.position()) };
        gl!(glBlitFramebuffer(x0, y0, x1, y1, u0, v0, u1, v1, p.of(BUFFER_BITS), p.of(&[GL_NEAREST, GL_LINEAR])));
    },
    |p| {
        let (map, size) = (p.among(MAPS), table_width(p));
        let element = p.pick(&[2, 4]);
        let values = p.pointer(GL_PIXEL_UNPACK_BUFFER_BINDING, |p| p.bytes(i128::from(size) * element));
        match element {
            2 => gl!(glPixelMapusv(map, size, values.cast())),
            _ if p.one_in(2) => gl!(glPixelMapuiv(map, size, values.cast())),
            _ => gl!(glPixelMapfv(map, size, values.cast())),
        }
    },
    |p| {
        let (map, (size, values)) = (p.among(MAPS), p.bounded());
        gl!(glGetnPixelMapfvARB(map, size, values.cast()));
        gl!(glGetnPixelMapuivARB(map, size, values.cast()));
        gl!(glGetnPixelMapusvARB(map, size, values.cast()));
    },
];

pub const IMAGING: &[Step] = &[
    |p| {
        let (target, width, layout) = (p.among(TABLES), table_width(p), p.layout());
        gl!(glColorTable(target, p.internal_format(), width, layout.0, layout.1, p.image(&UNPACK, layout, &[width])));
        gl!(glEnable(target));
    },
    |p| {
        let (target, width, layout) = (p.among(TABLES), table_width(p), p.layout());
        gl!(glColorSubTable(target, p.offset(), width, layout.0, layout.1, p.image(&UNPACK, layout, &[width])));
    },
    |p| gl!(glCopyColorTable(p.among(TABLES), p.internal_format(), p.position(), p.position(), table_width(p))),
    |p| gl!(glCopyColorSubTable(p.among(TABLES), p.offset(), p.position(), p.position(), table_width(p))),
    |p| {
        let (target, pname) = (p.among(TABLES), p.among(&[(GL_COLOR_TABLE_SCALE, GL_COLOR_TABLE_INTENSITY_SIZE)]));
        let commands = VectorCommands(
            glColorTableParameterfv,
            glColorTableParameteriv,
            glGetColorTableParameterfv,
            glGetColorTableParameteriv,
        );
        p.set_and_get(target, pname, &commands);
    },
    define_filter,
    define_filter,
    |p| gl!(glCopyConvolutionFilter1D(GL_CONVOLUTION_1D, GL_RGBA, p.position(), p.position(), p.count(9))),
    |p| gl!(glCopyConvolutionFilter2D(GL_CONVOLUTION_2D, GL_RGB, p.position(), p.position(), p.count(5), p.count(5))),
    |p| {
        let mode = p.of(&[GL_REDUCE, GL_CONSTANT_BORDER, GL_REPLICATE_BORDER]).cast_signed();
        gl!(glConvolutionParameteri(p.among(FILTERS), GL_CONVOLUTION_BORDER_MODE, mode));
    },
    |p| {
        let names = [
            (GL_CONVOLUTION_BORDER_MODE, GL_MAX_CONVOLUTION_HEIGHT),
            (GL_CONVOLUTION_BORDER_COLOR, GL_CONVOLUTION_BORDER_COLOR),
        ];
        let (target, pname) = (p.among(FILTERS), p.among(&names));
        let commands = VectorCommands(
            glConvolutionParameterfv,
            glConvolutionParameteriv,
            glGetConvolutionParameterfv,
            glGetConvolutionParameteriv,
        );
        p.set_and_get(target, pname, &commands);
    },
    |p| {
        gl!(glHistogram(p.of(&[GL_HISTOGRAM, GL_PROXY_HISTOGRAM]), table_width(p), p.internal_format(), p.flag()));
        gl!(glGetHistogramParameteriv(GL_HISTOGRAM, p.among(&[(GL_HISTOGRAM_WIDTH, GL_HISTOGRAM_SINK)]), p.room(1)));
    },
    |p| gl!(glMinmax(p.of(&[GL_MINMAX]), p.internal_format(), p.flag())),
    |p| gl!(glResetHistogram(p.of(&[GL_HISTOGRAM]))),
    |p| gl!(glResetMinmax(p.of(&[GL_MINMAX]))),
    |p| gl!(glEnable(p.of(&[GL_HISTOGRAM, GL_MINMAX]))),
    |p| {
        let ((format, r#type), (size, out), (other_size, other)) = (p.layout(), p.bounded(), p.bounded());
        gl!(glGetnColorTableARB(p.among(TABLES), format, r#type, size, out));
        gl!(glGetnConvolutionFilterARB(p.among(FILTERS), format, r#type, size, out));
        gl!(glGetnSeparableFilterARB(GL_SEPARABLE_2D, format, r#type, size, out, other_size, other, null_mut()));
        gl!(glGetnHistogramARB(GL_HISTOGRAM, p.flag(), format, r#type, size, out));
    },
    |p| {
        let layout = p.layout();
        gl!(glGetMinmax(GL_MINMAX, p.flag(), layout.0, layout.1, p.image(&PACK, layout, &[2])));
    },
];

fn draw(p: &mut Program) {
    let ((width, height), layout) = (p.extent(), p.layout());
    gl!(glDrawPixels(width, height, layout.0, layout.1, p.image(&UNPACK, layout, &[width, height])));
}

fn table_width(p: &mut Program) -> GLsizei {
    if p.one_in(4) { p.count(9) } else { p.pick(&[1, 2, 4, 16, 256, 256, 4096, 1 << 17]) }
}

fn define_filter(p: &mut Program) {
    let (target, internal, layout) = (p.among(FILTERS), p.internal_format(), p.layout());
    let (width, height, (format, r#type)) = (p.count(6), p.count(6), layout);
    let mut image = |sides: &[GLsizei]| p.image(&UNPACK, layout, sides);
    match target {
        GL_CONVOLUTION_1D => gl!(glConvolutionFilter1D(target, internal, width, format, r#type, image(&[width]))),
        GL_CONVOLUTION_2D => {
            gl!(glConvolutionFilter2D(target, internal, width, height, format, r#type, image(&[width, height])))
        }
        _ => {
            gl!(glSeparableFilter2D(target, internal, width, height, format, r#type, image(&[width]), image(&[height])))
        }
    }
    gl!(glEnable(target));
}
