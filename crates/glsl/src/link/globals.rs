//! Merges the globals and the blocks of all the shaders.

use std::collections::HashMap;

use crate::bounds;
use crate::dialect::Version;
use crate::log::{Result, bail, ensure};
use crate::lower::plan::{Source, Variable};
use crate::module::{Block, Class, Global, Initialiser, Module, fix_length};
use crate::names::Name;
use crate::stage::Stage;
use crate::types::Length;

/// Uniforms have no stage.
type Key = (Option<Stage>, Class, Name);

#[derive(Default)]
pub struct Globals {
    pub variables: Vec<Variable>,
    pub blocks: Vec<LinkedBlock>,
    variable_indices: HashMap<Key, usize>,
    block_indices: HashMap<Key, usize>,
}

pub struct LinkedBlock {
    /// Its members are the program's variables.
    pub block: Block,
    /// By stage.
    pub is_declared_in: [bool; 3],
}

fn key(stage: Stage, class: Class, name: &Name) -> Key {
    ((class != Class::Uniform).then_some(stage), class, name.clone())
}

impl Globals {
    pub fn find(&self, stage: Stage, class: Class, name: &str) -> Option<usize> {
        self.variable_indices.get(&key(stage, class, &name.into())).copied()
    }

    /// A variable that the stage's text names.
    pub fn named(&self, stage: Stage, class: Class, name: &str) -> Option<&Global> {
        Some(&self.variables[self.find(stage, class, name)?].global).filter(|global| global.usage.is_named)
    }

    pub fn find_block(&self, stage: Stage, class: Class, name: &Name) -> Option<&Block> {
        Some(&self.blocks[*self.block_indices.get(&key(stage, class, name))?].block)
    }

    /// The indices of a stage's inputs or outputs.
    pub fn of(&self, stage: Stage, class: Class) -> Vec<usize> {
        let belongs =
            |&index: &usize| self.variables[index].stage == Some(stage) && self.variables[index].global.class == class;
        (0..self.variables.len()).filter(belongs).collect()
    }

    /// Returns the variable that each of the module's globals is.
    pub fn add(&mut self, module: &Module) -> Result<Vec<usize>> {
        let first_new_block = self.blocks.len();
        let blocks: Vec<_> = module.blocks.iter().map(|block| self.block_index(module.stage, block)).collect();
        let mut variables = Vec::with_capacity(module.globals.len());
        for global in &module.globals {
            let global = Global { block: global.block.map(|block| blocks[block]), ..global.clone() };
            let key = key(module.stage, global.class, &global.name);
            let stage = key.0;
            let index = *self.variable_indices.entry(key).or_insert(self.variables.len());
            match self.variables.get_mut(index) {
                Some(earlier) => merge(&mut earlier.global, global, module.version)?,
                None => self.variables.push(Variable {
                    global,
                    stage,
                    instances: 1,
                    is_reached: [false; 3],
                    source: Source::Own,
                }),
            }
            variables.push(index);
        }
        for (block, index) in module.blocks.iter().zip(blocks) {
            let members = block.members.iter().map(|&member| variables[member]).collect();
            let linked = &mut self.blocks[index];
            linked.is_declared_in[module.stage as usize] = true;
            match index < first_new_block {
                true => merge_blocks(&mut linked.block, Block { members, ..block.clone() })?,
                false => linked.block.members = members,
            }
        }
        Ok(variables)
    }

    fn block_index(&mut self, stage: Stage, block: &Block) -> usize {
        *self.block_indices.entry(key(stage, block.class, &block.name)).or_insert_with(|| {
            self.blocks.push(LinkedBlock { block: block.clone(), is_declared_in: [false; 3] });
            self.blocks.len() - 1
        })
    }

    /// Gives the geometry shader's inputs their length.
    pub fn size_inputs(&mut self, vertices: u32) -> Result<()> {
        let is_input =
            |variable: &&mut Variable| variable.stage.is_some_and(|stage| variable.global.is_per_vertex(stage));
        let globals = self.variables.iter_mut().filter(is_input).map(|variable| &mut variable.global);
        let globals = globals.map(|global| (&global.name, &mut global.ty.array, global.usage.extent));
        let blocks =
            self.blocks.iter_mut().filter(|it| it.is_declared_in[Stage::Geometry as usize]).map(|it| &mut it.block);
        let blocks = blocks.filter(|block| block.class == Class::Input).map(|it| (&it.name, &mut it.array, it.extent));
        for (name, array, extent) in globals.chain(blocks) {
            ensure!(
                fix_length(array, extent, vertices),
                None,
                "`{name}` does not suit a primitive of {vertices} vertices"
            );
        }
        Ok(())
    }

    /// Gives each array that still has no size the one that its indices imply.
    pub fn size_arrays(&mut self) -> Result<()> {
        let mut total = 0;
        for variable in &mut self.variables {
            let global = &mut variable.global;
            if global.ty.array == Some(Length::Implicit) {
                global.ty.array = Some(Length::Fixed(global.usage.extent.max(1)));
            }
            if let Some(Length::Fixed(length)) = global.block.and_then(|block| self.blocks[block].block.array) {
                variable.instances = length;
            }
            total += u64::from(variable.scalars());
        }
        let limit = bounds::TOTAL_SCALARS;
        ensure!(total <= limit as u64, None, "the program's globals have over {limit} components");
        Ok(())
    }
}

/// Merges the lengths of two declarations of one thing, unless they conflict.
fn merge_lengths(ours: (&mut Option<Length>, u32), theirs: (Option<Length>, u32)) -> bool {
    match (*ours.0, theirs.0) {
        (_, Some(Length::Fixed(length))) => fix_length(ours.0, ours.1, length),
        (Some(Length::Fixed(length)), Some(Length::Implicit)) => theirs.1 <= length,
        (ours, theirs) => ours == theirs,
    }
}

fn merge(ours: &mut Global, theirs: Global, version: Version) -> Result<()> {
    let (name, noun) = (&theirs.name, theirs.class.noun());
    let earlier = ours.ty.clone();
    let agrees = ours.ty.element_matches(&theirs.ty, &|_, _| true)
        && merge_lengths((&mut ours.ty.array, ours.usage.extent), (theirs.ty.array, theirs.usage.extent));
    ensure!(
        agrees,
        None,
        "the {noun} `{name}` is `{earlier}` in one shader, and does not match `{}` in another",
        theirs.ty
    );
    ensure!(ours.block == theirs.block, None, "the {noun} `{name}` is not in the same block in every shader");

    let (a, b) = (&mut ours.qualities, theirs.qualities);
    let is_used_in_both = ours.usage.is_named && theirs.usage.is_named;
    let is_as_precise =
        a.precision == b.precision && ours.ty.element_matches(&theirs.ty, &|a, b| a.precision == b.precision);
    let may_differ = version.is_es_100() && !is_used_in_both;
    ensure!(is_as_precise || may_differ, None, "the {noun} `{name}` has different precisions in two shaders");
    let is_located_alike = a.location.is_none()
        || b.location.is_none()
        || (a.location, a.index.unwrap_or(0)) == (b.location, b.index.unwrap_or(0));
    ensure!(
        is_located_alike && a.is_row_major == b.is_row_major,
        None,
        "the {noun} `{name}` has different layouts in two shaders"
    );
    let is_qualified_alike =
        (a.interpolation, a.is_centroid, a.is_invariant) == (b.interpolation, b.is_centroid, b.is_invariant);
    ensure!(
        is_qualified_alike || ours.role.is_some(),
        None,
        "the {noun} `{name}` has different qualifiers in two shaders"
    );
    a.location = a.location.or(b.location);
    a.index = a.index.or(b.index);
    a.interpolation = a.interpolation.or(b.interpolation);

    match (&ours.initialiser, theirs.initialiser) {
        (_, None) => {}
        (None, initialiser) => ours.initialiser = initialiser,
        (Some(Initialiser::Constant(a)), Some(Initialiser::Constant(b))) if *a == b => {}
        _ => bail!(None, "the {noun} `{name}` has different initialisers in two shaders"),
    }
    ours.usage.merge(theirs.usage);
    Ok(())
}

fn merge_blocks(ours: &mut Block, theirs: Block) -> Result<()> {
    let agrees = ours.is_declared == theirs.is_declared
        && (!ours.is_declared || ours.members == theirs.members)
        && (ours.has_instance_name, ours.packing) == (theirs.has_instance_name, theirs.packing)
        && merge_lengths((&mut ours.array, ours.extent), (theirs.array, theirs.extent));
    ensure!(agrees, None, "the block `{}` is declared differently in two shaders", ours.name);
    ours.extent = ours.extent.max(theirs.extent);
    Ok(())
}
