//! Whether a run is right, and if not, in which way it failed.

use super::capture::KEPT_MIB;
use super::runner::{Ending, Run};

/// Passes a `run` that exits cleanly with `answer` as its only word, or else names its failure.
pub fn judge(run: &Run, answer: u64) -> Result<(), String> {
    match run.ending {
        Ending::OutOfTime(limit) => Err(format!("out of time ({} s)", limit.as_secs_f64())),
        Ending::TooMuchOutput => Err(format!("wrong answer (over {KEPT_MIB} MiB of output)")),
        Ending::OutputKeptOpen => {
            Err("exited, but a child process kept the output open (stdout or stderr)".to_string())
        }
        Ending::Exited(status) if !status.success() => Err(format!("runtime error ({status})")),
        Ending::Exited(_) if run.output.trim_ascii() == answer.to_string().as_bytes() => Ok(()),
        Ending::Exited(_) => Err("wrong answer".to_string()),
    }
}
