//! Times whole processes, interleaved, so that a noisy machine slows them alike.

use std::fs::File;
use std::io;
use std::path::Path;
use std::process::{Command, Stdio};
use std::time::Instant;
use wait4::Wait4;

const ROUNDS: usize = 51;

pub struct Cost {
    pub millis: f64,
    pub peak_mib: f64,
}

/// The median time and highest peak memory of each `(program, file on its stdin)`.
pub fn interleaved<const K: usize>(jobs: [(&Path, &Path); K]) -> io::Result<[Cost; K]> {
    let mut costs = [const { Vec::new() }; K];
    for round in 0..ROUNDS {
        // A different job opens each round.
        for job in (round..round + K).map(|turn| turn % K) {
            let (program, input) = jobs[job];
            costs[job].push(once(program, input)?);
        }
    }
    Ok(costs.map(|mut runs| {
        runs.sort_by(|a, b| a.millis.total_cmp(&b.millis));
        let peak_mib = runs.iter().map(|run| run.peak_mib).fold(0.0, f64::max);
        Cost { millis: runs[ROUNDS / 2].millis, peak_mib }
    }))
}

/// On Linux a child's peak is at least its parent's, so the caller must stay small.
fn once(program: &Path, input: &Path) -> io::Result<Cost> {
    let mut command = Command::new(program);
    command.stdin(File::open(input)?).stdout(Stdio::null());
    let start = Instant::now();
    let usage = command.spawn()?.wait4()?;
    let millis = start.elapsed().as_secs_f64() * 1000.0;
    if !usage.status.success() {
        return Err(io::Error::other(format!("{}: {}", program.display(), usage.status)));
    }
    Ok(Cost { millis, peak_mib: usage.rusage.maxrss as f64 / f64::from(1 << 20) })
}
