//! The parts of XCB's interface that are used. Parameters follow the requests' fields in the X protocol.

use std::ffi::{c_int, c_uint, c_void};

use bytemuck::{Pod, Zeroable};

use super::library;

pub enum XcbConnection {}
type Link = *mut XcbConnection;

pub const Z_PIXMAP: u8 = 2;
pub const MSB_FIRST: u8 = 1;

/// Names a request, whose reply or error must be collected or discarded.
#[repr(C)]
pub struct Cookie {
    pub sequence: c_uint,
}

#[repr(C)]
#[derive(Clone, Copy)]
pub struct Setup {
    _identity: [u32; 7],
    _screen_count: u8,
    pub format_count: u8,
    pub image_byte_order: u8,
    pub bitmap_bit_order: u8,
    pub bitmap_unit: u8,
    pub bitmap_pad: u8,
}

#[repr(C)]
#[derive(Clone, Copy)]
pub struct PixmapFormat {
    pub depth: u8,
    pub bits_per_pixel: u8,
    pub scanline_pad: u8,
    _unused: [u8; 5],
}

#[repr(C)]
#[derive(Clone, Copy, Pod, Zeroable)]
pub struct GeometryReply {
    _kind: u8,
    pub depth: u8,
    _header: [u8; 6],
    pub root: u32,
    _position: [i16; 2],
    pub width: u16,
    pub height: u16,
}

#[repr(C)]
#[derive(Clone, Copy, Pod, Zeroable)]
pub struct WindowAttributesReply {
    _header: [u8; 8],
    pub visual: u32,
    _other: [u8; 16],
    pub colormap: u32,
}

#[repr(C)]
#[derive(Clone, Copy, Pod, Zeroable)]
pub struct ExtensionReply {
    _header: [u8; 8],
    pub present: u8,
}

#[repr(C)]
#[derive(Clone, Copy, Default, Pod, Zeroable)]
pub struct CharInfo {
    pub left_bearing: i16,
    pub right_bearing: i16,
    pub advance: i16,
    pub ascent: i16,
    pub descent: i16,
    _attributes: u16,
}

/// Followed by the properties, of eight bytes each, and then a [`CharInfo`] for each character.
#[repr(C)]
#[derive(Clone, Copy, Pod, Zeroable)]
pub struct FontReply {
    _header: [u8; 24],
    pub max_bounds: CharInfo,
    _unused: u32,
    pub first_column: u16,
    pub last_column: u16,
    _default_character: u16,
    pub property_count: u16,
    _direction: u8,
    pub first_row: u8,
    pub last_row: u8,
    _other: [u8; 5],
    pub info_count: u32,
}

/// Followed by the identifiers of the CRTCs and of the outputs, and then by the modes.
#[repr(C)]
#[derive(Clone, Copy, Pod, Zeroable)]
pub struct ScreenResourcesReply {
    _header: [u8; 12],
    pub config_time: u32,
    pub crtc_count: u16,
    pub output_count: u16,
    pub mode_count: u16,
    _name_bytes: u16,
}

#[repr(C)]
#[derive(Clone, Copy, Pod, Zeroable)]
pub struct CrtcInfoReply {
    _header: [u8; 12],
    _area: [u16; 4],
    pub mode: u32,
}

#[repr(C)]
#[derive(Clone, Copy, Pod, Zeroable)]
pub struct ModeInfo {
    pub id: u32,
    _size: [u16; 2],
    pub dot_clock: u32,
    _horizontal_sync: [u16; 2],
    pub total_width: u16,
    _skew: u16,
    _vertical_sync: [u16; 2],
    pub total_height: u16,
    _name_bytes: u16,
    pub flags: u32,
}

library! {
    Xcb = "libxcb.so.1" {
        fn xcb_get_setup(Link) -> *const Setup;
        fn xcb_setup_pixmap_formats(*const Setup) -> *const PixmapFormat;
        fn xcb_get_maximum_request_length(Link) -> u32;
        fn xcb_generate_id(Link) -> u32;
        fn xcb_connection_has_error(Link) -> c_int;
        fn xcb_flush(Link) -> c_int;
        fn xcb_wait_for_reply(Link, c_uint, *mut *mut c_void) -> *mut u8;
        fn xcb_request_check(Link, Cookie) -> *mut c_void;
        fn xcb_discard_reply(Link, c_uint);
        fn xcb_query_extension(Link, u16, *const u8) -> Cookie;
        fn xcb_get_geometry(Link, u32) -> Cookie;
        fn xcb_get_window_attributes(Link, u32) -> Cookie;
        fn xcb_query_colors(Link, u32, u32, *const u32) -> Cookie;
        fn xcb_query_font(Link, u32) -> Cookie;
        fn xcb_get_image(Link, u8, u32, i16, i16, u16, u16, u32) -> Cookie;
        fn xcb_put_image_checked(Link, u8, u32, u32, u16, u16, i16, i16, u8, u8, u32, *const u8) -> Cookie;
        fn xcb_copy_area_checked(Link, u32, u32, u32, i16, i16, i16, i16, u16, u16) -> Cookie;
        fn xcb_create_gc_checked(Link, u32, u32, u32, *const u32) -> Cookie;
        fn xcb_free_gc_checked(Link, u32) -> Cookie;
        fn xcb_create_pixmap_checked(Link, u8, u32, u32, u16, u16) -> Cookie;
        fn xcb_free_pixmap_checked(Link, u32) -> Cookie;
        fn xcb_poly_fill_rectangle_checked(Link, u32, u32, u32, *const [u16; 4]) -> Cookie;
        fn xcb_poly_text_16_checked(Link, u32, u32, i16, i16, u32, *const u8) -> Cookie;
    }
}

library! {
    XcbShm = "libxcb-shm.so.0" {
        fn xcb_shm_attach_fd_checked(Link, u32, c_int, u8) -> Cookie;
        fn xcb_shm_detach_checked(Link, u32) -> Cookie;
        fn xcb_shm_put_image_checked(
            Link, u32, u32, u16, u16, u16, u16, u16, u16, i16, i16, u8, u8, u8, u32, u32,
        ) -> Cookie;
    }
}

library! {
    XcbRandr = "libxcb-randr.so.0" {
        fn xcb_randr_get_screen_resources_current(Link, u32) -> Cookie;
        fn xcb_randr_get_crtc_info(Link, u32, u32) -> Cookie;
    }
}
