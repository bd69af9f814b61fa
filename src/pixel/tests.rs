//! Holds every fast route, on every vector level, to the general one, and the general one to known values.

use std::collections::HashSet;
use std::mem::discriminant;

use super::general::Pipeline;
use super::routes::Route;
use super::*;
use crate::simd::Level;
use crate::surface::{Channels, Format, Image, Layout, Rect};

const COMPONENTS: [Components; 20] = {
    use Components::*;
    [
        Index,
        Stencil,
        Depth,
        DepthStencil,
        Red,
        Green,
        Blue,
        Alpha,
        Rg,
        Rgb,
        Bgr,
        Rgba,
        Bgra,
        Abgr,
        Luminance,
        LuminanceAlpha,
        RedInteger,
        RgInteger,
        RgbaInteger,
        LuminanceAlphaInteger,
    ]
};
#[rustfmt::skip]
const TYPES: [DataType; 25] = {
    use DataType::*;
    [
        Bitmap, U8, I8, U16, I16, U32, I32, F16, F32, Packed332, Packed233Rev, Packed565, Packed565Rev, Packed4444,
        Packed4444Rev, Packed5551, Packed1555Rev, Packed8888, Packed8888Rev, Packed1010102, Packed2101010Rev,
        Packed10F11F11FRev, Packed5999Rev, Packed24_8, Packed32F24_8Rev,
    ]
};
const CHANNELS: [Channels; 6] = {
    use Channels::*;
    [Rgba, Rgb, Alpha, Luminance, LuminanceAlpha, Intensity]
};

/// A seeded xorshift generator.
struct Random(u64);

impl Random {
    fn below(&mut self, limit: usize) -> usize {
        self.0 ^= self.0 << 13;
        self.0 ^= self.0 >> 7;
        self.0 ^= self.0 << 17;
        (self.0 >> 33) as usize % limit
    }

    fn chance(&mut self, one_in: usize) -> bool {
        self.below(one_in) == 0
    }

    fn pick<T: Copy>(&mut self, items: &[T]) -> T {
        items[self.below(items.len())]
    }

    fn unit(&mut self) -> f32 {
        self.below(1001) as f32 / 1000.0
    }

    fn bytes(&mut self, len: usize) -> Vec<u8> {
        (0..len).map(|_| self.below(256) as u8).collect()
    }

    fn floats(&mut self, channels: Channels, width: usize, height: usize) -> FloatImage {
        let mut image = FloatImage::new(channels, width, height).unwrap();
        image.pixels_mut().fill_with(|| channels.expand([(); 4].map(|()| self.unit()), 0.0, 1.0));
        image
    }

    fn scale_bias(&mut self) -> ScaleBias {
        ScaleBias { scale: [(); 4].map(|()| 3.0 * self.unit() - 1.0), bias: [(); 4].map(|()| self.unit() - 0.5) }
    }

    fn maps(&mut self) -> PixelMaps {
        let mut map = |_| (0..1 << self.below(9)).map(|_| self.unit()).collect();
        let (index_to_color, color_to_color) = (std::array::from_fn(&mut map), std::array::from_fn(&mut map));
        let stencil_to_stencil: Vec<u32> = self.bytes(16).into_iter().map(u32::from).collect();
        let index_to_index = stencil_to_stencil.iter().map(|&index| index as f32).collect();
        PixelMaps { index_to_index, stencil_to_stencil, index_to_color, color_to_color }
    }
}

fn client_formats() -> impl Iterator<Item = ClientFormat> {
    COMPONENTS.into_iter().flat_map(|components| TYPES.map(|t| ClientFormat::new(components, t))).flatten()
}

fn client_image(components: Components, data_type: DataType, width: usize, height: usize) -> ClientImage {
    ClientImage::new(ClientFormat::new(components, data_type).unwrap(), &Storage::TIGHT, width, height).unwrap()
}

/// Converts a tightly packed row of pixels as `glReadPixels` would.
fn read_back(from: (Components, DataType), input: &[u8], transfer: &Transfer, to: (Components, DataType)) -> Vec<u8> {
    let width = 8 * input.len() / client_image(from.0, from.1, 1, 1).format().bits_per_pixel();
    let (from, to) = (client_image(from.0, from.1, width, 1), client_image(to.0, to.1, width, 1));
    let mut out = vec![0; to.byte_range().end];
    convert(Source::client(&from, input, 0), transfer, Destination::read_back(&to, &mut out, true)).unwrap();
    out
}

/// Returns the route that was planned for an image of this many pixels.
fn check_routes(source: &Source, transfer: &Transfer, to: Encoding, pixels: usize) -> Route {
    let read = |converter: &Converter| {
        let mut out = vec![0x5A; source.width * to.bytes_per_pixel()];
        converter.reader(0..source.width).unwrap().read(0, &mut out);
        out
    };
    let general = |level| Converter::general(level, source.clone(), transfer, to);
    let expected = read(&general(Level::available()[0]));
    // A route that only moves elements keeps a second spelling of a value, such as -128, which the general one respells.
    let respelled = |bytes: &[u8]| {
        let own = Encoding { channels: Channels::Rgba, clamps: false, sums: false, is_srgb: false, ..to };
        let (pipeline, mut out) = (Pipeline::new(Level::current(), own, &Transfer::NONE, own), vec![0; bytes.len()]);
        Route::General.run(&pipeline, bytes, &mut out, &mut None);
        out
    };
    let may_keep_bits =
        to.aspect == Aspect::Color && source.encoding.number == to.number && general(Level::current()).is_plain();
    let is_expected = |found: Vec<u8>| found == expected || (may_keep_bits && respelled(&found) == expected);
    for level in Level::available() {
        let mut converter = general(level);
        assert!(read(&converter) == expected, "{level:?}: {:?} to {to:?}", source.encoding);
        converter.route = Route::plan(&converter.pipeline, pixels);
        assert!(is_expected(read(&converter)), "{level:?}, planned: {:?} to {to:?}", source.encoding);
    }
    Route::plan(&general(Level::current()).pipeline, pixels)
}

#[test]
fn every_route_on_every_level_gives_the_general_result() {
    let mut random = Random(1);
    let mut routes = HashSet::new();
    for (client, format) in client_formats().flat_map(|client| Format::ALL.iter().map(move |&format| (client, format)))
    {
        for round in 0..9 {
            let (maps, channels, mut modes) = (random.maps(), random.pick(&CHANNELS), TransferModes::IDENTITY);
            let (table, matrix) = (random.floats(channels, 64, 1), [(); 16].map(|()| random.unit() - 0.25));
            let mut transfer = Transfer { maps: Some(&maps), ..Transfer::NONE };
            if round >= 3 {
                (modes.map_color, modes.map_stencil) = (random.chance(2), random.chance(2));
                (modes.index_shift, modes.index_offset) = (random.below(5) as i32 - 2, random.below(9) as i32 - 4);
                (modes.color, modes.depth_scale) = (random.scale_bias(), 2.0 * random.unit());
                transfer.tables[random.below(3)] = random.chance(2).then_some(&table);
                transfer.matrix = random.chance(4).then_some(matrix);
            }
            if round >= 6 {
                // Arithmetic alone, often the same for every component.
                (modes.map_color, transfer.tables) = (false, [None; 3]);
                let ScaleBias { scale: [scale, ..], bias: [bias, ..] } = modes.color;
                match random.below(3) {
                    0 => modes.color = ScaleBias { scale: [scale; 4], bias: [bias; 4] },
                    1 => modes.color = ScaleBias { scale: [scale, scale, scale, 1.0], bias: [bias, bias, bias, 0.0] },
                    _ => modes.post_color_matrix = random.scale_bias(),
                }
            }
            transfer.modes = &modes;

            let aspect = format.aspect();
            let channels =
                random.pick(if round % 3 > 0 { format.possible_channels() } else { &format.possible_channels()[..1] });
            let is_srgb = format == Format::Rgba8 && random.chance(3);
            let (width, storage) = (1 + random.below(600), Storage { swap_bytes: random.chance(3), ..Storage::TIGHT });
            let mut image = ClientImage::new(client, &storage, width, 1).unwrap();
            if (client.components(), aspect) == (Components::DepthStencil, Aspect::Stencil) {
                image = image.stencil_part();
            }
            // The largest tables take a while to fill.
            let pixels = if random.chance(8) { usize::MAX } else { 4096 };
            let client_aspect = image.format().aspect();
            let mut bytes = random.bytes(image.byte_range().end);
            let mut stored = Image::new(Layout { channels, ..Layout::new(format, width, 1) }).unwrap();
            if client_aspect == aspect || (client_aspect, aspect) == (Aspect::Index, Aspect::Color) {
                let source = Source::client(&image, &bytes, 0);
                routes.insert(discriminant(&check_routes(
                    &source,
                    &transfer,
                    Encoding::stored(format, channels).clamping(random.chance(4)).converting_srgb(is_srgb),
                    pixels,
                )));
                if format.is_packed_color() || !aspect.has_components() {
                    check_routes(&source, &transfer, Encoding::working(format), 1);
                }
                convert(source, &transfer, Destination::stored(stored.layer_mut(0), 0, 0)).unwrap();
            }
            if client_aspect == aspect {
                let source = Source::stored(&stored, 0, stored.layout().bounds()).queried().converting_srgb(is_srgb);
                let to = Destination::read_back(&image, &mut bytes, random.chance(2)).encoding;
                routes.insert(discriminant(&check_routes(&source, &transfer, to, pixels)));
            }
        }
    }
    assert_eq!(routes.len(), 16, "each route is exercised");
}

#[test]
fn every_field_value_is_rescaled_to_the_nearest() {
    use {Components::*, DataType::*};
    let words: Vec<u32> = (0..1024).map(|value| value << 22).collect();
    let bytes = read_back((Rgba, Packed1010102), bytemuck::cast_slice(&words), &Transfer::NONE, (Red, U8));
    assert!(bytes.iter().zip(0..).all(|(&byte, value)| f64::from(byte) == (f64::from(value) * 255.0 / 1023.0).round()));
}

#[test]
fn every_narrow_field_widens_to_the_nearest_byte() {
    use {Components::*, DataType::*};
    // Each of these types holds red in its lowest bits, and the other components above it in turn.
    let types: [(_, &[u32]); 4] = [
        ((Rgb, Packed233Rev), &[3, 3, 2]),
        ((Rgb, Packed565Rev), &[5, 6, 5]),
        ((Rgba, Packed4444Rev), &[4, 4, 4, 4]),
        ((Rgba, Packed1555Rev), &[5, 5, 5, 1]),
    ];
    for (from, widths) in types {
        let bits: u32 = widths.iter().sum();
        let input: Vec<u8> =
            (0..1u32 << bits).flat_map(|it| it.to_le_bytes().into_iter().take(bits as usize / 8)).collect();
        let bytes = read_back(from, &input, &Transfer::NONE, (Rgba, U8));
        for (pixel, mut rest) in bytes.chunks(4).zip(0u32..) {
            for (&byte, width) in pixel.iter().zip(widths) {
                let most = (1 << width) - 1;
                assert_eq!(f64::from(byte), (f64::from(rest & most) * 255.0 / f64::from(most)).round(), "{from:?}");
                rest >>= width;
            }
        }
    }
}

#[test]
fn the_greatest_value_of_each_type_is_exactly_one() {
    for format in client_formats().filter(|format| format.aspect() == Aspect::Color) {
        let from = (format.components(), format.data_type());
        let white = read_back((Components::Rgba, DataType::U8), &[0xFF; 4], &Transfer::NONE, from);
        let floats = read_back(from, &white, &Transfer::NONE, (format.components(), DataType::F32));
        assert!(floats.as_chunks().0.iter().all(|&bytes| f32::from_ne_bytes(bytes) == 1.0), "{format:?}");
    }
}

#[test]
fn packed_types_place_their_fields_as_the_tables_show() {
    use {Components::*, DataType::*};
    let orange = |to| read_back((Rgba, U8), &[255, 136, 0, 255], &Transfer::NONE, to);
    assert_eq!(orange((Rgb, Packed332)), [0b1111_0000]);
    assert_eq!(orange((Rgb, Packed233Rev)), [0b0010_0111]);
    assert_eq!(orange((Rgb, Packed565)), (31u16 << 11 | 34 << 5).to_ne_bytes());
    assert_eq!(orange((Bgra, Packed4444)), 0x08FFu16.to_ne_bytes());
    assert_eq!(orange((Bgra, Packed1555Rev)), (1u16 << 15 | 31 << 10 | 17 << 5).to_ne_bytes());
    // Green is 1.0667 / 2: four 64ths of mantissa, or 136.5 steps of a 256th.
    assert_eq!(orange((Rgb, Packed10F11F11FRev)), (15u32 << 6 | (14 << 6 | 4) << 11).to_ne_bytes());
    assert_eq!(orange((Rgb, Packed5999Rev)), (16u32 << 27 | 137 << 9 | 256).to_ne_bytes());
    assert_eq!(orange((Abgr, Packed8888)), 0xFF00_88FFu32.to_ne_bytes());
    assert_eq!(orange((Rgba, Packed2101010Rev)), (3u32 << 30 | 546 << 10 | 1023).to_ne_bytes());
}

#[test]
fn an_extent_runs_from_the_first_pixel_to_the_last() {
    let rgb = ClientFormat::new(Components::Rgb, DataType::U8).unwrap();
    let storage =
        Storage { row_length: 7, image_height: 5, skip_pixels: 1, skip_rows: 2, skip_images: 3, ..Storage::default() };
    assert_eq!(ClientImage::new(rgb, &storage, 2, 3).unwrap().byte_range(), 51..51 + 2 * 24 + 6);
    assert_eq!(ClientImage::volume(rgb, &storage, [2, 3, 2]).unwrap().byte_range(), 411..411 + 120 + 2 * 24 + 6);
    assert_eq!(ClientImage::new(rgb, &storage, 0, 3).unwrap().byte_range(), 0..0);
    let bits = Storage { skip_pixels: 13, ..Storage::default() };
    assert_eq!(ClientImage::new(ClientFormat::BITMAP, &bits, 4, 2).unwrap().byte_range(), 1..7);
    assert_eq!(ClientImage::volume(rgb, &storage, [1, 1, 1].map(|_| usize::MAX)), Err(TooLarge));
    assert_eq!(ClientImage::volume(rgb, &Storage::TIGHT, [i32::MAX as usize; 3]), Err(TooLarge));
}

#[test]
fn a_read_from_partly_outside_keeps_the_inside_at_its_offset_in_either_row_order() {
    let (width, height) = (700, 500);
    let (bytes, mut stored) =
        (Random(2).bytes(width * height), Image::new(Layout::new(Format::Stencil8, width, height)).unwrap());
    let image = client_image(Components::Stencil, DataType::U8, width, height);
    convert(Source::client(&image, &bytes, 0), &Transfer::NONE, Destination::stored(stored.layer_mut(0), 0, 0))
        .unwrap();
    for invert in [false, true] {
        let image = ClientImage::new(image.format(), &Storage { invert, ..Storage::TIGHT }, width, height + 9).unwrap();
        let mut out = vec![7; image.byte_range().end];
        let source = Source::stored(&stored, 0, Rect::new(-3, -5, width as i32, height as i32 + 9));
        convert(source, &Transfer::NONE, Destination::read_back(&image, &mut out, true)).unwrap();
        for (index, row) in out.chunks(width).enumerate() {
            let y = if invert { height + 8 - index } else { index };
            let inside = y.checked_sub(5).and_then(|y| bytes.chunks(width).nth(y)).unwrap_or(&[7; 700]);
            assert!(row[..3] == [7; 3] && row[3..] == inside[..width - 3], "row {y}");
        }
    }
}

/// Section 3.6.5's equations, for one component of one pixel.
fn convolved(image: &FloatImage, convolution: Convolution, [x, y]: [usize; 2], component: usize) -> f64 {
    let filter = convolution.filter;
    let centre = [filter.width() / 2, filter.height() / 2];
    let [left, bottom] = if convolution.border == Border::Reduce { [0, 0] } else { centre };
    let source = |n: usize, m: usize| {
        let i = (x + n).saturating_sub(left).min(image.width() - 1);
        let j = (y + m).saturating_sub(bottom).min(image.height() - 1);
        let is_constant = convolution.border == Border::Constant && (i + left, j + bottom) != (x + n, y + m);
        f64::from(
            if is_constant { convolution.border_color } else { &image.pixels()[j * image.width() + i] }[component],
        )
    };
    let weight = |n: usize, m: usize| match &filter.column {
        Some(column) => f64::from(filter.image.pixels()[n][component]) * f64::from(column.pixels()[m][component]),
        None => f64::from(filter.image.pixels()[m * filter.width() + n][component]),
    };
    if !filter.image.affects(component) {
        return source(centre[0], centre[1]);
    }
    (0..filter.width()).flat_map(|n| (0..filter.height()).map(move |m| source(n, m) * weight(n, m))).sum()
}

#[test]
fn convolution_follows_its_equations_for_any_part_of_the_result() {
    let mut random = Random(3);
    for _ in 0..150 {
        let (channels, width, height) = (random.pick(&CHANNELS), 1 + random.below(11), 1 + random.below(11));
        let filter = match random.chance(2) {
            true => Filter { image: random.floats(channels, width, height), column: None },
            false => {
                Filter { image: random.floats(channels, width, 1), column: Some(random.floats(channels, height, 1)) }
            }
        };
        let border = random.pick(&[Border::Reduce, Border::Constant, Border::Replicate]);
        let convolution = Convolution { filter: &filter, border, border_color: &[0.25, -1.0, 2.0, 0.5] };
        let transfer = Transfer { convolution: Some(convolution), ..Transfer::NONE };
        let size = (random.pick(&[1, 3, 20, 300]), 1 + random.below(20));
        let image = random.floats(Channels::Rgba, size.0, size.1);
        let (width, height) = transfer.output_size(Aspect::Color, size.0, size.1);
        if width == 0 || height == 0 {
            continue;
        }
        let left = random.below(width.min(9));
        let (columns, rows) =
            (left..width - random.below((width - left).min(9)), [0, random.below(height), height - 1]);
        let results = Level::available().into_iter().map(|level| {
            let converter = Converter::general(level, Source::floats(&image), &transfer, Encoding::FLOATS);
            let mut reader = converter.reader(columns.clone()).unwrap();
            rows.map(|y| {
                let mut row = vec![0.0f32; 4 * columns.len()];
                reader.read(y, bytemuck::cast_slice_mut(&mut row));
                row
            })
        });
        let results: Vec<_> = results.collect();
        assert!(results.iter().all(|result| *result == results[0]));
        for (row, y) in results[0].iter().zip(rows) {
            for (index, &value) in row.iter().enumerate() {
                let expected = convolved(&image, convolution, [left + index / 4, y], index % 4);
                assert!((f64::from(value) - expected).abs() < 1e-4, "{border:?}: {value} is not {expected}");
            }
        }
    }
}

#[test]
fn statistics_see_each_pixel_once_and_a_sink_keeps_it() {
    let (histogram, minmax) = (Histogram::new(Channels::Rgb, 4, false).unwrap(), Minmax::new(Channels::Rgba, true));
    let transfer = Transfer { histogram: Some(&histogram), minmax: Some(&minmax), ..Transfer::NONE };
    let (rgba, pixels) = ((Components::Rgba, DataType::U8), [[0, 85, 255, 0], [255, 90, 255, 0], [10, 170, 255, 255]]);
    assert_eq!(read_back(rgba, pixels.as_flattened(), &transfer, rgba), [0; 12]);

    let mut counts = [0; 16];
    histogram.pack(Destination::client(&client_image(rgba.0, rgba.1, 4, 1), &mut counts, 0));
    assert_eq!(counts, [2, 0, 0, 0, 0, 2, 0, 0, 0, 1, 0, 0, 1, 0, 3, 0]);
    let extremes = minmax.image().unwrap();
    let extremes = extremes.pixels().as_flattened().iter().map(|value| (value * 255.0).round() as u8);
    assert!(extremes.eq([0, 85, 255, 0, 255, 170, 255, 255]));
}
