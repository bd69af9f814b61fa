//! The bindings of GL state: what follows the word `state`.

use relicgl_program::shader::{LightProperty, MaterialProperty, Matrix, Plane, State};

use super::bindings::Rule;
use super::parameters::Arity;
use super::{Parser, Result};

/// The first three have products with a light's.
const MATERIAL_PROPERTIES: [(&str, MaterialProperty); 5] = [
    ("ambient", MaterialProperty::Ambient),
    ("diffuse", MaterialProperty::Diffuse),
    ("specular", MaterialProperty::Specular),
    ("emission", MaterialProperty::Emission),
    ("shininess", MaterialProperty::Shininess),
];

impl<'a> Parser<'a> {
    pub(super) fn state(&mut self, arity: Arity) -> Result<Vec<State>> {
        // A matrix has no rule, as it alone can be several vectors.
        let shared: [(&str, Option<Rule<'a, State>>); _] = [
            ("material", Some(Self::material)),
            ("light", Some(Self::light)),
            ("lightmodel", Some(Self::light_model)),
            ("lightprod", Some(Self::light_product)),
            ("fog", Some(Self::fog)),
            ("matrix", None),
        ];
        let own: &[(&str, Option<Rule<'a, State>>)] = if self.is_vertex() {
            &[("texgen", Some(Self::texgen)), ("clip", Some(Self::clip_plane)), ("point", Some(Self::point))]
        } else {
            &[("texenv", Some(Self::texture_environment)), ("depth", Some(Self::depth_range))]
        };
        match self.cursor.field(&[&shared, own].concat())? {
            Some(rule) => Ok(vec![rule(self)?]),
            None => self.matrix_rows(arity),
        }
    }

    fn material(&mut self) -> Result<State> {
        Ok(State::Material(self.face(), self.cursor.field(&MATERIAL_PROPERTIES)?))
    }

    fn light_number(&mut self) -> Result<u8> {
        self.cursor.subscript(self.limits.lights, "light")
    }

    fn light(&mut self) -> Result<State> {
        let light = self.light_number()?;
        let property = self.cursor.field(&[
            ("ambient", LightProperty::Ambient),
            ("diffuse", LightProperty::Diffuse),
            ("specular", LightProperty::Specular),
            ("position", LightProperty::Position),
            ("attenuation", LightProperty::Attenuation),
            ("spot", LightProperty::SpotDirection),
            ("half", LightProperty::HalfVector),
        ])?;
        if property == LightProperty::SpotDirection {
            self.cursor.field(&[("direction", ())])?;
        }
        Ok(State::Light(light, property))
    }

    fn light_model(&mut self) -> Result<State> {
        if let Some(ambient) = self.cursor.optional_field(&[("ambient", State::LightModelAmbient)]) {
            return Ok(ambient);
        }
        let face = self.face();
        self.cursor.field(&[("scenecolor", State::SceneColor(face))])
    }

    fn light_product(&mut self) -> Result<State> {
        Ok(State::LightProduct(self.light_number()?, self.face(), self.cursor.field(&MATERIAL_PROPERTIES[..3])?))
    }

    fn fog(&mut self) -> Result<State> {
        self.cursor.field(&[("color", State::FogColor), ("params", State::FogParameters)])
    }

    fn texgen(&mut self) -> Result<State> {
        Ok(State::TexGen {
            unit: self.coordinate_set()?,
            plane: self.cursor.field(&[("eye", Plane::Eye), ("object", Plane::Object)])?,
            coordinate: self.cursor.field(&[("s", 0), ("t", 1), ("r", 2), ("q", 3)])?,
        })
    }

    fn clip_plane(&mut self) -> Result<State> {
        let plane = self.cursor.subscript(self.limits.clip_planes, "clip plane")?;
        self.cursor.field(&[("plane", State::ClipPlane(plane))])
    }

    fn point(&mut self) -> Result<State> {
        self.cursor.field(&[("size", State::PointSize), ("attenuation", State::PointAttenuation)])
    }

    fn texture_environment(&mut self) -> Result<State> {
        let unit = self.cursor.optional_subscript(self.limits.texture_units, "texture unit")?;
        self.cursor.field(&[("color", State::TexEnvColor(unit))])
    }

    fn depth_range(&mut self) -> Result<State> {
        self.cursor.field(&[("range", State::DepthRange)])
    }

    fn matrix_rows(&mut self, arity: Arity) -> Result<Vec<State>> {
        let matrix = self.follow(&[
            ("modelview", |parser| parser.cursor.optional_subscript(1, "modelview matrix").map(|_| Matrix::ModelView)),
            ("projection", |_| Ok(Matrix::Projection)),
            ("mvp", |_| Ok(Matrix::ModelViewProjection)),
            ("texture", |parser| parser.coordinate_set().map(Matrix::Texture)),
            ("program", |parser| {
                parser.cursor.subscript(parser.limits.program_matrices, "program matrix").map(Matrix::Program)
            }),
        ])?;
        let modifiers = [("inverse", (true, false)), ("transpose", (false, true)), ("invtrans", (true, true))];
        let (is_inverse, is_transposed) = self.cursor.optional_field(&modifiers).unwrap_or_default();
        let rows = match (self.cursor.optional_field(&[("row", ())]), arity) {
            (Some(()), _) => self.range(arity, 4, "row")?,
            (None, Arity::Many) => 0..=3,
            (None, Arity::One) => return Err(self.cursor.unexpected("`.row`, as only an array can hold a matrix")),
        };
        Ok(rows.map(|row| State::MatrixRow { matrix, is_inverse, is_transposed, row: row as u8 }).collect())
    }
}
