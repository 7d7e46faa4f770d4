//! Keeps a stall of the machine from passing for the silence that ends an input.

use std::time::{Duration, Instant};

pub const SILENCE: Duration = Duration::from_millis(250);

/// The result of the first `attempt` that is over too soon for silence to have ended its input.
pub fn unstalled<T>(attempt: impl Fn() -> T) -> T {
    for _ in 0..100 {
        let start = Instant::now();
        let result = attempt();
        if start.elapsed() < SILENCE {
            return result;
        }
    }
    panic!("every attempt waited for silence");
}
