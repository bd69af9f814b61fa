//! The state of the vertex arrays (section 2.8).

use super::array_kinds::{ArrayKind, CONVENTIONAL};
use super::array_objects::{Array, VertexArrayObject};
use super::{generic_index, texture_unit};
use crate::context::buffers::name_of;
use crate::context::names::Objects;
use crate::context::prelude::*;
use crate::vertex::{Attribute, Conversion};

/// The place of the pointer in [`ArrayKind::names`].
const POINTER: usize = 3;

pub struct Arrays {
    pub bound: Box<VertexArrayObject>,
    /// The objects that have ever been bound. The entry of the one that is bound now is empty.
    pub(in crate::context) objects: Objects<Option<Box<VertexArrayObject>>>,
    /// The object named zero, while another is bound.
    default_object: Option<Box<VertexArrayObject>>,
    pub modes: ArrayModes,
}

/// What belongs to no object.
#[derive(Clone, Copy, Default)]
pub struct ArrayModes {
    active_unit: usize,
    /// The first element and count of EXT_compiled_vertex_array. Reading the arrays anew is always allowed.
    locked: Option<[GLint; 2]>,
    restarts: bool,
    restarts_at_greatest: bool,
    pub restart_index: GLuint,
}

impl ArrayModes {
    /// The index of `size` bytes that ends one primitive and begins another.
    pub(super) fn restart_index(&self, size: usize) -> Option<usize> {
        let greatest = self.restarts_at_greatest.then(|| u32::MAX >> (32 - 8 * size));
        greatest.or(self.restarts.then_some(self.restart_index)).map(|index| index as usize)
    }

    fn switch(&mut self, capability: GLenum) -> Option<&mut bool> {
        match capability {
            GL_PRIMITIVE_RESTART | GL_PRIMITIVE_RESTART_NV => Some(&mut self.restarts),
            GL_PRIMITIVE_RESTART_FIXED_INDEX => Some(&mut self.restarts_at_greatest),
            _ => None,
        }
    }
}

/// The vertex arrays on the client attribute stack.
pub struct SavedArrays(Box<VertexArrayObject>, ArrayModes);

impl Default for Arrays {
    fn default() -> Self {
        Self {
            bound: VertexArrayObject::new(0),
            objects: Objects::default(),
            default_object: None,
            modes: ArrayModes::default(),
        }
    }
}

impl Arrays {
    pub fn generate_objects(&mut self, count: GLsizei) -> GlResult<impl Iterator<Item = GLuint> + use<>> {
        self.objects.generate(count)
    }

    pub fn is_object(&self, name: GLuint) -> bool {
        self.objects.get(name).is_some()
    }

    pub fn bind_object(&mut self, name: GLuint) -> GlResult {
        self.objects.check_generated(name)?;
        if name != 0 {
            self.objects.get_or_create(name, || Some(VertexArrayObject::new(name)))?;
        }
        if let Some(mut object) = self.place(name).take() {
            std::mem::swap(&mut object, &mut self.bound);
            let name = object.name;
            *self.place(name) = Some(object);
        }
        Ok(())
    }

    fn place(&mut self, name: GLuint) -> &mut Option<Box<VertexArrayObject>> {
        self.objects.get_mut(name).unwrap_or(&mut self.default_object)
    }

    pub fn delete_object(&mut self, name: GLuint) {
        if name == self.bound.name
            && let Some(default) = self.default_object.take()
        {
            self.bound = default;
        }
        self.objects.remove(name);
    }

    pub fn save(&self) -> SavedArrays {
        SavedArrays(self.bound.clone(), self.modes)
    }

    /// An object that has been deleted since does not come back.
    pub fn restore(&mut self, SavedArrays(mut object, modes): SavedArrays) {
        self.modes = modes;
        object.elements.take_if(|buffer| buffer.is_deleted());
        if self.bind_object(object.name).is_ok() {
            self.bound = object;
        }
    }

    fn attribute(&self, kind: &ArrayKind) -> Attribute {
        if kind.capability == GL_TEXTURE_COORD_ARRAY {
            Attribute::texcoord(self.modes.active_unit)
        } else {
            kind.attribute
        }
    }

    pub fn set_enabled(&mut self, capability: GLenum, on: bool) -> GlResult {
        match self.modes.switch(capability) {
            Some(switch) => *switch = on,
            None => self.bound.set_enabled(self.attribute(ArrayKind::conventional(capability)?), on),
        }
        Ok(())
    }

    pub fn is_enabled(&self, capability: GLenum) -> Option<bool> {
        let kind = CONVENTIONAL.iter().find(|kind| kind.capability == capability);
        kind.map(|kind| self.bound.enabled.contains(self.attribute(kind)))
            .or_else(|| { self.modes }.switch(capability).copied())
    }

    pub fn set_active_unit(&mut self, name: GLenum) -> GlResult {
        self.modes.active_unit = texture_unit(name).ok_or_else(|| unknown(name, "texture unit"))?;
        Ok(())
    }

    pub fn lock(&mut self, first: GLint, count: GLsizei) -> GlResult {
        ensure!(first >= 0 && count > 0, GL_INVALID_VALUE, "{count} elements from {first} are no range");
        ensure!(self.modes.locked.is_none(), GL_INVALID_OPERATION, "the arrays are already locked");
        self.modes.locked = Some([first, count]);
        Ok(())
    }

    pub fn unlock(&mut self) -> GlResult {
        ensure!(self.modes.locked.take().is_some(), GL_INVALID_OPERATION, "the arrays are not locked");
        Ok(())
    }

    /// The array that a state name belongs to, and the name's place in [`ArrayKind::names`].
    fn find(&self, pname: GLenum) -> Option<(&Array, usize)> {
        CONVENTIONAL
            .iter()
            .find_map(|kind| Some((&self.bound.arrays[self.attribute(kind).number()], place_of(pname, kind)?)))
    }

    pub fn query_pointer(&self, pname: GLenum) -> Option<usize> {
        self.find(pname).filter(|&(_, place)| place == POINTER).map(|(array, _)| array.start)
    }

    pub fn query(&self, pname: GLenum) -> Option<Value> {
        Some(match pname {
            GL_VERTEX_ARRAY_BINDING => self.bound.name.into(),
            GL_ELEMENT_ARRAY_BUFFER_BINDING => name_of(&self.bound.elements),
            GL_CLIENT_ACTIVE_TEXTURE => (GL_TEXTURE0 + self.modes.active_unit as GLenum).into(),
            GL_ARRAY_ELEMENT_LOCK_FIRST_EXT => self.modes.locked.unwrap_or_default()[0].into(),
            GL_ARRAY_ELEMENT_LOCK_COUNT_EXT => self.modes.locked.unwrap_or_default()[1].into(),
            GL_PRIMITIVE_RESTART_INDEX | GL_PRIMITIVE_RESTART_INDEX_NV => self.modes.restart_index.into(),
            // Draws of any size are cut into meshes, so none is too large to be quick.
            GL_MAX_ELEMENTS_VERTICES | GL_MAX_ELEMENTS_INDICES => (1 << 20).into(),
            GL_MAX_ELEMENT_INDEX => f64::from(GLuint::MAX).into(),
            _ => return self.find(pname).and_then(|(array, place)| query_array(array, place)),
        })
    }

    pub fn query_generic_pointer(&self, index: GLuint, pname: GLenum) -> GlResult<usize> {
        let array = &self.bound.arrays[generic_array(index)?.number()];
        expect_target(pname, GL_VERTEX_ATTRIB_ARRAY_POINTER).map(|()| array.start)
    }
}

fn generic_array(index: GLuint) -> GlResult<Attribute> {
    generic_index(index).map(Attribute::generic_array)
}

fn place_of(pname: GLenum, kind: &ArrayKind) -> Option<usize> {
    kind.names.iter().position(|&name| name == pname && name != GL_NONE)
}

fn query_array(Array { format, stride, buffer, count, .. }: &Array, place: usize) -> Option<Value> {
    let size = if format.is_bgra { GL_BGRA.into() } else { format.components.into() };
    [
        Some(size),
        Some(format.element.into()),
        Some((*stride).into()),
        None,
        Some(name_of(buffer)),
        Some((*count).into()),
    ][place]
}

impl Context {
    /// The core profile has no object named zero.
    pub(super) fn check_vertex_array_object(&self) -> GlResult {
        ensure!(
            self.arrays.bound.name != 0 || !self.profile.is_core(),
            GL_INVALID_OPERATION,
            "no vertex array object is bound"
        );
        Ok(())
    }

    fn point_array(
        &mut self,
        kind: &ArrayKind,
        attribute: Attribute,
        [size, stride, count]: [GLint; 3],
        element: GLenum,
        start: usize,
    ) -> GlResult {
        let stride = non_negative(stride, "the stride")?;
        let (format, buffer) = (kind.format(size, element, self.profile)?, self.buffer_bindings.array.clone());
        self.check_vertex_array_object()?;
        let is_clients = buffer.is_none() && start != 0;
        ensure!(
            !is_clients || self.arrays.bound.name == 0,
            GL_INVALID_OPERATION,
            "an object's arrays must be in buffers"
        );
        let array = &mut self.arrays.bound.arrays[attribute.number()];
        *array = Array { format, stride, start, buffer, count, divisor: array.divisor };
        Ok(())
    }

    /// `gl*Pointer`, for the array that `capability` enables.
    pub fn set_array(
        &mut self,
        capability: GLenum,
        size: GLint,
        element: GLenum,
        stride: GLsizei,
        start: usize,
    ) -> GlResult {
        self.set_counted_array(capability, [size, stride, 0], element, start)
    }

    /// EXT_vertex_array's `gl*PointerEXT`, which gives the size, the stride, and how many elements will not change.
    pub fn set_counted_array(
        &mut self,
        capability: GLenum,
        numbers: [GLint; 3],
        element: GLenum,
        start: usize,
    ) -> GlResult {
        non_negative(numbers[2], "the count")?;
        let kind = ArrayKind::conventional(capability)?;
        self.point_array(kind, self.arrays.attribute(kind), numbers, element, start)
    }

    pub fn set_generic_array(
        &mut self,
        index: GLuint,
        [size, stride]: [GLint; 2],
        element: GLenum,
        conversion: Conversion,
        start: usize,
    ) -> GlResult {
        self.point_array(&ArrayKind::generic(conversion), generic_array(index)?, [size, stride, 0], element, start)
    }

    pub fn enable_generic_array(&mut self, index: GLuint, on: bool) -> GlResult {
        let array = generic_array(index)?;
        self.check_vertex_array_object().map(|()| self.arrays.bound.set_enabled(array, on))
    }

    pub fn set_divisor(&mut self, index: GLuint, divisor: GLuint) -> GlResult {
        let array = generic_array(index)?;
        self.check_vertex_array_object().map(|()| self.arrays.bound.arrays[array.number()].divisor = divisor)
    }

    /// `glGetVertexAttrib*`. `read` says how the current value's bits are meant.
    pub fn query_generic(&self, index: GLuint, pname: GLenum, read: fn(f32) -> f64) -> GlResult<Value> {
        let attribute = generic_array(index)?;
        let array = &self.arrays.bound.arrays[attribute.number()];
        Ok(match self.profile.known(pname)? {
            GL_CURRENT_VERTEX_ATTRIB if index == 0 && self.profile.is_compatibility() => {
                fail!(GL_INVALID_OPERATION, "attribute 0 is the position, which has no current value")
            }
            GL_CURRENT_VERTEX_ATTRIB => self.current(Attribute::generic(index as usize)).map(read).into(),
            GL_VERTEX_ATTRIB_ARRAY_ENABLED => self.arrays.bound.enabled.contains(attribute).into(),
            GL_VERTEX_ATTRIB_ARRAY_NORMALIZED => (array.format.conversion == Conversion::Normalized).into(),
            GL_VERTEX_ATTRIB_ARRAY_INTEGER => (array.format.conversion == Conversion::None).into(),
            GL_VERTEX_ATTRIB_ARRAY_DIVISOR => array.divisor.into(),
            _ => (place_of(pname, &ArrayKind::generic(Conversion::Plain)).and_then(|place| query_array(array, place)))
                .ok_or_else(|| unknown(pname, "vertex attribute parameter"))?,
        })
    }
}
