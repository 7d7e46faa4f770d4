//! Keeps a stall of the machine from passing for the silence that ends an input.

use std::fmt::Debug;
use std::time::{Duration, Instant};

pub const SILENCE: Duration = Duration::from_millis(250);

/// Many attempts and few stalls, so that a reader that is late only now and then still fails.
const ATTEMPTS: usize = 30;
const STALLS_ALLOWED: usize = 3;

/// The one result of every `attempt` that is over too soon for silence to have ended its input.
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
