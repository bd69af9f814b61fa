//! Compiles a run of vertex commands into meshes.
//!
//! A mesh stores an attribute for all of its vertices or for none, and takes the rest from the current values when it is
//! drawn. A primitive that does not fit that, or that is not whole, is kept as the commands it was given in.

use super::{Step, push};
use crate::context::VertexCommand;
use crate::context::prelude::*;
use crate::vertex::{Attribute, AttributeSet, Attributes, MeshBuilder, Topology, Vec4};

/// `builder` must be empty, and is left so.
pub fn compile(mut commands: &[VertexCommand], builder: &mut MeshBuilder, steps: &mut Vec<Step>) -> GlResult {
    if commands.is_empty() {
        return Ok(());
    }
    let mut compiler = Compiler {
        steps,
        builder,
        current: Attributes::default(),
        known: AttributeSet::EMPTY,
        unsaved: AttributeSet::EMPTY,
    };
    while let Some(&command) = commands.first() {
        let used = match (command, compiler.whole_primitive(commands)) {
            (_, Some((topology, body))) => compiler.add_primitive(topology, body).map(|()| body.len() + 2)?,
            (VertexCommand::Attribute(attribute, value), _) => compiler.set(attribute, value).map(|()| 1)?,
            _ => compiler.keep(command).map(|()| 1)?,
        };
        commands = &commands[used..];
    }
    compiler.finish_mesh()?;
    compiler.save_current(!AttributeSet::EMPTY)
}

struct Compiler<'a> {
    steps: &'a mut Vec<Step>,
    builder: &'a mut MeshBuilder,
    current: Attributes,
    /// The attributes that this run has set. The values of the others are unknown until the list is called.
    known: AttributeSet,
    /// Those whose values no step sets yet.
    unsaved: AttributeSet,
}

impl Compiler<'_> {
    /// The primitive at the start of `commands`, without its `glBegin` and `glEnd`, if a mesh can hold it.
    fn whole_primitive<'c>(&self, commands: &'c [VertexCommand]) -> Option<(Topology, &'c [VertexCommand])> {
        let (&VertexCommand::Begin(mode), rest) = commands.split_first()? else { return None };
        let (mut known, mut has_vertices) = (self.known, false);
        for (index, command) in rest.iter().enumerate() {
            match *command {
                VertexCommand::End if has_vertices => return Some((Topology::from_gl(mode)?, &rest[..index])),
                VertexCommand::Vertex(_) | VertexCommand::FirstGeneric(_) => has_vertices = true,
                VertexCommand::Attribute(attribute, _) if !has_vertices => {
                    known = known | AttributeSet::only(attribute)
                }
                VertexCommand::Attribute(attribute, _) if known.contains(attribute) => {}
                _ => return None,
            }
        }
        None
    }

    fn add_primitive(&mut self, topology: Topology, body: &[VertexCommand]) -> GlResult {
        for &command in body {
            match command {
                VertexCommand::Attribute(attribute, value) => self.set(attribute, value)?,
                VertexCommand::Vertex(position) | VertexCommand::FirstGeneric(position) => {
                    // Beginning late lets the attributes before the first vertex start a new mesh.
                    if !self.builder.is_open() {
                        self.builder.begin(topology)?;
                    }
                    while !self.builder.try_push(position, &self.current) {
                        self.finish_mesh()?;
                    }
                }
                _ => unreachable!("a whole primitive holds nothing else"),
            }
        }
        self.builder.end();
        Ok(())
    }

    fn set(&mut self, attribute: Attribute, value: Vec4) -> GlResult {
        let member = AttributeSet::only(attribute);
        if !self.known.contains(attribute) {
            self.finish_mesh()?;
        } else if self.current[attribute].map(f32::to_bits) == value.map(f32::to_bits) {
            return Ok(());
        }
        while !self.builder.is_empty() && !self.builder.try_vary(member, &self.current) {
            self.finish_mesh()?;
        }
        self.current[attribute] = value;
        (self.known, self.unsaved) = (self.known | member, self.unsaved | member);
        Ok(())
    }

    fn keep(&mut self, command: VertexCommand) -> GlResult {
        self.finish_mesh()?;
        self.save_current(!AttributeSet::EMPTY)?;
        push(self.steps, Step::Vertex(command))
    }

    fn finish_mesh(&mut self) -> GlResult {
        if self.builder.is_empty() {
            return Ok(());
        }
        self.save_current(!self.builder.varying())?;
        self.builder.flush(|mesh| push(self.steps, Step::Mesh(Box::new(mesh.compacted()?))))
    }

    /// Adds steps that make some of the current values so.
    fn save_current(&mut self, attributes: AttributeSet) -> GlResult {
        for attribute in (self.unsaved & attributes).iter() {
            push(self.steps, Step::Vertex(VertexCommand::Attribute(attribute, self.current[attribute])))?;
        }
        self.unsaved = self.unsaved & !attributes;
        Ok(())
    }
}
