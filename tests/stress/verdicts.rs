//! Right solutions pass, and each wrong one fails in its own way.

use crate::mistakes;
use crate::stress::stages::STAGES;
use crate::stress::verdict::judge;
use crate::support::{SAMPLE_ANSWER, exit_with, right_answer, run_on_sample, stress, trials};

trials! {
    a_right_solution_passes_every_stage,
    white_space_around_the_answer_is_ignored,
    anything_but_the_answer_alone_is_wrong,
    mistakes_in_the_rules_are_caught_on_tiny_cases,
    overflow_of_32_bits_is_caught_on_short_cases,
    a_sum_in_floats_is_a_wrong_answer,
    right_shortcuts_hide_no_mistake,
    a_slip_in_a_shortcut_is_caught,
    too_little_room_for_the_savings_is_caught,
    a_silent_failure_is_a_runtime_error,
    the_right_answer_does_not_excuse_a_runtime_error,
}

fn a_right_solution_passes_every_stage() {
    let outcome = stress(&["right"]);
    assert_eq!((outcome.status, &*outcome.stderr), (Some(0), ""), "{}", outcome.stdout);
    assert_eq!(outcome.saved_input, None);

    let mut lines = outcome.stdout.lines();
    let mut total = 0;
    for stage in STAGES {
        let count = (stage.cases)().len();
        assert_eq!(lines.next().unwrap(), format!("{}: {count} cases agree", stage.name));
        total += count;
    }
    let summary = lines.next().unwrap();
    assert!(summary.starts_with(&format!("All {total} cases agree. ")), "{summary}");
    assert_eq!(lines.next(), None);
}

fn white_space_around_the_answer_is_ignored() {
    for pattern in ["{}", "{} ", "{} \n", "{}\r\n", "\n\t {}\n\n"] {
        let verdict = judge(&run_on_sample(&["prints", pattern]), SAMPLE_ANSWER);
        assert_eq!(verdict, Ok(()), "{pattern:?}");
    }
}

fn anything_but_the_answer_alone_is_wrong() {
    for pattern in
        ["", "\n", "2 5", "{}0", "{}.0", "0{}", "-{}", "{}\n{}", "debug\n{}", "\u{FEFF}{}"]
    {
        let verdict = judge(&run_on_sample(&["prints", pattern]), SAMPLE_ANSWER);
        assert_eq!(verdict, Err("wrong answer".into()), "{pattern:?}");
    }
}

/// Checks the verdict and the saved case, and returns that case's N.
#[track_caller]
fn size_that_catches(mistake: &str) -> usize {
    let outcome = stress(&["mistake", mistake]);
    assert_eq!(outcome.failure(), "wrong answer", "{mistake}");
    let case = outcome.failed_case();
    let (wrong, right) = (mistakes::answer(mistake, case.clone()), right_answer(&case));
    assert_ne!(wrong, right as i64, "{mistake}");
    let answers = format!("\nYour output:  `{wrong}`\nRight answer: {right}\n");
    assert!(outcome.report().contains(&answers), "{}", outcome.report());
    case.monsters.len()
}

fn mistakes_in_the_rules_are_caught_on_tiny_cases() {
    for mistake in [
        "ignores flight",
        "never saves 2a",
        "saves 2a at a flyer with b = 1",
        "saves nothing at a flyer with b = 1",
        "saves a with the killing throw",
        "finishes one monster before the next",
        "loses one of two equal savings",
    ] {
        assert!(size_that_catches(mistake) <= 3, "{mistake}");
    }
}

fn overflow_of_32_bits_is_caught_on_short_cases() {
    assert!(size_that_catches("sums in 32 bits") <= 2);
    assert!(size_that_catches("reads M in 32 bits") <= 2);
}

fn a_sum_in_floats_is_a_wrong_answer() {
    assert_eq!(size_that_catches("sums in 64-bit floats"), 300_000);
    assert_eq!(size_that_catches("sums the saving in 64-bit floats"), 300_000);
}

fn right_shortcuts_hide_no_mistake() {
    for (mistake, failure, n) in [
        ("searches up to 300,000", "wrong answer", 2),
        ("searches below twice the largest a", "wrong answer", 2),
        ("expects at least one saving", &exit_with(101), 2),
        ("loses the top bit of M", "wrong answer", 300_000),
    ] {
        let outcome = stress(&["shortcuts, then mistake", mistake]);
        assert_eq!(outcome.failure(), failure, "{mistake}");
        assert_eq!(outcome.failed_case().monsters.len(), n, "{mistake}");
    }
}

fn a_slip_in_a_shortcut_is_caught() {
    assert_eq!(size_that_catches("for N = 1, keeps b - 1 - M in 32 bits"), 1);
    assert_eq!(size_that_catches("for M = 0, sums in 64-bit floats"), 300_000);
}

fn too_little_room_for_the_savings_is_caught() {
    assert_eq!(size_that_catches("packs an index into 19 bits"), 300_000);
    let outcome = stress(&["mistake", "has room for 300,000 different savings"]);
    assert_eq!(outcome.failure(), exit_with(101));
    assert_eq!(outcome.failed_case().monsters.len(), 300_000);
}

fn a_silent_failure_is_a_runtime_error() {
    assert_eq!(stress(&["false"]).failure(), exit_with(1));
}

fn the_right_answer_does_not_excuse_a_runtime_error() {
    assert_eq!(stress(&["right, then exits with", "1"]).failure(), exit_with(1));
    assert_eq!(stress(&["right, then exits with", "2"]).failure(), exit_with(2));
    let aborted = stress(&["right, then aborts"]);
    let status = if cfg!(windows) { "exit code: " } else { "signal: 6 (SIGABRT)" };
    assert!(
        aborted.failure().starts_with(&format!("runtime error ({status}")),
        "{}",
        aborted.stdout
    );
}
