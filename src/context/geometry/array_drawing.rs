//! Drawing from vertex arrays (section 2.8). Vertices are copied as they are drawn, so the program may change them at once.

use super::VertexCommand;
use super::array_reading::{ClientMemory, Destination};
use super::elements::{Elements, IndexList};
use crate::context::Step;
use crate::context::prelude::*;
use crate::platform::memory::copied_vec;
use crate::vertex::{Attribute, AttributeSet, Topology, Vec4};

const POSITION: AttributeSet = AttributeSet::only(Attribute::POSITION);

/// The arguments that every command that draws has.
#[derive(Clone, Copy)]
pub struct Draw<'a> {
    pub mode: GLenum,
    /// `None` unless the command is an instanced one.
    pub instances: Option<GLsizei>,
    pub memory: ClientMemory<'a>,
}

/// The arguments of `glDrawElements` that say where its indices are.
#[derive(Clone, Copy)]
pub struct Indices {
    pub count: GLsizei,
    pub element: GLenum,
    /// An address, or an offset into the element buffer.
    pub start: usize,
    pub base_vertex: GLint,
}

/// What a draw's vertices are made of.
#[derive(Clone, Copy)]
struct Sources<'a> {
    /// All that each vertex stores.
    stored: AttributeSet,
    /// Those of them that come from arrays.
    arrays: AttributeSet,
    /// Whether a vertex shader is to read them.
    is_shaded: bool,
    instance: usize,
    memory: ClientMemory<'a>,
}

impl Context {
    pub fn array_element(&mut self, index: GLint, memory: ClientMemory) -> GlResult {
        if self.arrays.modes.restart_index(size_of::<GLint>()) == Some(index.cast_unsigned() as usize) {
            return self.submit(VertexCommand::Restart);
        }
        self.submit_element(non_negative(index, "the index")?, memory)
    }

    pub fn draw_arrays(&mut self, draw: Draw, first: GLint, count: GLsizei) -> GlResult {
        let (first, count) = (non_negative(first, "the first element")?, non_negative(count, "the count")?);
        self.draw_from_arrays(draw, Elements::Range(first..first + count))
    }

    pub fn draw_elements(&mut self, draw: Draw, indices: Indices) -> GlResult {
        let (size, base) = (index_size(indices.element)?, indices.base_vertex as isize);
        let len = non_negative(indices.count, "the count")?.saturating_mul(size);
        let draw_list =
            |gl: &mut Self, bytes: &[u8]| gl.draw_from_arrays(draw, Elements::Indexed(IndexList { bytes, size, base }));
        let Some(buffer) = self.arrays.bound.elements.clone().filter(|_| len > 0) else {
            return draw_list(self, (draw.memory)(indices.start, len)?);
        };
        // Indices past the buffer's end spoil only their own primitives.
        let stored = buffer.read_from(indices.start)?;
        let len = len.min(stored.len());
        if self.transform_feedback.recording().is_none() {
            return draw_list(self, &stored[..len]);
        }
        // No other buffer may be locked while one is written.
        let copy = copied_vec(&stored[..len])?;
        drop(stored);
        draw_list(self, &copy)
    }

    /// A bad argument stops all of it.
    pub fn multi_draw_arrays(&mut self, draw: Draw, firsts: &[GLint], counts: &[GLsizei]) -> GlResult {
        self.check_mode(draw.mode)?;
        counts
            .iter()
            .chain(firsts)
            .try_for_each(|&value| non_negative(value, "every first element and count").map(drop))?;
        firsts.iter().zip(counts).try_for_each(|(&first, &count)| self.draw_arrays(draw, first, count))
    }

    /// As [`multi_draw_arrays`](Self::multi_draw_arrays).
    pub fn multi_draw_elements(
        &mut self,
        draw: Draw,
        element: GLenum,
        mut lists: impl Iterator<Item = Indices> + Clone,
    ) -> GlResult {
        self.check_mode(draw.mode)?;
        let size = index_size(element)?;
        for Indices { count, start, .. } in lists.clone() {
            let len = non_negative(count, "every count")?.saturating_mul(size);
            if self.arrays.bound.elements.is_none() {
                (draw.memory)(start, len)?;
            }
        }
        lists.try_for_each(|indices| self.draw_elements(draw, indices))
    }

    fn check_mode(&mut self, mode: GLenum) -> GlResult<Topology> {
        if !self.is_compiling() {
            self.outside_primitive()?;
        }
        self.profile.parse(mode)
    }

    fn draw_from_arrays(&mut self, Draw { mode, instances, memory }: Draw, mut elements: Elements) -> GlResult {
        let topology = self.check_mode(mode)?;
        let instance_count = non_negative(instances.unwrap_or(1), "the number of instances")?;
        let is_shaded = self.shades_vertices() && !self.is_compiling();
        let stored = if self.is_compiling() {
            if elements.len() == 0 || !self.arrays.bound.supplied().contains(Attribute::POSITION) {
                // Nothing is drawn, but calling the list inside a primitive is still an error.
                return self.submit(VertexCommand::Begin(mode)).and_then(|()| self.submit(VertexCommand::End));
            }
            if self.immediate.builder.is_open() {
                // The list is executing as it is compiled. This fails now, and whenever it is called so.
                return self.submit(VertexCommand::Begin(mode));
            }
            self.draw_pending_vertices()?;
            self.arrays_with_values()
        } else {
            self.check_vertex_array_object()?;
            self.prepare_to_draw(mode)?;
            if self.profile.is_es() {
                let is_indexed = matches!(elements, Elements::Indexed(_));
                self.transform_feedback.check_es_draw(mode, is_indexed, elements.len(), instance_count)?;
            }
            let has_position =
                self.profile.is_compatibility() && self.arrays.bound.supplied().contains(Attribute::POSITION);
            if elements.len() == 0 || !(has_position || is_shaded) {
                return Ok(());
            }
            let numbers = [Attribute::VERTEX_ID, Attribute::INSTANCE_ID].into_iter().collect();
            (self.arrays.bound.supplied() | numbers) & self.derived.vertex.inputs() | POSITION
        };
        let arrays = if self.is_compiling() { stored } else { self.arrays_to_read(stored) };
        let useful_count = self.check_arrays(arrays, stored)?;
        if let Elements::Range(range) = &mut elements {
            range.end = range.end.min(range.start.max(useful_count).saturating_add(MAX_PRIMITIVE_VERTICES));
        }

        let mut each_instance =
            (0..instance_count).map(|instance| Sources { stored, arrays, is_shaded, instance, memory });
        each_instance
            .try_for_each(|sources| self.add_instance(topology, elements.clone(), sources))
            .inspect_err(|_| self.immediate.builder.abandon())?;
        self.pass_on_array_vertices()
    }

    /// Every mesh stores positions, but a shader need not read them.
    fn arrays_to_read(&self, stored: AttributeSet) -> AttributeSet {
        let arrays = stored & self.arrays.bound.supplied();
        if self.derived.vertex.inputs().contains(Attribute::POSITION) { arrays } else { arrays & !POSITION }
    }

    /// The arrays to read when nothing says which will be used: those that are enabled, less any that were never given.
    fn arrays_with_values(&self) -> AttributeSet {
        let bound = &self.arrays.bound;
        bound.supplied().iter().filter(|&it| it == Attribute::POSITION || !bound.source(it).is_null()).collect()
    }

    /// Fails unless the arrays can be read. Returns the first element from which all vertices are alike: fixed function
    /// drops them, and a shader gets zeros.
    fn check_arrays(&self, arrays: AttributeSet, stored: AttributeSet) -> GlResult<usize> {
        let mut useful = None;
        for attribute in arrays.iter() {
            let array = self.arrays.bound.source(attribute);
            let count = array.element_count()?;
            if array.divisor == 0 && (attribute == Attribute::POSITION || self.shades_vertices()) {
                useful = useful.max(Some(count));
            }
        }
        Ok(useful.filter(|_| !stored.contains(Attribute::VERTEX_ID)).unwrap_or(usize::MAX))
    }

    /// Draws or records what the builder holds. Either way the current values stay as they are.
    fn pass_on_array_vertices(&mut self) -> GlResult {
        if !self.is_compiling() {
            return self.draw_pending_vertices();
        }
        self.flush_builder(|gl, mesh| {
            let step = mesh.compacted().map(|mesh| Step::Mesh(Box::new(mesh)));
            gl.record_or_defer("glDrawArrays", step.map_err(GlError::from))
        })
    }

    /// Gives one element as the commands that it stands for, the vertex last.
    fn submit_element(&mut self, element: usize, memory: ClientMemory) -> GlResult {
        let used = self.arrays_with_values();
        self.check_arrays(used, used)?;
        for attribute in (used & !POSITION).iter().chain((used & POSITION).iter()) {
            let (mut value, is_position) = ([[0.0; 4]], attribute == Attribute::POSITION);
            let destination = Destination { is_position, values: &mut value, stride: 1 };
            self.arrays.bound.source(attribute).fetch_range(element..element + 1, memory, destination)?;
            self.submit(if is_position {
                VertexCommand::Vertex(value[0])
            } else {
                VertexCommand::Attribute(attribute, value[0])
            })?;
        }
        Ok(())
    }

    /// Small instances, and the runs between restarts, share meshes.
    fn add_instance(&mut self, topology: Topology, elements: Elements, sources: Sources) -> GlResult {
        let restart = match &elements {
            Elements::Indexed(list) => self.arrays.modes.restart_index(list.size),
            Elements::Range(_) => None,
        };
        let mut rest = Some(elements);
        self.immediate.builder.begin(topology)?;
        while let Some(elements) = rest {
            let run;
            (run, rest) = elements.split_at_restart(restart);
            self.let_vary(sources.stored)?;
            let mut done = self.add_vertices(&run, 0, sources)?;
            while done < run.len() {
                self.pass_on_array_vertices()?;
                done += self.add_vertices(&run, done, sources)?;
            }
            self.immediate.builder.end();
            if rest.is_some() {
                self.immediate.builder.restart(topology)?;
            }
        }
        Ok(())
    }

    /// Adds the elements from `first` on. Returns how many there was room for.
    fn add_vertices(&mut self, elements: &Elements, first: usize, sources: Sources) -> GlResult<usize> {
        let Sources { stored, arrays, is_shaded, instance, memory } = sources;
        let (builder, stride) = (&mut self.immediate.builder, stored.count());
        let (mut range, mut listed) = (0..0, None);
        let (values, used) = match elements {
            Elements::Range(all) => {
                range = all.start + first..all.start + first + (all.len() - first).min(builder.room());
                (builder.extend(range.len()), range.len())
            }
            Elements::Indexed(list) => {
                let repeats = self.immediate.repeats.get_or_insert_with(bytemuck::zeroed_box);
                let (distinct, order) = repeats.gather(*list, first, builder.room(), builder.sequence_room());
                let (low, high) = distinct.iter().fold((usize::MAX, 0), |(low, high), &it| (low.min(it), high.max(it)));
                listed = Some((distinct, low..=high));
                (builder.extend_in_order(distinct.len(), order), order.len())
            }
        };
        for (rank, attribute) in stored.iter().enumerate().take_while(|_| used > 0) {
            let values = &mut values[rank..];
            let array = arrays.contains(attribute).then(|| self.arrays.bound.source(attribute));
            let is_position = attribute == Attribute::POSITION && !is_shaded;
            let mut constant = [self.immediate.current[attribute]];
            match (array, &listed) {
                (Some(array), _) if array.divisor != 0 => {
                    let element = instance / array.divisor as usize;
                    array.fetch_range(
                        element..element + 1,
                        memory,
                        Destination { is_position, values: &mut constant, stride: 1 },
                    )?;
                    fill(values, stride, std::iter::repeat(constant[0]));
                }
                (Some(array), Some((list, span))) => {
                    array.fetch(list, span.clone(), memory, Destination { is_position, values, stride })?
                }
                (Some(array), None) => {
                    array.fetch_range(range.clone(), memory, Destination { is_position, values, stride })?
                }
                (None, Some((list, _))) if attribute == Attribute::VERTEX_ID => {
                    fill(values, stride, list.iter().copied().map(number))
                }
                (None, None) if attribute == Attribute::VERTEX_ID => fill(values, stride, range.clone().map(number)),
                (None, _) if attribute == Attribute::INSTANCE_ID => {
                    fill(values, stride, std::iter::repeat(number(instance)))
                }
                (None, _) => fill(values, stride, std::iter::repeat(constant[0])),
            }
        }
        Ok(used)
    }
}

/// A triangle with its neighbours. This many missing vertices spoil all that any number of them would.
const MAX_PRIMITIVE_VERTICES: usize = 6;

fn fill(values: &mut [Vec4], stride: usize, source: impl Iterator<Item = Vec4>) {
    values.iter_mut().step_by(stride).zip(source).for_each(|(slot, value)| *slot = value);
}

/// A vertex's or an instance's number, as an attribute.
fn number(number: usize) -> Vec4 {
    [f32::from_bits(number as u32); 4]
}

fn index_size(element: GLenum) -> GlResult<usize> {
    match element {
        GL_UNSIGNED_BYTE => Ok(1),
        GL_UNSIGNED_SHORT => Ok(2),
        GL_UNSIGNED_INT => Ok(4),
        _ => Err(unknown(element, "index type")),
    }
}
