//! Tells how far the test has come.

use std::io::{self, IsTerminal, Write};
use std::time::Duration;

/// Wider than any live line, so that each covers the last.
const LIVE_WIDTH: usize = 40;

/// On a terminal, shows `line` until the next call. An empty one leaves no trace.
pub fn show_live(line: &str) -> io::Result<()> {
    let mut out = io::stdout();
    if out.is_terminal() {
        write!(out, "\r{line:LIVE_WIDTH$}\r")?;
    }
    out.flush()
}

/// The cases that have agreed so far.
#[derive(Default)]
pub struct Tally {
    pub count: usize,
    slowest: Duration,
}

impl Tally {
    pub fn add(&mut self, time: Duration) {
        self.count += 1;
        self.slowest = self.slowest.max(time);
    }

    pub fn summary(&self) -> String {
        let (count, seconds) = (self.count, self.slowest.as_secs_f64());
        format!("All {count} cases agree. Slowest run: {seconds:.2} s (the problem allows 2 s).")
    }
}
