//! Shortens what a solution printed. Both ends stay, since an answer often comes after debugging
//! prints, and a crash's cause comes first or, with Python, last.

use super::program::quote;
use anstream::adapter::strip_str;

/// Leaves the report's line within 80 characters.
const OUTPUT_CHARS: usize = 60;
/// Kept from the output's end: room for the longest answer and two colour codes.
const END_CHARS: usize = 40;
/// Room for a C++ assertion that spells out its template.
const MAX_LINE_CHARS: usize = 500;

/// One line, with `…` for a cut middle. Colour codes make an answer wrong, so they are shown.
pub fn of_output(output: &str) -> String {
    // Each character is escaped separately, so that the cut never falls inside a `\u{1b}`.
    let mut pieces = output.chars().map(escape);
    let mut end = String::new();
    while end.chars().count() < END_CHARS {
        let Some(piece) = pieces.next_back() else { break };
        end.insert_str(0, &piece);
    }

    let mut start = String::new();
    for piece in pieces {
        if format!("{start}{piece}{end}").chars().count() > OUTPUT_CHARS {
            return format!("{start}…{end}");
        }
        start += &piece;
    }
    start + &end
}

/// Spells out what cannot be seen, and doubles a backslash so that it is not taken for an escape.
fn escape(c: char) -> String {
    if c == '\\' { format!("{c}{c}") } else { quote::escape(c) }
}

/// At most `max_lines` lines of `errors`, fit for a terminal. A note stands for any that are cut.
pub fn of_errors(errors: &str, max_lines: usize) -> Vec<String> {
    let mut lines: Vec<String> = errors.lines().map(|line| shorten(&plain(line))).collect();
    if lines.len() > max_lines {
        let at_each_end = (max_lines - 1) / 2;
        let middle = at_each_end..lines.len() - at_each_end;
        lines.splice(middle, ["[the middle is not shown]".to_string()]);
    }
    lines
}

/// Drops escape sequences, such as colours, and escapes any control character that remains. Tabs
/// stay, since Java indents with them. Given more than a line, a sequence that never ends would
/// swallow all the later lines.
fn plain(line: &str) -> String {
    let mut escaped = String::new();
    for c in strip_str(line).flat_map(str::chars) {
        let reorders_text = matches!(c, '\u{202A}'..='\u{202E}' | '\u{2066}'..='\u{2069}');
        if (c.is_control() && c != '\t') || reorders_text {
            escaped.extend(c.escape_debug());
        } else {
            escaped.push(c);
        }
    }
    escaped
}

fn shorten(line: &str) -> String {
    let mut chars: Vec<char> = line.chars().collect();
    if chars.len() > MAX_LINE_CHARS {
        let at_each_end = MAX_LINE_CHARS / 2;
        chars.splice(at_each_end..chars.len() - at_each_end, ['…']);
    }
    String::from_iter(chars)
}
