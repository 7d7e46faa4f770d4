//! Shortens a solution's standard error. Both ends stay, since most runtimes put a crash's cause
//! first, and Python puts it last.

use anstream::adapter::strip_str;

/// Room for a C++ assertion that spells out its template.
const MAX_LINE_CHARS: usize = 500;

/// At most `max_lines` lines of `text`, fit for a terminal. A note stands for any that are cut.
pub fn excerpt(text: &str, max_lines: usize) -> Vec<String> {
    let mut lines: Vec<String> = text.lines().map(|line| shorten(&plain(line))).collect();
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
