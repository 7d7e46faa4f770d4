//! Tests of the stress tester. So that nothing else need be built, this one executable plays three
//! parts: the tests start it as the tester, which starts it as a solution.

#[path = "../suite/support/pieces.rs"]
mod pieces;
#[cfg(unix)]
#[path = "../suite/support/pty.rs"]
mod pty;
#[path = "../../examples/stress/main.rs"]
mod stress;
#[path = "../../examples/textbook/main.rs"]
#[expect(dead_code, reason = "the tests call `least_damage`, not `main`")]
mod textbook;

mod mistakes;
mod savings;
mod solutions;
mod support;
mod tester;

mod calls;
mod capture;
mod cases;
mod output;
mod places;
mod reports;
mod shortcuts;
#[cfg(unix)]
mod signals;
#[cfg(unix)]
mod terminal;
mod times;
mod unruly;
mod verdicts;
mod wrappers;

use libtest_mimic::Arguments;
use std::env;
use std::process::ExitCode;
use support::{AS_SOLUTION, AS_TESTER};

fn main() -> ExitCode {
    if env::args_os().nth(1).is_some_and(|first| first == AS_SOLUTION) {
        let arguments: Vec<String> = env::args().skip(2).collect();
        return solutions::play(&arguments.iter().map(String::as_str).collect::<Vec<_>>());
    }
    if env::var_os(AS_TESTER).is_some() {
        return stress::main();
    }
    let groups = [
        calls::tests,
        capture::tests,
        cases::tests,
        output::tests,
        places::tests,
        reports::tests,
        shortcuts::tests,
        #[cfg(unix)]
        signals::tests,
        #[cfg(unix)]
        terminal::tests,
        times::tests,
        unruly::tests,
        verdicts::tests,
        wrappers::tests,
    ];
    let tests = groups.into_iter().flat_map(|tests| tests()).collect();
    let mut arguments = Arguments::from_args();
    // Many tests only wait for a time limit, so a thread for each core is too few.
    arguments.test_threads.get_or_insert(8);
    libtest_mimic::run(&arguments, tests).exit_code()
}
