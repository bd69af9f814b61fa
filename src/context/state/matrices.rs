//! The matrix stacks (section 2.11.2). Matrices are built in double precision, as their arguments may be.

use glam::{DMat4, DVec3, Mat4};

use super::transform::{MatrixMode, PROGRAM_MATRIX_COUNT};
use crate::context::prelude::*;
use crate::context::tracked::Tracked;
use crate::texture::UNIT_COUNT;

const MAX_DEPTH: usize = 64;

#[derive(Clone, Default)]
pub struct MatrixStack {
    top: Mat4,
    below: Vec<Mat4>,
}

impl MatrixStack {
    pub fn top(&self) -> Mat4 {
        self.top
    }
}

#[derive(Default)]
pub struct Matrices {
    pub modelview: Tracked<MatrixStack>,
    pub projection: Tracked<MatrixStack>,
    pub texture: Tracked<[MatrixStack; UNIT_COUNT]>,
    pub color: MatrixStack,
    pub program: [MatrixStack; PROGRAM_MATRIX_COUNT],
}

impl Context {
    fn matrix_stack(&mut self) -> GlResult<&mut MatrixStack> {
        Ok(match self.state.transform.matrix_mode {
            MatrixMode::Modelview => &mut self.matrices.modelview,
            MatrixMode::Projection => &mut self.matrices.projection,
            MatrixMode::Texture => {
                let unit = self.active_coordinate_unit()?;
                &mut self.matrices.texture[unit]
            }
            MatrixMode::Color => &mut self.matrices.color,
            MatrixMode::Program(index) => {
                self.derived.note_uniform_change();
                &mut self.matrices.program[index]
            }
        })
    }

    pub fn load_matrix(&mut self, matrix: Mat4) -> GlResult {
        self.matrix_stack().map(|stack| stack.top = matrix)
    }

    pub fn multiply_matrix(&mut self, matrix: Mat4) -> GlResult {
        self.matrix_stack().map(|stack| stack.top *= matrix)
    }

    pub fn push_matrix(&mut self) -> GlResult {
        let stack = self.matrix_stack()?;
        ensure!(stack.below.len() + 1 < MAX_DEPTH, GL_STACK_OVERFLOW, "the stack already holds {MAX_DEPTH} matrices");
        stack.below.push(stack.top);
        Ok(())
    }

    pub fn pop_matrix(&mut self) -> GlResult {
        let stack = self.matrix_stack()?;
        stack.top =
            stack.below.pop().ok_or_else(|| gl_error!(GL_STACK_UNDERFLOW, "the stack holds only one matrix"))?;
        Ok(())
    }

    /// An axis of no length leaves the matrix alone.
    pub fn rotate(&mut self, degrees: f64, axis: DVec3) -> GlResult {
        let rotation = axis.try_normalize().map(|axis| DMat4::from_axis_angle(axis, degrees.to_radians()).as_mat4());
        rotation.map_or(Ok(()), |rotation| self.multiply_matrix(rotation))
    }

    /// `low` and `high` hold left, bottom, near and right, top, far.
    pub fn frustum(&mut self, low: DVec3, high: DVec3) -> GlResult {
        ensure!(
            low.z > 0.0 && high.z > 0.0,
            GL_INVALID_VALUE,
            "near and far must be positive, not {} and {}",
            low.z,
            high.z
        );
        let size = volume_size(low, high)?;
        let (scale, shift) = (2.0 * low.z / size, (low + high) / size);
        self.multiply_columns([
            [scale.x, 0.0, 0.0, 0.0],
            [0.0, scale.y, 0.0, 0.0],
            [shift.x, shift.y, -shift.z, -1.0],
            [0.0, 0.0, -scale.z * high.z, 0.0],
        ])
    }

    /// As [`frustum`](Self::frustum).
    pub fn ortho(&mut self, low: DVec3, high: DVec3) -> GlResult {
        let size = volume_size(low, high)?;
        let (scale, shift) = (2.0 / size, -(low + high) / size);
        self.multiply_columns([
            [scale.x, 0.0, 0.0, 0.0],
            [0.0, scale.y, 0.0, 0.0],
            [0.0, 0.0, -scale.z, 0.0],
            [shift.x, shift.y, shift.z, 1.0],
        ])
    }

    fn multiply_columns(&mut self, columns: [[f64; 4]; 4]) -> GlResult {
        self.multiply_matrix(DMat4::from_cols_array_2d(&columns).as_mat4())
    }

    pub(in crate::context) fn query_matrices(&self, pname: GLenum) -> Option<Value> {
        let Matrices { modelview, projection, texture, color, program } = &*self.matrices;
        if pname == GL_MAX_PROGRAM_MATRICES_ARB {
            return Some(PROGRAM_MATRIX_COUNT.into());
        }
        let texture = &texture[self.textures.active % UNIT_COUNT];
        let current = match self.state.transform.matrix_mode {
            MatrixMode::Modelview => modelview,
            MatrixMode::Projection => projection,
            MatrixMode::Texture => texture,
            MatrixMode::Color => color,
            MatrixMode::Program(index) => &program[index],
        };
        let rows: [(&MatrixStack, _); 5] = [
            (
                current,
                [
                    GL_CURRENT_MATRIX_ARB,
                    GL_TRANSPOSE_CURRENT_MATRIX_ARB,
                    GL_CURRENT_MATRIX_STACK_DEPTH_ARB,
                    GL_MAX_PROGRAM_MATRIX_STACK_DEPTH_ARB,
                ],
            ),
            (
                modelview,
                [
                    GL_MODELVIEW_MATRIX,
                    GL_TRANSPOSE_MODELVIEW_MATRIX,
                    GL_MODELVIEW_STACK_DEPTH,
                    GL_MAX_MODELVIEW_STACK_DEPTH,
                ],
            ),
            (
                projection,
                [
                    GL_PROJECTION_MATRIX,
                    GL_TRANSPOSE_PROJECTION_MATRIX,
                    GL_PROJECTION_STACK_DEPTH,
                    GL_MAX_PROJECTION_STACK_DEPTH,
                ],
            ),
            (
                texture,
                [GL_TEXTURE_MATRIX, GL_TRANSPOSE_TEXTURE_MATRIX, GL_TEXTURE_STACK_DEPTH, GL_MAX_TEXTURE_STACK_DEPTH],
            ),
            (
                color,
                [
                    GL_COLOR_MATRIX,
                    GL_TRANSPOSE_COLOR_MATRIX,
                    GL_COLOR_MATRIX_STACK_DEPTH,
                    GL_MAX_COLOR_MATRIX_STACK_DEPTH,
                ],
            ),
        ];
        rows.into_iter().find_map(|(stack, [matrix, transposed, depth, max_depth])| match pname {
            _ if pname == matrix => Some(stack.top.to_cols_array().into()),
            _ if pname == transposed => Some(stack.top.transpose().to_cols_array().into()),
            _ if pname == depth => Some((stack.below.len() + 1).into()),
            _ => (pname == max_depth).then(|| MAX_DEPTH.into()),
        })
    }

    /// A plane in object coordinates, moved to eye coordinates.
    pub fn eye_plane(&self, plane: [f64; 4]) -> [f64; 4] {
        (self.matrices.modelview.top().as_dmat4().inverse().transpose() * glam::DVec4::from(plane)).to_array()
    }
}

fn volume_size(low: DVec3, high: DVec3) -> GlResult<DVec3> {
    ensure!(low.cmpne(high).all(), GL_INVALID_VALUE, "the view volume from {low} to {high} is flat");
    Ok(high - low)
}
