//! The programs that can be submitted are all ASCII, so that no clipboard can damage them.

#[test]
fn the_program_is_all_ascii() {
    assert_ascii(include_str!("../../src/main.rs"));
}

#[test]
fn the_textbook_solution_is_all_ascii() {
    assert_ascii(include_str!("../../examples/textbook/main.rs"));
}

fn assert_ascii(source: &str) {
    for (number, line) in (1..).zip(source.lines()) {
        assert!(line.is_ascii(), "line {number}: {line}");
    }
}
