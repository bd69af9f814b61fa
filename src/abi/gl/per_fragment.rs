//! The per-fragment operations, write masks and clears.

use crate::abi::prelude::*;
use crate::context::framebuffer::draw_buffer_count;

#[unsafe(no_mangle)]
pub extern "system" fn glScissor(x: GLint, y: GLint, width: GLsizei, height: GLsizei) {
    listable(move |gl| gl.state.scissor.set(x, y, width, height));
}

#[unsafe(no_mangle)]
pub extern "system" fn glSampleCoverage(value: GLfloat, invert: GLboolean) {
    listable(move |gl| {
        (gl.state.multisample.coverage, gl.state.multisample.invert_coverage) = (clamp_unit(value), invert != 0);
    });
}

#[unsafe(no_mangle)]
pub extern "system" fn glSampleMaski(maskNumber: GLuint, mask: GLbitfield) {
    listable(move |gl| gl.state.multisample.set_mask(maskNumber, mask));
}

#[unsafe(no_mangle)]
pub extern "system" fn glAlphaFunc(func: GLenum, r#ref: GLfloat) {
    listable(move |gl| {
        (gl.state.color.alpha_compare, gl.state.color.alpha_reference) = (func.parse()?, r#ref);
        Ok(())
    });
}

#[unsafe(no_mangle)]
pub extern "system" fn glStencilFunc(func: GLenum, r#ref: GLint, mask: GLuint) {
    listable(move |gl| gl.state.stencil.set_function(None, func, r#ref, mask));
}

#[unsafe(no_mangle)]
pub extern "system" fn glStencilFuncSeparate(face: GLenum, func: GLenum, r#ref: GLint, mask: GLuint) {
    listable(move |gl| gl.state.stencil.set_function(Some(face.parse()?), func, r#ref, mask));
}

#[unsafe(no_mangle)]
pub extern "system" fn glStencilOp(fail: GLenum, zfail: GLenum, zpass: GLenum) {
    listable(move |gl| gl.state.stencil.set_actions(None, [fail, zfail, zpass]));
}

#[unsafe(no_mangle)]
pub extern "system" fn glStencilOpSeparate(face: GLenum, sfail: GLenum, dpfail: GLenum, dppass: GLenum) {
    listable(move |gl| gl.state.stencil.set_actions(Some(face.parse()?), [sfail, dpfail, dppass]));
}

#[unsafe(no_mangle)]
pub extern "system" fn glActiveStencilFaceEXT(face: GLenum) {
    listable(move |gl| gl.state.stencil.set_active_face(face.parse()?));
}

#[unsafe(no_mangle)]
pub extern "system" fn glDepthFunc(func: GLenum) {
    listable(move |gl| func.parse().map(|compare| gl.state.depth.compare = compare));
}

#[unsafe(no_mangle)]
pub extern "system" fn glBlendFunc(sfactor: GLenum, dfactor: GLenum) {
    listable(move |gl| gl.state.color.set_blend_factors([sfactor, dfactor], [sfactor, dfactor], gl.profile));
}

#[unsafe(no_mangle)]
pub extern "system" fn glBlendFuncSeparate(
    sfactorRGB: GLenum,
    dfactorRGB: GLenum,
    sfactorAlpha: GLenum,
    dfactorAlpha: GLenum,
) {
    listable(move |gl| {
        gl.state.color.set_blend_factors([sfactorRGB, dfactorRGB], [sfactorAlpha, dfactorAlpha], gl.profile)
    });
}

#[unsafe(no_mangle)]
pub extern "system" fn glBlendEquation(mode: GLenum) {
    listable(move |gl| gl.state.color.set_blend_equations(mode, mode));
}

#[unsafe(no_mangle)]
pub extern "system" fn glBlendEquationSeparate(modeRGB: GLenum, modeAlpha: GLenum) {
    listable(move |gl| gl.state.color.set_blend_equations(modeRGB, modeAlpha));
}

#[unsafe(no_mangle)]
pub extern "system" fn glBlendColor(red: GLfloat, green: GLfloat, blue: GLfloat, alpha: GLfloat) {
    listable(move |gl| gl.state.color.blend.constant = [red, green, blue, alpha]);
}

#[unsafe(no_mangle)]
pub extern "system" fn glLogicOp(opcode: GLenum) {
    listable(move |gl| opcode.parse().map(|operation| gl.state.color.logic_op = operation));
}

#[unsafe(no_mangle)]
pub extern "system" fn glDrawBuffer(buf: GLenum) {
    listable(move |gl| gl.set_draw_buffer(buf));
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glDrawBuffers(n: GLsizei, bufs: *const GLenum) {
    // SAFETY: the array has `n` names.
    let read = || draw_buffer_count(n).and_then(|_| unsafe { client::read_vec(bufs, n) });
    listable_with_copy(
        |gl| gl.set_draw_buffers(&read()?),
        |_| read().map(|names| move |gl: &mut Context| gl.set_draw_buffers(&names)),
    );
}

#[unsafe(no_mangle)]
pub extern "system" fn glClampColorARB(target: GLenum, clamp: GLenum) {
    listable(move |gl| gl.set_color_clamping(gl.profile.known(target)?, clamp));
}

#[unsafe(no_mangle)]
pub extern "system" fn glReadBuffer(src: GLenum) {
    listable(move |gl| gl.set_read_buffer(src));
}

#[unsafe(no_mangle)]
pub extern "system" fn glColorMask(red: GLboolean, green: GLboolean, blue: GLboolean, alpha: GLboolean) {
    listable(move |gl| gl.state.color.writable.fill([red, green, blue, alpha].map(|flag| flag != 0)));
}

#[unsafe(no_mangle)]
pub extern "system" fn glColorMaski(index: GLuint, r: GLboolean, g: GLboolean, b: GLboolean, a: GLboolean) {
    listable(move |gl| gl.state.color.set_writable(index, [r, g, b, a].map(|flag| flag != 0)));
}

#[unsafe(no_mangle)]
pub extern "system" fn glIndexMask(mask: GLuint) {
    listable(move |gl| gl.state.color.index_mask = mask);
}

#[unsafe(no_mangle)]
pub extern "system" fn glDepthMask(flag: GLboolean) {
    listable(move |gl| gl.state.depth.writable = flag != 0);
}

#[unsafe(no_mangle)]
pub extern "system" fn glStencilMask(mask: GLuint) {
    listable(move |gl| gl.state.stencil.change(None, |face| face.write_mask = mask));
}

#[unsafe(no_mangle)]
pub extern "system" fn glStencilMaskSeparate(face: GLenum, mask: GLuint) {
    listable(move |gl| face.parse().map(|faces| gl.state.stencil.change(Some(faces), |face| face.write_mask = mask)));
}

#[unsafe(no_mangle)]
pub extern "system" fn glClear(mask: GLbitfield) {
    listable(move |gl| gl.clear(mask));
}

#[unsafe(no_mangle)]
pub extern "system" fn glClearColor(red: GLfloat, green: GLfloat, blue: GLfloat, alpha: GLfloat) {
    listable(move |gl| gl.state.color.clear = [red, green, blue, alpha]);
}

#[unsafe(no_mangle)]
pub extern "system" fn glClearIndex(c: GLfloat) {
    listable(move |gl| gl.state.color.clear_index = c);
}

#[unsafe(no_mangle)]
pub extern "system" fn glClearDepth(depth: GLdouble) {
    listable(move |gl| gl.state.depth.clear = clamp_unit(depth));
}

#[unsafe(no_mangle)]
pub extern "system" fn glClearDepthf(d: GLfloat) {
    listable(move |gl| gl.state.depth.clear = clamp_unit(d.into()));
}

#[unsafe(no_mangle)]
pub extern "system" fn glClearStencil(s: GLint) {
    listable(move |gl| gl.state.stencil.clear = s);
}

#[unsafe(no_mangle)]
pub extern "system" fn glClearAccum(red: GLfloat, green: GLfloat, blue: GLfloat, alpha: GLfloat) {
    listable(move |gl| gl.state.clear_accum = [red, green, blue, alpha].map(|it| it.clamp(-1.0, 1.0)));
}
