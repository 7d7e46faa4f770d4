//! Lets cases that mostly sleep do so together.

use std::thread;

/// Runs `check` on all the `cases` at once, and fails if it fails on any.
pub fn check_together<T: Send>(cases: impl IntoIterator<Item = T>, check: impl Fn(T) + Sync) {
    thread::scope(|scope| {
        for case in cases {
            scope.spawn(|| check(case));
        }
    });
}
