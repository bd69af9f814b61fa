//! No program makes the library panic or stray outside its memory: a seeded run of the fuzzer's programs.

use std::collections::BTreeMap;
use std::sync::Mutex;
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

use fastrand::Rng;

use crate::program;
use crate::support::{Choose, on_every_level};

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
fn seeded_programs_cause_no_panic() {
    let reports = on_every_level(&[2], || {
        std::panic::set_hook(Box::new(|panic| {
            let place = panic.location().map(ToString::to_string).unwrap_or_default();
            eprintln!("{panic}");
            PANICS.lock().unwrap().entry(place).or_insert_with(|| format!("seed {}: {panic}\n", SEED.load(Relaxed)));
        }));
        for seed in seeds() {
            SEED.store(seed, Relaxed);
            eprintln!("seed {seed}");
            program::run(&Rng::with_seed(seed).bytes(PROGRAM_BYTES));
        }
        PANICS.lock().unwrap().values().cloned().collect()
    });
    assert!(reports.iter().all(String::is_empty), "{}", reports.join("\n"));
}
