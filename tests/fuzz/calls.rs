//! The cargo-fuzz target for GL calls. libfuzzer-sys aborts on any panic, even one that the library would catch.
//!
//! This process generates code for every shader. A twin, which interprets them, must draw the same.

#![no_main]

#[path = "../rendering/program/mod.rs"]
mod program;

use std::io::{Read, Write};
use std::os::unix::net::UnixStream;
use std::sync::OnceLock;

static TWIN: OnceLock<UnixStream> = OnceLock::new();

/// The library reads its settings once, so the twin is a process of its own.
fn start_twin() {
    let (ours, theirs) = UnixStream::pair().unwrap();
    // SAFETY: there are no other threads yet.
    unsafe {
        let is_twin = libc::fork() == 0;
        std::env::set_var("RELICGL_JIT", if is_twin { "0" } else { "eager" });
        if is_twin {
            drop(ours);
            _ = serve(theirs);
            libc::_exit(0);
        }
    }
    TWIN.set(ours).unwrap();
}

/// Until the fuzzer ends.
fn serve(mut fuzzer: UnixStream) -> std::io::Result<()> {
    loop {
        let mut len = [0; size_of::<usize>()];
        fuzzer.read_exact(&mut len)?;
        let mut bytes = vec![0; usize::from_ne_bytes(len)];
        fuzzer.read_exact(&mut bytes)?;
        fuzzer.write_all(&program::run(&bytes).unwrap_or(0).to_ne_bytes())?;
    }
}

fn interpreted(bytes: &[u8]) -> u64 {
    let (mut twin, mut hash) = (TWIN.get().unwrap(), [0; 8]);
    twin.write_all(&[&bytes.len().to_ne_bytes(), bytes].concat()).unwrap();
    twin.read_exact(&mut hash).expect("the twin has crashed");
    u64::from_ne_bytes(hash)
}

libfuzzer_sys::fuzz_target!(init: start_twin(), |bytes: &[u8]| {
    if let Some(generated) = program::run(bytes) {
        assert_eq!(generated, interpreted(bytes), "the executors differ");
    }
});
