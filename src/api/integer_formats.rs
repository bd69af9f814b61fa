//! The enumerants of EXT_texture_integer that no version of OpenGL has.

use super::GLenum;

pub const GL_ALPHA16I_EXT: GLenum = 0x8D8A;
pub const GL_ALPHA16UI_EXT: GLenum = 0x8D78;
pub const GL_ALPHA32I_EXT: GLenum = 0x8D84;
pub const GL_ALPHA32UI_EXT: GLenum = 0x8D72;
pub const GL_ALPHA8I_EXT: GLenum = 0x8D90;
pub const GL_ALPHA8UI_EXT: GLenum = 0x8D7E;
pub const GL_INTENSITY16I_EXT: GLenum = 0x8D8B;
pub const GL_INTENSITY16UI_EXT: GLenum = 0x8D79;
pub const GL_INTENSITY32I_EXT: GLenum = 0x8D85;
pub const GL_INTENSITY32UI_EXT: GLenum = 0x8D73;
pub const GL_INTENSITY8I_EXT: GLenum = 0x8D91;
pub const GL_INTENSITY8UI_EXT: GLenum = 0x8D7F;
pub const GL_LUMINANCE16I_EXT: GLenum = 0x8D8C;
pub const GL_LUMINANCE16UI_EXT: GLenum = 0x8D7A;
pub const GL_LUMINANCE32I_EXT: GLenum = 0x8D86;
pub const GL_LUMINANCE32UI_EXT: GLenum = 0x8D74;
pub const GL_LUMINANCE8I_EXT: GLenum = 0x8D92;
pub const GL_LUMINANCE8UI_EXT: GLenum = 0x8D80;
pub const GL_LUMINANCE_ALPHA16I_EXT: GLenum = 0x8D8D;
pub const GL_LUMINANCE_ALPHA16UI_EXT: GLenum = 0x8D7B;
pub const GL_LUMINANCE_ALPHA32I_EXT: GLenum = 0x8D87;
pub const GL_LUMINANCE_ALPHA32UI_EXT: GLenum = 0x8D75;
pub const GL_LUMINANCE_ALPHA8I_EXT: GLenum = 0x8D93;
pub const GL_LUMINANCE_ALPHA8UI_EXT: GLenum = 0x8D81;
pub const GL_LUMINANCE_ALPHA_INTEGER_EXT: GLenum = 0x8D9D;
pub const GL_LUMINANCE_INTEGER_EXT: GLenum = 0x8D9C;
pub const GL_RGBA_INTEGER_MODE_EXT: GLenum = 0x8D9E;
