//! The pinned scenes of shaders.

use fastrand::Rng;
use relicgl::*;

use super::catalogue::{Scenes, named};
use super::models::*;

const VERTEX: &str = "
    out vec3 eye, normal;
    noperspective out vec4 tint;
    centroid out vec4 place;
    void main() {
        gl_Position = ftransform();
        eye = (gl_ModelViewMatrix * gl_Vertex).xyz;
        normal = gl_NormalMatrix * gl_Normal;
        tint = gl_Color;
        place = gl_MultiTexCoord0;
        gl_PointSize = 3.0 + 9.0 * tint.a;
    }";
const INPUTS: &str = "in vec3 eye, normal; noperspective in vec4 tint; centroid in vec4 place;";

const LIT: &str = "void main() {
    vec3 n = normalize(gl_FrontFacing ? normal : -normal), light = normalize(vec3(2, 3, 1) - eye);
    float highlight = pow(max(dot(n, normalize(light - normalize(eye))), 0.0), 17.0);
    gl_FragColor = vec4(tint.rgb * (0.3 + abs(dot(n, light))) + highlight, fract(place.s));
}";

/// Each is the body of a fragment shader.
const FUNCTIONS: &[(&str, &str)] = &[
    ("transcendentals", "gl_FragColor = fract(vec4(sin(9.0 * eye.x), atan(eye.y, eye.x), exp(eye.y), log(-eye.z)) * 3.0);"),
    ("integers", "ivec4 v = ivec4(gl_FragCoord.xyxy) * ivec4(tint * 99.0) - 999; gl_FragColor = vec4((v / 7 ^ v % 5 << 4) & 255) / 255.0;"),
    (
        "divergent-loops",
        "vec2 z = place.st; float seen[4] = float[](0, 0, 0, 1); int i = 0;
        for (; i < 40 && dot(z, z) < 4.0; i++) { z = vec2(z.x * z.x - z.y * z.y, 2.0 * z.x * z.y) + tint.rg - 0.6; seen[i % 3] += 0.1; }
        if (i == 2) discard;
        gl_FragColor = vec4(seen[0], seen[1], seen[i % 4], 1);",
    ),
    ("depths", "gl_FragDepth = gl_FragCoord.z + 0.05 * sin(gl_FragCoord.x * 0.3); gl_FragColor = tint;"),
];

fn use_program(vertex: &str, geometry: Option<&str>, fragment: &str) {
    let program = glCreateProgram();
    for (stage, body) in
        [(GL_VERTEX_SHADER, Some(vertex)), (GL_GEOMETRY_SHADER, geometry), (GL_FRAGMENT_SHADER, Some(fragment))]
    {
        let Some(body) = body else { continue };
        let (shader, source) = (glCreateShader(stage), format!("#version 330 compatibility\n{body}"));
        // SAFETY: there is one string, and its length.
        unsafe { glShaderSource(shader, 1, &source.as_ptr().cast(), &(source.len() as GLint)) };
        glCompileShader(shader);
        glAttachShader(program, shader);
    }
    glLinkProgram(program);
    glUseProgram(program);
}

fn use_fragment_shader(source: &str) {
    use_program(VERTEX, None, &format!("{INPUTS}{source}"));
}

/// A floor in the colours of a lookup in `image`.
fn sampled(rng: &mut Rng, target: GLenum, format: GLenum, lookup: &str) {
    let (sampler, coordinates) = match target {
        GL_TEXTURE_2D => ("sampler2D", "place.st"),
        GL_TEXTURE_3D => ("sampler3D", "place.stp"),
        _ => ("samplerCube", "place.stp - 0.5"),
    };
    texture(rng, target, format, TRILINEAR, 0);
    let lookup = lookup.replace("at", &format!("({coordinates})"));
    use_fragment_shader(&format!("uniform {sampler} image; void main() {{ gl_FragColor = {lookup}; }}"));
    landscape(rng, 1.0);
}

pub fn add(scenes: &mut Scenes) {
    scenes.each("shader-lit", &named![GL_POINTS, GL_LINE_STRIP, GL_TRIANGLE_STRIP_ADJACENCY], |rng, mode| {
        enable(&[GL_PROGRAM_POINT_SIZE]);
        use_fragment_shader(LIT);
        scatter(rng, mode);
    });
    scenes.add("shader-fine-mesh", |_| {
        use_fragment_shader(LIT);
        fine_mesh();
    });
    scenes.add("shader-multisampled", |rng| {
        use_fragment_shader(LIT);
        blend_over();
        off_screen(GL_RGBA16F, GL_DEPTH_COMPONENT24, 4, || triangles(rng));
    });
    for (name, body) in FUNCTIONS {
        scenes.add(&format!("shader-{name}"), move |rng| {
            use_fragment_shader(&format!("void main() {{ {body} }}"));
            triangles(rng);
        });
    }
    let targets = named![GL_TEXTURE_2D, GL_TEXTURE_3D, GL_TEXTURE_CUBE_MAP];
    scenes.each("shader-bias", &targets, |rng, target| sampled(rng, target, GL_RGBA8, "texture(image, at, tint.r)"));
    scenes.each("shader-level", &targets, |rng, target| {
        sampled(rng, target, GL_R16, "textureLod(image, at, tint.r * 4.0)")
    });
    scenes.add("shader-pixel-rectangles", |rng| {
        use_program(
            "void main() { gl_Position = ftransform(); gl_FrontColor = gl_Color; }",
            None,
            "void main() { gl_FragColor = gl_Color.bgra * fract(gl_FragCoord.x / 20.0); }",
        );
        image(rng, GL_RGBA, GL_UNSIGNED_BYTE);
        bitmap(rng);
    });
    scenes.add("shader-geometry", |_| {
        let shrinking = "layout(triangles) in; layout(triangle_strip, max_vertices = 3) out; flat out int number;
            void main() {
                vec4 centre = (gl_in[0].gl_Position + gl_in[1].gl_Position + gl_in[2].gl_Position) / 3.0;
                for (int i = 0; i < 3 - gl_PrimitiveIDIn % 7 / 6; i++) {
                    gl_Position = mix(centre, gl_in[i].gl_Position, 0.8);
                    number = gl_PrimitiveIDIn;
                    EmitVertex();
                }
            }";
        let colors = "flat in int number; void main() { gl_FragColor = fract(vec4(0.13, 0.07, 0.011, 0.3) * number); }";
        use_program(VERTEX, Some(shrinking), colors);
        fine_mesh();
    });
}
