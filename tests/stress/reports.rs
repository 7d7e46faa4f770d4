//! A report holds all that is needed to find the mistake, and fits a screen.

use crate::stress::stages::STAGES;
use crate::support::{exit_with, right_answer, stress, trials};
use crate::tester::Outcome;

trials! {
    the_first_case_is_shown_whole_with_its_plan,
    a_crash_at_full_size_is_shown_in_part,
    output_is_escaped_and_shortened,
    only_the_end_of_standard_error_is_shown_and_it_is_escaped,
    the_readme_shows_a_true_report_and_count,
}

/// The report's lines, with the saved file's path as `FILE`. They must fit a screen.
#[track_caller]
fn screen(outcome: &Outcome) -> Vec<String> {
    let lines = hide_path(outcome.report());
    assert!(lines.len() <= 24 && lines.iter().all(|line| line.chars().count() <= 80), "{lines:#?}");
    lines
}

fn hide_path(report: &str) -> Vec<String> {
    let hide = |line: &str| match line.split_once("(saved in ") {
        Some((start, _path)) => format!("{start}(saved in FILE):"),
        None => line.to_string(),
    };
    report.lines().map(hide).collect()
}

fn the_first_case_is_shown_whole_with_its_plan() {
    let outcome = stress(&["echoes", "no"]);
    // By the rules: with nothing thrown, this flyer strikes once, for 5.
    assert_eq!(outcome.saved_input.as_deref(), Some("1 0\n5 1 1\n"));
    let expected = [
        "Case 1: wrong answer",
        "The input (saved in FILE):",
        "  1 0",
        "  5 1 1",
        "Your output:  `no`",
        "Right answer: 5",
        "An optimal plan:",
        "  monster 1: throw 0, take 5",
    ];
    assert_eq!(screen(&outcome), expected);
}

fn a_crash_at_full_size_is_shown_in_part() {
    let outcome = stress(&["mistake", "has room for 200,000 monsters"]);
    assert_eq!(outcome.failure(), exit_with(101));
    let lines = screen(&outcome);
    assert_eq!(lines[1], "The input starts (saved in FILE):");
    for (shown, saved) in lines[2..8].iter().zip(outcome.saved_input.as_ref().unwrap().lines()) {
        assert_eq!(shown.trim_start(), saved);
    }
    assert_eq!(lines[9], format!("Right answer: {}", right_answer(&outcome.failed_case())));
    assert_eq!(lines[10], "An optimal plan starts:");
    assert!(lines[15].starts_with("  monster 5: throw "));
    assert_eq!(lines[16], "Your standard error ends:");
}

fn output_is_escaped_and_shortened() {
    assert_eq!(screen(&stress(&["echoes", "1\n\x1B[2J"]))[4], r"Your output:  `1\n\u{1b}[2J`");
    let long = screen(&stress(&["echoes", &"7".repeat(5000)]));
    assert_eq!(long[4], format!("Your output:  `{}…`", "7".repeat(60)));
}

fn only_the_end_of_standard_error_is_shown_and_it_is_escaped() {
    let errors = format!("{}\n\n{}end\r\n\x1B[2J\n", "start\n".repeat(99), "x".repeat(140));
    let lines = screen(&stress(&["complains", &errors]));
    let row = format!("  `{}`", "x".repeat(70));
    let end = ["Your standard error ends:", "  `start`", &row, &row, "  `end`", r"  `\u{1b}[2J`"];
    assert_eq!(lines[8..], end);
    assert_eq!(screen(&stress(&["complains", &"\x07".repeat(5000)])).len(), lines.len());
}

fn the_readme_shows_a_true_report_and_count() {
    let report = screen(&stress(&["mistake", "finishes one monster before the next"]));
    let readme = hide_path(include_str!("../../README.md"));
    assert!(readme.windows(report.len()).any(|lines| lines == report), "{}", report.join("\n"));

    let count: usize = STAGES.iter().map(|stage| (stage.cases)().len()).sum();
    assert!(readme.join(" ").contains(&format!("tries {count} seeded cases")), "{count}");
}
