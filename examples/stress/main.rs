//! Tests a contestant's solution on seeded cases, and reports the first that it fails.

pub mod arguments;
mod battle;
pub mod capture;
#[path = "../generate/case.rs"]
pub mod case;
mod excerpt;
mod family;
#[path = "../../src/main.rs"]
#[expect(dead_code, reason = "only the solution and the quoting are needed")]
mod program;
pub mod progress;
mod report;
pub mod runner;
#[path = "../generate/shapes.rs"]
mod shapes;
pub mod stages;
pub mod stopwatch;
pub mod verdict;

use arguments::{HELP, Request, USAGE};
use battle::battle;
use program::solution;
use progress::{show_live, summary};
use report::report;
use runner::Runner;
use stages::STAGES;
use std::io::{self, ErrorKind, Write};
use std::process::ExitCode;
use std::{env, fs};

const SOLUTION_FAILED: u8 = 1;
const CANNOT_TEST: u8 = 2;
/// What a shell reports after Ctrl-C.
const INTERRUPTED: u8 = 130;

pub fn main() -> ExitCode {
    match run() {
        Ok(status) => status,
        Err(error) if error.kind() == ErrorKind::Interrupted => INTERRUPTED.into(),
        Err(error) => {
            let _ = writeln!(io::stderr(), "error: {error}");
            CANNOT_TEST.into()
        }
    }
}

fn run() -> io::Result<ExitCode> {
    match arguments::parse(env::args_os().skip(1)) {
        Ok(Request::Test(runner)) => stress(&runner),
        Ok(Request::Help) => {
            writeln!(io::stdout(), "{USAGE}\n\n{HELP}")?;
            Ok(ExitCode::SUCCESS)
        }
        Err(cause) => Err(io::Error::other(format!("{cause}\n{USAGE}"))),
    }
}

fn stress(runner: &Runner) -> io::Result<ExitCode> {
    runner::catch_interrupts()?;
    // A file, unlike a pipe, does not mind a solution that never reads it.
    let input = tempfile::Builder::new().prefix("ninja-").suffix(".in").tempfile()?;
    let input = input.into_temp_path();
    let mut out = io::stdout();
    let mut times = Vec::new();

    for stage in STAGES {
        let cases = (stage.cases)();
        for (done, case) in cases.iter().enumerate() {
            fs::write(&input, case.to_string())?;
            show_live(&format!("{}: {done} of {} done", stage.name, cases.len()))?;
            let run = runner.run(&input);
            show_live("")?; // before an error, too
            let run = run?;

            let answer = solution::solve(&battle(case)).damage;
            if let Err(failure) = verdict::judge(&run, answer) {
                let path = input.keep()?;
                writeln!(out, "{}", report(times.len() + 1, &failure, case, &path, &run))?;
                return Ok(SOLUTION_FAILED.into());
            }
            times.push(run.time);
        }
        writeln!(out, "{}: {} cases agree", stage.name, cases.len())?;
    }
    writeln!(out, "{}", summary(&times))?;
    Ok(ExitCode::SUCCESS)
}
