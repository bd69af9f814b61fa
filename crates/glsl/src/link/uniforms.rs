//! Lists the uniforms, and lays them out in the default block and in their own blocks.

use std::collections::HashMap;
use std::sync::Arc;

use relicgl_program::Room;
use relicgl_program::shader::{Shader, State};

use super::{Linker, refuse_over};
use crate::bounds;
use crate::builtin::uniforms::{self, Contents};
use crate::interface::{Sampler, StateVector, Uniform, UniformBlock, UniformElement, UniformStorage};
use crate::log::{Result, ensure};
use crate::lower::plan::{Samplers, Source, Variable, Word, WordKind};
use crate::module::{Class, Global, Initialiser, Packing};
use crate::stage::Stage;
use crate::types::{BasicType, Element, Length, Numeric, Scalar, Type};

/// The words in a vector, to which `std140` aligns arrays, matrices and structures.
const VECTOR: u32 = 4;

#[derive(Default)]
pub struct Uniforms {
    pub list: Vec<Uniform>,
    pub indices: HashMap<String, u32>,
    pub locations: Vec<UniformElement>,
    pub default_block: Vec<u32>,
    pub samplers: Samplers,
    pub state: Vec<StateVector>,
    pub blocks: Vec<UniformBlock>,
    name_bytes: usize,
    room: Room,
}

/// The layout of one variable as it grows.
struct Walk<'a> {
    variable: &'a Variable,
    /// The index of its block, and the next free word there.
    block: Option<(u32, u32)>,
    words: Vec<Word>,
}

fn kind(ty: BasicType) -> WordKind {
    match ty {
        BasicType::Sampler(_) => WordKind::Sampler,
        BasicType::Numeric(Numeric { scalar: Scalar::Bool, .. }) => WordKind::Boolean,
        BasicType::Numeric(_) => WordKind::Number,
    }
}

/// An array ends with the last element that is used.
fn trim(global: &mut Global) {
    if global.ty.array.is_some() && !global.usage.is_whole && global.initialiser.is_none() {
        global.ty.array = Some(Length::Fixed(global.usage.extent.max(1)));
    }
}

impl Linker<'_> {
    pub(super) fn place_uniforms(&mut self) -> Result<Uniforms> {
        let is_loose = |variable: &Variable| variable.global.class == Class::Uniform && variable.global.block.is_none();
        self.globals.variables.iter_mut().filter(|it| is_loose(it)).for_each(|it| trim(&mut it.global));
        for stage in Stage::ALL {
            let used = self.globals.variables.iter().filter(|it| is_loose(it) && it.is_reached[stage as usize]);
            let components = used.map(|variable| variable.scalars() as usize).sum();
            refuse_over(stage, components, self.limits.uniform_components, "uniform components")?;
        }
        let mut uniforms = Uniforms { room: super::room_for(self.modules)?, ..Uniforms::default() };
        // As on other drivers, an initialiser keeps a uniform active.
        let is_listed = |variable: &Variable| variable.is_active() || variable.global.initialiser.is_some();
        for variable in self.globals.variables.iter_mut().filter(|it| is_loose(it) && is_listed(it)) {
            let mut walk = Walk { variable, block: None, words: Vec::new() };
            uniforms.visit(&mut walk, &variable.global.name, &variable.global.ty)?;
            let words = if variable.global.role.is_some() { uniforms.add_state(&variable.global) } else { walk.words };
            if let Some(Initialiser::Constant(values)) = &variable.global.initialiser {
                for (word, &value) in words.iter().zip(values) {
                    uniforms.default_block[word.offset as usize] =
                        if word.kind == WordKind::Boolean { value & 1 } else { value };
                }
            }
            variable.source = Source::Uniform { block: 0, words };
        }
        self.place_blocks(&mut uniforms)?;
        Ok(uniforms)
    }

    fn place_blocks(&mut self, uniforms: &mut Uniforms) -> Result<()> {
        let variables = &mut self.globals.variables;
        let mut counts = [0; 3];
        for linked in self.globals.blocks.iter().filter(|linked| linked.block.class == Class::Uniform) {
            let block = &linked.block;
            let referenced =
                [0, 1, 2].map(|stage| block.members.iter().any(|&member| variables[member].is_reached[stage]));
            // Another program may share the layout of a block that is not packed, so it is active even if unused.
            let stages = if block.packing == Packing::Packed { referenced } else { linked.is_declared_in };
            let instances = variables[block.members[0]].instances;
            for stage in Stage::ALL.into_iter().filter(|&stage| stages[stage as usize]) {
                counts[stage as usize] += instances as usize;
                refuse_over(stage, counts[stage as usize], self.limits.uniform_blocks, "uniform blocks")?;
            }
            if !stages.contains(&true) {
                continue;
            }
            let index = uniforms.blocks.len() as u32;
            let first = uniforms.list.len() as u32;
            let mut end = 0;
            for &member in &block.members {
                let variable = &variables[member];
                let mut walk = Walk { variable, block: Some((index, end)), words: Vec::new() };
                uniforms.visit(&mut walk, &variable.global.name, &variable.global.ty)?;
                end = walk.block.map_or(end, |(_, end)| end);
                refuse_over(
                    format_args!("the block `{}`", block.name),
                    end as usize * 4,
                    self.limits.uniform_block_size,
                    "bytes",
                )?;
                variables[member].source = Source::Uniform { block: 1 + index, words: walk.words };
            }
            for instance in 0..instances {
                uniforms.blocks.push(UniformBlock {
                    name: if block.array.is_some() {
                        format!("{}[{instance}]", block.name)
                    } else {
                        block.name.to_string()
                    },
                    size: end.next_multiple_of(VECTOR) * 4,
                    uniforms: first..uniforms.list.len() as u32,
                    referenced,
                });
            }
        }
        refuse_over("the program", counts.iter().sum(), self.limits.combined_uniform_blocks, "uniform blocks")
    }
}

impl Uniforms {
    /// Lists and places a variable or a field. It recurses only as deep as structures nest.
    fn visit(&mut self, walk: &mut Walk, name: &str, ty: &Type) -> Result<()> {
        let definition = match &ty.element {
            Element::Struct(definition) => definition,
            Element::Basic(basic) => return self.add_leaf(walk, name, *basic, ty.array),
            Element::Void => return Ok(()),
        };
        let global = &walk.variable.global;
        for element in (0..ty.elements()).filter(|&element| global.role.is_none() || global.touches(element)) {
            let subscript = ty.array.map_or(String::new(), |_| format!("[{element}]"));
            walk.align(VECTOR);
            for field in &definition.fields {
                self.visit(walk, &format!("{name}{subscript}.{}", field.name), &field.ty)?;
            }
            walk.align(VECTOR);
        }
        Ok(())
    }

    fn add_leaf(&mut self, walk: &mut Walk, name: &str, ty: BasicType, array: Option<Length>) -> Result<()> {
        self.name_bytes += name.len();
        ensure!(
            self.name_bytes <= bounds::NAME_BYTES,
            None,
            "the uniforms' names are over {} MB long",
            bounds::NAME_BYTES >> 20
        );
        let size = if let Some(Length::Fixed(length)) = array { length } else { 1 };
        self.room.claim(bounds::cost::UNIFORM + name.len() * bounds::cost::BYTE)?;
        let is_array = array.is_some();
        let storage = match (walk.block, ty) {
            _ if walk.variable.global.role.is_some() => UniformStorage::BuiltIn,
            (Some((index, _)), BasicType::Numeric(numeric)) => walk.add_std140(index, numeric, size, is_array),
            _ => self.add_loose(walk, ty, size),
        };
        self.indices.insert(name.to_owned(), self.list.len() as u32);
        let name = if is_array { format!("{name}[0]") } else { name.to_owned() };
        self.list.push(Uniform { name, ty, size, is_array, storage });
        Ok(())
    }

    fn add_loose(&mut self, walk: &mut Walk, ty: BasicType, size: u32) -> UniformStorage {
        let first = self.default_block.len() as u32;
        let end = first + size * ty.components();
        let storage = UniformStorage::Default { location: self.locations.len() as u32, offset: first };
        for element in 0..size {
            let offset = first + element * ty.components();
            self.locations.push(UniformElement { uniform: self.list.len() as u32, element, offset });
            if let BasicType::Sampler(ty) = ty {
                self.samplers.list.push(Sampler { ty, offset });
                self.samplers.is_reached.push(walk.variable.is_reached);
            }
        }
        self.default_block.resize(end as usize, 0);
        walk.words.extend((first..end).map(|offset| Word { offset, kind: kind(ty) }));
        storage
    }

    /// Places a built-in uniform. Its elements are alike, so that they can be indexed.
    fn add_state(&mut self, global: &Global) -> Vec<Word> {
        let mut words = Vec::new();
        for element in 0..global.ty.elements() {
            let parts: Vec<(State, u8, u8)> = match uniforms::lookup(&global.name, element as u8) {
                Some(Contents::Numeric(numeric, columns)) => {
                    columns.iter().map(|&state| (state, 0, numeric.rows)).collect()
                }
                Some(Contents::Struct(_, fields)) => {
                    fields.iter().map(|&(_, rows, state, first)| (state, first, rows)).collect()
                }
                None => Vec::new(),
            };
            let first_vector = self.state.len();
            for (state, first, count) in parts {
                let known = self.state[first_vector..].iter().find(|vector| vector.state == state).copied();
                let vector = known.unwrap_or(StateVector { state, offset: self.default_block.len() as u32 });
                if known.is_none() {
                    self.state.push(vector);
                    self.default_block.extend([0; VECTOR as usize]);
                }
                let word = |component| Word { offset: vector.offset + u32::from(component), kind: WordKind::Number };
                words.extend((first..first + count).map(word));
            }
        }
        words
    }

    /// Spares the context the work of fetching state that no stage still reads.
    pub fn drop_unread_state(&mut self, stages: &[Option<Arc<Shader>>]) {
        let is_read = |vector: &StateVector| {
            stages
                .iter()
                .flatten()
                .any(|shader| shader.program.reads_uniforms(0, vector.offset..vector.offset + VECTOR))
        };
        self.state.retain(is_read);
    }
}

impl Walk<'_> {
    /// Returns the next free word.
    fn align(&mut self, words: u32) -> u32 {
        let Some((_, end)) = &mut self.block else { return 0 };
        *end = end.next_multiple_of(words);
        *end
    }

    fn add_std140(&mut self, index: u32, ty: Numeric, size: u32, is_array: bool) -> UniformStorage {
        let (columns, rows) = (u32::from(ty.columns), u32::from(ty.rows));
        let is_row_major = ty.is_matrix() && self.variable.global.qualities.is_row_major;
        let is_padded = is_array || ty.is_matrix();
        let first = self.align(if is_padded { VECTOR } else { rows.next_power_of_two() });
        let stride = VECTOR * if is_row_major { rows } else { columns };
        let (column_stride, row_stride) = if is_row_major { (1, VECTOR) } else { (VECTOR, 1) };
        for element in 0..size {
            for (column, row) in (0..columns).flat_map(|column| (0..rows).map(move |row| (column, row))) {
                let offset = first + element * stride + column * column_stride + row * row_stride;
                self.words.push(Word { offset, kind: kind(BasicType::Numeric(ty)) });
            }
        }
        self.block = Some((index, first + if is_padded { size * stride } else { rows }));
        let bytes_if = |applies: bool, words: u32| if applies { words * 4 } else { 0 };
        UniformStorage::Block {
            index,
            offset: first * 4,
            array_stride: bytes_if(is_array, stride),
            matrix_stride: bytes_if(ty.is_matrix(), VECTOR),
            is_row_major,
        }
    }
}
