//! Reads any bytes as a pair of shaders, for the fuzzer and for its seeded run.
//!
//! The first bytes choose valid shaders, and the rest edit them token by token, with words and phrases of the grammar.
//! Whatever comes of it must not panic, and what links must give the same results with the optimiser and without.

use relicgl_glsl::{Bindings, Options, Program, Stage, compile, link};
use relicgl_program::program::Invocation;
use relicgl_program::shader::{Output, Shader};
use relicgl_random_shaders::Version;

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

const PHRASES: &str = "\
    void bool int uint float vec2 ivec3 bvec4 mat2 mat4x3 sampler2D isampler3D struct const uniform in out inout \
    attribute varying centroid flat invariant highp precision if else for while do switch case default break \
    continue return discard true 0 1 2 7 65535 4294967295u -1 0. 1e38 ( ) [ ] { } . , ; : ? = += <<= ++ - * / % & ! \
    == < && || [] [2] [1] () .x .xx .length() layout(location=7) layout(index=1,location=0) layout(packed) \
    layout(points) main gl_in gl_PerVertex gl_Position gl_FragData gl_FragDepth gl_ClipDistance gl_DepthRange \
    gl_TextureMatrix gl_MaxLights texelFetch textureSize texture2D inverse modf noise2 dFdx outerProduct __LINE__ ## \
    defined \n#define \n#undef \n#if \n#else\n \n#endif\n \n#line \n";

fn tokens(text: &str) -> Vec<&str> {
    let is_word = |letter: char| letter.is_ascii_alphanumeric() || letter == '_';
    let mut tokens = Vec::new();
    let mut rest = text;
    while let Some(first) = rest.chars().next() {
        let length = if is_word(first) { rest.find(|letter| !is_word(letter)).unwrap_or(rest.len()) } else { 1 };
        let spaces = rest[length..].len() - rest[length..].trim_start_matches(' ').len();
        let (token, after) = rest.split_at(length + spaces);
        tokens.push(token);
        rest = after;
    }
    tokens
}

/// Five bytes make an edit: the shader and the kind, a position, and a phrase or another position.
fn edit(sources: &mut [(Stage, String)], bytes: &[u8]) {
    let source = &mut sources[usize::from(bytes[0] / 8) % sources.len()].1;
    let mut tokens = tokens(source);
    let [position, other] =
        [&bytes[1..3], &bytes[3..5]].map(|pair| usize::from(u16::from_le_bytes([pair[0], pair[1]])));
    let position = position % tokens.len();
    let phrases: Vec<_> = PHRASES.split(' ').collect();
    let phrase = format!(" {} ", phrases[other % phrases.len()]);
    let is_like =
        |token: &&str| token.starts_with(char::is_alphabetic) == tokens[position].starts_with(char::is_alphabetic);
    let statement_at = |start: usize| {
        start..tokens[start..].iter().position(|it| it.starts_with(';')).map_or(start, |end| start + end + 1)
    };
    let next_statement = |near: usize| statement_at(statement_at(near % tokens.len()).end);
    let (replaced, inserted) = match bytes[0] % 8 {
        0 => (position..position, vec![&*phrase]),
        1 | 2 => (position..position + 1, vec![&*phrase]),
        3 => (position..position + 1, vec![" "]),
        4 | 5 => (
            position..position + 1,
            tokens[other % tokens.len()..].iter().copied().filter(is_like).take(1).chain([" "]).collect(),
        ),
        6 => (next_statement(position), vec![" "]),
        _ => (next_statement(position).start..next_statement(position).start, tokens[next_statement(other)].to_vec()),
    };
    tokens.splice(replaced, inserted);
    *source = tokens.concat();
}

/// Returns whether the shaders linked.
pub fn run(bytes: &[u8]) -> bool {
    let Some((&[version, mode, seed], edits)) = bytes.split_first_chunk() else { return false };
    let model = relicgl_random_shaders::Program::new(
        if mode & 1 == 0 { Version::Glsl120 } else { Version::Glsl330 },
        seed.into(),
    );
    let mut sources = match mode & 2 {
        0 => vec![(Stage::Vertex, model.vertex_source()), (Stage::Fragment, model.fragment_source())],
        _ => Stage::ALL.into_iter().zip(SAMPLE.map(|text| format!("#version 330 compatibility\n{text}"))).collect(),
    };
    if let Some(version) = VERSIONS.get(usize::from(version % 64)) {
        for (_, source) in &mut sources {
            source.replace_range(..source.find('\n').unwrap(), &format!("#version {version}"));
        }
    }
    edits.chunks_exact(5).for_each(|bytes| edit(&mut sources, bytes));

    let options = Options { lenient: mode & 4 != 0, ..Options::default() };
    let compiled = sources.iter().map(|(stage, source)| compile(*stage, &[source.as_bytes()], &options));
    let Ok(shaders) = compiled.collect::<Result<Vec<_>, _>>() else { return false };
    let feedback =
        ["v", "gl_Position", "between1"].iter().skip(usize::from(mode >> 4)).take(1).map(|&name| name.into());
    let bindings = Bindings { feedback: feedback.collect(), ..Bindings::default() };
    let [optimised, plain] = [true, false]
        .map(|optimise| link(&shaders.iter().collect::<Vec<_>>(), &bindings, &Options { optimise, ..options.clone() }));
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
