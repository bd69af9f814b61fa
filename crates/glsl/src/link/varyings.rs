//! Matches each stage's inputs with the outputs of the one before, and packs them.

use std::collections::HashSet;

use relicgl_program::shader::{self, BuiltIn, Destination, Interpolant, Operation, Output, Shader, Varying};

use super::{Linker, refuse_over};
use crate::builtin::variables::Role;
use crate::dialect::NEVER;
use crate::interface::Capture;
use crate::log::{Result, bail, ensure};
use crate::lower::plan::{Route, Source, Unit, Variable};
use crate::module::{Block, Class, Global, vertex_count};
use crate::stage::Stage;
use crate::syntax::Interpolation;

/// Where the shaders' own outputs are among the generic varyings. They are packed scalar by scalar, but the
/// components of one varying are all interpolated alike.
pub struct Slots {
    /// By variable.
    first: Vec<Option<u32>>,
    /// By stage, the components in use.
    used: [u32; 3],
    /// By stage, where the next one goes.
    next: [u32; 3],
}

impl Slots {
    /// The varying and the component of an output's scalar, if it has been given one.
    pub fn get(&self, index: usize, global: &Global, scalar: u32) -> Option<(Varying, u8)> {
        match global.role {
            Some(Role::Varying(first)) => Some(component(first, scalar)),
            _ => Some(component(Varying::Generic(0), self.first[index]? + scalar)),
        }
    }
}

fn component(first: Varying, scalar: u32) -> (Varying, u8) {
    let vector = (scalar / 4) as u8;
    let varying = match first {
        Varying::Generic(_) => Varying::Generic(vector),
        Varying::TexCoord(_) => Varying::TexCoord(vector),
        Varying::ClipDistances(_) => Varying::ClipDistances(vector),
        single => single,
    };
    (varying, (scalar % 4) as u8)
}

pub fn system_input(first: BuiltIn, scalar: u32) -> Operation {
    Operation::BuiltIn(match first {
        BuiltIn::FragCoord(_) => BuiltIn::FragCoord(scalar as u8),
        BuiltIn::PointCoord(_) => BuiltIn::PointCoord(scalar as u8),
        single => single,
    })
}

fn interpolation(input: &Global) -> shader::Interpolation {
    match (input.qualities.interpolation, input.role) {
        (None, Some(Role::Varying(Varying::Color | Varying::SecondaryColor))) => shader::Interpolation::ShadeModel,
        (None | Some(Interpolation::Smooth), _) => shader::Interpolation::Smooth,
        (Some(Interpolation::Flat), _) => shader::Interpolation::Flat,
        (Some(Interpolation::NoPerspective), _) => shader::Interpolation::NoPerspective,
    }
}

fn qualifiers(input: &Global) -> (shader::Interpolation, bool) {
    (interpolation(input), input.qualities.is_centroid)
}

impl Linker<'_> {
    /// Gives the inputs of the geometry and fragment stages their sources.
    pub(super) fn connect_stages(&mut self, units: &[Unit]) -> Result<Slots> {
        let mut slots = Slots { first: vec![None; self.globals.variables.len()], used: [0; 3], next: [0; 3] };
        for (position, unit) in units.iter().enumerate().filter(|(_, unit)| unit.stage != Stage::Vertex) {
            let producer = position.checked_sub(1).map(|before| units[before].stage);
            let manner = |input: usize| (qualifiers(&self.globals.variables[input].global), input);
            let mut inputs: Vec<_> = self.globals.of(unit.stage, Class::Input).into_iter().map(manner).collect();
            inputs.sort_unstable();
            let mut previous = None;
            for (manner, input) in inputs {
                if let Some(producer) = producer.filter(|_| previous.replace(manner) != Some(manner)) {
                    slots.next[producer as usize] = slots.next[producer as usize].next_multiple_of(4);
                }
                let output =
                    producer.map(|producer| self.counterpart(input, producer, unit.stage)).transpose()?.flatten();
                if self.globals.variables[input].is_active() {
                    output.into_iter().try_for_each(|output| self.assign_slot(output, &mut slots))?;
                    let first = output.and_then(|output| slots.first[output]);
                    let variable = &mut self.globals.variables[input];
                    variable.source = input_source(variable, first, unit);
                }
            }
        }
        Ok(slots)
    }

    pub(super) fn assign_slot(&self, output: usize, slots: &mut Slots) -> Result<()> {
        let variable = &self.globals.variables[output];
        let Some(stage) = variable.stage.filter(|_| variable.global.role.is_none() && slots.first[output].is_none())
        else {
            return Ok(());
        };
        let (used, next) = (&mut slots.used[stage as usize], &mut slots.next[stage as usize]);
        slots.first[output] = Some(*next);
        *next += variable.scalars();
        *used += variable.scalars();
        refuse_over(stage, *used as usize, self.limits.varying_components, "varying components")
    }

    /// The output that feeds one of the shader's own inputs.
    fn counterpart(&mut self, input: usize, producer: Stage, consumer: Stage) -> Result<Option<usize>> {
        let variables = &self.globals.variables;
        let ours = &variables[input].global;
        let name = ours.name.clone();
        let output = match ours.block.map(|block| &self.globals.blocks[block].block) {
            Some(block) => self.matching_member(input, block, producer, consumer)?,
            None => {
                self.globals.find(producer, Class::Output, &name).filter(|&it| variables[it].global.block.is_none())
            }
        };
        if ours.role.is_some() {
            return Ok(None);
        }
        let Some(theirs) = output.map(|output| &variables[output].global) else {
            if ours.usage.is_named {
                self.tolerate(format_args!("{consumer} reads `{name}`, which is not an output of {producer}"))?;
            }
            return Ok(None);
        };
        let ty = if ours.is_per_vertex(consumer) { ours.ty.with_array(None) } else { ours.ty.clone() };
        ensure!(
            ty.matches(&theirs.ty),
            None,
            "`{name}` is `{}` in {producer}, which does not match `{ty}` in {consumer}",
            theirs.ty
        );
        let is_as_invariant = ours.qualities.is_invariant == theirs.qualities.is_invariant
            || self.is_es_300()
            || self.is_all_invariant(producer);
        ensure!(is_as_invariant, None, "`{name}` is `invariant` in only one of {producer} and {consumer}");
        let is_unwritten = ours.usage.is_named && !theirs.usage.is_written && !self.version.since(130, 100);
        if interpolation(ours) != interpolation(theirs) {
            self.tolerate(format_args!("`{name}` is interpolated differently in {producer} and {consumer}"))?;
        }
        if is_unwritten {
            self.tolerate(format_args!("{consumer} reads `{name}`, which {producer} never writes"))?;
        }
        Ok(output)
    }

    fn matching_member(&self, input: usize, ours: &Block, producer: Stage, consumer: Stage) -> Result<Option<usize>> {
        let Some(theirs) = self.globals.find_block(producer, Class::Output, &ours.name) else { return Ok(None) };
        ensure!(
            ours.is_declared == theirs.is_declared,
            None,
            "only one of {producer} and {consumer} redeclares `{}`",
            ours.name
        );
        if !ours.is_declared {
            return Ok(None);
        }
        let array = if consumer == Stage::Geometry { None } else { ours.array };
        let short_name = |member: usize| self.globals.variables[member].global.name.rsplit('.').next();
        // A block's members became variables in order.
        let position = ours.members.partition_point(|&member| member < input);
        let found = theirs.members.get(position).copied().filter(|&member| short_name(member) == short_name(input));
        if found.is_none() || array != theirs.array || ours.members.len() != theirs.members.len() {
            bail!(None, "the block `{}` is declared differently in {producer} and {consumer}", ours.name);
        }
        Ok(found)
    }

    /// The outputs of a stage before the fragment stage: its built-in ones, and those of its own that something reads.
    pub(super) fn route_varyings(
        &self,
        stage: Stage,
        slots: &Slots,
        next: Option<&Shader>,
        captures: &[Capture],
    ) -> Vec<Route> {
        let read =
            next.into_iter().flat_map(|shader| shader.program.operations()).filter_map(|operation| match *operation {
                Operation::VertexInput { varying, component, .. }
                | Operation::Interpolate(Interpolant { varying, component, .. }) => {
                    Some(Output { destination: Destination::Varying(varying), component })
                }
                _ => None,
            });
        let captured: HashSet<_> = captures.iter().flat_map(|capture| &capture.components).copied().collect();
        let read: HashSet<_> = read.collect();
        let mut routes = Vec::new();
        for index in self.globals.of(stage, Class::Output) {
            let variable = &self.globals.variables[index];
            let global = &variable.global;
            for scalar in 0..variable.scalars() {
                let Some((varying, component)) = slots.get(index, global, scalar) else { break };
                let output = Output { destination: Destination::Varying(varying), component };
                let is_written = global.usage.is_written && variable.is_active();
                let is_wanted = match global.role {
                    Some(_) => global.touches(scalar / global.ty.element_scalars()),
                    None => read.contains(&output),
                };
                if (is_written && is_wanted) || captured.contains(&output) {
                    routes.push(Route { output, variable: index, scalar });
                }
            }
        }
        routes
    }

    /// The rules that tie built-in variables together.
    pub(super) fn check_built_ins(&mut self, units: &[Unit]) -> Result<()> {
        let stages: Vec<_> = units.iter().map(|unit| unit.stage).filter(|&stage| stage != Stage::Fragment).collect();
        for &stage in &stages {
            let writes = |name| self.globals.named(stage, Class::Output, name).is_some_and(|it| it.usage.is_written);
            let clips_twice = writes("gl_ClipVertex") && writes("gl_ClipDistance");
            ensure!(!clips_twice, None, "{stage} writes both `gl_ClipVertex` and `gl_ClipDistance`");
            if !self.version.since(140, 100) && !writes("gl_Position") {
                self.tolerate(format_args!("{stage} does not write `gl_Position`"))?;
            }
        }
        let Some(&last) = stages.last() else { return Ok(()) };
        let colors = [
            ("gl_Color", "gl_FrontColor"),
            ("gl_Color", "gl_BackColor"),
            ("gl_SecondaryColor", "gl_FrontSecondaryColor"),
            ("gl_SecondaryColor", "gl_BackSecondaryColor"),
        ];
        for (input, output) in colors {
            let pair = self.globals.named(Stage::Fragment, Class::Input, input).zip(self.globals.named(
                last,
                Class::Output,
                output,
            ));
            if pair.is_some_and(|(a, b)| a.qualities.interpolation != b.qualities.interpolation) {
                self.tolerate(format_args!("`{output}` and `{input}` are interpolated differently"))?;
            }
        }
        for (input, output) in [("gl_FragCoord", "gl_Position"), ("gl_PointCoord", "gl_PointSize")] {
            let is_invariant = |stage, class, name| {
                self.globals
                    .find(stage, class, name)
                    .is_some_and(|it| self.globals.variables[it].global.qualities.is_invariant)
            };
            let is_alone = is_invariant(Stage::Fragment, Class::Input, input)
                && !is_invariant(last, Class::Output, output)
                && !self.is_all_invariant(last);
            ensure!(
                !is_alone || !self.version.since(NEVER, 100),
                None,
                "`{input}` is `invariant`, but `{output}` is not"
            );
        }
        Ok(())
    }
}

/// `first` is the slot of the output that feeds one of the shader's own inputs. Without one, that is zero.
fn input_source(input: &Variable, first: Option<u32>, unit: &Unit) -> Source {
    let global = &input.global;
    let scalars = 0..input.scalars();
    let (varying, first) = match (global.role, first) {
        (Some(Role::System(first)), _) => {
            return Source::Input(scalars.map(|scalar| system_input(first, scalar)).collect());
        }
        (Some(Role::Varying(varying)), _) => (varying, 0),
        (_, Some(first)) => (Varying::Generic(0), first),
        (_, None) => return Source::Own,
    };
    let fetch = |scalar: u32| match unit.layout {
        shader::Layout::Geometry { input: primitive, .. } => {
            let per_vertex = input.scalars() / vertex_count(primitive);
            let (varying, component) = component(varying, first + scalar % per_vertex);
            Operation::VertexInput { vertex: (scalar / per_vertex) as u8, varying, component }
        }
        _ => {
            let (varying, component) = component(varying, first + scalar);
            let (interpolation, is_centroid) = qualifiers(global);
            Operation::Interpolate(Interpolant { varying, component, interpolation, is_centroid })
        }
    };
    Source::Input(scalars.map(fetch).collect())
}
