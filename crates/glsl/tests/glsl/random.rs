//! Random programs against their own evaluator. `SHADER_SEEDS` sets how many of each version.

use relicgl_glsl::{Bindings, Options, Stage};
use relicgl_random_shaders::{Outcome, Program, Version};

use crate::support::{build_with, color_of_point, set_uniform};

const POINTS: usize = 6;

fn check(version: Version) {
    let seeds = std::env::var("SHADER_SEEDS").map_or(150, |count| count.parse().unwrap());
    let mut colors = 0;
    for seed in 0..seeds {
        let model = Program::new(version, seed);
        let (vertex, fragment) = (model.vertex_source(), model.fragment_source());
        let mut random = fastrand::Rng::with_seed(seed);
        let points = [[(); 4]; POINTS].map(|point| point.map(|()| random.f32() * 8.0 - 4.0));
        let expected = points.map(|point| model.evaluate(point));
        colors += expected.iter().filter(|outcome| matches!(outcome, Some(Outcome::Color(_)))).count();
        for optimise in [true, false] {
            let sources = [(Stage::Vertex, &*vertex), (Stage::Fragment, &*fragment)];
            let mut program = build_with(&sources, &Bindings::default(), &Options { optimise, ..Options::default() })
                .unwrap_or_else(|log| panic!("seed {seed}:\n{vertex}\n{fragment}\n{log:#}"));
            model.uniforms().iter().for_each(|uniform| set_uniform(&mut program, &uniform.name, &uniform.words));
            for (point, expected) in points.into_iter().zip(expected).filter(|(_, expected)| expected.is_some()) {
                let found = color_of_point(&program, point).map_or(Outcome::Discarded, Outcome::Color);
                assert_eq!(Some(found), expected, "seed {seed}, optimise {optimise}, {point:?}:\n{vertex}\n{fragment}");
            }
        }
    }
    assert!(colors * 10 > seeds as usize * POINTS * 8, "only {colors} points had a colour to compare");
}

#[test]
fn glsl_120_agrees_with_the_model() {
    check(Version::Glsl120);
}

#[test]
fn glsl_330_agrees_with_the_model() {
    check(Version::Glsl330);
}
