//! Random formats, types, storage modes and transfer modes on every route, against the model.

use std::array::from_fn;
use std::ffi::c_void;
use std::ptr::null_mut;

use fastrand::Rng;
use relicgl::*;

use crate::internal_formats::{InternalFormat, Resolution};
use crate::layout::Layout;
use crate::model::{Image, Span, Transfer};
use crate::support::{Canvas, Choose, on_every_level, set_enabled};

const CASES: u64 = 200;

/// Each OSMesa format, with the client layout that describes its memory.
const SURFACES: [(GLenum, GLenum, GLenum); 6] = [
    (OSMESA_RGBA, GL_RGBA, GL_UNSIGNED_BYTE),
    (OSMESA_BGRA, GL_BGRA, GL_UNSIGNED_BYTE),
    (OSMESA_ARGB, GL_BGRA, GL_UNSIGNED_INT_8_8_8_8),
    (OSMESA_RGB, GL_RGB, GL_UNSIGNED_BYTE),
    (OSMESA_BGR, GL_BGR, GL_UNSIGNED_BYTE),
    (OSMESA_RGB_565, GL_RGB, GL_UNSIGNED_SHORT_5_6_5),
];

type Outcome = Result<(), String>;

/// A context of the image's size, with random contents and random transfer modes.
struct Case {
    rng: Rng,
    size: [usize; 3],
    canvas: Canvas,
    surface: Layout,
    initial: Vec<u8>,
    transfer: Transfer,
    /// The format and the first contents of the texture that is drawn to, if one is.
    attached: Option<(InternalFormat, Image)>,
    internal_formats: Vec<InternalFormat>,
    /// The layouts used, for the report of a failure.
    layouts: Vec<Layout>,
}

#[derive(Clone, Copy, PartialEq)]
enum Kind {
    Flat,
    Volume,
    ColorIndex,
    /// With a framebuffer object of any colour format, and float depths.
    Attached,
}

fn check_route(kind: Kind, route: fn(&mut Case) -> Outcome) {
    on_every_level(&[3], || {
        for seed in 0..CASES {
            let mut case = Case::new(seed, kind);
            if let Err(fault) = route(&mut case) {
                let Case { size, surface, layouts, internal_formats, transfer, .. } = case;
                panic!(
                    "seed {seed}: {fault}\nsize {size:?}\nsurface {surface:x?}\n{layouts:x?}\n{internal_formats:x?}\n{transfer:.3?}"
                );
            }
            case.canvas.finish();
        }
        String::new()
    });
}

fn attach_random_texture(rng: &mut Rng, size: [usize; 3]) -> (InternalFormat, Image) {
    let mut formats = std::iter::repeat_with(|| InternalFormat::random(rng));
    let format = formats.find(|format| format.resolution != Resolution::SharedExponent).unwrap();
    let (layout, [width, height, _]) = (Layout::tight(GL_RGBA, GL_FLOAT), size.map(|length| length as i32));
    let memory = layout.random_memory(rng, size);
    glBindTexture(GL_TEXTURE_2D, 1);
    // SAFETY: the memory holds the image.
    unsafe {
        glTexImage2D(GL_TEXTURE_2D, 0, format.name as i32, width, height, 0, GL_RGBA, GL_FLOAT, memory.as_ptr().cast())
    };
    glBindRenderbuffer(GL_RENDERBUFFER, 1);
    glRenderbufferStorage(GL_RENDERBUFFER, GL_DEPTH32F_STENCIL8, width, height);
    glBindFramebuffer(GL_FRAMEBUFFER, 1);
    glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, 1, 0);
    glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_DEPTH_STENCIL_ATTACHMENT, GL_RENDERBUFFER, 1);
    (format, layout.unpack(&memory, size).map(|pixel| format.stored(pixel)))
}

/// Sets one of the colour clamps at random, and returns whether it applies to this format.
fn use_random_clamp(rng: &mut Rng, target: GLenum, format: InternalFormat) -> bool {
    let mode = rng.pick(&[GL_FALSE, GL_TRUE, GL_FIXED_ONLY]);
    glClampColorARB(target, mode);
    mode == GL_TRUE || (mode == GL_FIXED_ONLY && format.is_fixed_point())
}

impl Case {
    fn new(seed: u64, kind: Kind) -> Self {
        let mut rng = Rng::with_seed(seed);
        // Most images are a few vectors wide; some span several chunks, and a few are shared among threads.
        let [width, height] = match seed % 200 {
            199 if kind != Kind::Volume => [rng.usize(500..600), 260],
            kept if kept % 10 == 0 => [rng.usize(200..1100), rng.usize(1..3)],
            _ => [rng.usize(1..70), rng.usize(1..14)],
        };
        let size = [width, height, if kind == Kind::Volume { rng.usize(1..4) } else { 1 }];
        let (osmesa_format, format, ty) = match kind {
            Kind::ColorIndex => (OSMESA_COLOR_INDEX, GL_COLOR_INDEX, GL_UNSIGNED_BYTE),
            _ => rng.pick(&SURFACES),
        };
        let surface = Layout::tight(format, ty);
        let initial = surface.random_memory(&mut rng, [width, height, 1]);
        let canvas = Canvas::new(osmesa_format, [width, height], initial.clone());
        glDisable(GL_DITHER);
        let attached = (kind == Kind::Attached).then(|| attach_random_texture(&mut rng, size));
        let internal_formats = attached.iter().map(|(format, _)| *format).collect();
        let transfer = Transfer::use_random(&mut rng, size, kind != Kind::Volume && height < 100);
        Self { rng, size, canvas, surface, initial, transfer, attached, internal_formats, layouts: Vec::new() }
    }

    fn dimensions(&self) -> [i32; 3] {
        self.size.map(|length| length as i32)
    }

    fn color_source(&mut self) -> Layout {
        match self.rng.one_in(8) {
            true => Layout::random_scalar(&mut self.rng, GL_COLOR_INDEX, self.size),
            false => Layout::random_color(&mut self.rng, self.size),
        }
    }

    /// Hands random pixels to a command, from memory or from a buffer object, and returns what they mean.
    fn send(&mut self, layout: Layout, command: impl FnOnce(*const c_void)) -> Image {
        let mut memory = layout.random_memory(&mut self.rng, self.size);
        layout.use_for_unpacking();
        self.lend(&mut memory, GL_PIXEL_UNPACK_BUFFER, |pixels| command(pixels));
        self.layouts.push(layout);
        layout.unpack(&memory, self.size)
    }

    /// Checks that a command packs this image, to memory or to a buffer object.
    fn expect(&mut self, image: &Image, layout: Layout, clamps: bool, command: impl FnOnce(*mut c_void)) -> Outcome {
        let before = self.rng.bytes(layout.extent(image.size) + 64);
        let mut after = before.clone();
        glPushClientAttrib(GL_CLIENT_PIXEL_STORE_BIT);
        layout.use_for_packing();
        self.lend(&mut after, GL_PIXEL_PACK_BUFFER, command);
        glPopClientAttrib();
        self.layouts.push(layout);
        layout.check_packed(image, clamps, &before, &after)
    }

    fn lend(&mut self, memory: &mut [u8], target: GLenum, command: impl FnOnce(*mut c_void)) {
        let (size, pointer) = (memory.len() as isize, memory.as_mut_ptr().cast());
        if !self.rng.one_in(5) {
            return command(pointer);
        }
        glBindBuffer(target, 1);
        // SAFETY: the size is the slice's.
        unsafe { glBufferData(target, size, pointer, GL_STREAM_COPY) };
        command(null_mut());
        // SAFETY: as above.
        unsafe { glGetBufferSubData(target, 0, size, pointer) };
        glBindBuffer(target, 0);
    }

    fn draw(&mut self, layout: Layout) -> Image {
        let [width, height, _] = self.dimensions();
        // SAFETY: `send` provides an image of this size and layout.
        self.send(layout, |pixels| unsafe { glDrawPixels(width, height, layout.format, layout.ty, pixels) })
    }

    fn expect_read(&mut self, image: &Image, mut layout: Layout, clamps: bool) -> Outcome {
        let [width, height, _] = self.dimensions();
        layout.inverted = self.rng.one_in(8);
        // SAFETY: `expect` provides room for the image, as convolution leaves it.
        self.expect(image, layout, clamps, |pixels| unsafe {
            glReadPixels(0, 0, width, height, layout.format, layout.ty, pixels)
        })
    }

    /// Checks that the image now lies in the corner of the colour buffer, and that the rest is as it was.
    fn expect_on_surface(&self, image: &Image) -> Outcome {
        let whole = self.surface.unpack(&self.initial, self.size).under(image);
        self.surface.check_packed(&whole, true, &self.initial, self.canvas.finish())
    }

    fn colors_on_surface(&self) -> Image {
        self.transfer.colors(self.surface.unpack(&self.initial, self.size), self.surface.holds_indices())
    }

    /// Fills a texture through `upload`, which is given the target and internal format and returns the colours.
    fn check_texture(&mut self, target: GLenum, upload: impl FnOnce(&mut Self, GLenum) -> Image) -> Outcome {
        let format = InternalFormat::random(&mut self.rng);
        self.internal_formats.push(format);
        let colors = upload(self, format.name);
        self.transfer.check_histogram(&colors)?;
        self.expect_texels(target, colors.map(|pixel| format.stored(pixel)))
    }

    fn expect_texels(&mut self, target: GLenum, texels: Image) -> Outcome {
        let layout = Layout::random_color(&mut self.rng, texels.size);
        self.expect_texels_as(target, texels, layout)
    }

    fn expect_texels_as(&mut self, target: GLenum, texels: Image, mut layout: Layout) -> Outcome {
        layout.is_volume = matches!(target, GL_TEXTURE_3D | GL_TEXTURE_2D_ARRAY);
        // Luminance is red alone, which the sum gives once green and blue are gone.
        let (is_luminance, zero) = (layout.is_luminance(), Span::exact(0.0));
        let texels =
            texels.map(|pixel @ [red, _, _, alpha]| if is_luminance { [red, zero, zero, alpha] } else { pixel });
        // SAFETY: `expect` provides room for the image.
        self.expect(&texels, layout, false, |pixels| unsafe {
            glGetTexImage(target, 0, layout.format, layout.ty, pixels)
        })
    }

    /// Checks the attached texture after `command` has drawn the colours that it returns, in any of the ways that
    /// they can take.
    fn check_attached(&mut self, command: impl FnOnce(&mut Self, Image) -> Image) -> Outcome {
        let (format, initial) = self.attached.clone().unwrap();
        let clamps = use_random_clamp(&mut self.rng, GL_CLAMP_FRAGMENT_COLOR, format);
        let converts_srgb = self.rng.bool();
        set_enabled(GL_FRAMEBUFFER_SRGB, converts_srgb);
        // The default stencil test passes everything, but only the fragment pipeline applies it.
        set_enabled(GL_STENCIL_TEST, self.rng.one_in(3));
        let colors = command(self, initial.clone());
        self.transfer.check_histogram(&colors)?;
        let stored = colors.map(|pixel| {
            format.stored(from_fn(|c| match pixel[c] {
                value if converts_srgb && format.is_srgb() && c < 3 => value.as_srgb(),
                value if clamps => value.clamped(),
                value => value,
            }))
        });
        self.expect_texels(GL_TEXTURE_2D, initial.under(&stored))
    }

    /// Draws, perhaps copies in place, and reads: the transfer applies each time.
    fn check_scalars(&mut self, format: GLenum, buffer: GLenum) -> Outcome {
        let [width, height, _] = self.dimensions();
        let has_floats = self.attached.is_some();
        let store = |image: Image| match format {
            GL_DEPTH_COMPONENT if has_floats => image.map(|pixel| [pixel[0].clamped() * 1.0; 4]),
            GL_DEPTH_COMPONENT => image.map(|pixel| [pixel[0].quantized(24); 4]),
            _ => image.map(|pixel| [Span::exact(pixel[0].low.rem_euclid(256.0)); 4]),
        };
        let [source, target] = from_fn(|_| Layout::random_scalar(&mut self.rng, format, self.size));
        let drawn = self.draw(source);
        let mut stored = store(self.transfer.scalars(drawn, format));
        if self.rng.bool() {
            glCopyPixels(0, 0, width, height, buffer);
            stored = store(self.transfer.scalars(stored, format));
        }
        self.expect_read(&self.transfer.scalars(stored, format), target, true)
    }
}

#[test]
fn colors_are_drawn() {
    check_route(Kind::Flat, |case| {
        let layout = case.color_source();
        let drawn = case.draw(layout);
        let colors = case.transfer.colors(drawn, layout.holds_indices());
        case.expect_on_surface(&colors)?;
        case.transfer.check_histogram(&colors)
    });
}

fn read_colors(case: &mut Case) -> Outcome {
    let colors = case.colors_on_surface();
    let layout = Layout::random_color(&mut case.rng, colors.size);
    case.expect_read(&colors, layout, true)?;
    case.transfer.check_histogram(&colors)
}

#[test]
fn colors_are_read() {
    check_route(Kind::Flat, read_colors);
}

#[test]
fn colors_are_read_from_indices() {
    check_route(Kind::ColorIndex, read_colors);
}

#[test]
fn colors_are_copied() {
    check_route(Kind::Flat, |case| {
        let ([width, height, _], colors) = (case.dimensions(), case.colors_on_surface());
        glCopyPixels(0, 0, width, height, GL_COLOR);
        case.expect_on_surface(&colors)?;
        case.transfer.check_histogram(&colors)
    });
}

#[test]
fn colors_are_drawn_to_every_format() {
    check_route(Kind::Attached, |case| {
        case.check_attached(|case, _| {
            let layout = case.color_source();
            let drawn = case.draw(layout);
            case.transfer.colors(drawn, layout.holds_indices())
        })
    });
}

#[test]
fn colors_are_copied_in_every_format() {
    check_route(Kind::Attached, |case| {
        case.check_attached(|case, initial| {
            let [width, height, _] = case.dimensions();
            glCopyPixels(0, 0, width, height, GL_COLOR);
            case.transfer.colors(initial, false)
        })
    });
}

#[test]
fn colors_are_read_from_every_format() {
    check_route(Kind::Attached, |case| {
        let (format, initial) = case.attached.clone().unwrap();
        let colors = case.transfer.colors(initial, false);
        let layout = Layout::random_color(&mut case.rng, colors.size);
        let keeps_range = layout.holds_floats() || matches!(format.resolution, Resolution::Signed(_));
        let clamps = use_random_clamp(&mut case.rng, GL_CLAMP_READ_COLOR, format) || !keeps_range;
        case.expect_read(&colors, layout, clamps)?;
        case.transfer.check_histogram(&colors)
    });
}

#[test]
fn textures_are_uploaded_and_returned() {
    check_route(Kind::Flat, |case| {
        case.check_texture(GL_TEXTURE_2D, |case, internal| {
            let ([width, height, _], layout) = (case.dimensions(), case.color_source());
            let (Layout { format, ty, .. }, as_part) = (layout, case.rng.bool());
            // SAFETY: `send` provides an image of this size and layout.
            let upload = |pixels| unsafe {
                glTexImage2D(GL_TEXTURE_2D, 0, internal as i32, width, height, 0, format, ty, pixels)
            };
            let sent = if as_part {
                upload(std::ptr::null());
                // SAFETY: as above.
                case.send(layout, |pixels| unsafe {
                    glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, width, height, format, ty, pixels)
                })
            } else {
                case.send(layout, upload)
            };
            case.transfer.colors(sent, layout.holds_indices())
        })
    });
}

#[test]
fn volumes_are_uploaded_and_returned() {
    check_route(Kind::Volume, |case| {
        case.check_texture(GL_TEXTURE_3D, |case, internal| {
            let ([width, height, depth], mut layout) = (case.dimensions(), case.color_source());
            layout.is_volume = true;
            // SAFETY: `send` provides an image of this size and layout.
            let sent = case.send(layout, |pixels| unsafe {
                glTexImage3D(
                    GL_TEXTURE_3D,
                    0,
                    internal as i32,
                    width,
                    height,
                    depth,
                    0,
                    layout.format,
                    layout.ty,
                    pixels,
                )
            });
            case.transfer.colors(sent, layout.holds_indices())
        })
    });
}

#[test]
fn textures_are_copied_and_returned() {
    check_route(Kind::Flat, |case| {
        case.check_texture(GL_TEXTURE_2D, |case, internal| {
            let [width, height, _] = case.dimensions();
            glCopyTexImage2D(GL_TEXTURE_2D, 0, internal, 0, 0, width, height, 0);
            case.colors_on_surface()
        })
    });
}

fn transfer_depths(case: &mut Case) -> Outcome {
    glEnable(GL_DEPTH_TEST);
    glDepthFunc(GL_ALWAYS);
    // With no colour to write, the depths bypass the fragment pipeline.
    let writes_colors = case.rng.bool().into();
    glColorMask(writes_colors, writes_colors, writes_colors, writes_colors);
    case.check_scalars(GL_DEPTH_COMPONENT, GL_DEPTH)
}

#[test]
fn depths_are_drawn_copied_and_read() {
    check_route(Kind::Flat, transfer_depths);
}

#[test]
fn float_depths_are_drawn_copied_and_read() {
    check_route(Kind::Attached, transfer_depths);
}

#[test]
fn stencil_values_are_drawn_copied_and_read() {
    check_route(Kind::Flat, |case| case.check_scalars(GL_STENCIL_INDEX, GL_STENCIL));
}

#[test]
fn color_indices_are_drawn_copied_and_read() {
    check_route(Kind::ColorIndex, |case| case.check_scalars(GL_COLOR_INDEX, GL_COLOR));
}

/// The transfer modes, which are as random as ever, must change nothing.
#[test]
fn integers_pass_through_a_layer_of_an_array() {
    check_route(Kind::Volume, |case| {
        let ([width, height, depth], format) = (case.dimensions(), InternalFormat::random_integer(&mut case.rng));
        let [mut source, query, read] = from_fn(|_| Layout::random_integer(&mut case.rng, case.size));
        source.is_volume = true;
        case.internal_formats.push(format);
        glBindTexture(GL_TEXTURE_2D_ARRAY, 1);
        // SAFETY: `send` provides an image of this size and layout.
        let given = case.send(source, |pixels| unsafe {
            let (target, name) = (GL_TEXTURE_2D_ARRAY, format.name as i32);
            glTexImage3D(target, 0, name, width, height, depth, 0, source.format, source.ty, pixels)
        });
        let stored = given.map(|pixel| format.stored(pixel));
        case.expect_texels_as(GL_TEXTURE_2D_ARRAY, stored.clone(), query)?;

        glBindFramebuffer(GL_FRAMEBUFFER, 1);
        glFramebufferTextureLayer(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, 1, 0, depth - 1);
        let size @ [columns, rows, _] = [case.size[0], case.size[1], 1];
        let last = Image { size, pixels: stored.pixels[stored.pixels.len() - columns * rows..].to_vec() };
        case.expect_read(&last, read, false)
    });
}
