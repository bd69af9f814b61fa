//! Reads any bytes as the shaders of a program, for the fuzzer and for its seeded run.
//!
//! The first bytes choose where valid shaders come from and how they are edited. The rest derive them from the grammar.
//! Whatever comes of it must not panic or take memory without looking, and what links must give the same
//! results with the optimiser and without.

use relicgl_glsl::{Bindings, Options, Program, Stage, compile, link};
use relicgl_program::program::Invocation;
use relicgl_program::shader::{Output, Shader};
use relicgl_random_shaders::Version;
use relicgl_random_shaders::grammar::GLSL;

use crate::memory::watch;

const VERSIONS: [&str; 9] = ["110", "120", "130", "140", "150", "330", "330 compatibility", "100", "300 es"];

/// Has the interfaces that the random programs lack.
const SAMPLE: [&str; 3] = [
    "struct S { mat3x2 m; bool b[2]; };
    layout(std140, row_major) uniform U { S s[2]; float f; } u[2];
    layout(location = 1) in mat2 a;
    out Data { vec3 v; flat int i[2]; } data; out float w; float open[];
    out gl_PerVertex { vec4 gl_Position; float gl_ClipDistance[2]; };
    #define SUM(x, y) (x + y)
    void main() {
        int n = gl_VertexID;
        data.v = vec3(u[1].s[n].m[n], u[0].f); data.i[n] = SUM(n, open[3] > 0. ? 1 : 2);
        w = a[1].x; gl_ClipDistance[n] = w; gl_Position = ftransform() + gl_LightSource[n].position;
    }",
    "layout(lines) in; layout(line_strip, max_vertices = 4) out;
    in Data { vec3 v; flat int i[2]; } data[]; in float w[];
    out vec3 v; flat out int i; invariant gl_Position;
    void main() {
        for (int n = 0; n < w.length(); ++n) {
            v = data[n].v * w[n]; i = data[1].i[n]; gl_Layer = i; gl_TexCoord[1].st = v.xy; EmitVertex();
        }
        EndPrimitive();
    }",
    "precision highp float;
    in vec3 v; flat in int i; layout(origin_upper_left) in vec4 gl_FragCoord; out vec4 color[2];
    struct T { sampler2D image; float k; };
    uniform T t[2]; uniform sampler2DShadow shadow; uniform float k[] = float[](1, 2);
    vec4 look(T t, inout vec2 p) { t.k++; return textureProjOffset(t.image, vec3(p *= t.k, 2), ivec2(1), k[i]); }
    void main() {
        vec2 p = gl_FragCoord.xy;
        switch (i) { case 0: float x = 1.; default: x += texture(shadow, v); p.x = x; }
        color[i] = look(t[i], p) + fwidth(modf(v, color[0].zyx)).xyzz + gl_TexCoord[1];
        if (p.y < 0.) discard;
    }",
];

/// Valid shaders, which `choices` make.
fn sources(origin: u8, choices: &[u8]) -> Vec<(Stage, String)> {
    let mut choices = choices.iter().copied();
    match origin % 8 {
        version @ (0 | 1) => {
            let version = [Version::Glsl120, Version::Glsl330][usize::from(version)];
            let model = relicgl_random_shaders::Program::new(version, choices.next().unwrap_or(0).into());
            vec![(Stage::Vertex, model.vertex_source()), (Stage::Fragment, model.fragment_source())]
        }
        2 | 3 => Stage::ALL.into_iter().zip(SAMPLE.map(|text| format!("#version 330 compatibility\n{text}"))).collect(),
        kind => {
            use Stage::*;
            let stages: [&[_]; 4] = [&[Vertex], &[Fragment], &[Fragment, Vertex], &[Geometry, Fragment, Vertex]];
            stages[usize::from(kind - 4)]
                .iter()
                .map(|&stage| (stage, GLSL.shader(stage.name(), &mut choices)))
                .collect()
        }
    }
}

/// Returns whether the shaders linked.
pub fn run(bytes: &[u8]) -> bool {
    let Some((&[version, mode, edit_count], rest)) = bytes.split_first_chunk() else { return false };
    let (edits, choices) = rest.split_at(rest.len().min(5 * usize::from(edit_count % 8)));
    let mut sources = sources(mode, choices);
    if let Some(version) = VERSIONS.get(usize::from(version % 64)) {
        for (_, source) in &mut sources {
            source.replace_range(..source.find('\n').unwrap(), &format!("#version {version}"));
        }
    }
    for &edit in edits.as_chunks::<5>().0 {
        let which = usize::from(edit[0] / 8) % sources.len();
        GLSL.edit(&mut sources[which].1, edit);
    }

    let options = Options { lenient: mode & 8 != 0, ..Options::default() };
    let compiled = sources.iter().map(|(stage, source)| watch(|| compile(*stage, &[source.as_bytes()], &options)).0);
    let Ok(shaders) = compiled.collect::<Result<Vec<_>, _>>() else { return false };
    let feedback =
        ["v", "gl_Position", "between1"].iter().skip(usize::from(mode >> 4)).take(1).map(|&name| name.into());
    let bindings = Bindings { feedback: feedback.collect(), ..Bindings::default() };
    let [optimised, plain] = [true, false].map(|optimise| {
        watch(|| link(&shaders.iter().collect::<Vec<_>>(), &bindings, &Options { optimise, ..options.clone() })).0
    });
    let (Ok(optimised), Ok(plain)) = (optimised, plain) else { return false };
    for stage in Stage::ALL {
        let [found, expected] =
            [&optimised, &plain].map(|program| program.stage(stage).and_then(|it| results(it, program)));
        let is_subset = |(found, expected): (Vec<_>, Vec<_>)| found.iter().all(|result| expected.contains(result));
        assert!(found.zip(expected).is_none_or(is_subset), "the optimiser changes {stage}: {sources:#?}");
    }
    true
}

/// Every input is one half. The sign and payload of a NaN are open, so all NaNs are made alike.
fn results(shader: &Shader, program: &Program) -> Option<Vec<(Output, u32)>> {
    let uniforms = shader.program.evaluate_uniforms(&[&program.default_block]);
    let Invocation::Finished(words) =
        shader.program.evaluate(&uniforms, |_, _, outputs| outputs.fill(0.5f32.to_bits()))
    else {
        return None;
    };
    let plain = words.into_iter().map(|word| if f32::from_bits(word).is_nan() { u32::MAX } else { word });
    Some(shader.outputs.iter().copied().zip(plain).collect())
}
