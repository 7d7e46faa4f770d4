//! A report holds all that is needed to find the mistake, and fits a screen.

use crate::support::{all_cases, exit_with, right_answer, stress, stress_within, trials};
use crate::tester::{Outcome, hide_paths};

trials! {
    the_first_case_is_shown_whole_with_its_plan,
    a_crash_at_full_size_is_shown_in_part,
    a_long_plan_is_shown_in_part,
    a_timeout_is_shown_without_a_plan,
    standard_error_is_shown_as_written_but_for_control_characters,
    no_control_character_but_tab_is_shown,
    colours_are_dropped_from_what_is_shown_but_not_from_what_is_saved,
    an_unfinished_code_hides_no_later_line,
    a_long_line_of_standard_error_keeps_both_ends,
    long_standard_error_is_shown_at_both_ends_and_saved_whole,
    standard_error_that_just_fits_is_shown_whole,
    the_readme_shows_a_true_report_and_count,
}

const ERRORS_HEADING: &str = "Your standard error (saved in FILE):";

/// The report's lines, which must fit a screen.
#[track_caller]
fn screen(outcome: &Outcome) -> Vec<String> {
    let lines = hide_paths(outcome.report());
    assert!(lines.len() <= 40, "{lines:#?}");
    // Only the solution's standard error may be wider.
    let mut own_lines = lines.iter().take_while(|line| *line != ERRORS_HEADING);
    assert!(own_lines.all(|line| line.chars().count() <= 80), "{lines:#?}");
    lines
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
    assert_eq!(outcome.saved_errors, None);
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
    assert_eq!(lines[10], ERRORS_HEADING);
    assert!(lines[11..].contains(&"  the array is full".to_string()), "{lines:#?}");
}

fn a_long_plan_is_shown_in_part() {
    let lines = screen(&stress(&["mistake", "sums in 64-bit floats"]));
    assert_eq!(lines[10], "An optimal plan starts:");
    assert!(lines[15].starts_with("  monster 5: throw "));
    assert_eq!(lines.len(), 16);
}

fn a_timeout_is_shown_without_a_plan() {
    assert_eq!(screen(&stress_within("0.2", &["hangs"])).last().unwrap(), "Right answer: 5");
}

/// The lines of standard error that a report shows, without their indent.
fn errors_shown(outcome: &Outcome) -> Vec<String> {
    let lines = screen(outcome);
    let errors = lines.iter().skip_while(|line| *line != ERRORS_HEADING).skip(1);
    errors.map(|line| line.strip_prefix("  ").unwrap().to_string()).collect()
}

fn standard_error_is_shown_as_written_but_for_control_characters() {
    let plain = "\tat `C:\\my files` \"ninja\" '忍者'";
    let errors = format!("{plain}\r\n\n\x1B[2J\r\x07\u{9B}\u{202E}!\n");
    let shown = errors_shown(&stress(&["complains", &errors]));
    assert_eq!(shown, [plain, "", r"\r\u{9b}\u{202e}!"]);
}

fn no_control_character_but_tab_is_shown() {
    // An argument cannot hold NUL.
    let controls = ('\x01'..='\u{9F}').filter(|c| c.is_control());
    for before in ["", "\x1B", "\x1B[3", "\x1B]8;;"] {
        for controls in Vec::from_iter(controls.clone()).chunks(16) {
            let errors: String = controls.iter().map(|c| format!("<{before}{c}忍者>\n")).collect();
            let shown = errors_shown(&stress(&["complains", &errors])).concat();
            assert_eq!(shown.matches('<').count(), controls.len());
            assert!(!shown.contains(|c: char| c.is_control() && c != '\t'), "{shown:?}");
        }
    }
}

fn colours_are_dropped_from_what_is_shown_but_not_from_what_is_saved() {
    // The first line fills the 500 characters exactly. The second is a link, as GCC writes them.
    let errors = "\x1B[1;38;5;9mé\x1B[0m".repeat(500) + "\n\x1B]8;;file:a.cpp\x07link\x1B]8;;\x07";
    let outcome = stress(&["complains", &errors]);
    assert_eq!(errors_shown(&outcome), ["é".repeat(500), "link".to_string()]);
    assert_eq!(outcome.saved_errors, Some(errors));
}

fn an_unfinished_code_hides_no_later_line() {
    let outcome = stress(&["complains", "debug\x1B]\nthe cause"]);
    assert_eq!(errors_shown(&outcome), ["debug", "the cause"]);
}

fn a_long_line_of_standard_error_keeps_both_ends() {
    let (start, end) = ("<".repeat(250), "é".repeat(250));
    let errors = format!("{start}{end}\n{start}the middle{end}");
    let shown = errors_shown(&stress(&["complains", &errors]));
    assert_eq!(shown, [format!("{start}{end}"), format!("{start}…{end}")]);
}

fn numbered_lines(count: usize) -> Vec<String> {
    (1..=count).map(|number| format!("line {number}")).collect()
}

fn long_standard_error_is_shown_at_both_ends_and_saved_whole() {
    let lines = numbered_lines(1000);
    let errors = lines.join("\n");
    // Of 40 lines, a crash leaves 33 for both ends and the note. A wrong answer's plan takes two.
    for (solution, at_each_end) in [("complains", 15), ("complains and fails", 16)] {
        let outcome = stress(&[solution, &errors]);
        let note = ["[the middle is not shown]".to_string()];
        let expected = [&lines[..at_each_end], &note, &lines[1000 - at_each_end..]].concat();
        assert_eq!(errors_shown(&outcome), expected);
        assert_eq!(outcome.saved_errors.as_ref(), Some(&errors));
    }
}

fn standard_error_that_just_fits_is_shown_whole() {
    let lines = numbered_lines(40 - 7); // The report has seven lines before them.
    assert_eq!(errors_shown(&stress(&["complains and fails", &lines.join("\n")])), lines);
}

fn the_readme_shows_a_true_report_and_count() {
    let report = screen(&stress(&["mistake", "finishes one monster before the next"]));
    let readme = hide_paths(include_str!("../../README.md"));
    assert!(readme.windows(report.len()).any(|lines| lines == report), "{}", report.join("\n"));

    let count = all_cases().len();
    assert!(readme.join(" ").contains(&format!("tries {count} seeded cases")), "{count}");
}
