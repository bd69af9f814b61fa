//! The values that a vertex carries.

use std::ops::{BitAnd, BitOr, Index, IndexMut, Not};

use super::{Side, Vec4};
use crate::simd::set_bits;
use crate::texture::UNIT_COUNT;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum MaterialProperty {
    Ambient,
    Diffuse,
    Specular,
    Emission,
    Shininess,
    Indexes,
}

/// Every attribute is four floats, or the bits of four integers; those with fewer values use the first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Attribute(u8);

impl Attribute {
    pub const POSITION: Self = Self(0);
    pub const NORMAL: Self = Self(1);
    pub const COLOR: Self = Self(2);
    pub const SECONDARY_COLOR: Self = Self(3);
    pub const FOG: Self = Self(4);
    pub const INDEX: Self = Self(5);
    pub const EDGE_FLAG: Self = Self(6);
    const FIRST_TEXCOORD: u8 = 7;
    const FIRST_GENERIC: u8 = Self::FIRST_TEXCOORD + UNIT_COUNT as u8;
    pub const GENERIC_COUNT: usize = 16;
    /// Attributes numbered below this can come from vertex arrays.
    pub const ARRAY_COUNT: usize = Self::FIRST_GENERIC as usize + Self::GENERIC_COUNT;
    pub const VERTEX_ID: Self = Self(Self::ARRAY_COUNT as u8);
    pub const INSTANCE_ID: Self = Self(Self::VERTEX_ID.0 + 1);
    const FIRST_MATERIAL: u8 = Self::INSTANCE_ID.0 + 1;
    const COUNT: usize = Self::FIRST_MATERIAL as usize + 12;

    pub const fn texcoord(unit: usize) -> Self {
        Self(Self::FIRST_TEXCOORD + unit as u8)
    }

    /// The first is the position.
    #[inline(always)]
    pub const fn generic(index: usize) -> Self {
        if index == 0 { Self::POSITION } else { Self::generic_array(index) }
    }

    /// Names a generic attribute's array. That of the first is not the array of positions, but takes its place.
    #[inline(always)]
    pub const fn generic_array(index: usize) -> Self {
        Self(Self::FIRST_GENERIC + index as u8)
    }

    #[inline(always)]
    pub const fn is_generic(self) -> bool {
        Self::FIRST_GENERIC <= self.0 && self.0 < Self::VERTEX_ID.0
    }

    pub const fn material(side: Side, property: MaterialProperty) -> Self {
        Self(Self::FIRST_MATERIAL + 2 * property as u8 + side as u8)
    }

    #[inline(always)]
    pub const fn number(self) -> usize {
        // The remainder changes nothing, but spares a bounds check.
        self.0 as usize % u64::BITS as usize
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct AttributeSet(u64);

impl AttributeSet {
    pub const EMPTY: Self = Self(0);
    pub const MATERIALS: Self = Self((1 << Attribute::COUNT) - (1 << Attribute::FIRST_MATERIAL));

    #[inline(always)]
    pub const fn only(attribute: Attribute) -> Self {
        Self(1 << attribute.number())
    }

    #[inline(always)]
    pub fn contains(self, attribute: Attribute) -> bool {
        self & Self::only(attribute) != Self::EMPTY
    }

    #[inline(always)]
    pub fn count(self) -> usize {
        self.0.count_ones() as usize
    }

    /// Where a member comes in the order of [`iter`](Self::iter).
    #[inline(always)]
    pub fn rank(self, attribute: Attribute) -> usize {
        Self(self.0 & (Self::only(attribute).0 - 1)).count()
    }

    #[inline(always)]
    pub fn iter(self) -> impl Iterator<Item = Attribute> {
        set_bits(self.0).map(|number| Attribute(number as u8))
    }
}

impl BitOr for AttributeSet {
    type Output = Self;

    fn bitor(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }
}

impl BitAnd for AttributeSet {
    type Output = Self;

    fn bitand(self, other: Self) -> Self {
        Self(self.0 & other.0)
    }
}

impl Not for AttributeSet {
    type Output = Self;

    fn not(self) -> Self {
        Self(!self.0)
    }
}

impl FromIterator<Attribute> for AttributeSet {
    fn from_iter<I: IntoIterator<Item = Attribute>>(attributes: I) -> Self {
        attributes.into_iter().map(Self::only).fold(Self::EMPTY, BitOr::bitor)
    }
}

/// A value for every attribute.
#[derive(Clone, Copy)]
#[repr(align(16))]
pub struct Attributes([Vec4; u64::BITS as usize]);

impl Default for Attributes {
    /// The initial values of tables 6.5 and 2.10.
    fn default() -> Self {
        let mut values = Self([[0.0, 0.0, 0.0, 1.0]; _]);
        values[Attribute::NORMAL] = [0.0, 0.0, 1.0, 1.0];
        values[Attribute::COLOR] = [1.0; 4];
        values[Attribute::INDEX][0] = 1.0;
        values[Attribute::EDGE_FLAG][0] = 1.0;
        for side in [Side::Front, Side::Back] {
            values[Attribute::material(side, MaterialProperty::Ambient)] = [0.2, 0.2, 0.2, 1.0];
            values[Attribute::material(side, MaterialProperty::Diffuse)] = [0.8, 0.8, 0.8, 1.0];
            values[Attribute::material(side, MaterialProperty::Shininess)] = [0.0; 4];
            values[Attribute::material(side, MaterialProperty::Indexes)] = [0.0, 1.0, 1.0, 0.0];
        }
        values
    }
}

impl Attributes {
    /// Takes the values that are not materials, those that are, or both.
    pub fn copy_from(&mut self, other: &Self, takes_others: bool, takes_materials: bool) {
        const MATERIALS: usize = Attribute::FIRST_MATERIAL as usize;
        if takes_others {
            self.0[..MATERIALS].copy_from_slice(&other.0[..MATERIALS]);
        }
        if takes_materials {
            self.0[MATERIALS..Attribute::COUNT].copy_from_slice(&other.0[MATERIALS..Attribute::COUNT]);
        }
    }
}

impl Index<Attribute> for Attributes {
    type Output = Vec4;

    #[inline(always)]
    fn index(&self, attribute: Attribute) -> &Vec4 {
        &self.0[attribute.number()]
    }
}

impl IndexMut<Attribute> for Attributes {
    #[inline(always)]
    fn index_mut(&mut self, attribute: Attribute) -> &mut Vec4 {
        &mut self.0[attribute.number()]
    }
}
