//! A seeded run of the fuzzer's shaders. `SHADER_SEEDS` sets how many there are.

use fastrand::Rng;

use crate::mutation;

fn random_bytes(seed: u64) -> Vec<u8> {
    let mut random = Rng::with_seed(seed);
    (0..random.usize(20..400)).map(|_| random.u8(..)).collect()
}

#[test]
fn damaged_shaders_cause_no_panic() {
    let seeds = std::env::var("SHADER_SEEDS").map_or(1000, |count| count.parse().unwrap());
    let links = |&seed: &u64| {
        let mut bytes = random_bytes(seed);
        bytes[2] = 1 + bytes[2] % 2;
        std::panic::catch_unwind(|| mutation::run(&bytes)).unwrap_or_else(|_| panic!("seed {seed}"))
    };
    let linked = (0..seeds).filter(links).count() as u64;
    assert!(linked * 25 > seeds, "only {linked} got as far as linking");
}

#[test]
fn the_shaders_link_before_they_are_damaged() {
    let (own_version, no_feedback, no_edits) = (63, 0xF0, 0);
    for seed in 0..400 {
        let header = vec![own_version, no_feedback | seed as u8, no_edits];
        assert!(mutation::run(&[header, random_bytes(seed)].concat()), "seed {seed}");
    }
}
