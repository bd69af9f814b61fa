//! Immediate mode, transformation, lighting, evaluators, selection and feedback.

use relicgl::*;

use super::memory::VectorCommands;
use super::textures::UNITS;
use super::{Program, Step};

pub const PRIMITIVES: &[(GLenum, GLenum)] = &[(GL_POINTS, GL_POLYGON)];
pub const FACES: &[GLenum] = &[GL_FRONT, GL_BACK, GL_FRONT_AND_BACK];
const MAPS: &[(GLenum, GLenum)] = &[
    (GL_MAP1_COLOR_4, GL_MAP1_VERTEX_4),
    (GL_MAP2_COLOR_4, GL_MAP2_VERTEX_4),
    (GL_MAP1_VERTEX_3, GL_MAP1_VERTEX_4),
    (GL_MAP2_VERTEX_3, GL_MAP2_VERTEX_4),
];
const MATERIALS: &[(GLenum, GLenum)] = &[(GL_AMBIENT, GL_SPECULAR), (GL_EMISSION, GL_COLOR_INDEXES)];

/// What may come between `glBegin` and `glEnd`.
const VERTEX_STEPS: &[Step] = &[
    |p| gl!(glVertex2f(p.float(), p.float())),
    |p| gl!(glVertex3f(p.float(), p.float(), p.float())),
    |p| gl!(glVertex4d(p.double(), p.double(), p.double(), p.double())),
    |p| gl!(glColor4f(p.float(), p.float(), p.float(), p.float())),
    |p| gl!(glSecondaryColor3i(p.position(), p.extreme(), p.position())),
    |p| gl!(glNormal3f(p.float(), p.float(), p.float())),
    |p| gl!(glTexCoord2f(p.float(), p.float())),
    |p| gl!(glTexCoord3f(p.float(), p.float(), p.float())),
    |p| gl!(glMultiTexCoord4f(p.among(UNITS), p.float(), p.float(), p.float(), p.float())),
    |p| gl!(glFogCoordf(p.float())),
    |p| gl!(glIndexf(p.float())),
    |p| gl!(glEdgeFlag(p.flag())),
    |p| gl!(glEvalCoord1f(p.float())),
    |p| gl!(glEvalCoord2f(p.float(), p.float())),
    |p| gl!(glEvalPoint1(p.position())),
    |p| gl!(glEvalPoint2(p.position(), p.position())),
    |p| gl!(glArrayElement(p.element())),
    |p| gl!(glCallList(p.name())),
    |p| {
        let pname = p.among(MATERIALS);
        gl!(glMaterialfv(p.of(FACES), pname, p.parameter(pname, Program::float)));
    },
];

pub const DRAWING: &[Step] = &[
    primitive,
    primitive,
    primitive,
    |p| gl!(glRectf(p.float(), p.float(), p.float(), p.float())),
    |p| p.pick(VERTEX_STEPS)(p),
];

pub const STEPS: &[Step] = &[
    |p| gl!(glMatrixMode(p.of(&[GL_MODELVIEW, GL_PROJECTION, GL_TEXTURE, GL_COLOR]))),
    |_| gl!(glLoadIdentity()),
    |_| gl!(glLoadIdentity()),
    |p| (0..p.pick(&[1, 1, 70])).for_each(|_| gl!(glPushMatrix())),
    |_| gl!(glPopMatrix()),
    |p| gl!(glLoadMatrixf(p.floats(16))),
    |p| gl!(glMultTransposeMatrixd(p.floats(16))),
    |p| gl!(glRotatef(p.float(), p.float(), p.float(), p.float())),
    |p| gl!(glScaled(p.double(), p.double(), p.double())),
    |p| gl!(glTranslatef(p.float(), p.float(), p.float())),
    |p| gl!(glFrustum(p.double(), p.double(), p.double(), p.double(), p.double(), p.double())),
    |p| gl!(glOrtho(p.double(), p.double(), p.double(), p.double(), p.double(), p.double())),
    |p| gl!(glViewport(p.position(), p.position(), p.count(99), p.count(99))),
    |p| gl!(glDepthRange(p.double(), p.double())),
    |p| {
        let plane = p.among(&[(GL_CLIP_PLANE0, GL_CLIP_PLANE5)]);
        gl!(glClipPlane(plane, p.floats(4)));
        gl!(glGetClipPlane(plane, p.room(4)));
        gl!(glEnable(plane));
    },
    |p| {
        let (light, pname) = (p.among(&[(GL_LIGHT0, GL_LIGHT7)]), p.among(&[(GL_AMBIENT, GL_QUADRATIC_ATTENUATION)]));
        p.set_and_get(light, pname, &VectorCommands(glLightfv, glLightiv, glGetLightfv, glGetLightiv));
        gl!(glEnable(light));
        gl!(glEnable(GL_LIGHTING));
    },
    |p| {
        let (face, pname) = (p.of(FACES), p.among(MATERIALS));
        p.set_and_get(face, pname, &VectorCommands(glMaterialfv, glMaterialiv, glGetMaterialfv, glGetMaterialiv));
    },
    |p| {
        let pname = p.among(&[(GL_LIGHT_MODEL_LOCAL_VIEWER, GL_LIGHT_MODEL_AMBIENT)]);
        gl!(glLightModelfv(pname, p.parameter(pname, Program::float)));
    },
    |p| gl!(glLightModeli(GL_LIGHT_MODEL_COLOR_CONTROL, p.of(&[GL_SEPARATE_SPECULAR_COLOR]).cast_signed())),
    |p| gl!(glColorMaterial(p.of(FACES), p.among(MATERIALS))),
    define_map,
    define_map,
    |p| gl!(glMapGrid1f(p.count(9), p.float(), p.float())),
    |p| gl!(glMapGrid2d(p.count(9), p.double(), p.double(), p.count(9), p.double(), p.double())),
    |p| {
        let ((first, last), mode) = (grid_range(p), p.among(&[(GL_POINT, GL_FILL)]));
        gl!(glEvalMesh1(mode, first, last));
    },
    |p| {
        let ((i1, i2), (j1, j2)) = (grid_range(p), grid_range(p));
        gl!(glEvalMesh2(p.among(&[(GL_POINT, GL_FILL)]), i1, i2, j1, j2));
    },
    |p| {
        let size = p.count(200);
        gl!(glGetnMapivARB(p.among(MAPS), p.among(&[(GL_COEFF, GL_DOMAIN)]), size, p.room::<u8>(size).cast()));
    },
    |p| {
        let size = p.count(99);
        gl!(glSelectBuffer(size, p.room(size)));
        gl!(glFeedbackBuffer(size, p.among(&[(GL_2D, GL_4D_COLOR_TEXTURE)]), p.room(size)));
    },
    |p| gl!(glRenderMode(p.of(&[GL_RENDER, GL_RENDER, GL_SELECT, GL_FEEDBACK]))),
    |p| (0..p.pick(&[1, 1, 130])).for_each(|name| gl!(glPushName(name))),
    |p| if p.one_in(4) { gl!(glInitNames()) } else { gl!(glPopName()) },
    |p| gl!(glLoadName(p.name())),
    |p| gl!(glPassThrough(p.float())),
];

/// Now and then it lacks its beginning, has any command inside, or is longer than a mesh.
fn primitive(p: &mut Program) {
    if !p.one_in(32) {
        gl!(glBegin(p.among(PRIMITIVES)));
    }
    for _ in 0..p.below(8) {
        if p.one_in(64) {
            p.step();
        }
        p.pick(VERTEX_STEPS)(p);
        p.pick(&VERTEX_STEPS[..3])(p);
    }
    if p.one_in(64) {
        (0..1030).for_each(|index| gl!(glVertex2f(index as f32 / 1000.0, (index % 3) as f32 / 16.0)));
    }
    gl!(glEnd());
}

/// A few grid points, anywhere, or more than any mesh may have.
fn grid_range(p: &mut Program) -> (GLint, GLint) {
    let first = p.offset();
    if p.one_in(16) { (GLint::MIN, GLint::MAX) } else { (first, first.saturating_add(p.below(8) as GLint - 1)) }
}

fn define_map(p: &mut Program) {
    let target = p.among(MAPS);
    let components = [4, 1, 3, 1, 2, 3, 4, 3, 4].get(target as usize % 16).copied().unwrap_or(0);
    let [(u_stride, u_order), (v_stride, v_order)] =
        [(); 2].map(|()| (p.count(4).saturating_add(components), if p.one_in(16) { 32 } else { p.count(5) }));
    let reach = |stride: GLint, order: GLint| i128::from(stride) * (i128::from(order) - 1);
    let count = reach(u_stride, u_order) + i128::from(components);
    let [u1, u2, v1, v2] = [(); 4].map(|()| p.float());
    if target < GL_MAP2_COLOR_4 {
        gl!(glMap1d(target, u1.into(), u2.into(), u_stride, u_order, p.floats(count)));
    } else {
        let points = p.floats(count + reach(v_stride, v_order));
        gl!(glMap2f(target, u1, u2, u_stride, u_order, v1, v2, v_stride, v_order, points));
    }
    gl!(glEnable(target));
}
