//! Lowers fixed function to a vertex program.
//!
//! Each output asks for whatever it needs. The builder shares what several ask for, such as the eye position.

use std::array::from_fn;

use arrayvec::ArrayVec;

use super::op::{Matrix, Op, Plane, Space};
use super::program::VertexProgram;
use super::{Attribute, AttributeSet, CoordinateRules, FogSource, GenerationMode, Side, State};
use crate::program::{self, Builder, Semantic, SemanticSet, Value};
use crate::texture::UNIT_COUNT;

/// All that the program depends on. Matrices, planes and lights are not here: it reads them as it runs.
#[derive(PartialEq)]
pub struct FixedFunction {
    outputs: SemanticSet,
    lighting: Option<LightingInputs>,
    is_indexed: bool,
    clamps_colors: bool,
    fog_source: FogSource,
    coordinates: [Coordinates; UNIT_COUNT],
}

#[derive(Clone, Copy, PartialEq)]
struct LightingInputs {
    position: bool,
    color: bool,
}

#[derive(Clone, Copy, Default, PartialEq)]
struct Coordinates {
    modes: [Option<GenerationMode>; 4],
    has_matrix: bool,
}

impl From<&CoordinateRules> for Coordinates {
    fn from(rules: &CoordinateRules) -> Self {
        Self { modes: rules.generators.map(|generator| Some(generator?.mode)), has_matrix: rules.matrix.is_some() }
    }
}

impl FixedFunction {
    pub fn new(state: &State) -> Self {
        let outputs = state.layout.semantics;
        let mut coordinates = [Coordinates::default(); UNIT_COUNT];
        for unit in outputs.iter().filter_map(Semantic::unit) {
            coordinates[unit] = Coordinates::from(&state.coordinates[unit]);
        }
        let lighting = state.lighting.as_ref().map(|lighting| LightingInputs {
            position: lighting.needs_position(),
            color: lighting.tracking != AttributeSet::EMPTY,
        });
        let State { indexed: is_indexed, clamps_colors, fog_source, .. } = *state;
        Self { outputs, lighting, is_indexed, clamps_colors, fog_source, coordinates }
    }

    pub fn lower(&self) -> VertexProgram {
        let mut position = Lowering { state: self, builder: Builder::default() };
        let object = position.fetch(Attribute::POSITION);
        let clip = position.builder.operation::<4>(Op::Transform(Matrix::ToClip), &object);
        position.builder.effect(Op::Project, &clip);
        position.builder.effect(Op::ClipToUserPlanes(Space::Object), &object);

        let mut varyings = Lowering { state: self, builder: Builder::default() };
        self.outputs.iter().for_each(|semantic| varyings.output(semantic));
        VertexProgram::new(program::finish(position.builder, []), Some(program::finish(varyings.builder, [])))
    }
}

struct Lowering<'a> {
    state: &'a FixedFunction,
    builder: Builder<Op>,
}

impl Lowering<'_> {
    fn output(&mut self, semantic: Semantic) {
        let value = match (semantic, self.state.fog_source) {
            (Semantic::COLOR | Semantic::SECONDARY_COLOR, _) => return self.color(semantic, Side::Front),
            (Semantic::BACK_COLOR | Semantic::BACK_SECONDARY_COLOR, _) => return self.color(semantic, Side::Back),
            (Semantic::FOG, FogSource::Coordinate) => return self.copy(Attribute::FOG, semantic, false),
            (Semantic::FOG, FogSource::EyePlane) => self.eye_point()[2],
            (Semantic::FOG, FogSource::EyeRadius) | (Semantic::EYE_DISTANCE, _) => self.eye_distance(),
            (Semantic::POINT_SIZE, _) => {
                let distance = self.eye_distance();
                self.builder.value(Op::AttenuatePointSize, &[distance])
            }
            // `Project` writes the window position, and what only a shader could write stays zero.
            _ => return semantic.unit().into_iter().for_each(|unit| self.texture_coordinates(unit)),
        };
        self.builder.effect(Op::Store { semantic, is_clamped: false }, &[value]);
    }

    fn fetch(&mut self, attribute: Attribute) -> [Value; 4] {
        self.builder.operation(Op::Fetch(attribute), &[])
    }

    fn copy(&mut self, attribute: Attribute, semantic: Semantic, is_clamped: bool) {
        self.builder.effect(Op::Copy { attribute, semantic, is_clamped }, &[]);
    }

    fn eye_position(&mut self) -> [Value; 4] {
        let object = self.fetch(Attribute::POSITION);
        self.builder.operation(Op::Transform(Matrix::ToEye), &object)
    }

    fn eye_point(&mut self) -> [Value; 3] {
        let eye = self.eye_position();
        self.builder.operation(Op::Cartesian, &eye)
    }

    fn eye_distance(&mut self) -> Value {
        let point = self.eye_point();
        self.builder.value(Op::Length, &point)
    }

    fn normal(&mut self) -> [Value; 3] {
        let given = self.fetch(Attribute::NORMAL);
        self.builder.operation(Op::TransformNormal, &given[..3])
    }

    fn color(&mut self, semantic: Semantic, side: Side) {
        let FixedFunction { is_indexed, clamps_colors, lighting, outputs, .. } = *self.state;
        let is_primary = matches!(semantic, Semantic::COLOR | Semantic::BACK_COLOR);
        let is_clamped = clamps_colors && !is_indexed;
        let Some(inputs) = lighting else {
            let primary = if is_indexed { Attribute::INDEX } else { Attribute::COLOR };
            return self.copy(if is_primary { primary } else { Attribute::SECONDARY_COLOR }, semantic, is_clamped);
        };
        let mut geometry: ArrayVec<Value, 6> = self.normal().into_iter().collect();
        if inputs.position {
            geometry.extend(self.eye_point());
        }
        let light = Op::Light { side, reads_color: inputs.color };
        let color: [Value; 4] = if outputs.contains(Semantic::SECONDARY_COLOR) {
            let both = self.builder.operation::<8>(light, &geometry);
            from_fn(|index| both[if is_primary { index } else { 4 + index }])
        } else {
            self.builder.operation(light, &geometry)
        };
        self.builder.effect(Op::Store { semantic, is_clamped }, &color);
    }

    /// Section 2.11.4.
    fn texture_coordinates(&mut self, unit: usize) {
        let (rules, semantic) = (self.state.coordinates[unit], Semantic::texcoord(unit));
        if rules == Coordinates::default() {
            return self.copy(Attribute::texcoord(unit), semantic, false);
        }
        let mut coordinates = from_fn(|axis| match rules.modes[axis] {
            Some(mode) => self.generate(mode, Plane { unit, axis }),
            None => self.fetch(Attribute::texcoord(unit))[axis],
        });
        if rules.has_matrix {
            coordinates = self.builder.operation::<4>(Op::Transform(Matrix::Texture { unit }), &coordinates);
        }
        self.builder.effect(Op::Store { semantic, is_clamped: false }, &coordinates);
    }

    fn generate(&mut self, mode: GenerationMode, plane: Plane) -> Value {
        let point = match mode {
            GenerationMode::ObjectLinear => self.fetch(Attribute::POSITION),
            GenerationMode::EyeLinear => self.eye_position(),
            GenerationMode::NormalMap => return self.normal()[plane.axis],
            GenerationMode::ReflectionMap => return self.reflection()[plane.axis],
            GenerationMode::SphereMap => {
                let reflection = self.reflection();
                return self.builder.operation::<2>(Op::SphereMap, &reflection)[plane.axis];
            }
        };
        self.builder.value(Op::Distance(plane), &point)
    }

    fn reflection(&mut self) -> [Value; 3] {
        let ([x, y, z, _], [i, j, k]) = (self.eye_position(), self.normal());
        self.builder.operation(Op::Reflect, &[x, y, z, i, j, k])
    }
}
