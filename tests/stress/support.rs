//! Starts the tester and the solutions, and reads what they leave.

use crate::stress::case::Case;
use crate::stress::runner::{Run, Runner};
use std::path::Path;
use std::process::Command;
use std::time::Duration;
use std::{env, fs};

/// The first argument that makes this executable a solution.
pub const AS_SOLUTION: &str = "as-solution";
/// The environment variable that makes it the tester.
pub const AS_TESTER: &str = "NINJA_AS_TESTER";

/// Makes a test of each function, as `#[test]` would.
macro_rules! trials {
    ($($(#[$condition:meta])? $test:ident,)*) => {
        pub fn tests() -> Vec<libtest_mimic::Trial> {
            vec![$($(#[$condition])? libtest_mimic::Trial::test(
                concat!(module_path!(), "::", stringify!($test)),
                || {
                    $test();
                    Ok(())
                },
            )),*]
        }
    };
}
pub(crate) use trials;

pub fn own_path() -> String {
    env::current_exe().unwrap().into_os_string().into_string().unwrap()
}

pub struct Outcome {
    pub status: Option<i32>,
    pub stdout: String,
    pub stderr: String,
    /// The text of the input file that the tester left, if it left one.
    pub saved: Option<String>,
}

impl Outcome {
    /// Asserts that the solution failed, and returns how.
    #[track_caller]
    pub fn failure(&self) -> &str {
        assert_eq!((self.status, &*self.stderr), (Some(1), ""), "{}", self.stdout);
        self.report().lines().next().unwrap().split_once(": ").unwrap().1
    }

    /// What follows the lines of progress.
    pub fn report(&self) -> &str {
        &self.stdout[self.stdout.find("Case ").expect("a report")..]
    }

    pub fn failed_case(&self) -> Case {
        parse(self.saved.as_ref().expect("a saved input"))
    }
}

/// The failure of a solution that exits with this `status`.
pub fn exit_with(status: u8) -> String {
    let noun = if cfg!(windows) { "code" } else { "status" };
    format!("runtime error (exit {noun}: {status})")
}

/// Runs the tester, or a `command` that starts it, in an empty folder far from any build.
pub fn outcome_of(command: &mut Command) -> Outcome {
    let folder = tempfile::tempdir().unwrap();
    command.env(AS_TESTER, "").current_dir(&folder);
    for variable in ["TMPDIR", "TMP", "CARGO_TARGET_DIR"] {
        command.env(variable, folder.path());
    }
    let output = command.output().unwrap();
    let stdout = String::from_utf8(output.stdout).unwrap();
    let saved = fs::read_dir(&folder).unwrap().next().map(|file| {
        let path = file.unwrap().path();
        assert!(stdout.contains(path.to_str().unwrap()), "{path:?} is left, but not named");
        fs::read_to_string(path).unwrap()
    });
    let stderr = String::from_utf8(output.stderr).unwrap();
    Outcome { status: output.status.code(), stdout, stderr, saved }
}

pub fn call(arguments: &[&str]) -> Outcome {
    outcome_of(Command::new(own_path()).args(arguments))
}

/// A time limit that only a hang can reach.
pub const AMPLE_SECONDS: &str = "120";

/// Tests one of the [`crate::solutions`], given with its arguments.
pub fn stress(solution: &[&str]) -> Outcome {
    stress_within(AMPLE_SECONDS, solution)
}

pub fn stress_within(seconds: &str, solution: &[&str]) -> Outcome {
    call(&[&["--time-limit", seconds, &own_path(), AS_SOLUTION], solution].concat())
}

pub const SAMPLE_ANSWER: u64 = 25;

/// One run on the third official sample, where a whole stress test would add nothing but time.
pub fn run_on_sample(solution: &[&str]) -> Run {
    let runner = Runner {
        command: own_path().into(),
        arguments: [AS_SOLUTION].iter().chain(solution).map(Into::into).collect(),
        time_limit: Duration::from_secs(AMPLE_SECONDS.parse().unwrap()),
    };
    runner.run(Path::new("examples/sample-3.in")).unwrap()
}

pub fn parse(input: &str) -> Case {
    let numbers: Vec<u64> = input.split_ascii_whitespace().map(|n| n.parse().unwrap()).collect();
    let monsters: Vec<_> =
        numbers[2..].chunks(3).map(|row| (row[0], row[1], row[2] as u8)).collect();
    assert_eq!(monsters.len() as u64, numbers[0]);
    Case { shurikens: numbers[1], monsters }
}

pub fn right_answer(case: &Case) -> u64 {
    crate::textbook::least_damage(&case.monsters, case.shurikens)
}
