//! The ways people save and type text.

pub type Encoding = fn(&str) -> Vec<u8>;

pub const ENCODINGS: [Encoding; 4] = [utf8, utf8_with_mark, utf16le, utf16be];

/// Every character that is dropped.
pub const INVISIBLE: [char; 16] = [
    '\u{FEFF}', '\u{200B}', '\u{200C}', '\u{200D}', '\u{200E}', '\u{200F}', '\u{202A}', '\u{202B}',
    '\u{202C}', '\u{202D}', '\u{202E}', '\u{2060}', '\u{2066}', '\u{2067}', '\u{2068}', '\u{2069}',
];

pub fn utf8(text: &str) -> Vec<u8> {
    text.into()
}

fn utf8_with_mark(text: &str) -> Vec<u8> {
    format!("\u{FEFF}{text}").into()
}

pub fn utf16le(text: &str) -> Vec<u8> {
    format!("\u{FEFF}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect()
}

pub fn utf16be(text: &str) -> Vec<u8> {
    format!("\u{FEFF}{text}").encode_utf16().flat_map(u16::to_be_bytes).collect()
}

pub fn full_width(text: &str) -> String {
    let digits = ['０', '１', '２', '３', '４', '５', '６', '７', '８', '９'];
    let widen = |c| match c {
        '0'..='9' => digits[c as usize - '0' as usize],
        '+' => '＋',
        ' ' => '\u{3000}',
        _ => c,
    };
    text.chars().map(widen).collect()
}

/// `text` with line `number`, counted from 1, rewritten by `edit`.
pub fn edit_line(text: &str, number: usize, edit: impl Fn(&str) -> String) -> String {
    let mut lines: Vec<String> = text.lines().map(String::from).collect();
    lines[number - 1] = edit(&lines[number - 1]);
    lines.join("\n") + "\n"
}
