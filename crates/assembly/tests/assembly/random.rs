//! Seeded runs over random programs, whole and damaged. `FUZZ_SEEDS=0..100000` makes them longer.

use fastrand::Rng;
use relicgl_assembly::Stage;

use crate::generator::generate;
use crate::machine::{Machine, STAGES, load};
use crate::mutation;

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

#[test]
fn damaged_programs_run_or_give_a_proper_error() {
    let loads = |(seed, stage): (u64, Stage)| {
        let mut random = Rng::with_seed(2 * seed + stage as u64);
        let bytes: Vec<_> = (0..200).map(|_| random.u8(..)).collect();
        std::panic::catch_unwind(|| mutation::run(&bytes)).unwrap_or_else(|_| panic!("seed {seed}"))
    };
    let (loaded, all) = (rounds().filter(|&round| loads(round)).count(), rounds().count());
    assert!((all / 10..all / 2).contains(&loaded), "{loaded} of {all} loaded");
}
