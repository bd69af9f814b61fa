//! What primitive assembly needs to know of a mesh's vertices: where they lie in clip space, and outside which planes.

use bitflags::bitflags;
use glam::DVec4;

use super::lanes::{LANES, Lanes4};
use crate::platform::memory::OutOfMemory;
use crate::simd::*;

pub const USER_PLANE_COUNT: usize = 8;

bitflags! {
    /// The planes that a vertex lies outside.
    #[derive(Clone, Copy, PartialEq, Eq, bytemuck::Pod, bytemuck::Zeroable)]
    #[repr(transparent)]
    pub struct Outcode: u32 {
        const LEFT = 1;
        const RIGHT = 1 << 1;
        const BOTTOM = 1 << 2;
        const TOP = 1 << 3;
        const NEAR = 1 << 4;
        const FAR = 1 << 5;
        /// Beyond the guard band or at the eye: it has no window position.
        const UNDRAWABLE = 1 << 6;
        const USER = ((1 << USER_PLANE_COUNT) - 1) << 7;

        const SIDES = Self::LEFT.bits() | Self::RIGHT.bits() | Self::BOTTOM.bits() | Self::TOP.bits();
        /// The codes that each stand for one plane: vertices that share one are all invisible.
        const PLANES = Self::SIDES.bits() | Self::NEAR.bits() | Self::FAR.bits() | Self::USER.bits();
    }
}

impl Outcode {
    /// Within these, neither projecting a vertex nor testing it against the guard band can overflow.
    pub const LEAST_W: f32 = 1e-30;
    pub const GREATEST_W: f32 = 1e28;

    pub const fn user_plane(index: usize) -> Self {
        Self::from_bits_retain(1 << (7 + index))
    }

    /// Its bits, in the lanes that are not inside.
    #[inline(always)]
    pub fn unless<S: Simd>(self, inside: mask32x8<S>) -> u32x8<S> {
        !mask_bits(inside) & self.bits()
    }
}

/// Eight vertices, left in their lanes: few of them are ever looked at.
#[derive(Clone, Copy, Default)]
pub struct ClipGroup {
    pub position: [Stored<f32>; 4],
    /// From each user plane that is enabled.
    pub distances: [Stored<f32>; USER_PLANE_COUNT],
}

impl ClipGroup {
    #[inline(always)]
    pub fn set_position<S: Simd>(&mut self, position: Lanes4<S>) {
        for (stored, component) in self.position.iter_mut().zip(position) {
            stored.store(component);
        }
    }
}

#[derive(Default)]
pub struct ClipSpace {
    pub groups: Vec<ClipGroup>,
    pub outcodes: Vec<Outcode>,
}

impl ClipSpace {
    /// Makes room for so many groups, whose contents are arbitrary.
    pub fn prepare(&mut self, groups: usize) -> Result<(), OutOfMemory> {
        if groups > self.groups.len() {
            self.groups.try_reserve(groups - self.groups.len())?;
            self.groups.resize(groups, ClipGroup::default());
        }
        self.outcodes.clear();
        self.outcodes.try_reserve(groups * LANES)?;
        self.outcodes.resize(groups * LANES, Outcode::empty());
        Ok(())
    }

    /// The codes that all vertices have, and those that any has.
    #[inline]
    pub fn summary(&self) -> (Outcode, Outcode) {
        self.outcodes.iter().fold((Outcode::all(), Outcode::empty()), |(all, any), &codes| (all & codes, any | codes))
    }

    #[inline(always)]
    pub fn outcode(&self, vertex: u16) -> Outcode {
        self.outcodes[usize::from(vertex)]
    }

    pub fn position(&self, vertex: u16) -> DVec4 {
        let vertex = usize::from(vertex);
        self.groups[vertex / LANES].position.each_ref().map(|component| f64::from(component.0[vertex % LANES])).into()
    }

    pub fn distance(&self, vertex: u16, plane: usize) -> f64 {
        let vertex = usize::from(vertex);
        self.groups[vertex / LANES].distances[plane].0[vertex % LANES].into()
    }
}
