//! The tables of `glPixelMap` (section 3.6.3).

use bytemuck::Pod;

use super::{MAX_TABLE_WIDTH, PackMemory, PixelState};
use crate::context::prelude::*;
use crate::platform::memory::{check_not_short, zeroed_vec};

#[derive(Clone, Copy, PartialEq, Eq)]
enum MapName {
    IndexToIndex,
    StencilToStencil,
    IndexToColor(usize),
    ColorToColor(usize),
}

impl MapName {
    fn parse(map: GLenum) -> GlResult<Self> {
        Ok(match map {
            GL_PIXEL_MAP_I_TO_I => Self::IndexToIndex,
            GL_PIXEL_MAP_S_TO_S => Self::StencilToStencil,
            GL_PIXEL_MAP_I_TO_R..=GL_PIXEL_MAP_I_TO_A => Self::IndexToColor((map - GL_PIXEL_MAP_I_TO_R) as usize),
            GL_PIXEL_MAP_R_TO_R..=GL_PIXEL_MAP_A_TO_A => Self::ColorToColor((map - GL_PIXEL_MAP_R_TO_R) as usize),
            _ => return Err(unknown(map, "pixel map")),
        })
    }

    fn holds_colors(self) -> bool {
        matches!(self, Self::IndexToColor(_) | Self::ColorToColor(_))
    }
}

/// A type that maps are given and returned in.
pub trait MapValue: Number + Pod {
    /// The value that stands for a colour component of one.
    const ONE: f64;

    fn nearest(value: f64) -> Self;
}

impl MapValue for GLfloat {
    const ONE: f64 = 1.0;

    fn nearest(value: f64) -> Self {
        value as Self
    }
}

impl MapValue for GLuint {
    const ONE: f64 = Self::MAX as f64;

    fn nearest(value: f64) -> Self {
        value.round() as i64 as Self
    }
}

impl MapValue for GLushort {
    const ONE: f64 = Self::MAX as f64;

    fn nearest(value: f64) -> Self {
        GLuint::nearest(value) as Self
    }
}

/// A validated `glPixelMap` call, whose values may be unaligned.
#[derive(Clone, Copy)]
pub struct MapDefinition {
    name: MapName,
    pub size: usize,
}

impl MapDefinition {
    pub fn new(map: GLenum, size: GLsizei) -> GlResult<Self> {
        let (name, size) = (MapName::parse(map)?, non_negative(size, "the size")?);
        let sizes = 1..=MAX_TABLE_WIDTH;
        ensure!(sizes.contains(&size), GL_INVALID_VALUE, "the size must lie in {sizes:?}, not be {size}");
        let is_addressable = size.is_power_of_two() || matches!(name, MapName::ColorToColor(_));
        ensure!(is_addressable, GL_INVALID_VALUE, "the size of {} must be a power of two, not {size}", Named(map));
        Ok(Self { name, size })
    }
}

fn converted<T: Pod, U: Pod>(bytes: &[u8], convert: impl Fn(T) -> U) -> GlResult<Vec<U>> {
    check_not_short()?;
    let mut entries = zeroed_vec(bytes.len() / size_of::<T>())?;
    for (entry, bytes) in entries.iter_mut().zip(bytes.chunks_exact(size_of::<T>())) {
        *entry = convert(bytemuck::pod_read_unaligned(bytes));
    }
    Ok(entries)
}

impl PixelState {
    /// `bytes` holds the map's values, of type `T`.
    pub fn set_map<T: MapValue>(&mut self, definition: MapDefinition, bytes: &[u8]) -> GlResult {
        let colors = || converted(bytes, |value: T| clamp_unit(value.normalized()));
        match definition.name {
            MapName::IndexToIndex => self.maps.index_to_index = converted(bytes, T::to_f32)?,
            MapName::StencilToStencil => {
                self.maps.stencil_to_stencil = converted(bytes, |value: T| GLuint::nearest(value.into()))?;
            }
            MapName::IndexToColor(component) => self.maps.index_to_color[component] = colors()?,
            MapName::ColorToColor(component) => self.maps.color_to_color[component] = colors()?,
        }
        Ok(())
    }

    pub fn get_map<T: MapValue>(&self, map: GLenum, memory: &dyn PackMemory) -> GlResult {
        let name = MapName::parse(map)?;
        let (entries, scale) = (self.map_entries(name), if name.holds_colors() { T::ONE } else { 1.0 });
        memory.fill(0..entries.len() * size_of::<T>(), size_of::<T>(), &mut |bytes| {
            for (out, entry) in bytes.chunks_exact_mut(size_of::<T>()).zip(self.map_entries(name)) {
                out.copy_from_slice(bytemuck::bytes_of(&T::nearest(entry * scale)));
            }
            Ok(())
        })
    }

    fn map_entries(&self, name: MapName) -> Box<dyn ExactSizeIterator<Item = f64> + '_> {
        let floats = match name {
            MapName::StencilToStencil => return Box::new(self.maps.stencil_to_stencil.iter().copied().map(f64::from)),
            MapName::IndexToIndex => &self.maps.index_to_index,
            MapName::IndexToColor(component) => &self.maps.index_to_color[component],
            MapName::ColorToColor(component) => &self.maps.color_to_color[component],
        };
        Box::new(floats.iter().copied().map(f64::from))
    }

    pub(super) fn query_maps(&self, pname: GLenum) -> Option<Value> {
        match pname {
            GL_MAX_PIXEL_MAP_TABLE => Some(MAX_TABLE_WIDTH.into()),
            // The sizes are numbered in the order of the maps.
            GL_PIXEL_MAP_I_TO_I_SIZE..=GL_PIXEL_MAP_A_TO_A_SIZE => {
                let name = MapName::parse(pname - GL_PIXEL_MAP_I_TO_I_SIZE + GL_PIXEL_MAP_I_TO_I).ok()?;
                Some(self.map_entries(name).len().into())
            }
            _ => None,
        }
    }
}
