//! Runs a solution on one input, within limits of time and output.

use super::capture::Capture;
use super::family::Family;
use super::program::quote;
use super::stopwatch::Stopwatch;
use std::ffi::OsString;
use std::fs::File;
use std::io::{self, ErrorKind};
use std::path::Path;
use std::process::{Command, ExitStatus, Stdio};
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::Duration;

/// How often the limits are checked. An exit is noticed at once.
const TICK: Duration = Duration::from_millis(20);
/// The most times that one case is run, since a machine might stall in every run.
const MAX_ATTEMPTS: usize = 5;

const HOW_TO_CALL: &str =
    "The program and its arguments are separate words, as in `python3 mine.py` or `./a.out`.";

static INTERRUPTED: AtomicBool = AtomicBool::new(false);

/// Ctrl-C does not reach a solution in a process group of its own. From now on it makes
/// [`Runner::run`] stop the solution, and fail with [`ErrorKind::Interrupted`].
pub fn catch_interrupts() -> io::Result<()> {
    ctrlc::set_handler(|| INTERRUPTED.store(true, Ordering::Relaxed)).map_err(io::Error::other)
}

pub struct Runner {
    pub command: OsString,
    pub arguments: Vec<OsString>,
    pub time_limit: Duration,
}

pub struct Run {
    pub ending: Ending,
    pub time: Duration,
    /// The tester was paused. The solution was not, so it may have taken longer than `time`.
    was_paused: bool,
    pub output: Vec<u8>,
    pub errors: Vec<u8>,
}

pub enum Ending {
    Exited(ExitStatus),
    TooMuchOutput,
    OutOfTime(Duration),
}

impl Run {
    pub fn exited_cleanly(&self) -> bool {
        matches!(self.ending, Ending::Exited(status) if status.success())
    }
}

impl Runner {
    /// A run that exits cleanly across a pause is repeated, to learn its true time.
    pub fn run(&self, input: &Path) -> io::Result<Run> {
        let mut attempts = 0;
        loop {
            let run = self.attempt(input)?;
            attempts += 1;
            let is_in_doubt = run.was_paused && run.exited_cleanly();
            if !is_in_doubt || attempts == MAX_ATTEMPTS {
                return Ok(run);
            }
        }
    }

    fn attempt(&self, input: &Path) -> io::Result<Run> {
        let mut family = self.spawn(input)?;
        let mut stopwatch = Stopwatch::start();
        let stdout = family.parent().stdout.take().expect("it is piped");
        let stderr = family.parent().stderr.take().expect("it is piped");
        let output = Capture::start(stdout)?;
        let errors = Capture::start(stderr)?;

        let ending = loop {
            // A run is over once it has exited and all that it wrote has been read.
            let exited = family.wait(TICK)?;
            let over = exited.filter(|_| output.closes_within(TICK) && errors.closes_within(TICK));
            if INTERRUPTED.load(Ordering::Relaxed) {
                return Err(ErrorKind::Interrupted.into());
            }
            if output.has_overflowed() {
                break Ending::TooMuchOutput;
            }
            if stopwatch.read() > self.time_limit {
                break Ending::OutOfTime(self.time_limit);
            }
            if let Some(status) = over {
                break Ending::Exited(status);
            }
        };
        Ok(Run {
            ending,
            time: stopwatch.read(),
            was_paused: stopwatch.was_paused(),
            output: output.bytes(),
            errors: errors.bytes(),
        })
    }

    fn spawn(&self, input: &Path) -> io::Result<Family> {
        let mut command = Command::new(&self.command);
        command.args(&self.arguments);
        command.stdin(File::open(input)?).stdout(Stdio::piped()).stderr(Stdio::piped());
        Family::spawn(command).map_err(|error| {
            let command = quote::argument(&self.command);
            io::Error::other(format!("cannot start {command}: {error}\n{HOW_TO_CALL}"))
        })
    }
}
