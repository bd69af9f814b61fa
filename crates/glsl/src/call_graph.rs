//! Finds recursion, without using any.

/// A function that calls itself, directly or not. `callees` lists those that each function calls.
pub fn find_cycle(callees: &[Vec<usize>]) -> Option<usize> {
    let mut is_finished = vec![false; callees.len()];
    let mut is_on_path = vec![false; callees.len()];
    for root in 0..callees.len() {
        let mut path = vec![(root, callees[root].iter())];
        while let Some((caller, remaining)) = path.last_mut() {
            is_on_path[*caller] = true;
            match remaining.find(|&&callee| !is_finished[callee]) {
                Some(&callee) if is_on_path[callee] => return Some(callee),
                Some(&callee) => path.push((callee, callees[callee].iter())),
                None => {
                    is_finished[*caller] = true;
                    path.pop();
                }
            }
        }
    }
    None
}
