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
use std::thread;
use std::time::Duration;

/// The sleep between checks on a run. It is short, since an exit is noticed only at the next check.
const TICK: Duration = Duration::from_millis(1);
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

fn fail_if_interrupted() -> io::Result<()> {
    if INTERRUPTED.load(Ordering::Relaxed) { Err(ErrorKind::Interrupted.into()) } else { Ok(()) }
}

pub struct Runner {
    pub command: OsString,
    pub arguments: Vec<OsString>,
    pub time_limit: Duration,
    /// How long the pipes may stay open after the solution exits, so that a filter can pass its
    /// output on, as in `bash -c './a.out > >(cat)'`.
    pub grace: Duration,
}

pub struct Run {
    pub ending: Ending,
    /// Up to the solution's own exit, whatever its children do afterwards.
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
    /// The solution exited cleanly, but a child that left the [`Family`] still holds a pipe.
    OutputKeptOpen,
}

impl Run {
    pub fn exited_cleanly(&self) -> bool {
        matches!(self.ending, Ending::Exited(status) if status.success())
    }
}

impl Runner {
    /// If the tester was paused during a clean run, the run is repeated to learn its true time.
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

        let (ending, time) = loop {
            thread::sleep(TICK);
            let exited = family.parent().try_wait().map_err(cannot_wait)?;
            let time = stopwatch.read();
            fail_if_interrupted()?;
            if time > self.time_limit {
                break (Ending::OutOfTime(self.time_limit), time);
            } else if let Some(status) = exited {
                break (self.drain(family, status, [&output, &errors])?, time);
            } else if output.has_overflowed() {
                break (Ending::TooMuchOutput, time);
            }
        };
        let was_paused = stopwatch.was_paused();
        Ok(Run { ending, time, was_paused, output: output.bytes(), errors: errors.bytes() })
    }

    /// After the solution's exit, waits for its pipes to close, and returns how the run ended.
    fn drain(&self, family: Family, exit: ExitStatus, pipes: [&Capture; 2]) -> io::Result<Ending> {
        // Let a filter finish, then kill whoever is left.
        wait_until_closed(pipes, self.grace)?;
        family.kill();
        // A runtime error is the verdict even if a child holds a pipe open, or floods it.
        if !exit.success() {
            return Ok(Ending::Exited(exit));
        }

        // A child that left the family survives the kill, and gets a fresh time limit to close the
        // pipes. The wait is at least `grace`, since even killed children need a moment.
        let both_closed = wait_until_closed(pipes, self.time_limit.max(self.grace))?;

        let [output, _] = pipes;
        if output.has_overflowed() {
            return Ok(Ending::TooMuchOutput);
        }
        Ok(if both_closed { Ending::Exited(exit) } else { Ending::OutputKeptOpen })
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

/// A launcher can start us with SIGCHLD ignored, and Unix then discards every child's exit status.
fn cannot_wait(error: io::Error) -> io::Error {
    let hint = "If the tester was started with SIGCHLD ignored, start it another way.";
    io::Error::other(format!("cannot wait for the solution: {error}\n{hint}"))
}

/// Whether both `pipes` close, and are read to their end, within `limit`.
fn wait_until_closed(pipes: [&Capture; 2], limit: Duration) -> io::Result<bool> {
    let mut stopwatch = Stopwatch::start();
    while !pipes.iter().all(|pipe| pipe.has_closed()) {
        thread::sleep(TICK);
        fail_if_interrupted()?;
        if stopwatch.read() > limit {
            return Ok(false);
        }
    }
    Ok(true)
}
