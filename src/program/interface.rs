//! What the vertex stage hands on, and the fragment stage takes.

use relicgl_program::shader::Varying;

use crate::simd::set_bits;
use crate::texture::UNIT_COUNT;

/// The meaning of four floats that a vertex program writes. A value of fewer components uses the first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Semantic(u8);

impl Semantic {
    /// In colour-index mode, the index.
    pub const COLOR: Self = Self(0);
    pub const SECONDARY_COLOR: Self = Self(1);
    pub const BACK_COLOR: Self = Self(2);
    pub const BACK_SECONDARY_COLOR: Self = Self(3);
    pub const FOG: Self = Self(4);
    pub const POINT_SIZE: Self = Self(5);
    pub const EYE_DISTANCE: Self = Self(6);
    /// Window `x`, `y` and `z` without rounding, and clip `w`.
    pub const WINDOW_POSITION: Self = Self(7);
    const FIRST_TEXCOORD: u8 = 8;
    /// An integer's bits.
    pub const PRIMITIVE_ID: Self = Self(Self::FIRST_TEXCOORD + UNIT_COUNT as u8);
    const FIRST_CLIP_DISTANCES: u8 = Self::PRIMITIVE_ID.0 + 1;
    const FIRST_GENERIC: u8 = Self::FIRST_CLIP_DISTANCES + 2;
    pub const COUNT: usize = u64::BITS as usize;

    /// The one in which a shader's varying reaches the rasteriser, if it does.
    pub fn of(varying: Varying) -> Option<Self> {
        Some(match varying {
            Varying::Color => Self::COLOR,
            Varying::SecondaryColor => Self::SECONDARY_COLOR,
            Varying::BackColor => Self::BACK_COLOR,
            Varying::BackSecondaryColor => Self::BACK_SECONDARY_COLOR,
            Varying::FogCoord => Self::FOG,
            Varying::PointSize => Self::POINT_SIZE,
            Varying::PrimitiveId => Self::PRIMITIVE_ID,
            Varying::TexCoord(unit) => Self::texcoord(unit.into()),
            Varying::ClipDistances(index) => Self(Self::FIRST_CLIP_DISTANCES + index),
            Varying::Generic(index) => Self(Self::FIRST_GENERIC + index),
            Varying::Position | Varying::ClipVertex | Varying::Layer => return None,
        })
    }

    pub const fn texcoord(unit: usize) -> Self {
        Self(Self::FIRST_TEXCOORD + unit as u8)
    }

    /// The remainder spares those who index by it a bounds check.
    #[inline(always)]
    pub fn number(self) -> usize {
        usize::from(self.0) % Self::COUNT
    }

    /// The texture unit whose coordinates it is.
    pub fn unit(self) -> Option<usize> {
        self.0.checked_sub(Self::FIRST_TEXCOORD).map(usize::from).filter(|&unit| unit < UNIT_COUNT)
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, bytemuck::Zeroable)]
pub struct SemanticSet(u64);

impl SemanticSet {
    pub const FRONT_COLORS: Self = Self(0b11);
    pub const COLORS: Self = Self(0b1111);

    #[inline(always)]
    pub fn contains(self, semantic: Semantic) -> bool {
        self.0 & 1 << semantic.0 != 0
    }

    #[inline(always)]
    pub fn is_empty(self) -> bool {
        self.0 == 0
    }

    #[inline(always)]
    pub fn with(self, semantic: Semantic) -> Self {
        Self(self.0 | 1 << semantic.0)
    }

    /// With a back colour for each front one.
    pub fn with_back_colors(self) -> Self {
        Self(self.0 | self.intersection(Self::FRONT_COLORS).0 << Semantic::BACK_COLOR.0)
    }

    pub fn union(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }

    pub fn intersection(self, other: Self) -> Self {
        Self(self.0 & other.0)
    }

    #[inline(always)]
    pub fn count(self) -> usize {
        self.0.count_ones() as usize
    }

    /// Where a member comes in the order of [`iter`](Self::iter).
    #[inline(always)]
    pub fn rank(self, semantic: Semantic) -> usize {
        Self(self.0 & !(u64::MAX << semantic.0)).count()
    }

    pub fn iter(self) -> impl Iterator<Item = Semantic> {
        set_bits(self.0).map(|number| Semantic(number as u8))
    }
}

impl FromIterator<Semantic> for SemanticSet {
    fn from_iter<I: IntoIterator<Item = Semantic>>(semantics: I) -> Self {
        semantics.into_iter().fold(Self::default(), Self::with)
    }
}
