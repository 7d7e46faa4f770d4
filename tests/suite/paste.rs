//! The program survives a clipboard that reads it in a legacy code page.

#[test]
fn the_program_is_all_ascii() {
    for (number, line) in (1..).zip(include_str!("../../src/main.rs").lines()) {
        assert!(line.is_ascii(), "src/main.rs:{number}: {line}");
    }
}
