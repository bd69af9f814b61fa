//! Turns the characters of a server-side font into bitmaps, by drawing them and reading them back.

use super::Connection;
use super::wire::{Reply, Wire, call};
use super::xcb::{CharInfo, Cookie, FontReply, MSB_FIRST, Setup, Z_PIXMAP};
use super::xlib::Font;
use crate::platform::glyph::Glyph;

/// The characters that are requested before any is awaited, which spares a remote display most round trips.
const BATCH: usize = 256;

const GC_FOREGROUND: u32 = 1 << 2;
const GC_FONT: u32 = 1 << 14;

struct Metrics {
    font: FontReply,
    reply: Reply,
}

impl Metrics {
    /// There are none for a character that the font lacks.
    fn of(&self, character: i64) -> Option<CharInfo> {
        let FontReply { first_row, last_row, first_column, last_column, .. } = self.font;
        let character = u16::try_from(character).ok()?;
        let (row, column) = if last_row == 0 { (0, character) } else { ((character >> 8) as u8, character & 0xFF) };
        if !(first_row..=last_row).contains(&row) || !(first_column..=last_column).contains(&column) {
            return None;
        }
        if self.font.info_count == 0 {
            return Some(self.font.max_bounds);
        }
        let columns = usize::from(last_column - first_column) + 1;
        let index = usize::from(row - first_row) * columns + usize::from(column - first_column);
        let table = size_of::<FontReply>() + 8 * usize::from(self.font.property_count);
        let info = self.reply.read::<CharInfo>(table + index * size_of::<CharInfo>())?;
        (info.advance != 0 || ink_size(&info) != (0, 0)).then_some(info)
    }
}

fn ink_size(info: &CharInfo) -> (u16, u16) {
    let length = |start: i32, end: i16| (i32::from(end) - start).max(0) as u16;
    (length(info.left_bearing.into(), info.right_bearing), length(-i32::from(info.descent), info.ascent))
}

impl Connection {
    /// The glyphs of `count` characters, each drawn when it is nearly needed. Fails if there is no such font.
    pub fn glyphs(&self, font: Font, first: i64, count: i64) -> Option<impl Iterator<Item = Option<Glyph>>> {
        let wire = self.wire()?;
        let reply = wire.reply(call!(wire, xcb_query_font(font as u32)))?;
        let metrics = Metrics { font: reply.read(0)?, reply };
        let root = self.screens.first()?.root as u32;
        let end = first + count;
        Some((first..end).step_by(BATCH).flat_map(move |start| {
            let request =
                |character| metrics.of(character).map(|info| (info, draw(&wire, root, font, character, &info)));
            let requests: Vec<_> = (start..end).take(BATCH).map(request).collect();
            let receive = |(info, image)| glyph(&self.setup, &info, wire.reply(image));
            requests.into_iter().map(|request| request.map(receive)).collect::<Vec<_>>()
        }))
    }
}

/// Draws a character on a bitmap that just holds its ink, and asks for that image.
fn draw(wire: &Wire, root: u32, font: Font, character: i64, info: &CharInfo) -> Cookie {
    let (width, height) = ink_size(info);
    let (width, height) = (width.max(1), height.max(1));
    let [bitmap, paper, pen] = [(); 3].map(|()| wire.new_id());
    let [row, column] = (character as u16).to_be_bytes();
    let (text, x) = ([1, 0, row, column], info.left_bearing.saturating_neg());
    let drawing = [
        call!(wire, xcb_create_pixmap_checked(1, bitmap, root, width, height)),
        call!(wire, xcb_create_gc_checked(paper, bitmap, GC_FOREGROUND, [0].as_ptr())),
        call!(wire, xcb_create_gc_checked(pen, bitmap, GC_FOREGROUND | GC_FONT, [1, font as u32].as_ptr())),
        call!(wire, xcb_poly_fill_rectangle_checked(bitmap, paper, 1, &[0, 0, width, height])),
        call!(wire, xcb_poly_text_16_checked(bitmap, pen, x, info.ascent, text.len() as u32, text.as_ptr())),
    ];
    let image = call!(wire, xcb_get_image(Z_PIXMAP, bitmap, 0, 0, width, height, 1));
    let freeing = [
        call!(wire, xcb_free_gc_checked(paper)),
        call!(wire, xcb_free_gc_checked(pen)),
        call!(wire, xcb_free_pixmap_checked(bitmap)),
    ];
    drawing.into_iter().chain(freeing).for_each(|request| wire.ignore(request));
    image
}

/// GLX 1.4, section 3.3.11.
fn glyph(setup: &Setup, info: &CharInfo, image: Option<Reply>) -> Glyph {
    let (width, height) = image.as_ref().map_or((0, 0), |_| ink_size(info));
    let (width, height) = (usize::from(width), usize::from(height));
    let stride = width.max(1).next_multiple_of(setup.bitmap_pad.into()) / 8;
    let pack_row = |row: &[u8]| -> Vec<u8> {
        let bit = |x| u8::from(x < width && is_set(setup, row, x));
        (0..width).step_by(8).map(|left| (left..left + 8).fold(0, |byte, x| byte << 1 | bit(x))).collect()
    };
    let data = image.as_ref().map_or(&[][..], Reply::data);
    Glyph {
        width,
        height,
        origin: [-f32::from(info.left_bearing), info.descent.into()],
        advance: [info.advance.into(), 0.0],
        rows: data.chunks_exact(stride).take(height).rev().flat_map(pack_row).collect(),
    }
}

/// A row is a series of units, in which the server chooses the order of both the bits and the bytes.
fn is_set(setup: &Setup, row: &[u8], x: usize) -> bool {
    let unit = usize::from(setup.bitmap_unit);
    let bit = if setup.bitmap_bit_order == MSB_FIRST { unit - 1 - x % unit } else { x % unit };
    let byte = if setup.image_byte_order == MSB_FIRST { (unit - 1 - bit) / 8 } else { bit / 8 };
    row[x / unit * (unit / 8) + byte] >> (bit % 8) & 1 != 0
}
