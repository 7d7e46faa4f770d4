//! A terminal shows a live count of cases, and is left with the same lines as a pipe.

use crate::pty::Pty;
use crate::stress::stages::STAGES;
use crate::support::{AMPLE_SECONDS, call_for, own_path, stress, trials};
use crate::tester::{Tester, hide_paths};
use std::io::Read;
use std::process::Command;

trials! {
    the_live_count_shows_each_case_and_leaves_no_trace,
}

fn the_live_count_shows_each_case_and_leaves_no_trace() {
    // This passes the first stage, and fails in the second.
    let solution = ["mistake", "sums in 32 bits"];
    let written = stress_on_a_terminal(&solution);
    let count = (STAGES[0].cases)().len();
    for done in 0..count {
        assert!(
            written.contains(&format!("\rtiny values: {done} of {count} done ")),
            "{written:?}"
        );
    }

    let piped = stress(&solution).stdout;
    assert!(!piped.contains('\r'), "{piped:?}");
    let screen: Vec<String> = written.lines().map(overwrite).collect();
    assert_eq!(hide_paths(&screen.join("\n")), hide_paths(&piped));
}

fn stress_on_a_terminal(solution: &[&str]) -> String {
    let Pty { mut user, terminal } = Pty::open();
    let mut command = Command::new(own_path());
    command.args(call_for(AMPLE_SECONDS, solution));
    let mut tester = Tester::start_with_output(&mut command, terminal.into());
    drop(command); // It holds the terminal open.

    let mut written = Vec::new();
    // Linux ends a terminal's output with an error.
    let _ = user.read_to_end(&mut written);
    assert_eq!(tester.process.wait().unwrap().code(), Some(1));
    String::from_utf8(written).unwrap()
}

/// What a terminal shows of an ASCII `line`: after each CR, it writes over the start.
fn overwrite(line: &str) -> String {
    let mut shown = String::new();
    for part in line.split('\r') {
        shown.replace_range(..part.len().min(shown.len()), part);
    }
    shown.trim_end().to_string()
}
