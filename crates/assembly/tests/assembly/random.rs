//! Seeded runs over random programs, whole and damaged. `FUZZ_SEEDS=0..100000` makes them longer.

use fastrand::Rng;
use relicgl_assembly::{Stage, compile};

use crate::generator::generate;
use crate::machine::{Machine, OPTIONS, STAGES, load, source};

const VOCABULARY: &str = "ARL COS EX2 EXP FRC KIL LG2 LIT LOG POW RCP RSQ SCS SWZ TEX TXB XPD MOV_SAT END OPTION TEMP \
    ALIAS ATTRIB OUTPUT PARAM ADDRESS state program result vertex fragment texture env local color depth position \
    state.matrix.mvp state.matrix.texture[7].invtrans.row[1..3] state.light[0].spot.direction state.fog.params \
    result.depth result.color.back vertex.attrib[9] fragment.position 1D CUBE RECT SHADOW2D t0 t3 a A input x w r xyz \
    0 1 3 63 255 256 4096 4294967296 1e38 1e-45 1e999 1. .5 1e . .. , ; = + - [ ] { } # \0 \u{feff}";

const FRAGMENT_OPTIONS: [&str; 4] =
    ["ARB_fog_exp2", "ARB_draw_buffers", "ARB_fragment_program_shadow", "ARB_precision_hint_fastest"];

fn rounds() -> impl Iterator<Item = (u64, Stage)> {
    let range = std::env::var("FUZZ_SEEDS").unwrap_or_else(|_| "0..1000".into());
    let (start, end) = range.split_once("..").expect("FUZZ_SEEDS is a range");
    (start.parse().unwrap()..end.parse().unwrap()).flat_map(|seed| STAGES.map(|stage| (seed, stage)))
}

#[test]
fn valid_programs_agree_with_the_model() {
    for (seed, stage) in rounds() {
        let sample = generate(&mut Rng::with_seed(seed), stage);
        let machine = Machine { environment: &sample.environment, local: &sample.local, ..Machine::default() };
        let color = machine.run(&load(stage, &sample.body)).color(stage);
        let agrees = color.iter().zip(sample.color).all(|(&it, model)| it == model || (it.is_nan() && model.is_nan()));
        assert!(agrees, "seed {seed}: {color:?} is not {:?}\n{}", sample.color, sample.body);
    }
}

/// Changes a few tokens, and sometimes a byte or the length.
fn damage(random: &mut Rng, text: &str) -> Vec<u8> {
    let vocabulary: Vec<_> = VOCABULARY.split(' ').collect();
    let mut tokens: Vec<_> = text.split_whitespace().collect();
    for _ in 0..random.usize(..3) {
        let (at, other) = (random.usize(..tokens.len()), random.usize(..tokens.len()));
        let word = vocabulary[random.usize(..vocabulary.len())];
        match random.u8(..4) {
            0 => tokens[at] = word,
            1 => tokens.insert(at, word),
            2 => tokens.swap(at, other),
            _ => tokens[at] = "",
        }
    }
    let mut bytes = tokens.join([" ", "\r\n"][random.usize(..2)]).into_bytes();
    let at = random.usize(..bytes.len());
    match random.u8(..6) {
        0 => bytes[at] = random.u8(..),
        1 => bytes.truncate(at),
        _ => {}
    }
    bytes
}

#[test]
fn damaged_programs_run_or_give_a_proper_error() {
    let [mut loaded, mut refused] = [0, 0];
    for (seed, stage) in rounds() {
        let random = &mut Rng::with_seed(seed);
        let option =
            if stage == Stage::Vertex { "ARB_position_invariant" } else { FRAGMENT_OPTIONS[random.usize(..4)] };
        let whole = source(stage, &format!("OPTION {option} ; {}", generate(random, stage).body));
        for _ in 0..5 {
            let text = damage(random, &whole);
            match compile(stage, &text, &OPTIONS) {
                Ok(program) => {
                    Machine::default().run(&program);
                    loaded += 1;
                }
                Err(error) => {
                    let is_printable = error.message.bytes().all(|byte| matches!(byte, b' '..=b'~'));
                    assert!(is_printable && error.message.contains("): error: "), "seed {seed}: {error}");
                    assert!(error.position <= text.len(), "seed {seed}: {error}");
                    assert!(!error.source_line(&text).contains(char::is_control), "seed {seed}: {error}");
                    refused += 1;
                }
            }
        }
    }
    assert!(loaded > refused / 10 && refused > loaded, "{loaded} loaded and {refused} were refused");
}
