//! Moving pixels within one image, unchanged.

use crate::surface::{Image, Rect};

/// Copies `from` to `to`, which have one size and lie inside the layer, as if all of it were read first.
pub fn scroll(image: &mut Image, layer: usize, from: Rect, to: Rect) {
    let (height, size) = (from.height(), image.layout().format.bytes_per_pixel());
    for step in 0..height {
        // Starting at the leading edge, no row is overwritten before it is read.
        let row = if to.bottom > from.bottom { height - 1 - step } else { step };
        let (from_y, to_y) = (from.rows().start + row, to.rows().start + row);
        let mut upper = image.layer_mut(layer);
        if from_y == to_y {
            let whole_row = upper.span_mut(to_y, 0..upper.width());
            whole_row.copy_within(size * from.columns().start..size * from.columns().end, size * to.columns().start);
            continue;
        }
        let lower = upper.take_below(from_y.max(to_y));
        let (source, mut destination) = if from_y < to_y { (lower, upper) } else { (upper, lower) };
        destination.span_mut(to_y, to.columns()).copy_from_slice(source.span(from_y, from.columns()));
    }
}
