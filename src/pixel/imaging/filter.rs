//! Convolution filters, and what they find beyond an image's edge.

use super::FloatImage;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Filter {
    /// The whole filter, or the row of a separable one.
    pub image: FloatImage,
    /// The column of a separable filter, as an image one pixel high.
    pub column: Option<FloatImage>,
}

impl Filter {
    pub fn width(&self) -> usize {
        self.image.width()
    }

    pub fn height(&self) -> usize {
        self.column.as_ref().map_or(self.image.height(), FloatImage::width)
    }

    pub(in crate::pixel) fn is_empty(&self) -> bool {
        self.width() == 0 || self.height() == 0
    }

    /// The products that make one component of the result.
    pub(in crate::pixel) fn taps(&self) -> usize {
        self.image.pixels().len() + self.column.as_ref().map_or(0, FloatImage::width)
    }
}

/// What a filter finds beyond the image's edge.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Border {
    /// It never gets there: the result is smaller than the source.
    #[default]
    Reduce,
    Constant,
    Replicate,
}

#[derive(Clone, Copy)]
pub struct Convolution<'a> {
    pub filter: &'a Filter,
    pub border: Border,
    pub border_color: &'a [f32; 4],
}

impl Convolution<'_> {
    pub(in crate::pixel) fn output_size(&self, width: usize, height: usize) -> (usize, usize) {
        match self.border {
            Border::Reduce => {
                (width.saturating_sub(self.filter.width() - 1), height.saturating_sub(self.filter.height() - 1))
            }
            Border::Constant | Border::Replicate => (width, height),
        }
    }

    /// The columns and rows of border to the left of and below the source.
    pub(super) fn padding(&self) -> (usize, usize) {
        if self.border == Border::Reduce { (0, 0) } else { (self.filter.width() / 2, self.filter.height() / 2) }
    }
}
