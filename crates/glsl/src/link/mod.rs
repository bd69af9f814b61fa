//! The linker: modules in, a [`Program`] out.
//!
//! It merges the globals and finds each stage's functions, places every input, output and uniform, and then lowers the
//! stages from the last to the first, so that each computes only what the next one reads.

mod attributes;
mod feedback;
mod globals;
mod outputs;
mod uniforms;
mod units;
mod varyings;

use std::fmt;
use std::sync::Arc;

use relicgl_program::Room;
use relicgl_program::shader::{Layout, Shader};

use self::globals::Globals;
use self::uniforms::Uniforms;
use crate::arithmetic::Builder;
use crate::dialect::{NEVER, Version};
use crate::interface::{Bindings, Program};
use crate::log::{Log, Result, Warnings, ensure};
use crate::lower::lower;
use crate::lower::plan::{Route, Unit};
use crate::module::Module;
use crate::options::{Limits, Options};
use crate::stage::Stage;

struct Linker<'a> {
    modules: &'a [&'a Module],
    options: &'a Options,
    limits: &'a Limits,
    version: Version,
    warnings: &'a mut Warnings,
    globals: Globals,
}

pub fn link(modules: &[&Module], bindings: &Bindings, options: &Options, warnings: &mut Warnings) -> Result<Program> {
    let version = common_version(modules, options)?;
    room_for(modules)?;
    let mut linker =
        Linker { modules, options, limits: &options.limits, version, warnings, globals: Globals::default() };
    let mut units = Vec::new();
    for stage in Stage::ALL {
        units.extend(linker.unit(stage)?);
    }
    linker.globals.size_arrays()?;
    linker.check_built_ins(&units)?;

    let mut uniforms = linker.place_uniforms()?;
    let attributes = linker.place_attributes(&bindings.attributes)?;
    let (outputs, fragment_routes) = linker.place_outputs(&bindings.outputs)?;
    let mut slots = linker.connect_stages(&units)?;
    let last_before_raster = units.iter().map(|unit| unit.stage).rfind(|&stage| stage != Stage::Fragment);
    let feedback = linker.capture(last_before_raster, bindings, &mut slots)?;

    let mut stages: [Option<Arc<Shader>>; 3] = Default::default();
    let mut next = None;
    for unit in units.iter().rev() {
        let routes = match unit.stage {
            Stage::Fragment => fragment_routes.clone(),
            stage => {
                let captures = if Some(stage) == last_before_raster { &feedback[..] } else { &[] };
                linker.route_varyings(stage, &slots, next.as_deref(), captures)
            }
        };
        next = Some(Arc::new(linker.lower(unit, &uniforms, &routes)?));
        stages[unit.stage as usize] = next.clone();
    }
    let samplers: usize = stages.iter().flatten().map(|shader| shader.samplers.len()).sum();
    refuse_over("the program", samplers, options.limits.combined_texture_image_units, "samplers")?;
    uniforms.drop_unread_state(&stages);

    let [vertex, geometry, fragment] = stages;
    let Uniforms { list, indices, locations, default_block, samplers, state, blocks, .. } = uniforms;
    let log = Log::default();
    Ok(Program {
        vertex,
        geometry,
        fragment,
        version,
        attributes,
        uniforms: list,
        uniform_indices: indices,
        locations,
        default_block,
        samplers: samplers.list,
        state,
        blocks,
        outputs,
        feedback,
        log,
    })
}

/// Each step that can take more than the modules' own cost starts anew, so that what is already held counts once.
fn room_for(modules: &[&Module]) -> Result<Room> {
    let mut room = Room::default();
    room.claim(modules.iter().fold(0, |sum, module| sum.saturating_add(module.cost)))?;
    Ok(room)
}

/// Checks that the shaders make a program, and returns the highest of their versions.
fn common_version(modules: &[&Module], options: &Options) -> Result<Version> {
    let has = |stage| modules.iter().any(|module| module.stage == stage);
    let is_es = options.desktop_version.is_none();
    ensure!(!modules.is_empty() || (options.compatibility && !is_es), None, "the program has no shaders");
    ensure!(
        !is_es || (has(Stage::Vertex) && has(Stage::Fragment)),
        None,
        "a program needs a vertex and a fragment shader"
    );
    ensure!(has(Stage::Vertex) || !has(Stage::Geometry), None, "a geometry shader needs a vertex shader");
    let versions = || modules.iter().map(|module| module.version);
    let highest = versions().max_by_key(|version| version.number).unwrap_or(Version { number: 110, es: false });
    for version in versions() {
        ensure!(version == highest || !(version.es || highest.es), None, "{version} cannot be linked with {highest}");
    }
    Ok(highest)
}

fn refuse_over(owner: impl fmt::Display, count: usize, limit: u32, what: &str) -> Result<()> {
    ensure!(count <= limit as usize, None, "{owner} has too many {what}: {count}, where the limit is {limit}");
    Ok(())
}

impl Linker<'_> {
    /// Reports a mistake that the lenient mode accepts.
    fn tolerate(&mut self, text: fmt::Arguments) -> Result<()> {
        self.warnings.tolerate(self.version.es, None, text)
    }

    fn is_all_invariant(&self, stage: Stage) -> bool {
        self.modules.iter().any(|module| module.stage == stage && module.is_all_invariant)
    }

    fn is_es_300(&self) -> bool {
        self.version.since(NEVER, 300)
    }

    fn lower(&mut self, unit: &Unit, uniforms: &Uniforms, routes: &[Route]) -> Result<Shader> {
        if let Layout::Geometry { max_vertices, .. } = unit.layout {
            let (count, limit) = (routes.len() * max_vertices as usize, self.limits.geometry_total_output_components);
            if count > limit as usize {
                self.tolerate(format_args!(
                    "the geometry shader may emit {count} components, where the limit is {limit}"
                ))?;
            }
        }
        let mut builder = Builder::with_room(room_for(self.modules)?);
        builder.set_optimizes(self.options.optimise);
        let shader = lower(unit, &self.globals.variables, &uniforms.samplers, routes, builder)?;
        refuse_over(unit.stage, shader.samplers.len(), self.limits.texture_image_units, "samplers")?;
        Ok(shader)
    }
}
