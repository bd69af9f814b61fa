//! A stand-in for the context and the stages.

use relicgl_assembly::{Error, Extensions, Limits, Options, Program, Stage, compile};
use relicgl_program::program::Invocation;
use relicgl_program::shader::{BuiltIn, Destination, Operation, Output, State, Varying};

use crate::memory::watch;

pub type Vector = [f32; 4];

/// No two limits are the same, so a check against the wrong one shows.
pub const OPTIONS: Options = Options {
    extensions: Extensions::ALL,
    limits: Limits {
        lights: 9,
        clip_planes: 6,
        texture_units: 4,
        texture_coordinates: 8,
        texture_image_units: 32,
        vertex_attributes: 16,
        program_matrices: 10,
        draw_buffers: 5,
    },
};
pub const STAGES: [Stage; 2] = [Stage::Vertex, Stage::Fragment];

/// What every attribute holds.
pub const INPUT: Vector = [2.0, -3.0, 0.5, 4.0];
pub const FIXED_POSITION: Vector = [11.0, 12.0, 13.0, 14.0];
/// What every lookup gives.
pub const TEXEL: Vector = [0.25, -0.5, 1.5, 0.75];

pub fn source(stage: Stage, body: &str) -> String {
    format!("!!ARB{}p1.0\n{body}\nEND", if stage == Stage::Vertex { 'v' } else { 'f' })
}

pub fn try_load(stage: Stage, body: &str) -> Result<Program, Error> {
    let text = source(stage, body);
    watch(|| compile(stage, text.as_bytes(), &OPTIONS)).0
}

#[track_caller]
pub fn load(stage: Stage, body: &str) -> Program {
    try_load(stage, body).unwrap_or_else(|error| panic!("{error} in {body:.500}"))
}

pub struct Machine<'a> {
    pub environment: &'a [Vector],
    pub local: &'a [Vector],
    pub state: &'a dyn Fn(State) -> Vector,
}

impl Default for Machine<'_> {
    fn default() -> Self {
        Self { environment: &[], local: &[], state: &|_| [0.0; 4] }
    }
}

pub struct Outcome {
    /// A fragment that was killed has none.
    pub outputs: Option<Vec<(Output, f32)>>,
    /// Each lookup, with its inputs.
    pub lookups: Vec<(Operation, Vec<f32>)>,
}

impl Machine<'_> {
    pub fn run(&self, program: &Program) -> Outcome {
        let state: Vec<_> = program.state.iter().copied().map(self.state).collect();
        let words = |vectors: &[Vector]| vectors.as_flattened().iter().map(|it| it.to_bits()).collect::<Vec<_>>();
        let shader = &program.shader;
        let uniforms =
            shader.program.evaluate_uniforms(&[&words(&state), &words(self.environment), &words(self.local)]);
        let mut lookups = Vec::new();
        let invocation = shader.program.evaluate(&uniforms, |&operation, inputs, outputs| {
            let values = match operation {
                Operation::Attribute { component, .. } | Operation::BuiltIn(BuiltIn::FragCoord(component)) => {
                    &INPUT[component.into()..]
                }
                Operation::Interpolate(interpolant) => &INPUT[interpolant.component.into()..],
                Operation::BuiltIn(BuiltIn::FixedPosition(component)) => &FIXED_POSITION[component.into()..],
                Operation::Sample { .. } => {
                    lookups.push((operation, inputs.iter().copied().map(f32::from_bits).collect()));
                    &TEXEL[..]
                }
                _ => panic!("assembly has no {operation:?}"),
            };
            outputs.iter_mut().zip(values).for_each(|(output, value)| *output = value.to_bits());
        });
        let outputs = match invocation {
            Invocation::Finished(words) => {
                Some(shader.outputs.iter().copied().zip(words.into_iter().map(f32::from_bits)).collect())
            }
            Invocation::Discarded => None,
            Invocation::Stopped => panic!("assembly has no loops"),
        };
        Outcome { outputs, lookups }
    }
}

#[track_caller]
pub fn run(stage: Stage, body: &str) -> Outcome {
    Machine::default().run(&load(stage, body))
}

impl Outcome {
    pub fn result(&self, destination: Destination) -> Vector {
        let mut vector = [0.0; 4];
        for &(output, value) in self.outputs.as_ref().expect("the fragment survives") {
            if output.destination == destination {
                vector[usize::from(output.component)] = value;
            }
        }
        vector
    }

    /// `result.color`.
    pub fn color(&self, stage: Stage) -> Vector {
        self.result(if stage == Stage::Vertex { Destination::Varying(Varying::Color) } else { Destination::AllColors })
    }
}

#[track_caller]
pub fn assert_close(actual: Vector, expected: Vector, what: &str) {
    let is_close = |(&actual, expected): (&f32, f32)| {
        actual == expected || (expected.is_finite() && (actual - expected).abs() <= 1e-5 * expected.abs())
    };
    assert!(actual.iter().zip(expected).all(is_close), "{what}: {actual:?} is not {expected:?}");
}
