//! `glBegin`, `glEnd`, and the commands between them (sections 2.6 and 2.7).
//!
//! Vertices are not drawn at `glEnd`: they wait, across any number of primitives, until their mesh is full or some
//! other command comes.

use super::elements::Repeats;
use crate::context::prelude::*;
use crate::texture::UNIT_COUNT;
use crate::vertex::{Attribute, AttributeSet, Attributes, MAX_ORDER, MeshBuilder, Topology, Vec4};

gl_enum!(Topology, "primitive type" {
    GL_POINTS => Points,
    GL_LINES => Lines,
    GL_LINE_LOOP => LineLoop,
    GL_LINE_STRIP => LineStrip,
    GL_TRIANGLES => Triangles,
    GL_TRIANGLE_STRIP => TriangleStrip,
    GL_TRIANGLE_FAN => TriangleFan,
    GL_QUADS => Quads,
    GL_QUAD_STRIP => QuadStrip,
    GL_POLYGON => Polygon,
    GL_LINES_ADJACENCY => LinesAdjacency,
    GL_LINE_STRIP_ADJACENCY => LineStripAdjacency,
    GL_TRIANGLES_ADJACENCY => TrianglesAdjacency,
    GL_TRIANGLE_STRIP_ADJACENCY => TriangleStripAdjacency,
});

#[derive(Clone, Copy, Debug)]
pub enum VertexCommand {
    Begin(GLenum),
    End,
    /// Ends the primitive and begins another of its type.
    Restart,
    Vertex(Vec4),
    /// Generic attribute zero: a vertex inside a primitive, and otherwise a current value.
    FirstGeneric(Vec4),
    Attribute(Attribute, Vec4),
    CurveCoordinate(f32),
    SurfaceCoordinate([f32; 2]),
    CurvePoint(GLint),
    SurfacePoint([GLint; 2]),
}

impl VertexCommand {
    /// For error messages.
    pub fn name(&self) -> &'static str {
        match self {
            Self::Begin(_) => "glBegin",
            Self::End => "glEnd",
            Self::Restart => "glPrimitiveRestartNV",
            Self::FirstGeneric(_) => "glVertexAttrib",
            Self::Attribute(attribute, _) if attribute.is_generic() => "glVertexAttrib",
            _ => "glVertex",
        }
    }
}

#[derive(Default)]
pub struct Immediate {
    pub current: Attributes,
    pub builder: MeshBuilder,
    /// That of the last `glBegin`.
    mode: GLenum,
    pub(super) repeats: Option<Box<Repeats>>,
}

impl Immediate {
    /// Sets a current value, unless that would change vertices that are waiting.
    #[inline(always)]
    fn try_set(&mut self, attribute: Attribute, value: Vec4) -> bool {
        let is_free = self.builder.varying().contains(attribute) || self.builder.is_empty();
        if is_free {
            self.current[attribute] = value;
        }
        is_free || bytemuck::bytes_of(&self.current[attribute]) == bytemuck::bytes_of(&value)
    }
}

impl Context {
    /// Carries out a command if that takes no more than storing it.
    #[inline(always)]
    pub fn store_quickly(&mut self, command: VertexCommand) -> bool {
        match command {
            _ if self.is_compiling() => false,
            VertexCommand::Vertex(position) | VertexCommand::FirstGeneric(position) => {
                self.immediate.builder.try_push(position, &self.immediate.current)
            }
            VertexCommand::Attribute(attribute, value) => {
                let exists =
                    if attribute.is_generic() { self.profile.version.0 >= 2 } else { self.profile.is_compatibility() };
                exists && self.immediate.try_set(attribute, value)
            }
            _ => false,
        }
    }

    /// Records or executes a command, or both.
    #[inline(always)]
    pub fn submit(&mut self, command: VertexCommand) -> GlResult {
        if self.store_quickly(command) { Ok(()) } else { self.submit_in_full(command) }
    }

    fn submit_in_full(&mut self, command: VertexCommand) -> GlResult {
        if self.is_compiling() && !self.record_vertex_command(command)? {
            return Ok(());
        }
        self.execute(command)
    }

    pub(in crate::context) fn execute(&mut self, command: VertexCommand) -> GlResult {
        match command {
            VertexCommand::Begin(mode) => self.begin(mode),
            VertexCommand::End => self.end(),
            VertexCommand::Restart => self.end().and_then(|()| self.begin(self.immediate.mode)),
            VertexCommand::FirstGeneric(value) if !self.immediate.builder.is_open() => {
                self.immediate.current[Attribute::POSITION] = value;
                Ok(())
            }
            VertexCommand::Vertex(position) | VertexCommand::FirstGeneric(position) => self.add_vertex(position),
            VertexCommand::Attribute(attribute, value) => self.set_current(attribute, value),
            VertexCommand::CurveCoordinate(u) => self.evaluate(1, [u, 0.0]),
            VertexCommand::SurfaceCoordinate(at) => self.evaluate(2, at),
            VertexCommand::CurvePoint(i) => self.evaluate(1, [self.state.grids.curve.coordinate(i), 0.0]),
            VertexCommand::SurfacePoint([i, j]) => {
                let [u, v] = self.state.grids.surface;
                self.evaluate(2, [u.coordinate(i), v.coordinate(j)])
            }
        }
    }

    pub(super) fn begin(&mut self, mode: GLenum) -> GlResult {
        ensure!(!self.immediate.builder.is_open(), GL_INVALID_OPERATION, "a primitive has already begun");
        let topology = self.profile.parse(mode)?;
        self.prepare_to_draw(mode)?;
        self.immediate.mode = mode;
        Ok(self.immediate.builder.begin(topology)?)
    }

    pub(super) fn end(&mut self) -> GlResult {
        ensure!(self.immediate.builder.is_open(), GL_INVALID_OPERATION, "no primitive has begun");
        self.immediate.builder.end();
        Ok(())
    }

    /// A vertex outside a primitive is ignored.
    pub(super) fn add_vertex(&mut self, position: Vec4) -> GlResult {
        while self.immediate.builder.is_open() && !self.immediate.builder.try_push(position, &self.immediate.current) {
            self.draw_pending_vertices()?;
        }
        Ok(())
    }

    pub(super) fn set_current(&mut self, attribute: Attribute, value: Vec4) -> GlResult {
        if !self.immediate.try_set(attribute, value) {
            self.let_vary(AttributeSet::only(attribute))?;
            self.immediate.current[attribute] = value;
        }
        Ok(())
    }

    pub(super) fn let_vary(&mut self, attributes: AttributeSet) -> GlResult {
        while !self.immediate.builder.try_vary(attributes, &self.immediate.current) {
            self.draw_pending_vertices()?;
        }
        Ok(())
    }

    pub fn current(&self, attribute: Attribute) -> Vec4 {
        self.immediate.current[attribute]
    }

    /// Enforces the Begin/End rule (section 2.6.3), and draws waiting vertices before their state can change.
    #[inline(always)]
    pub fn outside_primitive(&mut self) -> GlResult {
        ensure!(!self.immediate.builder.is_open(), GL_INVALID_OPERATION, "not allowed between glBegin and glEnd");
        if self.immediate.builder.is_empty() { Ok(()) } else { self.draw_pending_vertices() }
    }

    /// Section 2.10.
    pub fn rectangle(&mut self, [left, bottom, right, top]: [f32; 4]) -> GlResult {
        self.submit(VertexCommand::Begin(GL_POLYGON))?;
        let corners = [[left, bottom], [right, bottom], [right, top], [left, top]];
        let drawn = corners.into_iter().try_for_each(|[x, y]| self.submit(VertexCommand::Vertex([x, y, 0.0, 1.0])));
        self.submit(VertexCommand::End).and(drawn)
    }

    pub(in crate::context) fn query_current_values(&self, pname: GLenum) -> Option<Value> {
        Some(match pname {
            GL_CURRENT_COLOR => Value::normalized(self.current(Attribute::COLOR)),
            GL_CURRENT_SECONDARY_COLOR => Value::normalized(self.current(Attribute::SECONDARY_COLOR)),
            GL_CURRENT_NORMAL => Value::normalized(self.current(Attribute::NORMAL).into_iter().take(3)),
            GL_CURRENT_TEXTURE_COORDS => self.current(Attribute::texcoord(self.textures.active)).into(),
            GL_CURRENT_INDEX => self.current(Attribute::INDEX)[0].into(),
            GL_CURRENT_FOG_COORD => self.current(Attribute::FOG)[0].into(),
            GL_EDGE_FLAG => (self.current(Attribute::EDGE_FLAG)[0] != 0.0).into(),
            GL_MAX_EVAL_ORDER => MAX_ORDER.into(),
            _ => return None,
        })
    }
}

/// The number of the texture unit that `GL_TEXTUREi` names.
#[inline(always)]
pub fn texture_unit(name: GLenum) -> Option<usize> {
    Some(name.wrapping_sub(GL_TEXTURE0) as usize).filter(|&unit| unit < UNIT_COUNT)
}

#[inline(always)]
pub fn generic_index(index: GLuint) -> GlResult<usize> {
    const COUNT: usize = Attribute::GENERIC_COUNT;
    ensure!((index as usize) < COUNT, GL_INVALID_VALUE, "there are {COUNT} generic attributes, so none is {index}");
    Ok(index as usize)
}
