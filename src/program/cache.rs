//! The programs that fixed function was last lowered to.

use std::sync::Arc;

/// More than a frame of most programs uses, and few enough to search one by one.
const CAPACITY: usize = 32;

/// Those that are used often come first.
pub struct ProgramCache<Key, Program>(Vec<(Key, Arc<Program>)>);

impl<Key, Program> Default for ProgramCache<Key, Program> {
    fn default() -> Self {
        Self(Vec::new())
    }
}

impl<Key: PartialEq, Program> ProgramCache<Key, Program> {
    pub fn get(&mut self, key: Key, lower: impl FnOnce(&Key) -> Program) -> Arc<Program> {
        let index = self.0.iter().position(|(known, _)| *known == key).unwrap_or_else(|| {
            let program = Arc::new(lower(&key));
            self.0.truncate(CAPACITY - 1);
            self.0.push((key, program));
            self.0.len() - 1
        });
        // Moving an entry halfway brings the common ones to the front without shifting all the others.
        self.0.swap(index, index / 2);
        Arc::clone(&self.0[index / 2].1)
    }
}
