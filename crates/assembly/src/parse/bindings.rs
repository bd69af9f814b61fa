//! The bindings of attributes and results.

use relicgl_program::Type;
use relicgl_program::shader::{Attribute, Destination, Face, Varying};

use super::{Parser, Result};
use crate::module::Input;

/// Reads the rest of a binding, once a word has chosen its kind.
pub(super) type Rule<'a, T> = fn(&mut Parser<'a>) -> Result<T>;

/// The generic attribute that may share a conventional one's storage.
fn generic_alias(attribute: Attribute) -> Option<u8> {
    match attribute {
        Attribute::Position => Some(0),
        Attribute::Normal => Some(2),
        Attribute::Color => Some(3),
        Attribute::SecondaryColor => Some(4),
        Attribute::FogCoord => Some(5),
        Attribute::TexCoord(unit) => unit.checked_add(8),
        Attribute::Generic(_) => None,
    }
}

impl<'a> Parser<'a> {
    /// Takes a dot and a word, and follows the word's rule.
    pub(super) fn follow<T>(&mut self, rules: &[(&str, Rule<'a, T>)]) -> Result<T> {
        self.cursor.field(rules)?(self)
    }

    pub(super) fn input_binding(&mut self) -> Result<Input> {
        let position = self.cursor.position();
        self.cursor.expect_word(self.module.stage.name())?;
        let input = if self.is_vertex() { Input::Vertex(self.vertex_attribute()?) } else { self.fragment_attribute()? };
        if let Some(index) = self.usage.inputs().iter().find_map(|&other| shared_index(input, other)) {
            bail!(self.cursor, position, "`vertex.attrib[{index}]` and its conventional attribute are both bound");
        }
        self.usage.add_input(input);
        self.check_resources(position)?;
        Ok(input)
    }

    fn vertex_attribute(&mut self) -> Result<Attribute> {
        self.follow(&[
            ("position", |_| Ok(Attribute::Position)),
            ("normal", |_| Ok(Attribute::Normal)),
            ("color", |parser| Ok(parser.color_type(Attribute::Color, Attribute::SecondaryColor))),
            ("fogcoord", |_| Ok(Attribute::FogCoord)),
            ("texcoord", |parser| parser.coordinate_set().map(Attribute::TexCoord)),
            ("attrib", |parser| {
                parser.cursor.subscript(parser.limits.vertex_attributes, "attribute").map(Attribute::Generic)
            }),
        ])
    }

    fn fragment_attribute(&mut self) -> Result<Input> {
        self.follow(&[
            ("color", |parser| Ok(Input::Fragment(parser.color_type(Varying::Color, Varying::SecondaryColor)))),
            ("texcoord", |parser| Ok(Input::Fragment(Varying::TexCoord(parser.coordinate_set()?)))),
            ("fogcoord", |_| Ok(Input::Fragment(Varying::FogCoord))),
            ("position", |_| Ok(Input::FragmentPosition)),
        ])
    }

    pub(super) fn result_binding(&mut self) -> Result<Destination> {
        self.cursor.expect_word("result")?;
        if self.is_vertex() {
            self.vertex_result().map(Destination::Varying)
        } else {
            self.follow(&[("color", Self::fragment_color), ("depth", |_| Ok(Destination::Depth))])
        }
    }

    fn vertex_result(&mut self) -> Result<Varying> {
        self.follow(&[
            ("position", |_| Ok(Varying::Position)),
            ("color", |parser| {
                Ok(match parser.face() {
                    Face::Front => parser.color_type(Varying::Color, Varying::SecondaryColor),
                    Face::Back => parser.color_type(Varying::BackColor, Varying::BackSecondaryColor),
                })
            }),
            ("fogcoord", |_| Ok(Varying::FogCoord)),
            ("pointsize", |_| Ok(Varying::PointSize)),
            ("texcoord", |parser| parser.coordinate_set().map(Varying::TexCoord)),
        ])
    }

    fn fragment_color(&mut self) -> Result<Destination> {
        if self.module.options.has_draw_buffers {
            let location = self.cursor.optional_subscript(self.limits.draw_buffers, "draw buffer")?;
            return Ok(Destination::Color { location, ty: Type::Float });
        }
        let position = self.cursor.position();
        ensure!(!self.cursor.is_at("["), self.cursor, position, "`result.color[n]` needs `OPTION ARB_draw_buffers`");
        Ok(Destination::AllColors)
    }

    pub(super) fn face(&mut self) -> Face {
        self.cursor.optional_field(&[("front", Face::Front), ("back", Face::Back)]).unwrap_or(Face::Front)
    }

    fn color_type<T: Copy>(&mut self, primary: T, secondary: T) -> T {
        self.cursor.optional_field(&[("primary", primary), ("secondary", secondary)]).unwrap_or(primary)
    }

    pub(super) fn coordinate_set(&mut self) -> Result<u8> {
        self.cursor.optional_subscript(self.limits.texture_coordinates, "texture coordinate set")
    }
}

/// The index of a generic attribute, if one input is that and the other its conventional alias.
fn shared_index(first: Input, second: Input) -> Option<u8> {
    match (first, second) {
        (Input::Vertex(Attribute::Generic(index)), Input::Vertex(other))
        | (Input::Vertex(other), Input::Vertex(Attribute::Generic(index))) => {
            generic_alias(other).filter(|&alias| alias == index)
        }
        _ => None,
    }
}
