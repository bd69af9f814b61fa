//! Display lists.

use crate::abi::prelude::*;
use crate::context::ListNames;

#[unsafe(no_mangle)]
pub extern "system" fn glNewList(list: GLuint, mode: GLenum) {
    immediate(|gl| gl.new_list(list, mode));
}

#[unsafe(no_mangle)]
pub extern "system" fn glEndList() {
    immediate(|gl| gl.end_list());
}

#[unsafe(no_mangle)]
pub extern "system" fn glCallList(list: GLuint) {
    anywhere(|gl| gl.call_list(list));
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glCallLists(n: GLsizei, r#type: GLenum, lists: *const c_void) {
    // SAFETY: the array has `n` names of this type.
    anywhere(|gl| gl.call_lists(ListNames::new(n, r#type, |len| unsafe { client::bytes(lists, len) })));
}

#[unsafe(no_mangle)]
pub extern "system" fn glListBase(base: GLuint) {
    listable(move |gl| gl.state.list_base = base);
}

#[unsafe(no_mangle)]
pub extern "system" fn glGenLists(range: GLsizei) -> GLuint {
    immediate(|gl| gl.generate_lists(range))
}

#[unsafe(no_mangle)]
pub extern "system" fn glDeleteLists(list: GLuint, range: GLsizei) {
    immediate(|gl| gl.delete_lists(list, range));
}

#[unsafe(no_mangle)]
pub extern "system" fn glIsList(list: GLuint) -> GLboolean {
    immediate(|gl| Ok(gl.is_list(list))).into()
}
