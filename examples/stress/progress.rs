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

/// The last line of a test in which every case agreed. `times` has an entry for each case.
pub fn summary(times: &[Duration]) -> String {
    let count = times.len();
    let slowest = times.iter().map(Duration::as_secs_f64).fold(0.0, f64::max);
    format!("All {count} cases agree. Slowest run: {slowest:.2} s (the problem allows 2 s).")
}
