//! What `layout(...)` says of variables, of blocks and of a whole stage.

use relicgl_program::shader::{InputPrimitive, OutputPrimitive};

use super::Checker;
use super::qualifiers::{Kinds, LayoutItem};
use crate::dialect::{Feature, NEVER};
use crate::log::{Location, Message, Result, bail, ensure, message};
use crate::module::{Class, Coordinates, Packing, Qualities, vertex_count};
use crate::options::Extension;
use crate::stage::Stage;
use crate::syntax::{Located, Qualifier, Storage};
use crate::types::Length;

pub const UNIFORM_BLOCKS: Feature = Feature::since(140, 300).or(Extension::UniformBufferObject);
pub const COORDINATES: Feature = Feature::since(150, NEVER).or(Extension::FragmentCoordConventions);
const LOCATIONS: Feature = Feature::since(330, 300).or(Extension::ExplicitAttribLocation);

#[derive(Clone, Copy, Default)]
pub struct BlockLayout {
    pub packing: Packing,
    pub is_row_major: bool,
}

impl BlockLayout {
    /// Overridden by the items, from left to right.
    pub fn with(mut self, items: &[LayoutItem], is_member: bool) -> Result<Self> {
        for item in items {
            match (&*item.name, item.value, is_member) {
                ("row_major", None, _) => self.is_row_major = true,
                ("column_major", None, _) => self.is_row_major = false,
                ("shared", None, false) => self.packing = Packing::Shared,
                ("packed", None, false) => self.packing = Packing::Packed,
                ("std140", None, false) => self.packing = Packing::Std140,
                _ => return Err(misplaced(item)),
            }
        }
        Ok(self)
    }
}

fn misplaced(item: &LayoutItem) -> Box<Message> {
    let value = item.value.map_or(String::new(), |value| format!(" = {value}"));
    message(item.at, format_args!("`layout({}{value})` does not apply here", item.name))
}

pub fn refuse(items: &[LayoutItem]) -> Result<()> {
    items.first().map_or(Ok(()), |item| Err(misplaced(item)))
}

/// Of a redeclaration of `gl_FragCoord`.
pub fn coordinates(items: &[LayoutItem]) -> Result<Coordinates> {
    let mut coordinates = Coordinates::default();
    for item in items {
        match (&*item.name, item.value) {
            ("origin_upper_left", None) => coordinates.origin_is_upper_left = true,
            ("pixel_center_integer", None) => coordinates.pixel_center_is_integer = true,
            _ => return Err(misplaced(item)),
        }
    }
    Ok(coordinates)
}

/// Gives a setting its value, which a shader may repeat but not change.
fn set_once<T: Copy + PartialEq>(setting: &mut Option<T>, value: T, item: &LayoutItem) -> Result<()> {
    ensure!(*setting.get_or_insert(value) == value, item.at, "`layout({})` contradicts an earlier layout", item.name);
    Ok(())
}

impl Checker<'_, '_> {
    pub(super) fn locate(&mut self, qualities: &mut Qualities, items: &[LayoutItem], class: Class) -> Result<()> {
        for item in items {
            let (setting, feature, highest) = match (&*item.name, class, self.session.stage) {
                ("location", Class::Input, Stage::Vertex) | ("location", Class::Output, Stage::Fragment) => {
                    (&mut qualities.location, LOCATIONS, i32::MAX as u32)
                }
                ("index", Class::Output, Stage::Fragment) if !self.session.version.es => {
                    (&mut qualities.index, LOCATIONS, 1)
                }
                _ => return Err(misplaced(item)),
            };
            self.session.require(feature, item.at, format_args!("`layout({})`", item.name))?;
            *setting = item.value.filter(|&value| value <= highest);
            ensure!(setting.is_some(), item.at, "`{}` needs a value from 0 to {highest}", item.name);
        }
        if let (Some(item), Some(_), None) = (items.first(), qualities.index, qualities.location) {
            bail!(item.at, "`index` needs a `location`");
        }
        Ok(())
    }

    /// `layout(...) in;` and the like.
    pub(super) fn defaults(&mut self, qualifiers: &[Located<Qualifier>], at: Location) -> Result<()> {
        let qualification = self.qualification(qualifiers, Kinds::LAYOUT | Kinds::STORAGE, "a default layout")?;
        let items = &qualification.layout;
        ensure!(self.function.is_none() && !items.is_empty(), at, "syntax error: the qualifiers lack a type");
        match (qualification.storage, self.session.stage) {
            (Some(Storage::Uniform), _) => {
                self.require(UNIFORM_BLOCKS, at, "a layout for uniform blocks")?;
                self.block_defaults = self.block_defaults.with(items, false)?;
                Ok(())
            }
            (Some(Storage::In), Stage::Geometry) => self.input_layout(&items[0]).and_then(|()| refuse(&items[1..])),
            (Some(Storage::Out), Stage::Geometry) => items.iter().try_for_each(|item| self.output_layout(item)),
            _ => refuse(items),
        }
    }

    fn input_layout(&mut self, item: &LayoutItem) -> Result<()> {
        let primitive = match (&*item.name, item.value) {
            ("points", None) => InputPrimitive::Points,
            ("lines", None) => InputPrimitive::Lines,
            ("lines_adjacency", None) => InputPrimitive::LinesAdjacency,
            ("triangles", None) => InputPrimitive::Triangles,
            ("triangles_adjacency", None) => InputPrimitive::TrianglesAdjacency,
            _ => return Err(misplaced(item)),
        };
        let is_first = self.module.layout.input.is_none();
        set_once(&mut self.module.layout.input, primitive, item)?;
        let vertices = vertex_count(primitive);
        self.input_length(Length::Fixed(vertices), item.at)?;
        if is_first && let Some(name) = self.module.size_inputs(vertices) {
            bail!(item.at, "`{name}` has been indexed past the {vertices} vertices of `{}`", item.name);
        }
        Ok(())
    }

    /// The length of a geometry shader's input that is declared with this one.
    pub(super) fn input_length(&mut self, declared: Length, at: Location) -> Result<Length> {
        if let Length::Fixed(length) = declared {
            let earlier = *self.input_vertices.get_or_insert(length);
            ensure!(earlier == length, at, "the inputs have {earlier} vertices, not {length}");
        }
        Ok(self.module.layout.input.map_or(declared, |primitive| Length::Fixed(vertex_count(primitive))))
    }

    fn output_layout(&mut self, item: &LayoutItem) -> Result<()> {
        let layout = &mut self.module.layout;
        match (&*item.name, item.value) {
            ("points", None) => set_once(&mut layout.output, OutputPrimitive::Points, item),
            ("line_strip", None) => set_once(&mut layout.output, OutputPrimitive::LineStrip, item),
            ("triangle_strip", None) => set_once(&mut layout.output, OutputPrimitive::TriangleStrip, item),
            ("max_vertices", Some(count)) => {
                let limit = self.session.options.limits.geometry_output_vertices;
                ensure!(count <= limit, item.at, "`max_vertices` is {count}, but the limit is {limit}");
                set_once(&mut layout.max_vertices, count, item)
            }
            _ => Err(misplaced(item)),
        }
    }
}
