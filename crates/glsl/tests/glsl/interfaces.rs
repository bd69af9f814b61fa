//! What a linked program tells GL about its uniforms, attributes, varyings and outputs.

use relicgl_glsl::Stage::{Fragment, Geometry, Vertex};
use relicgl_glsl::{Bindings, ColorSlot, Options, Program, UniformStorage};
use relicgl_program::program::Invocation;
use relicgl_program::shader::{Destination, LightProperty, Operation, State, Varying};

use crate::support::{build, build_with};

fn names(program: &Program) -> Vec<&str> {
    program.uniforms.iter().map(|uniform| &*uniform.name).collect()
}

#[test]
fn uniforms_are_expanded_and_located() {
    let source = "#version 120
        struct S { bool flags[2]; mat2 m; };
        uniform float unused, dead; uniform S s[2]; uniform bvec2 b = bvec2(false, true);
        void never() { unused; }
        void main() { if (false) dead; gl_FragColor = vec4(s[1].m[0], b); }";
    let program = build(&[(Fragment, source)]).unwrap();
    assert_eq!(names(&program), ["s[0].flags[0]", "s[0].m", "s[1].flags[0]", "s[1].m", "b"]);
    let locations = ["s[0].flags", "s[1].flags[1]", "b", "s[1].flags[2]", "s[1].flags[01]", "b[0]", "s[0]", "unused"];
    assert_eq!(
        locations.map(|name| program.uniform_location(name)),
        [Some(0), Some(4), Some(6), None, None, None, None, None]
    );
    assert_eq!(
        ["s[1].flags", "s[1].flags[0]", "s[1].flags[1]"].map(|name| program.uniform_index(name)),
        [Some(2), Some(2), None]
    );
    assert_eq!(program.default_block[program.locations[6].offset as usize..], [0, 1]);
}

#[test]
fn an_array_ends_with_its_last_element_in_use() {
    let source = "#version 120
        uniform vec4 partly[50], indexed[5]; uniform int unusedButInitialised = 1;
        void main() { gl_Position = ftransform() + partly[40] + indexed[int(gl_Normal.x)]; }";
    let program = build(&[(Vertex, source)]).unwrap();
    assert_eq!(names(&program), ["partly[0]", "indexed[0]", "unusedButInitialised", "gl_ModelViewProjectionMatrix"]);
    assert_eq!(program.uniforms.iter().map(|uniform| uniform.size).collect::<Vec<_>>(), [41, 5, 1, 1]);
    assert_eq!(
        program.attributes.iter().map(|attribute| &*attribute.name).collect::<Vec<_>>(),
        ["gl_Vertex", "gl_Normal"]
    );
}

/// The block and the offsets are the example in the specification of `ARB_uniform_buffer_object`.
#[test]
fn a_block_has_the_standard_layout() {
    let source = "#version 140
        struct F { int d; bvec2 e; };
        struct O { uvec3 j; vec2 k; float l[2]; vec2 m; mat3 n[2]; };
        layout(std140) uniform Example { float a; vec2 b; vec3 c; F f; float g; float h[2]; mat2x3 i; O o[2]; };
        void main() {}";
    let program = build(&[(Fragment, source)]).unwrap();
    let offset = |storage| if let UniformStorage::Block { offset, .. } = storage { offset } else { panic!() };
    let offsets: Vec<_> = program.uniforms.iter().map(|uniform| offset(uniform.storage)).collect();
    assert_eq!(offsets, [0, 8, 16, 32, 40, 48, 64, 96, 128, 144, 160, 192, 208, 304, 320, 336, 368, 384]);
    assert_eq!(program.blocks[0].size, 480);
}

#[test]
fn an_array_of_blocks_is_read_by_row_and_by_index() {
    let source = "#version 330
        uniform B { float before; layout(row_major) mat3x2 m[2]; } b[2];
        uniform int i; out vec2 color;
        void main() { color = b[1].m[i][i + 1]; }";
    let program = build(&[(Fragment, source)]).unwrap();
    assert_eq!((program.block_index("B[1]"), program.uniform_index("B.m")), (Some(1), Some(2)));
    let numbered: Vec<u32> = (0..20).collect();
    let shader = &program.fragment.unwrap().program;
    let uniforms = shader.evaluate_uniforms(&[&[1], &[], &numbered]);
    assert_eq!(shader.evaluate(&uniforms, |_, _, _| ()), Invocation::Finished(vec![4 + 8 + 2, 4 + 8 + 4 + 2]));
}

#[test]
fn only_the_state_that_is_read_is_fetched() {
    let program = build(&[(Fragment, "void main() { gl_FragColor = gl_LightSource[2].diffuse; }")]).unwrap();
    assert_eq!(
        program.state.iter().map(|vector| vector.state).collect::<Vec<_>>(),
        [State::Light(2, LightProperty::Diffuse)]
    );
    assert!(names(&program).contains(&"gl_LightSource[2].diffuse"));
}

#[test]
fn a_layout_beats_a_binding_and_the_rest_fill_the_gaps() {
    let vertex = "#version 330 compatibility
        layout(location = 2) in vec4 fixedOne; in vec4 bound, loose, unused; in mat2 matrix;
        void main() { gl_Position = fixedOne + bound + loose + vec4(matrix) + gl_Vertex; }";
    let fragment = "#version 330
        layout(location = 1) out vec4 fixedOne; out vec4 second, pair[2];
        void main() { fixedOne = second = pair[1] = vec4(1); }";
    let bindings = Bindings {
        attributes: vec![("fixedOne".into(), 9), ("bound".into(), 7), ("bound".into(), 5)],
        outputs: vec![("second".into(), ColorSlot { location: 0, index: 1 })],
        ..Bindings::default()
    };
    let program = build_with(&[(Vertex, vertex), (Fragment, fragment)], &bindings, &Options::default()).unwrap();
    let attributes = ["fixedOne", "bound", "loose", "matrix", "unused", "gl_Vertex"];
    assert_eq!(
        attributes.map(|name| program.attribute_location(name)),
        [Some(2), Some(5), Some(1), Some(3), None, None]
    );
    assert_eq!(program.output_slot("pair[1]"), Some(ColorSlot { location: 3, index: 0 }));
    assert!(program.fragment.unwrap().writes(Destination::SecondColor));
}

#[test]
fn a_stage_computes_only_what_is_read_or_captured() {
    let vertex = "#version 330
        out vec4 partly, unread; flat out int flatOne; out Block { vec2 pair[2]; } block;
        void main() { partly = unread = vec4(1); flatOne = 2; block.pair[1] = vec2(3, 4); }";
    let fragment =
        "#version 330\nin vec4 partly; flat in int flatOne; out float red; void main() { red = partly.z + flatOne; }";
    let capture = |names: &[&str]| {
        let bindings = Bindings { feedback: names.iter().map(|&name| name.into()).collect(), ..Bindings::default() };
        build_with(&[(Vertex, vertex), (Fragment, fragment)], &bindings, &Options::default())
    };
    let program = capture(&["Block.pair[1]"]).unwrap();
    let shader = program.vertex.unwrap();
    assert_eq!(shader.outputs.len(), 4);
    let Invocation::Finished(results) = shader.program.evaluate(shader.program.constants(), |_, _, _| ()) else {
        panic!()
    };
    let value = |wanted| f32::from_bits(results[shader.outputs.iter().position(|output| output == wanted).unwrap()]);
    assert_eq!(program.feedback[0].components.iter().map(value).collect::<Vec<_>>(), [3.0, 4.0]);
    assert_eq!(program.fragment.unwrap().varyings.len(), 2, "flat and smooth components are in different vectors");
    for wrong in [&["block.pair"][..], &["Block.pair[2]"], &["partly[0]"], &["Block.pair", "Block.pair[0]"]] {
        assert!(capture(wrong).is_err(), "{wrong:?}");
    }
}

#[test]
fn a_geometry_shader_reads_each_vertex_and_emits_its_outputs() {
    let vertex = "#version 150\nout Data { float v; }; void main() { v = 1.; gl_PointSize = 1.; }";
    let geometry = "#version 150
        in Data { float v; } data[];
        layout(triangles) in; layout(points, max_vertices = 3) out;
        void main() {
            for (int i = 0; i < data.length(); i++) { gl_PointSize = data[i].v + gl_in[2].gl_PointSize; EmitVertex(); }
        }";
    let shader = build(&[(Vertex, vertex), (Geometry, geometry)]).unwrap().geometry.unwrap();
    let mut emitted = Vec::new();
    shader.program.evaluate(shader.program.constants(), |operation, inputs, outputs| match *operation {
        Operation::VertexInput { vertex, varying, .. } => {
            outputs[0] = (f32::from(vertex) * if varying == Varying::PointSize { 10.0 } else { 1.0 }).to_bits();
        }
        _ => emitted.push(f32::from_bits(inputs[0])),
    });
    assert_eq!(emitted, [20.0, 21.0, 22.0]);
}
