//! What a program can ask about shader and program objects (section 6.1.14).

use std::sync::Arc;

use relicgl_glsl::{BasicType, Stage, Uniform, UniformBlock, UniformStorage};
use relicgl_program::shader::Layout;

use super::Executable;
use super::objects::{Contents, Object, ObjectTable, ProgramObject, ShaderObject};
use super::types::type_name;
use crate::context::prelude::*;

/// An active attribute, uniform or captured variable.
pub struct Resource {
    pub name: String,
    pub size: GLint,
    pub ty: GLenum,
}

impl Resource {
    fn new(name: &str, size: u32, ty: BasicType) -> Self {
        Self { name: name.into(), size: size.cast_signed(), ty: type_name(ty) }
    }
}

/// With the terminator, unless there is no text.
fn text_length(len: usize) -> Value {
    (len + usize::from(len > 0)).into()
}

fn longest<'a>(names: impl Iterator<Item = &'a String>) -> Value {
    text_length(names.map(String::len).max().unwrap_or(0))
}

fn item<'a, T>(list: &'a [T], index: GLuint, what: &str) -> GlResult<&'a T> {
    list.get(index as usize).ok_or_else(|| gl_error!(GL_INVALID_VALUE, "there is no active {what} {index}"))
}

impl ShaderObject {
    fn query(&self, pname: GLenum) -> GlResult<Value> {
        Ok(match pname {
            GL_OBJECT_TYPE_ARB => GL_SHADER_OBJECT_ARB.into(),
            GL_SHADER_TYPE => self.stage.into(),
            GL_COMPILE_STATUS => self.compiled.is_some().into(),
            GL_SHADER_SOURCE_LENGTH => self.source.as_ref().map_or(0, |source| source.len() + 1).into(),
            _ => return Err(unknown(pname, "shader parameter")),
        })
    }
}

impl ProgramObject {
    fn query(&self, pname: GLenum) -> GlResult<Value> {
        let linked = self.executable.as_ref().map(|executable| &executable.linked);
        let (attributes, uniforms, blocks, captures) = linked
            .map(|it| (&it.attributes[..], &it.uniforms[..], &it.blocks[..], &it.feedback[..]))
            .unwrap_or_default();
        let geometry = || match linked.and_then(|linked| linked.geometry.as_ref()).map(|shader| shader.layout) {
            Some(Layout::Geometry { input, output, max_vertices }) => Ok((input, output, max_vertices)),
            _ => fail!(GL_INVALID_OPERATION, "the program has no linked geometry shader"),
        };
        Ok(match pname {
            GL_OBJECT_TYPE_ARB => GL_PROGRAM_OBJECT_ARB.into(),
            GL_LINK_STATUS => linked.is_some().into(),
            GL_VALIDATE_STATUS => self.is_validated.into(),
            GL_ATTACHED_SHADERS => self.shaders.len().into(),
            GL_ACTIVE_ATTRIBUTES => attributes.len().into(),
            GL_ACTIVE_ATTRIBUTE_MAX_LENGTH => longest(attributes.iter().map(|it| &it.name)),
            GL_ACTIVE_UNIFORMS => uniforms.len().into(),
            GL_ACTIVE_UNIFORM_MAX_LENGTH => longest(uniforms.iter().map(|it| &it.name)),
            GL_ACTIVE_UNIFORM_BLOCKS => blocks.len().into(),
            GL_ACTIVE_UNIFORM_BLOCK_MAX_NAME_LENGTH => longest(blocks.iter().map(|it| &it.name)),
            GL_TRANSFORM_FEEDBACK_VARYINGS => captures.len().into(),
            GL_TRANSFORM_FEEDBACK_VARYING_MAX_LENGTH => longest(captures.iter().map(|it| &it.name)),
            GL_TRANSFORM_FEEDBACK_BUFFER_MODE if self.bindings.separate_feedback => GL_SEPARATE_ATTRIBS.into(),
            GL_TRANSFORM_FEEDBACK_BUFFER_MODE => GL_INTERLEAVED_ATTRIBS.into(),
            GL_GEOMETRY_INPUT_TYPE => geometry()?.0.into(),
            GL_GEOMETRY_OUTPUT_TYPE => geometry()?.1.into(),
            GL_GEOMETRY_VERTICES_OUT => geometry()?.2.into(),
            GL_PROGRAM_BINARY_LENGTH => 0.into(),
            GL_PROGRAM_BINARY_RETRIEVABLE_HINT => self.wanted_binary.into(),
            _ => return Err(unknown(pname, "program parameter")),
        })
    }
}

impl ObjectTable {
    /// `kind` is `GL_SHADER` or `GL_PROGRAM`, or `None` for the commands of ARB_shader_objects, which take either.
    pub fn query(&mut self, kind: Option<GLenum>, name: GLuint, pname: GLenum) -> GlResult<Value> {
        let Object { contents, log, is_deleted, .. } = self.object_of(kind, name)?;
        match (pname, contents) {
            (GL_OBJECT_TYPE_ARB, _) if kind.is_some() => Err(unknown(pname, "parameter for this command")),
            (GL_DELETE_STATUS, _) => Ok((*is_deleted).into()),
            (GL_INFO_LOG_LENGTH, _) => Ok(text_length(log.len())),
            (_, Contents::Shader(shader)) => shader.query(pname),
            (_, Contents::Program(program)) => program.query(pname),
        }
    }

    pub fn log(&mut self, kind: Option<GLenum>, name: GLuint) -> GlResult<String> {
        Ok(self.object_of(kind, name)?.log.clone())
    }

    pub fn source(&mut self, name: GLuint) -> GlResult<Arc<Vec<u8>>> {
        Ok(self.shader(name)?.source.clone().unwrap_or_default())
    }
}

impl Executable {
    pub fn attribute(&self, index: GLuint) -> GlResult<Resource> {
        item(&self.linked.attributes, index, "attribute")
            .map(|it| Resource::new(&it.name, it.size, BasicType::Numeric(it.ty)))
    }

    pub fn active_uniform(&self, index: GLuint) -> GlResult<Resource> {
        item(&self.linked.uniforms, index, "uniform").map(|it| Resource::new(&it.name, it.size, it.ty))
    }

    pub fn capture(&self, index: GLuint) -> GlResult<Resource> {
        item(&self.linked.feedback, index, "captured variable")
            .map(|it| Resource::new(&it.name, it.size, BasicType::Numeric(it.ty)))
    }

    pub fn block_name(&self, index: GLuint) -> GlResult<String> {
        item(&self.linked.blocks, index, "uniform block").map(|block| block.name.clone())
    }

    pub fn query_uniform(&self, index: GLuint, pname: GLenum) -> GlResult<GLint> {
        let Uniform { name, ty, size, storage, .. } = item(&self.linked.uniforms, index, "uniform")?;
        let [block, offset, array_stride, matrix_stride, is_row_major] = match *storage {
            UniformStorage::Block { index, offset, array_stride, matrix_stride, is_row_major } => {
                [index, offset, array_stride, matrix_stride, is_row_major.into()].map(u32::cast_signed)
            }
            _ => [-1, -1, -1, -1, 0],
        };
        Ok(match pname {
            GL_UNIFORM_TYPE => type_name(*ty).cast_signed(),
            GL_UNIFORM_SIZE => size.cast_signed(),
            GL_UNIFORM_NAME_LENGTH => name.len() as GLint + 1,
            GL_UNIFORM_BLOCK_INDEX => block,
            GL_UNIFORM_OFFSET => offset,
            GL_UNIFORM_ARRAY_STRIDE => array_stride,
            GL_UNIFORM_MATRIX_STRIDE => matrix_stride,
            GL_UNIFORM_IS_ROW_MAJOR => is_row_major,
            _ => return Err(unknown(pname, "uniform parameter")),
        })
    }

    pub fn query_block(&self, index: GLuint, pname: GLenum) -> GlResult<Vec<GLuint>> {
        let UniformBlock { name, size, uniforms, referenced } = item(&self.linked.blocks, index, "uniform block")?;
        Ok(vec![match pname {
            GL_UNIFORM_BLOCK_BINDING => self.block_bindings().nth(index as usize).unwrap_or(0) as GLuint,
            GL_UNIFORM_BLOCK_DATA_SIZE => *size,
            GL_UNIFORM_BLOCK_NAME_LENGTH => name.len() as GLuint + 1,
            GL_UNIFORM_BLOCK_ACTIVE_UNIFORMS => uniforms.len() as GLuint,
            GL_UNIFORM_BLOCK_ACTIVE_UNIFORM_INDICES => return Ok(uniforms.clone().collect()),
            GL_UNIFORM_BLOCK_REFERENCED_BY_VERTEX_SHADER => referenced[Stage::Vertex as usize].into(),
            GL_UNIFORM_BLOCK_REFERENCED_BY_GEOMETRY_SHADER => referenced[Stage::Geometry as usize].into(),
            GL_UNIFORM_BLOCK_REFERENCED_BY_FRAGMENT_SHADER => referenced[Stage::Fragment as usize].into(),
            _ => return Err(unknown(pname, "uniform block parameter")),
        }])
    }
}

impl Context {
    pub fn linked_program(&self, name: GLuint) -> GlResult<Arc<Executable>> {
        self.shader_objects().linked(name)
    }

    /// The executable, if there is one, for a command that finds nothing in a program that is not linked.
    pub fn program_if_linked(&self, name: GLuint) -> GlResult<Option<Arc<Executable>>> {
        Ok(self.shader_objects().program(name)?.executable.clone())
    }

    /// For a command that takes an index, of which a program that is not linked has none.
    pub fn with_linked<T>(&self, name: GLuint, action: impl FnOnce(&Executable) -> GlResult<T>) -> GlResult<T> {
        let executable = self.program_if_linked(name)?;
        action(
            &*executable
                .ok_or_else(|| gl_error!(GL_INVALID_VALUE, "program {name} is not linked, so nothing is active"))?,
        )
    }
}
