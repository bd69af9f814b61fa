//! Compiles, links and runs shaders for the tests.

use relicgl_glsl::{Bindings, Log, Options, Program, Stage, compile, link};
use relicgl_program::program::Invocation;
use relicgl_program::shader::{Attribute, Destination, Operation, Output, Shader};

pub fn build_with(sources: &[(Stage, &str)], bindings: &Bindings, options: &Options) -> Result<Program, Log> {
    let compiled = sources.iter().map(|&(stage, source)| compile(stage, &[source.as_bytes()], options));
    let shaders = compiled.collect::<Result<Vec<_>, _>>()?;
    link(&shaders.iter().collect::<Vec<_>>(), bindings, options)
}

pub fn build(sources: &[(Stage, &str)]) -> Result<Program, Log> {
    build_with(sources, &Bindings::default(), &Options::default())
}

/// Sets a uniform of the default block, if it is active.
pub fn set_uniform(program: &mut Program, name: &str, words: &[u32]) {
    if let Some(location) = program.uniform_location(name) {
        let offset = program.locations[location as usize].offset as usize;
        program.default_block[offset..][..words.len()].copy_from_slice(words);
    }
}

fn run(shader: &Shader, program: &Program, mut input: impl FnMut(&Operation) -> u32) -> Option<Vec<(Output, u32)>> {
    let uniforms = shader.program.evaluate_uniforms(&[&program.default_block]);
    match shader.program.evaluate(&uniforms, |operation, _, outputs| outputs.fill(input(operation))) {
        Invocation::Finished(results) => Some(shader.outputs.iter().copied().zip(results).collect()),
        Invocation::Discarded => None,
        Invocation::Stopped => panic!("the shader ran out of rounds"),
    }
}

/// The colour of a point whose every generic attribute is `attribute`, unless it is discarded. Each component of a
/// texel is its sampler's index.
pub fn color_of_point(program: &Program, attribute: [f32; 4]) -> Option<[f32; 4]> {
    let fetch = |operation: &Operation| match *operation {
        Operation::Attribute { attribute: Attribute::Generic(_), component } => {
            attribute[usize::from(component)].to_bits()
        }
        _ => 0,
    };
    let varyings = program.vertex.as_ref().and_then(|vertex| run(vertex, program, fetch)).unwrap_or_default();
    let interpolate = |operation: &Operation| match *operation {
        Operation::Interpolate(it) => {
            let wanted = Output { destination: Destination::Varying(it.varying), component: it.component };
            varyings.iter().find(|(output, _)| *output == wanted).map_or(0, |&(_, word)| word)
        }
        _ => operation.sampler().map_or(0, |sampler| f32::from(sampler.index).to_bits()),
    };
    let outputs = run(program.fragment.as_ref().expect("the program has a fragment shader"), program, interpolate)?;
    Some(std::array::from_fn(|component| outputs.get(component).map_or(0.0, |&(_, word)| f32::from_bits(word))))
}

/// The colour that a lone fragment shader gives.
#[track_caller]
pub fn color(source: &str) -> [f32; 4] {
    let program = build(&[(Stage::Fragment, source)]).unwrap_or_else(|log| panic!("{log:#}"));
    color_of_point(&program, [0.0; 4]).expect("the fragment is kept")
}
