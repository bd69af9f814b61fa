//! A seeded run of the fuzzer's shaders. `SHADER_SEEDS` sets how many there are.

use crate::mutation;

#[test]
fn damaged_shaders_cause_no_panic() {
    let seeds = std::env::var("SHADER_SEEDS").map_or(1000, |count| count.parse().unwrap());
    let links = |&seed: &u64| {
        let mut random = fastrand::Rng::with_seed(seed);
        let bytes: Vec<_> = (0..3 + 5 * random.usize(1..=2)).map(|_| random.u8(..)).collect();
        std::panic::catch_unwind(|| mutation::run(&bytes)).unwrap_or_else(|_| panic!("seed {seed}"))
    };
    let linked = (0..seeds).filter(links).count() as u64;
    assert!(linked * 25 > seeds, "only {linked} got as far as linking");
}

#[test]
fn the_shaders_link_before_they_are_damaged() {
    let own_version = 63;
    for mode in 0..4 {
        assert!(mutation::run(&[own_version, 0xF0 | mode, 0]), "mode {mode}");
    }
}
