//! Which source pixel each window pixel shows (OpenGL 1.5, section 3.6.4, "Conversion to Fragments").

use std::ops::Range;

use crate::surface::Rect;

/// A linear map between source and window coordinates along one direction.
#[derive(Clone, Copy, Debug)]
pub struct Axis {
    /// Source coordinates `start..end` are shown, with `start` at window coordinate `origin`.
    start: f64,
    end: f64,
    origin: f64,
    /// The zoom is their ratio. Dividing last keeps a pixel centre that lies on a source edge exactly there.
    window_span: f64,
    source_span: f64,
}

impl Axis {
    /// An image drawn from a raster position, of which the first `missing` pixels do not exist.
    #[inline]
    pub fn zoomed(origin: f64, zoom: f32, missing: usize) -> Self {
        Self { start: -(missing as f64), end: f64::INFINITY, origin, window_span: zoom.into(), source_span: 1.0 }
    }

    /// The source between two edges, stretched between two others. Either pair may be in descending order.
    pub fn stretched(source: [i32; 2], window: [i32; 2]) -> Self {
        let (mut source, mut window) = (source.map(f64::from), window.map(f64::from));
        if source[0] > source[1] {
            source.reverse();
            window.reverse();
        }
        let ([start, end], window_span) = (source, window[1] - window[0]);
        Self { start, end, origin: window[0], window_span, source_span: end - start }
    }

    #[inline]
    pub fn is_unit(&self) -> bool {
        self.window_span == self.source_span
    }

    /// Whether pixels keep their size, reversed or not.
    pub fn keeps_size(&self) -> bool {
        self.window_span.abs() == self.source_span
    }

    /// The window pixels whose centres lie on a source of `len` pixels, or on its lower edge.
    #[inline]
    pub(super) fn covered(&self, len: usize) -> Range<i32> {
        let (first, last) = (self.start.max(0.0), self.end.min(len as f64));
        let edges = [first, last].map(|edge| self.origin + (edge - self.start) * self.window_span / self.source_span);
        if first >= last || edges[0].is_nan() || edges[1].is_nan() {
            return 0..0;
        }
        let [a, b] = edges.map(|edge| ceiling(edge - 0.5));
        a.min(b)..a.max(b)
    }

    #[inline]
    fn source_coordinate(&self, window: i32) -> f64 {
        let distance = f64::from(window) + 0.5 - self.origin;
        self.start + if self.is_unit() { distance } else { distance * self.source_span / self.window_span }
    }

    /// The source pixel, out of `len`, that a covered window pixel shows.
    #[inline(always)]
    pub(super) fn nearest(&self, window: i32, len: usize) -> usize {
        let coordinate = self.source_coordinate(window);
        // A pixel owns its lower edge in the window, which a negative zoom makes its upper edge in the source.
        let index = if self.window_span < 0.0 { ceiling(coordinate).saturating_sub(1) } else { coordinate as i32 };
        (index.max(0) as usize).min(len - 1)
    }

    /// The two source pixels around a window pixel's centre, and the weight of the second.
    pub(super) fn neighbours(&self, window: i32, len: usize) -> ([usize; 2], f64) {
        let coordinate = (self.source_coordinate(window) - 0.5).clamp(0.0, (len - 1) as f64);
        let lower = coordinate as usize;
        ([lower, (lower + 1).min(len - 1)], coordinate - lower as f64)
    }
}

/// `f64::ceil` is a library call on the baseline level. This one also saturates.
#[inline]
pub(in crate::pixel) fn ceiling(value: f64) -> i32 {
    let whole = value as i32;
    whole.saturating_add((value > f64::from(whole)).into())
}

/// Where an image goes in the window.
#[derive(Clone, Copy, Debug)]
pub struct Placement {
    pub axes: [Axis; 2],
    pub clip: Rect,
    /// Interpolate between the four nearest pixels, as a linear blit does.
    pub smooth: bool,
}

impl Placement {
    /// An image at its own size, from `area`'s lower left corner.
    pub fn filling(area: Rect) -> Self {
        Self { axes: [area.left, area.bottom].map(|edge| Axis::zoomed(edge.into(), 1.0, 0)), clip: area, smooth: false }
    }

    /// The window pixels that an image of this width and height covers.
    #[inline]
    pub fn area(&self, (width, height): (usize, usize)) -> Rect {
        let (columns, rows) = (self.axes[0].covered(width), self.axes[1].covered(height));
        Rect { left: columns.start, bottom: rows.start, right: columns.end, top: rows.end }.intersect(self.clip)
    }

    /// The pixels that a non-empty `area` shows or mixes in, of a result of this width and height that starts at the
    /// corner of `source`.
    pub fn shown(&self, area: Rect, (width, height): (usize, usize), source: Rect) -> Rect {
        let reach = i32::from(self.smooth);
        let range = |axis: &Axis, first: i32, end: i32, len: usize| {
            let [a, b] = [first, end - 1].map(|window| axis.nearest(window, len) as i32);
            (a.min(b) - reach, a.max(b) + 1 + reach)
        };
        let (left, right) = range(&self.axes[0], area.left, area.right, width);
        let (bottom, top) = range(&self.axes[1], area.bottom, area.top, height);
        Rect::new(source.left + left, source.bottom + bottom, right - left, top - bottom)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The source pixel of each window pixel from -10 to 9, by the definition of section 3.6.4.
    fn by_definition(origin: f64, zoom: f64, len: usize) -> Vec<Option<usize>> {
        let owner = |centre: f64| {
            (0..len).find(|&n| {
                let (a, b) = (origin + zoom * n as f64, origin + zoom * (n + 1) as f64);
                (a.min(b)..a.max(b)).contains(&centre)
            })
        };
        (-10..10).map(|window| owner(f64::from(window) + 0.5)).collect()
    }

    #[test]
    fn a_window_pixel_shows_the_source_pixel_that_holds_its_centre() {
        for (origin, zoom) in (-8..8).flat_map(|origin| (-12..12).map(move |zoom| (origin, zoom))) {
            let (origin, zoom) = (f64::from(origin) / 4.0, f64::from(zoom) / 4.0);
            let axis = Axis::zoomed(origin, zoom as f32, 0);
            let shown = (-10..10).map(|window| axis.covered(5).contains(&window).then(|| axis.nearest(window, 5)));
            assert_eq!(shown.collect::<Vec<_>>(), by_definition(origin, zoom, 5), "{origin}, {zoom}");
        }
    }

    #[test]
    fn a_zoom_that_is_not_a_number_covers_nothing() {
        for zoom in [f32::NAN, f32::INFINITY, f32::NEG_INFINITY] {
            assert!(Axis::zoomed(3.0, zoom, 0).covered(5).is_empty());
        }
    }
}
