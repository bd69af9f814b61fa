//! The characters of a scalable font as curves, in units of the font's em square.

use bytemuck::pod_read_unaligned as read;
use lyon_tessellation::math::{Point, Size, Vector, point, size, vector};
use lyon_tessellation::path::Path;
use windows_sys::Win32::Graphics::Gdi::*;

use super::{CharacterSet, Dc, ScratchDc, describe};
use crate::platform::memory::zeroed_vec;

pub struct Outline {
    pub path: Path,
    /// The top left corner of the box around the path.
    pub corner: Point,
    pub size: Size,
    pub advance: Vector,
}

/// A font at the size for which it was designed, where rounding to pixels loses nothing.
pub struct ScalableFont {
    scratch: ScratchDc,
    /// The step of the grid on which it was designed.
    pub unit: f32,
}

impl ScalableFont {
    /// For the font that is selected into `dc`. Fails if that has no outlines.
    pub fn new(dc: Dc) -> Option<Self> {
        let mut metrics = OUTLINETEXTMETRICW::default();
        // SAFETY: no more is written than the structure holds.
        let is_scalable = unsafe { GetOutlineTextMetricsW(dc.0, size_of_val(&metrics) as u32, &raw mut metrics) } != 0;
        let em = i32::try_from(metrics.otmEMSquare).ok().filter(|&em| is_scalable && em > 0)?;
        let font = LOGFONTW {
            lfHeight: -em,
            lfWidth: 0,
            lfEscapement: 0,
            lfOrientation: 0,
            ..describe(dc.selected(OBJ_FONT))?
        };
        // SAFETY: reads one structure.
        let scratch = ScratchDc::owning(unsafe { CreateFontIndirectW(&raw const font) })?;
        Some(Self { scratch, unit: (em as f32).recip() })
    }

    pub fn outline(&self, character: u32, set: CharacterSet) -> Option<Outline> {
        let [zero, one] = [0, 1].map(|value| FIXED { fract: 0, value });
        let identity = MAT2 { eM11: one, eM12: zero, eM21: zero, eM22: one };
        let get = match set {
            CharacterSet::Ansi => GetGlyphOutlineA,
            CharacterSet::Unicode => GetGlyphOutlineW,
        };
        let mut metrics = GLYPHMETRICS::default();
        let mut fill = |data: &mut [u32]| {
            let (dc, form, len) = (self.scratch.dc.0, GGO_NATIVE | GGO_UNHINTED, size_of_val(data) as u32);
            let start = if data.is_empty() { std::ptr::null_mut() } else { data.as_mut_ptr().cast() };
            // SAFETY: the buffer goes with its length.
            let needed = unsafe { get(dc, character, form, &raw mut metrics, len, start, &raw const identity) };
            (needed != GDI_ERROR.cast_unsigned()).then_some(needed as usize)
        };
        let mut data = zeroed_vec(fill(&mut [])?.div_ceil(4)).ok()?;
        fill(&mut data)?;

        let GLYPHMETRICS { gmBlackBoxX, gmBlackBoxY, gmptGlyphOrigin: corner, gmCellIncX, gmCellIncY } = metrics;
        Some(Outline {
            path: self.parse(bytemuck::cast_slice(&data))?,
            corner: point(corner.x as f32, corner.y as f32) * self.unit,
            size: size(gmBlackBoxX as f32, gmBlackBoxY as f32) * self.unit,
            advance: vector(gmCellIncX.into(), gmCellIncY.into()) * self.unit,
        })
    }

    /// Each contour is a `TTPOLYGONHEADER` (length, type, first point) and `TTPOLYCURVE`s (type, count, points).
    fn parse(&self, mut data: &[u8]) -> Option<Path> {
        const POINT_BYTES: usize = size_of::<POINTFX>();
        let to_point = |bytes| Point::from(read::<[i32; 2]>(bytes).map(|fixed| fixed as f32 / 65536.0 * self.unit));
        let mut path = Path::builder();
        while let Some(length) = data.get(..4).map(read::<u32>) {
            let (header, mut curves) = data.split_off(..length as usize)?.split_at_checked(8 + POINT_BYTES)?;
            path.begin(to_point(&header[8..]));
            while let Some([kind, count]) = curves.split_off(..4).map(read::<[u16; 2]>) {
                let points = curves.split_off(..usize::from(count) * POINT_BYTES)?;
                let points: Vec<Point> = points.chunks_exact(POINT_BYTES).map(to_point).collect();
                match kind.into() {
                    // Between two control points, the curve passes through their midpoint.
                    TT_PRIM_QSPLINE => points.windows(2).enumerate().for_each(|(index, pair)| {
                        let end = if index + 2 == points.len() { pair[1] } else { pair[0].lerp(pair[1], 0.5) };
                        path.quadratic_bezier_to(pair[0], end);
                    }),
                    TT_PRIM_CSPLINE => {
                        points.chunks_exact(3).for_each(|it| _ = path.cubic_bezier_to(it[0], it[1], it[2]))
                    }
                    _ => points.iter().for_each(|&end| _ = path.line_to(end)),
                }
            }
            path.close();
        }
        Some(path.build())
    }
}
