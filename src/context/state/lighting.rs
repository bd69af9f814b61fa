//! Lights, the lighting model and materials (section 2.14). Materials are stored as vertex attributes, since they may
//! change at any vertex.

use glam::{Vec3, Vec4};

use super::ClampColor;
use crate::context::VertexCommand;
use crate::context::prelude::*;
use crate::vertex::{Attribute, AttributeSet, LIGHT_COUNT, Light, MaterialProperty, Side};

gl_enum! {
    pub enum Faces, "face" { GL_FRONT => Front, GL_BACK => Back, GL_FRONT_AND_BACK => Both }
}

impl Faces {
    pub fn sides(self) -> &'static [Side] {
        match self {
            Self::Front => &[Side::Front],
            Self::Back => &[Side::Back],
            Self::Both => &[Side::Front, Side::Back],
        }
    }
}

gl_enum! {
    pub enum ShadeModel, "shade model" { GL_FLAT => Flat, GL_SMOOTH => Smooth }
}

gl_enum! {
    pub enum ProvokingVertex, "provoking vertex" { GL_FIRST_VERTEX_CONVENTION => First, GL_LAST_VERTEX_CONVENTION => Last }
}

gl_enum! {
    pub enum ColorControl, "colour control" { GL_SINGLE_COLOR => Single, GL_SEPARATE_SPECULAR_COLOR => Separate }
}

gl_enum! {
    pub enum MaterialParameter, "material parameter" {
        GL_AMBIENT => Ambient,
        GL_DIFFUSE => Diffuse,
        GL_AMBIENT_AND_DIFFUSE => AmbientAndDiffuse,
        GL_SPECULAR => Specular,
        GL_EMISSION => Emission,
        GL_SHININESS => Shininess,
        GL_COLOR_INDEXES => Indexes,
    }
}

impl MaterialParameter {
    #[inline]
    fn attributes(self, faces: Faces) -> AttributeSet {
        let of =
            |property| faces.sides().iter().map(|&side| Attribute::material(side, property)).collect::<AttributeSet>();
        match self {
            Self::Ambient => of(MaterialProperty::Ambient),
            Self::Diffuse => of(MaterialProperty::Diffuse),
            Self::AmbientAndDiffuse => of(MaterialProperty::Ambient) | of(MaterialProperty::Diffuse),
            Self::Specular => of(MaterialProperty::Specular),
            Self::Emission => of(MaterialProperty::Emission),
            Self::Shininess => of(MaterialProperty::Shininess),
            Self::Indexes => of(MaterialProperty::Indexes),
        }
    }
}

#[derive(Clone)]
pub struct Lighting {
    pub shade_model: ShadeModel,
    pub provoking_vertex: ProvokingVertex,
    pub lights: [Light; LIGHT_COUNT],
    pub scene_ambient: [f32; 4],
    pub local_viewer: bool,
    pub two_sided: bool,
    pub color_control: ColorControl,
    pub clamp_vertex: ClampColor,
    tracking_faces: Faces,
    tracking_parameter: MaterialParameter,
}

impl Default for Lighting {
    fn default() -> Self {
        let mut lights = [Light::DARK; LIGHT_COUNT];
        (lights[0].diffuse, lights[0].specular) = ([1.0; 4], [1.0; 4]);
        Self {
            shade_model: ShadeModel::Smooth,
            provoking_vertex: ProvokingVertex::Last,
            lights,
            scene_ambient: [0.2, 0.2, 0.2, 1.0],
            local_viewer: false,
            two_sided: false,
            color_control: ColorControl::Single,
            clamp_vertex: ClampColor::Always,
            tracking_faces: Faces::Both,
            tracking_parameter: MaterialParameter::AmbientAndDiffuse,
        }
    }
}

impl Lighting {
    pub fn light_value_count(pname: GLenum) -> usize {
        match pname {
            GL_AMBIENT | GL_DIFFUSE | GL_SPECULAR | GL_POSITION => 4,
            GL_SPOT_DIRECTION => 3,
            _ => 1,
        }
    }

    pub fn model_value_count(pname: GLenum) -> usize {
        if pname == GL_LIGHT_MODEL_AMBIENT { 4 } else { 1 }
    }

    pub fn material_value_count(pname: GLenum) -> usize {
        match MaterialParameter::from_gl(pname) {
            None | Some(MaterialParameter::Shininess) => 1,
            Some(MaterialParameter::Indexes) => 3,
            Some(_) => 4,
        }
    }

    pub fn is_flat(&self) -> bool {
        self.shade_model == ShadeModel::Flat
    }

    pub fn separates_specular(&self) -> bool {
        self.color_control == ColorControl::Separate
    }

    pub fn set_model(&mut self, pname: GLenum, params: Params) -> GlResult {
        match pname {
            GL_LIGHT_MODEL_AMBIENT => self.scene_ambient = params.color()?,
            GL_LIGHT_MODEL_LOCAL_VIEWER => self.local_viewer = params.boolean()?,
            GL_LIGHT_MODEL_TWO_SIDE => self.two_sided = params.boolean()?,
            GL_LIGHT_MODEL_COLOR_CONTROL => self.color_control = params.parse()?,
            _ => return Err(unknown(pname, "lighting model parameter")),
        }
        Ok(())
    }

    pub fn query_light(&self, light: GLenum, pname: GLenum) -> GlResult<Value> {
        let light = &self.lights[light_index(light)?];
        Ok(match pname {
            GL_AMBIENT => Value::normalized(light.ambient),
            GL_DIFFUSE => Value::normalized(light.diffuse),
            GL_SPECULAR => Value::normalized(light.specular),
            GL_POSITION => light.position.to_array().into(),
            GL_SPOT_DIRECTION => light.spot_direction.to_array().into(),
            GL_SPOT_EXPONENT => light.spot_exponent.into(),
            GL_SPOT_CUTOFF => light.spot_cutoff.into(),
            GL_CONSTANT_ATTENUATION..=GL_QUADRATIC_ATTENUATION => light.attenuation[attenuation_index(pname)].into(),
            _ => return Err(unknown(pname, "light parameter")),
        })
    }

    pub fn query(&self, pname: GLenum) -> Option<Value> {
        Some(match pname {
            GL_SHADE_MODEL => self.shade_model.into(),
            GL_PROVOKING_VERTEX => self.provoking_vertex.into(),
            GL_QUADS_FOLLOW_PROVOKING_VERTEX_CONVENTION => false.into(),
            GL_LIGHT_MODEL_AMBIENT => Value::normalized(self.scene_ambient),
            GL_LIGHT_MODEL_LOCAL_VIEWER => self.local_viewer.into(),
            GL_LIGHT_MODEL_TWO_SIDE => self.two_sided.into(),
            GL_LIGHT_MODEL_COLOR_CONTROL => self.color_control.into(),
            GL_COLOR_MATERIAL_FACE => self.tracking_faces.into(),
            GL_COLOR_MATERIAL_PARAMETER => self.tracking_parameter.into(),
            GL_CLAMP_VERTEX_COLOR => self.clamp_vertex.into(),
            GL_MAX_LIGHTS => LIGHT_COUNT.into(),
            _ => return None,
        })
    }
}

fn light_index(light: GLenum) -> GlResult<usize> {
    Some(light.wrapping_sub(GL_LIGHT0) as usize)
        .filter(|&index| index < LIGHT_COUNT)
        .ok_or_else(|| unknown(light, "light"))
}

fn attenuation_index(pname: GLenum) -> usize {
    (pname - GL_CONSTANT_ATTENUATION) as usize
}

impl Context {
    pub fn set_light(&mut self, light: GLenum, pname: GLenum, params: Params) -> GlResult {
        let modelview = self.matrices.modelview.top();
        let light = &mut self.state.lighting.lights[light_index(light)?];
        match pname {
            GL_AMBIENT => light.ambient = params.color()?,
            GL_DIFFUSE => light.diffuse = params.color()?,
            GL_SPECULAR => light.specular = params.color()?,
            GL_POSITION => light.position = modelview * Vec4::from(params.floats()?),
            GL_SPOT_DIRECTION => {
                light.spot_direction = (modelview * Vec3::from(params.floats()?).extend(0.0)).truncate()
            }
            GL_SPOT_EXPONENT => light.spot_exponent = params.float_in(pname, 0.0..=128.0)?,
            GL_SPOT_CUTOFF if params.float()? == Light::NO_SPOT => light.spot_cutoff = Light::NO_SPOT,
            GL_SPOT_CUTOFF => light.spot_cutoff = params.float_in(pname, 0.0..=90.0)?,
            GL_CONSTANT_ATTENUATION..=GL_QUADRATIC_ATTENUATION => {
                light.attenuation[attenuation_index(pname)] = params.float_in(pname, 0.0..=f32::INFINITY)?;
            }
            _ => return Err(unknown(pname, "light parameter")),
        }
        Ok(())
    }

    pub fn set_material(&mut self, face: GLenum, pname: GLenum, params: Params) -> GlResult {
        let parse = || {
            let (faces, parameter): (Faces, MaterialParameter) = (face.parse()?, pname.parse()?);
            let value = match parameter {
                MaterialParameter::Shininess => [params.float_in(pname, 0.0..=128.0)?, 0.0, 0.0, 0.0],
                MaterialParameter::Indexes => Vec3::from(params.floats()?).extend(0.0).to_array(),
                _ => params.color()?,
            };
            Ok((parameter.attributes(faces), value))
        };
        match parse() {
            Ok((set, value)) => {
                set.iter().try_for_each(|attribute| self.submit(VertexCommand::Attribute(attribute, value)))
            }
            Err(error) => self.fail_or_defer("glMaterial", error),
        }
    }

    pub fn query_material(&mut self, face: GLenum, pname: GLenum) -> GlResult<Value> {
        let (faces, parameter): (Faces, MaterialParameter) = (face.parse()?, pname.parse()?);
        let attributes: Vec<_> = parameter.attributes(faces).iter().collect();
        let [attribute] = attributes[..] else { fail!(GL_INVALID_ENUM, "ask for one property of one face") };
        self.update_tracked_materials();
        let value = self.current(attribute);
        Ok(match parameter {
            MaterialParameter::Shininess => value[0].into(),
            MaterialParameter::Indexes => Value::of(value.into_iter().take(3)),
            _ => Value::normalized(value),
        })
    }

    pub fn set_color_material(&mut self, faces: Faces, parameter: MaterialParameter) -> GlResult {
        if matches!(parameter, MaterialParameter::Shininess | MaterialParameter::Indexes) {
            return Err(unknown(parameter.to_gl(), "colour material mode"));
        }
        self.update_tracked_materials();
        (self.state.lighting.tracking_faces, self.state.lighting.tracking_parameter) = (faces, parameter);
        Ok(())
    }

    /// The material properties that follow the current colour (section 2.14.3).
    pub(in crate::context) fn tracking_materials(&self) -> AttributeSet {
        let Lighting { tracking_faces, tracking_parameter, .. } = *self.state.lighting;
        let tracking = self.state.enabled.has(GL_COLOR_MATERIAL);
        if tracking { tracking_parameter.attributes(tracking_faces) } else { AttributeSet::EMPTY }
    }

    /// Lighting reads the colour in place of a tracking property, so the property itself is only brought up to date
    /// here, before it is read or stops tracking.
    pub(in crate::context) fn update_tracked_materials(&mut self) {
        for attribute in self.tracking_materials().iter() {
            self.immediate.current[attribute] = self.current(Attribute::COLOR);
        }
    }
}
