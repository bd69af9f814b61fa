//! Evaluator maps and grids (section 5.1).

use std::borrow::Cow;
use std::ops::RangeInclusive;

use super::VertexCommand;
use crate::context::prelude::*;
use crate::platform::memory::check_not_short;
use crate::vertex::{Attribute, Attributes, Axis, MAX_ORDER, Map, PolygonMode, Vec4};

/// Table 5.1 in the order of its enumerants, which is also that of precedence: what each map gives, and how many values.
const TARGETS: [(Attribute, usize); 9] = [
    (Attribute::COLOR, 4),
    (Attribute::INDEX, 1),
    (Attribute::NORMAL, 3),
    (Attribute::texcoord(0), 1),
    (Attribute::texcoord(0), 2),
    (Attribute::texcoord(0), 3),
    (Attribute::texcoord(0), 4),
    (Attribute::POSITION, 3),
    (Attribute::POSITION, 4),
];
const FIRST_TARGETS: [GLenum; 2] = [GL_MAP1_COLOR_4, GL_MAP2_COLOR_4];
/// A mesh of more vertices than this would take minutes.
const MAX_MESH_VERTICES: u64 = 1 << 24;

/// The number of dimensions of a target's map, and its row in [`TARGETS`].
fn locate(target: GLenum) -> GlResult<(usize, usize)> {
    let row = |dimensions: usize| target.wrapping_sub(FIRST_TARGETS[dimensions - 1]) as usize;
    let dimensions = [1, 2].into_iter().find(|&dimensions| row(dimensions) < TARGETS.len());
    dimensions.map(|dimensions| (dimensions, row(dimensions))).ok_or_else(|| unknown(target, "evaluator map"))
}

/// The maps of curves and of surfaces. Those never defined are constant.
#[derive(Default)]
pub struct EvaluatorMaps([[Option<Map>; TARGETS.len()]; 2]);

impl EvaluatorMaps {
    fn get(&self, dimensions: usize, row: usize) -> Cow<'_, Map> {
        let initial = || Cow::Owned(Map::constant(Attributes::default()[TARGETS[row].0]));
        self.0[dimensions - 1][row].as_ref().map_or_else(initial, Cow::Borrowed)
    }
}

/// The checked arguments of `glMap1` or `glMap2`, with the control points copied.
pub struct MapDefinition {
    dimensions: usize,
    row: usize,
    map: Map,
}

impl MapDefinition {
    /// Each axis is a domain, a stride and an order. `value` reads the program's array.
    pub fn new(
        target: GLenum,
        given: &[([f32; 2], GLint, GLint)],
        value: impl Fn(usize) -> GlResult<f32>,
    ) -> GlResult<Self> {
        let (dimensions, row) = locate(target)?;
        ensure!(dimensions == given.len(), GL_INVALID_ENUM, "{} has {dimensions} dimensions", Named(target));
        let components = TARGETS[row].1;
        let (mut axes, mut strides) = ([Axis::CONSTANT; 2], [0; 2]);
        for (index, &(domain, stride, order)) in given.iter().enumerate() {
            ensure!(domain[0] != domain[1], GL_INVALID_VALUE, "the domain is empty");
            ensure!(
                (1..=MAX_ORDER as GLint).contains(&order),
                GL_INVALID_VALUE,
                "the order must be 1 to {MAX_ORDER}, not {order}"
            );
            ensure!(
                stride >= components as GLint,
                GL_INVALID_VALUE,
                "the stride must be at least {components}, not {stride}"
            );
            (axes[index], strides[index]) = (Axis { order: order as usize, domain }, stride as usize);
        }

        let mut points = vec![[0.0, 0.0, 0.0, 1.0]; axes[0].order * axes[1].order];
        for (index, point) in points.iter_mut().enumerate() {
            let (i, j) = (index / axes[1].order, index % axes[1].order);
            let start = strides[0].saturating_mul(i).saturating_add(strides[1].saturating_mul(j));
            for (offset, component) in point.iter_mut().take(components).enumerate() {
                *component = value(start.saturating_add(offset))?;
            }
        }
        Ok(Self { dimensions, row, map: Map { axes, points } })
    }
}

#[derive(Clone, Copy)]
pub struct Grid {
    divisions: GLint,
    domain: [f32; 2],
}

impl Default for Grid {
    fn default() -> Self {
        Self { divisions: 1, domain: [0.0, 1.0] }
    }
}

impl Grid {
    fn new((divisions, domain): (GLint, [f32; 2])) -> GlResult<Self> {
        ensure!(divisions > 0, GL_INVALID_VALUE, "the number of divisions must be positive, not {divisions}");
        Ok(Self { divisions, domain })
    }

    /// Exact at both ends of the domain.
    pub(super) fn coordinate(&self, step: GLint) -> f32 {
        let share = f64::from(step) / f64::from(self.divisions);
        (f64::from(self.domain[0]) * (1.0 - share) + f64::from(self.domain[1]) * share) as f32
    }
}

#[derive(Clone, Default)]
pub struct Grids {
    pub(super) curve: Grid,
    pub(super) surface: [Grid; 2],
}

impl Grids {
    pub fn set_curve(&mut self, u: (GLint, [f32; 2])) -> GlResult {
        Grid::new(u).map(|grid| self.curve = grid)
    }

    pub fn set_surface(&mut self, u: (GLint, [f32; 2]), v: (GLint, [f32; 2])) -> GlResult {
        self.surface = [Grid::new(u)?, Grid::new(v)?];
        Ok(())
    }

    pub fn query(&self, pname: GLenum) -> Option<Value> {
        Some(match pname {
            GL_MAP1_GRID_DOMAIN => self.curve.domain.into(),
            GL_MAP1_GRID_SEGMENTS => self.curve.divisions.into(),
            GL_MAP2_GRID_DOMAIN => Value::of(self.surface.iter().flat_map(|grid| grid.domain)),
            GL_MAP2_GRID_SEGMENTS => self.surface.map(|grid| grid.divisions).into(),
            _ => return None,
        })
    }
}

impl Context {
    pub fn define_map(&mut self, definition: &MapDefinition) -> GlResult {
        ensure!(self.textures.active == 0, GL_INVALID_OPERATION, "the active texture unit must be the first");
        check_not_short()?;
        self.evaluator_maps.0[definition.dimensions - 1][definition.row] = Some(definition.map.clone());
        Ok(())
    }

    pub fn query_map(&self, target: GLenum, pname: GLenum) -> GlResult<Vec<f32>> {
        let (dimensions, row) = locate(target)?;
        let map = self.evaluator_maps.get(dimensions, row);
        let axes = map.axes[..dimensions].iter();
        Ok(match pname {
            GL_ORDER => axes.map(|axis| axis.order as f32).collect(),
            GL_DOMAIN => axes.flat_map(|axis| axis.domain).collect(),
            GL_COEFF => map.points.iter().flat_map(|point| &point[..TARGETS[row].1]).copied().collect(),
            _ => return Err(unknown(pname, "map parameter")),
        })
    }

    /// Gives one vertex from the enabled maps, and leaves the current values as they were.
    pub(super) fn evaluate(&mut self, dimensions: usize, at: [f32; 2]) -> GlResult {
        let first = FIRST_TARGETS[dimensions - 1];
        let mut values: [Option<Vec4>; Attribute::ARRAY_COUNT] = [None; _];
        for row in (0..TARGETS.len()).filter(|&row| self.state.enabled.has(first + row as GLenum)) {
            let (attribute, map) = (TARGETS[row].0, self.evaluator_maps.get(dimensions, row));
            let mut value = map.evaluate(at);
            value[TARGETS[row].1..].copy_from_slice(&[0.0, 0.0, 0.0, 1.0][TARGETS[row].1..]);
            values[attribute.number()] = Some(value);
            if attribute == Attribute::POSITION && dimensions == 2 && self.state.enabled.has(GL_AUTO_NORMAL) {
                values[Attribute::NORMAL.number()] = Some(map.normal(at));
            }
        }
        let Some(position) = values[Attribute::POSITION.number()] else { return Ok(()) };

        let others = [Attribute::COLOR, Attribute::INDEX, Attribute::NORMAL, Attribute::texcoord(0)];
        let saved = others.map(|attribute| (attribute, self.current(attribute)));
        let mut evaluated = others.into_iter().filter_map(|attribute| Some((attribute, values[attribute.number()]?)));
        let result = evaluated.try_for_each(|(attribute, value)| self.set_current(attribute, value));
        let result = result.and_then(|()| self.add_vertex(position));
        saved.into_iter().try_for_each(|(attribute, value)| self.set_current(attribute, value)).and(result)
    }

    pub fn evaluate_curve_mesh(&mut self, mode: GLenum, steps: RangeInclusive<GLint>) -> GlResult {
        let primitive = match mode {
            GL_POINT => GL_POINTS,
            GL_LINE => GL_LINE_STRIP,
            _ => return Err(unknown(mode, "mode for a curve")),
        };
        check_mesh_size(&steps, &(0..=0))?;
        self.evaluate_primitive(primitive, steps.map(VertexCommand::CurvePoint))
    }

    pub fn evaluate_surface_mesh(
        &mut self,
        mode: GLenum,
        us: RangeInclusive<GLint>,
        vs: RangeInclusive<GLint>,
    ) -> GlResult {
        let mode = mode.parse()?;
        check_mesh_size(&us, &vs)?;
        if us.is_empty() || vs.is_empty() {
            return Ok(());
        }
        let point = |i, j| VertexCommand::SurfacePoint([i, j]);
        let row = |j| us.clone().map(move |i| point(i, j));
        match mode {
            PolygonMode::Point => self.evaluate_primitive(GL_POINTS, vs.flat_map(row)),
            PolygonMode::Line => {
                vs.clone().try_for_each(|j| self.evaluate_primitive(GL_LINE_STRIP, row(j)))?;
                us.clone().try_for_each(|i| self.evaluate_primitive(GL_LINE_STRIP, vs.clone().map(|j| point(i, j))))
            }
            PolygonMode::Fill => (*vs.start()..*vs.end()).try_for_each(|j| {
                self.evaluate_primitive(GL_QUAD_STRIP, us.clone().flat_map(|i| [point(i, j), point(i, j + 1)]))
            }),
        }
    }

    fn evaluate_primitive(&mut self, mode: GLenum, mut points: impl Iterator<Item = VertexCommand>) -> GlResult {
        self.begin(mode)?;
        let result = points.try_for_each(|point| self.execute(point));
        self.end().and(result)
    }
}

fn check_mesh_size(us: &RangeInclusive<GLint>, vs: &RangeInclusive<GLint>) -> GlResult {
    let len = |steps: &RangeInclusive<GLint>| (i64::from(*steps.end()) - i64::from(*steps.start()) + 1).max(0) as u64;
    let vertices = len(us).saturating_mul(len(vs));
    ensure!(vertices <= MAX_MESH_VERTICES, GL_OUT_OF_MEMORY, "{vertices} vertices exceed a mesh's {MAX_MESH_VERTICES}");
    Ok(())
}
