//! Reads any bytes as a program, for the fuzzer and for its seeded run. It must run, or give a proper error.

use relicgl_assembly::compile;
use relicgl_random_shaders::grammar::ASSEMBLY;

use crate::machine::{Machine, OPTIONS, STAGES};
use crate::memory::watch;

/// The first bytes choose the stage and the damage, and the rest derive the program. Returns whether it loaded.
pub fn run(bytes: &[u8]) -> bool {
    let Some((&[mode, place, byte], rest)) = bytes.split_first_chunk() else { return false };
    let which = usize::from(mode % 2);
    let (edits, choices) = rest.split_at(rest.len().min(5 * usize::from(mode / 2 % 4)));
    let mut text = ASSEMBLY.shader(["vertex", "fragment"][which], &mut choices.iter().copied());
    edits.as_chunks().0.iter().for_each(|&edit| ASSEMBLY.edit(&mut text, edit));
    let mut text = text.into_bytes();
    let place = usize::from(place) * text.len() / 256;
    match mode >> 5 {
        6 => text[place] = byte,
        7 => text.truncate(place),
        _ => {}
    }

    let outcome = watch(|| compile(STAGES[which], &text, &OPTIONS)).0.map(|program| Machine::default().run(&program));
    if let Err(error) = &outcome {
        let is_printable = error.message.bytes().all(|byte| matches!(byte, b' '..=b'~'));
        assert!(is_printable && error.message.contains("): error: "), "{error}");
        assert!(error.position <= text.len(), "{error}");
        assert!(!error.source_line(&text).contains(char::is_control), "{error}");
    }
    outcome.is_ok()
}
