//! Joins the shaders of one stage: their functions and their layouts.

use std::collections::HashMap;

use relicgl_program::shader::Layout;

use super::Linker;
use crate::call_graph;
use crate::log::{Result, bail, ensure};
use crate::lower::plan::{FunctionId, Part, Unit};
use crate::module::{Body, Coordinates, DeclaredLayout, Function, Module, Op, vertex_count};
use crate::stage::Stage;

impl<'a> Linker<'a> {
    /// Nothing if the stage has no shaders.
    pub(super) fn unit(&mut self, stage: Stage) -> Result<Option<Unit<'a>>> {
        let mut parts = Vec::new();
        for &module in self.modules.iter().filter(|module| module.stage == stage) {
            parts.push(Part { module, variables: self.globals.add(module)?, definitions: Vec::new() });
        }
        if parts.is_empty() {
            return Ok(None);
        }
        let Some(main) = resolve_functions(&mut parts)? else { bail!(None, "{stage} has no `main`") };
        refuse_recursion(&parts)?;
        let layout = layout(stage, &parts)?;
        if let Layout::Geometry { input, .. } = layout {
            self.globals.size_inputs(vertex_count(input))?;
        }
        let unit = Unit { stage, layout, parts, main };
        self.mark_reached(&unit)?;
        Ok(Some(unit))
    }

    /// Follows the calls from `main` and the initialisers, noting the variables on the way.
    fn mark_reached(&mut self, unit: &Unit) -> Result<()> {
        let parts = &unit.parts;
        let mut is_seen: Vec<_> = parts.iter().map(|part| vec![false; part.definitions.len()]).collect();
        let mut waiting: Vec<(&Part, &Body)> = parts.iter().map(|part| (part, &part.module.prologue)).collect();
        let mut visit = |id: FunctionId| {
            let is_new = !std::mem::replace(&mut is_seen[id.part][id.function], true);
            Some((&parts[id.part], id.get(parts).body.as_ref().filter(|_| is_new)?))
        };
        waiting.extend(visit(unit.main));
        while let Some((part, body)) = waiting.pop() {
            for instruction in &body.code {
                match instruction.op {
                    Op::Global(global) | Op::Member(global) => {
                        self.globals.variables[part.variables[global]].is_reached[unit.stage as usize] = true;
                    }
                    Op::Call(function) => match part.definitions[function] {
                        Some(id) => waiting.extend(visit(id)),
                        None => bail!(
                            None,
                            "the function `{}` is called but never defined",
                            part.module.functions[function].name
                        ),
                    },

                    _ => {}
                }
            }
        }
        Ok(())
    }
}

fn takes_same(a: &Function, b: &Function) -> bool {
    a.parameters.len() == b.parameters.len() && a.parameters.iter().zip(&b.parameters).all(|(a, b)| a.ty.matches(&b.ty))
}

fn function_ids(parts: &[Part]) -> Vec<FunctionId> {
    let of_part =
        |(part, it): (usize, &Part)| (0..it.module.functions.len()).map(move |function| FunctionId { part, function });
    parts.iter().enumerate().flat_map(of_part).collect()
}

/// Finds each function's definition, and returns that of `main`.
fn resolve_functions(parts: &mut [Part]) -> Result<Option<FunctionId>> {
    let ids = function_ids(parts);
    let mut defined: HashMap<&str, Vec<FunctionId>> = HashMap::new();
    for &id in ids.iter().filter(|id| id.get(parts).body.is_some()) {
        let function = id.get(parts);
        let overloads = defined.entry(&function.name).or_default();
        let is_repeated = overloads.iter().any(|other| other.part != id.part && takes_same(other.get(parts), function));
        ensure!(!is_repeated, None, "the function `{}` is defined in two shaders", function.name);
        overloads.push(id);
    }
    for id in ids {
        let declared = id.get(parts);
        let mut overloads = defined.get(&*declared.name).into_iter().flatten().copied();
        let found =
            if declared.body.is_some() { Some(id) } else { overloads.find(|it| takes_same(it.get(parts), declared)) };
        if let Some(definition) = found.map(|found| found.get(parts)) {
            let agrees = definition.result.matches(&declared.result)
                && definition.parameters.iter().zip(&declared.parameters).all(|(a, b)| a.direction == b.direction);
            ensure!(agrees, None, "the function `{}` is declared differently in two shaders", declared.name);
        }
        parts[id.part].definitions.push(found);
    }
    Ok(defined.get("main").map(|overloads| overloads[0]))
}

/// The checker has looked within each shader.
fn refuse_recursion(parts: &[Part]) -> Result<()> {
    if parts.len() == 1 {
        return Ok(());
    }
    let ids = function_ids(parts);
    let number = |id: FunctionId| ids.partition_point(|other| other.part < id.part) + id.function;
    let callees = |id: &FunctionId| {
        let calls = id.get(parts).body.iter().flat_map(|body| &body.calls);
        calls.filter_map(|&callee| parts[id.part].definitions[callee]).map(number).collect()
    };
    match call_graph::find_cycle(&ids.iter().map(callees).collect::<Vec<_>>()) {
        Some(found) => bail!(None, "`{}` is recursive", ids[found].get(parts).name),
        None => Ok(()),
    }
}

/// The one value that the shaders give a setting.
fn agreed<T: Copy + PartialEq>(
    parts: &[Part],
    what: &str,
    setting: fn(&DeclaredLayout) -> Option<T>,
) -> Result<Option<T>> {
    let mut values = parts.iter().filter_map(|part| setting(&part.module.layout));
    let first = values.next();
    ensure!(values.all(|value| Some(value) == first), None, "two shaders disagree about {what}");
    Ok(first)
}

fn required<T: Copy + PartialEq>(parts: &[Part], what: &str, setting: fn(&DeclaredLayout) -> Option<T>) -> Result<T> {
    let Some(value) = agreed(parts, what, setting)? else { bail!(None, "the geometry shader does not declare {what}") };
    Ok(value)
}

fn layout(stage: Stage, parts: &[Part]) -> Result<Layout> {
    Ok(match stage {
        Stage::Vertex => Layout::Vertex,
        Stage::Geometry => Layout::Geometry {
            input: required(parts, "its input primitive", |layout| layout.input)?,
            output: required(parts, "its output primitive", |layout| layout.output)?,
            max_vertices: required(parts, "`max_vertices`", |layout| layout.max_vertices)?,
        },
        Stage::Fragment => {
            let coordinates = agreed(parts, "the layout of `gl_FragCoord`", |layout| layout.coordinates)?;
            let names_it = |module: &Module| module.globals.iter().any(|global| &*global.name == "gl_FragCoord");
            let is_left_out =
                parts.iter().any(|part| part.module.layout.coordinates.is_none() && names_it(part.module));
            ensure!(
                coordinates.is_none() || !is_left_out,
                None,
                "not every shader that uses `gl_FragCoord` redeclares it"
            );
            let Coordinates { origin_is_upper_left, pixel_center_is_integer } = coordinates.unwrap_or_default();
            Layout::Fragment { origin_is_upper_left, pixel_center_is_integer }
        }
    })
}
