//! Times a run, leaving out any pause of the tester, such as the one from Ctrl-Z to `fg`.

use std::time::{Duration, Instant};

/// A longer gap between readings is a pause. The runner reads far more often.
pub const LONGEST_GAP: Duration = Duration::from_millis(200);

pub struct Stopwatch {
    last_reading: Instant,
    time: Duration,
    was_paused: bool,
}

impl Stopwatch {
    pub fn start() -> Self {
        Self { last_reading: Instant::now(), time: Duration::ZERO, was_paused: false }
    }

    /// The time since the start, less the pauses.
    pub fn read(&mut self) -> Duration {
        let now = Instant::now();
        let gap = now - self.last_reading;
        self.last_reading = now;
        if gap > LONGEST_GAP {
            self.was_paused = true;
        } else {
            self.time += gap;
        }
        self.time
    }

    pub fn was_paused(&self) -> bool {
        self.was_paused
    }
}
