//! Keeps a stall of the machine from passing for the silence that ends an input.

use std::fmt::Debug;
use std::time::{Duration, Instant};

pub const SILENCE: Duration = Duration::from_millis(250);

/// Only a few attempts may be slow, so that a program that sometimes waits for silence fails.
const ATTEMPTS: usize = 30;
const STALLS_ALLOWED: usize = 3;

/// Repeats `attempt`, and drops each run that lasts as long as the silence. The rest must agree,
/// and their result is returned.
pub fn unstalled<T: Debug + PartialEq>(attempt: impl Fn() -> T) -> T {
    let mut results = Vec::new();
    for _ in 0..ATTEMPTS {
        let start = Instant::now();
        let result = attempt();
        if start.elapsed() < SILENCE {
            results.push(result);
        }
    }
    let stalls = ATTEMPTS - results.len();
    assert!(stalls <= STALLS_ALLOWED, "{stalls} of {ATTEMPTS} attempts waited for silence");
    results.dedup();
    assert_eq!(results.len(), 1, "{results:?}");
    results.remove(0)
}
