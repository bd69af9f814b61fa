//! No program makes the library panic or stray outside its memory, and each draws the same on every vector level and
//! executor: a seeded run of the fuzzer's programs.

use std::collections::BTreeMap;
use std::sync::Mutex;
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

use fastrand::Rng;

use crate::program;
use crate::support::{Choose, on_every_level, vector_levels};

const PROGRAM_BYTES: usize = 2000;

static SEED: AtomicU64 = AtomicU64::new(0);
/// The first panic at each place. The library catches them, so only the hook can tell.
static PANICS: Mutex<BTreeMap<String, String>> = Mutex::new(BTreeMap::new());

/// `FUZZ_SEEDS=first..end` chooses others.
fn seeds() -> std::ops::Range<u64> {
    let Ok(text) = std::env::var("FUZZ_SEEDS") else { return 0..100 };
    let (first, end) = text.split_once("..").expect("FUZZ_SEEDS is a range");
    first.parse().unwrap()..end.parse().unwrap()
}

#[test]
fn seeded_programs_cause_no_panic_and_draw_alike() {
    let reports = on_every_level(&[2], || {
        std::panic::set_hook(Box::new(|panic| {
            let place = panic.location().map(ToString::to_string).unwrap_or_default();
            eprintln!("{panic}");
            PANICS.lock().unwrap().entry(place).or_insert_with(|| format!("seed {}: {panic}\n", SEED.load(Relaxed)));
        }));
        let mut hashes = String::new();
        for seed in seeds() {
            SEED.store(seed, Relaxed);
            eprintln!("seed {seed}");
            hashes += &format!("seed {seed}: {:x?}\n", program::run(&Rng::with_seed(seed).bytes(PROGRAM_BYTES)));
        }
        let panics: String = PANICS.lock().unwrap().values().cloned().collect();
        assert!(panics.is_empty(), "{panics}");
        hashes
    });
    for (level, report) in vector_levels().into_iter().zip(&reports) {
        report.lines().zip(reports[0].lines()).for_each(|(found, first)| assert_eq!(found, first, "on {level}"));
    }
    // For comparing architectures.
    println!("{}", reports[0]);
}
