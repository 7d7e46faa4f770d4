//! Tests a contestant's solution on seeded cases, and reports the first that it fails.

pub mod arguments;
mod battle;
mod capture;
#[path = "../generate/case.rs"]
pub mod case;
mod excerpt;
mod family;
#[path = "../../src/main.rs"]
#[expect(dead_code, reason = "only the solution and the quoting are needed")]
mod program;
mod report;
pub mod runner;
#[path = "../generate/shapes.rs"]
#[expect(dead_code, reason = "the shapes' names are not needed")]
mod shapes;
pub mod stages;
pub mod verdict;

use arguments::{HELP, Request, USAGE};
use battle::battle;
use program::solution;
use report::report;
use runner::Runner;
use stages::STAGES;
use std::io::{self, ErrorKind, Write};
use std::process::ExitCode;
use std::time::Duration;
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
    let mut agreed = 0;
    let mut slowest = Duration::ZERO;

    for stage in STAGES {
        let cases = (stage.cases)();
        for case in &cases {
            fs::write(&input, case.to_string())?;
            let run = runner.run(&input)?;
            let answer = solution::solve(&battle(case)).damage;

            if let Err(failure) = verdict::judge(&run, answer) {
                writeln!(out, "{}", report(agreed + 1, &failure, case, &input.keep()?, &run))?;
                return Ok(SOLUTION_FAILED.into());
            }
            agreed += 1;
            slowest = slowest.max(run.time);
        }
        writeln!(out, "{}: {} cases agree", stage.name, cases.len())?;
    }
    let seconds = slowest.as_secs_f64();
    writeln!(
        out,
        "All {agreed} cases agree. Slowest run: {seconds:.2} s (the problem allows 2 s)."
    )?;
    Ok(ExitCode::SUCCESS)
}
