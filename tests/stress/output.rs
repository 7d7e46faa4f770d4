//! A report quotes the solution's output on one line, and always shows what it printed last.

use crate::support::{stress, trials};

trials! {
    a_short_output_is_escaped,
    a_printed_backslash_differs_from_an_escape,
    characters_that_look_blank_are_escaped,
    output_that_just_fits_is_shown_whole,
    a_long_output_keeps_both_ends,
    debugging_prints_do_not_hide_the_answer,
    the_longest_answer_is_shown_whole_with_its_colours,
    no_escape_is_cut_in_two,
}

/// What the report quotes for a solution that prints this `output`.
#[track_caller]
fn shown(output: &str) -> String {
    let outcome = stress(&["echoes", output]);
    let line = outcome.report().lines().nth(4).unwrap();
    assert!(line.chars().count() <= 80, "{line}");
    line.strip_prefix("Your output:  `").unwrap().strip_suffix('`').unwrap().to_string()
}

fn a_short_output_is_escaped() {
    assert_eq!(shown(""), "");
    assert_eq!(shown("1\n\x1B[2J"), r"1\n\u{1b}[2J");
    // Here colour is what makes the answer wrong, so it must be seen.
    assert_eq!(shown("\x1B[33m5"), r"\u{1b}[33m5");
    assert_eq!(shown(r#"`5` "5" '忍者'"#), r#"`5` "5" '忍者'"#);
}

fn a_printed_backslash_differs_from_an_escape() {
    assert_eq!(shown(r"5\n"), r"5\\n");
    assert_eq!(shown("5\\\n5"), r"5\\\n5");
    assert_eq!(shown(r"\u{1b}[33m5"), r"\\u{1b}[33m5");
}

fn characters_that_look_blank_are_escaped() {
    assert_eq!(shown("\u{FEFF}5\u{3000}"), r"\u{feff}5\u{3000}");
    assert_eq!(
        shown("\u{115F}\u{1160}\u{3164}\u{FFA0}\u{2800}"),
        r"\u{115f}\u{1160}\u{3164}\u{ffa0}\u{2800}"
    );
}

fn output_that_just_fits_is_shown_whole() {
    assert_eq!(shown(&"é".repeat(60)), "é".repeat(60));
    assert_eq!(shown(&"7\t7".repeat(15)), r"7\t7".repeat(15));
}

fn a_long_output_keeps_both_ends() {
    let (start, end) = ("<".repeat(20), "é".repeat(40));
    for middle in [1, 5000] {
        assert_eq!(shown(&format!("{start}{}{end}", "7".repeat(middle))), format!("{start}…{end}"));
    }
}

fn debugging_prints_do_not_hide_the_answer() {
    let output = "n = 1 m = 0\nsavings sorted: [(5, 1)]\ndamage before any throw: 5\n5\n\n";
    assert_eq!(shown(output), r"n = 1 m = 0\nsavings… [(5, 1)]\ndamage before any throw: 5\n5");
}

fn the_longest_answer_is_shown_whole_with_its_colours() {
    let shown = shown(&format!("{}\x1B[33m27000000000000000\x1B[39m", "debug\n".repeat(20)));
    assert!(shown.ends_with(r"\u{1b}[33m27000000000000000\u{1b}[39m"), "{shown}");
}

fn no_escape_is_cut_in_two() {
    // An escape has 6 characters. The end takes 7 escapes to reach 40, which leaves room for 3.
    let escape = r"\u{1b}";
    assert_eq!(shown(&"\x1B".repeat(11)), format!("{}…{}", escape.repeat(3), escape.repeat(7)));

    // Of 60 characters, the end takes 40 and the x takes 1. The other 19 hold 9 pairs.
    let output = format!("x{}", r"\".repeat(50));
    assert_eq!(shown(&output), format!("x{}…{}", r"\\".repeat(9), r"\\".repeat(20)));
}
