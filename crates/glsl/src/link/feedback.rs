//! Finds the outputs that transform feedback records.

use std::collections::HashSet;

use relicgl_program::shader::{Destination, Output};

use super::varyings::Slots;
use super::{Linker, refuse_over};
use crate::interface::{Bindings, Capture, subscripted};
use crate::log::{Result, bail, ensure};
use crate::module::Class;
use crate::stage::Stage;
use crate::types::{Element, Type};

/// Part of an output.
struct Selection {
    variable: usize,
    offset: u32,
    ty: Type,
}

/// Splits off any subscript.
fn step(text: &str) -> (&str, Option<u32>) {
    subscripted(text).map_or((text, None), |(name, index)| (name, Some(index)))
}

impl Selection {
    fn element(self, index: Option<u32>) -> Option<Self> {
        let Some(index) = index else { return Some(self) };
        let ty = self.ty.with_array(None);
        (self.ty.array.is_some() && index < self.ty.elements()).then(|| Self {
            offset: self.offset + index * ty.scalars(),
            ty,
            ..self
        })
    }

    fn field(self, name: &str) -> Option<Self> {
        let Type { element: Element::Struct(definition), array: None } = &self.ty else { return None };
        let (field, offset) = definition.field(name)?;
        Some(Self { offset: self.offset + offset, ty: field.ty.clone(), ..self })
    }
}

impl Linker<'_> {
    pub(super) fn capture(&self, stage: Option<Stage>, bindings: &Bindings, slots: &mut Slots) -> Result<Vec<Capture>> {
        let mut captures = Vec::new();
        let mut recorded = HashSet::new();
        for name in &bindings.feedback {
            let Some(stage) = stage else { bail!(None, "transform feedback needs a vertex or geometry shader") };
            let Some(Selection { variable, offset, ty }) = self.select_output(stage, name) else {
                bail!(None, "transform feedback asks for `{name}`, which is not an output of {stage}");
            };
            let Some(numeric) = ty.with_array(None).numeric() else {
                bail!(None, "`{name}` is a structure: capture its members")
            };
            self.assign_slot(variable, slots)?;
            let global = &self.globals.variables[variable].global;
            let output = |(varying, component)| Output { destination: Destination::Varying(varying), component };
            let scalars = offset..offset + ty.scalars();
            let components: Vec<_> =
                scalars.filter_map(|scalar| slots.get(variable, global, scalar)).map(output).collect();
            ensure!(
                components.iter().all(|&it| recorded.insert(it)),
                None,
                "transform feedback asks for `{name}` twice"
            );
            let (count, limit) = match bindings.separate_feedback {
                true => (components.len(), self.limits.feedback_separate_components),
                false => (recorded.len(), self.limits.feedback_interleaved_components),
            };
            refuse_over("a transform feedback buffer", count, limit, "components")?;
            captures.push(Capture { name: name.clone(), ty: numeric, size: ty.elements(), components });
        }
        if bindings.separate_feedback {
            refuse_over("transform feedback", captures.len(), self.limits.feedback_separate_attribs, "buffers")?;
        }
        Ok(captures)
    }

    /// Follows a name such as `Block[1].member[2].field`.
    fn select_output(&self, stage: Stage, path: &str) -> Option<Selection> {
        let mut steps = path.split('.').map(step);
        let (first, mut index) = steps.next()?;
        let mut instance = None;
        let variable = match self.globals.find(stage, Class::Output, first) {
            Some(variable) => variable,
            None => {
                let (member, member_index) = steps.next()?;
                instance = std::mem::replace(&mut index, member_index);
                self.globals.find(stage, Class::Output, &format!("{first}.{member}"))?
            }
        };
        let whole = &self.globals.variables[variable];
        let is_in_array = whole.global.block.is_some_and(|block| self.globals.blocks[block].block.array.is_some());
        let instance =
            Some(instance.unwrap_or(0)).filter(|&it| it < whole.instances && instance.is_some() == is_in_array)?;
        let selection =
            Selection { variable, offset: instance * whole.global.ty.scalars(), ty: whole.global.ty.clone() };
        steps.try_fold(selection.element(index)?, |outer, (name, index)| outer.field(name)?.element(index))
    }
}
