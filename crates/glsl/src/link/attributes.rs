//! Gives the vertex stage's inputs their locations.

use std::cmp::Reverse;

use relicgl_program::shader::{self, Operation};

use super::Linker;
use super::varyings::system_input;
use crate::builtin::variables::Role;
use crate::interface::Attribute;
use crate::log::{Result, bail, ensure};
use crate::lower::plan::Source;
use crate::module::{Class, Global};
use crate::stage::Stage;

/// Which of some numbered locations are taken.
pub struct Locations(Vec<bool>);

impl Locations {
    pub fn new(count: u32) -> Self {
        Self(vec![false; count as usize])
    }

    /// Returns whether they were all free, or nothing if they do not all exist.
    pub fn take(&mut self, first: u32, count: u32) -> Option<bool> {
        let run = self.0.get_mut(first as usize..)?.get_mut(..count as usize)?;
        let was_free = !run.contains(&true);
        run.fill(true);
        Some(was_free)
    }

    pub fn take_lowest(&mut self, count: u32) -> Option<u32> {
        let first = self.0.windows(count as usize).position(|run| !run.contains(&true))? as u32;
        self.take(first, count).map(|_| first)
    }
}

/// What the application last bound a variable to. It may name an array's first element.
pub fn binding<T: Copy>(bindings: &[(String, T)], global: &Global) -> Option<T> {
    let means_it = |name: &str| {
        name == &*global.name || (global.ty.array.is_some() && name.strip_suffix("[0]") == Some(&global.name))
    };
    bindings.iter().rfind(|(name, _)| means_it(name)).map(|&(_, value)| value)
}

fn chosen_location(global: &Global, bindings: &[(String, u32)]) -> Option<u32> {
    global.qualities.location.or_else(|| binding(bindings, global))
}

fn location_count(global: &Global) -> u32 {
    global.ty.elements() * u32::from(global.numeric().columns)
}

impl Linker<'_> {
    pub(super) fn place_attributes(&mut self, bindings: &[(String, u32)]) -> Result<Vec<Attribute>> {
        let mut inputs = self.globals.of(Stage::Vertex, Class::Input);
        if self.is_es_300() {
            self.refuse_aliases(&inputs, bindings)?;
        }
        inputs.retain(|&index| self.globals.variables[index].is_active());
        let globals: Vec<_> = inputs.iter().map(|&index| &self.globals.variables[index].global).collect();
        let locations = self.attribute_locations(&globals, bindings)?;

        let mut attributes = Vec::new();
        for (index, location) in inputs.into_iter().zip(locations) {
            let variable = &mut self.globals.variables[index];
            let global = &variable.global;
            let ty = global.numeric();
            let rows = u32::from(ty.rows);
            let fetch = |scalar: u32| {
                let attribute = match global.role {
                    Some(Role::System(first)) => return system_input(first, scalar),
                    Some(Role::Attribute(attribute)) => attribute,
                    _ => shader::Attribute::Generic((location.unwrap_or(0) + scalar / rows) as u8),
                };
                Operation::Attribute { attribute, component: (scalar % rows) as u8 }
            };
            variable.source = Source::Input((0..global.ty.scalars()).map(fetch).collect());
            attributes.push(Attribute {
                name: global.name.to_string(),
                is_array: global.ty.array.is_some(),
                ty,
                size: global.ty.elements(),
                location,
            });
        }
        Ok(attributes)
    }

    /// Even attributes that are not active count (GLSL ES 3.00, section 12.46).
    fn refuse_aliases(&self, inputs: &[usize], bindings: &[(String, u32)]) -> Result<()> {
        let mut taken = Locations::new(self.limits.vertex_attribs);
        for global in inputs.iter().map(|&index| &self.globals.variables[index].global) {
            let was_free =
                chosen_location(global, bindings).and_then(|first| taken.take(first, location_count(global)));
            ensure!(was_free != Some(false), None, "the attribute `{}` shares a location", global.name);
        }
        Ok(())
    }

    fn attribute_locations(&self, inputs: &[&Global], bindings: &[(String, u32)]) -> Result<Vec<Option<u32>>> {
        let limit = self.limits.vertex_attribs;
        let mut taken = Locations::new(limit);
        let mut locations = vec![None; inputs.len()];
        let mut unplaced = Vec::new();
        for (&global, location) in inputs.iter().zip(&mut locations).filter(|(global, _)| global.role.is_none()) {
            *location = chosen_location(global, bindings);
            match location.map(|first| taken.take(first, location_count(global))) {
                None => unplaced.push((global, location)),
                Some(None) => bail!(None, "the attribute `{}` lies past the {limit} locations", global.name),
                Some(Some(_)) => {}
            }
        }
        // Location 0 and `gl_Vertex` are one array.
        if inputs.iter().any(|global| global.role == Some(Role::Attribute(shader::Attribute::Position))) {
            taken.take(0, 1);
        }
        unplaced.sort_by_key(|(global, _)| Reverse(location_count(global)));
        for (global, location) in unplaced {
            *location = taken.take_lowest(location_count(global));
            ensure!(
                location.is_some(),
                None,
                "too many attributes: the {limit} locations have no room for `{}`",
                global.name
            );
        }
        Ok(locations)
    }
}
