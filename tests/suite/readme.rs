//! The README's commands can be pasted into shells other than bash.

#[test]
fn shell_blocks_have_no_comments_or_subshells() {
    let readme = include_str!("../../README.md");
    let blocks: Vec<&str> = readme.split("```").filter(|part| part.starts_with("sh")).collect();
    assert!(!blocks.is_empty(), "the README has no sh blocks");
    for line in blocks.into_iter().flat_map(str::lines) {
        assert!(!line.contains('#'), "remove the comment, which breaks in zsh: {line}");
        assert!(!line.contains('('), "remove the subshell, which breaks in fish: {line}");
        assert!(!line.contains('`'), "remove the backticks, which break in fish: {line}");
    }
}
