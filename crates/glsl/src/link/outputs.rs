//! Gives the fragment stage's outputs their draw buffers.

use relicgl_program::shader::{Destination, Output};

use super::Linker;
use super::attributes::{Locations, binding};
use crate::builtin::variables::Role;
use crate::interface::{ColorSlot, FragmentOutput};
use crate::log::{Result, bail, ensure};
use crate::lower::plan::Route;
use crate::module::{Class, Global};
use crate::stage::Stage;

impl Linker<'_> {
    pub(super) fn place_outputs(&self, bindings: &[(String, ColorSlot)]) -> Result<(Vec<FragmentOutput>, Vec<Route>)> {
        let indices = self.globals.of(Stage::Fragment, Class::Output);
        let globals: Vec<_> = indices.iter().map(|&index| &self.globals.variables[index].global).collect();
        let colors = || globals.iter().filter(|global| global.usage.is_written && global.role != Some(Role::FragDepth));
        if let Some((first, other)) =
            colors().next().and_then(|first| Some((first, colors().find(|it| it.role != first.role)?)))
        {
            bail!(None, "the fragment shaders write both `{}` and `{}`", first.name, other.name);
        }
        let slots = self.color_slots(&globals, bindings)?;

        let mut listed = Vec::new();
        let mut routes = Vec::new();
        for ((variable, global), slot) in indices.into_iter().zip(globals).zip(slots) {
            listed.extend(slot.map(|slot| FragmentOutput {
                name: format!("{}{}", global.name, if global.ty.array.is_some() { "[0]" } else { "" }),
                size: global.ty.elements(),
                slot,
            }));
            if !global.usage.is_written || !self.globals.variables[variable].is_active() {
                continue;
            }
            let ty = global.numeric();
            let slot = slot.unwrap_or_default();
            for element in (0..global.ty.elements()).filter(|&element| global.touches(element)) {
                let destination = match global.role {
                    Some(Role::FragColor) => Destination::AllColors,
                    Some(Role::FragDepth) => Destination::Depth,
                    _ if slot.index == 1 => Destination::SecondColor,
                    _ => Destination::Color { location: (slot.location + element) as u8, ty: ty.scalar.into() },
                };
                for component in 0..ty.rows {
                    let scalar = element * ty.components() + u32::from(component);
                    routes.push(Route { output: Output { destination, component }, variable, scalar });
                }
            }
        }
        Ok((listed, routes))
    }

    /// A built-in output has none, and nor has one that the shader neither places nor names.
    fn color_slots(&self, outputs: &[&Global], bindings: &[(String, ColorSlot)]) -> Result<Vec<Option<ColorSlot>>> {
        let mut taken = [self.limits.draw_buffers, self.limits.dual_source_draw_buffers].map(Locations::new);
        let is_alone = outputs.iter().filter(|global| global.role.is_none()).count() == 1;
        let mut slots = vec![None; outputs.len()];
        let mut unplaced = Vec::new();
        for (&global, slot) in outputs.iter().zip(&mut slots).filter(|(global, _)| global.role.is_none()) {
            let name = &global.name;
            let declared = global
                .qualities
                .location
                .map(|location| ColorSlot { location, index: global.qualities.index.unwrap_or(0) });
            ensure!(
                declared.is_some() || is_alone || !self.version.es,
                None,
                "`{name}` needs a location, as it is not the only output"
            );
            *slot = declared.or_else(|| binding(bindings, global));
            let Some(ColorSlot { location, index }) = *slot else {
                unplaced.extend(global.usage.is_named.then_some((global, slot)));
                continue;
            };
            let Some(was_free) = taken.get_mut(index as usize).and_then(|it| it.take(location, global.ty.elements()))
            else {
                bail!(None, "the output `{name}` lies past the draw buffers");
            };
            ensure!(was_free, None, "the output `{name}` shares a location");
        }
        for (global, slot) in unplaced {
            *slot = taken[0].take_lowest(global.ty.elements()).map(|location| ColorSlot { location, index: 0 });
            ensure!(slot.is_some(), None, "too many outputs: the draw buffers have no room for `{}`", global.name);
        }
        Ok(slots)
    }
}
