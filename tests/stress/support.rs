//! Short ways to write a test, to call the tester, and to check an answer.

use crate::stress::arguments::{self, Request};
use crate::stress::case::Case;
use crate::stress::runner::{Run, Runner};
use crate::stress::stages::STAGES;
use crate::tester::{Outcome, Tester};
use std::env;
use std::path::Path;
use std::process::Command;
use std::sync::LazyLock;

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

pub fn call(arguments: &[&str]) -> Outcome {
    Tester::start(Command::new(own_path()).args(arguments)).outcome()
}

/// A time limit that only a hang can reach.
pub const AMPLE_SECONDS: &str = "120";

/// Tests one of the [`crate::solutions`], given with its arguments.
pub fn stress(solution: &[&str]) -> Outcome {
    stress_within(AMPLE_SECONDS, solution)
}

pub fn stress_within(seconds: &str, solution: &[&str]) -> Outcome {
    call(&call_for(seconds, solution))
}

/// The arguments that make the tester run this `solution`, with a limit of `seconds`.
pub fn call_for<'a>(seconds: &'a str, solution: &[&'a str]) -> Vec<&'a str> {
    static OWN_PATH: LazyLock<String> = LazyLock::new(own_path);
    [&["--time-limit", seconds, &OWN_PATH, AS_SOLUTION], solution].concat()
}

pub const SAMPLE: &str = "examples/sample-3.in";
pub const SAMPLE_ANSWER: u64 = 25;

/// One run on the third official sample, where a whole stress test would add nothing but time.
pub fn run_on_sample(solution: &[&str]) -> Run {
    run_on(SAMPLE.as_ref(), AMPLE_SECONDS, solution)
}

pub fn run_on(input: &Path, seconds: &str, solution: &[&str]) -> Run {
    runner(seconds, solution).run(input).unwrap()
}

/// What the tester would run this `solution` with.
pub fn runner(seconds: &str, solution: &[&str]) -> Runner {
    parse_call(&call_for(seconds, solution))
}

pub fn parse_call(words: &[&str]) -> Runner {
    match arguments::parse(words.iter().map(Into::into)) {
        Ok(Request::Test(runner)) => runner,
        _ => panic!("{words:?} tests nothing"),
    }
}

pub fn all_cases() -> Vec<Case> {
    STAGES.iter().flat_map(|stage| (stage.cases)()).collect()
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

/// The damage with no shuriken.
pub fn base_damage(case: &Case) -> u64 {
    crate::textbook::least_damage(&case.monsters, 0)
}

/// Above 2^53, a 64-bit float holds no odd number.
pub fn is_beyond_a_float(sum: u64) -> bool {
    sum > 1 << 53 && sum % 2 == 1
}

/// The failure of a solution that exits with this `status`.
pub fn exit_with(status: u8) -> String {
    let noun = if cfg!(windows) { "code" } else { "status" };
    format!("runtime error (exit {noun}: {status})")
}
