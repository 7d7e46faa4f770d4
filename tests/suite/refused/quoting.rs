//! A refused word looks as it was typed, with what cannot be seen escaped, and is cut short.

use crate::support::refusals::{assert_refused, not_whole};
use crate::support::text::ENCODINGS;

/// Gives `word` as M, in each encoding.
#[track_caller]
fn assert_shown(word: &str, shown: &str) {
    for encode in ENCODINGS {
        assert_refused(encode(&format!("\n1 {word}\n5 4 1\n")), &not_whole(2, "M", shown));
    }
}

#[test]
fn visible_text_is_left_alone() {
    for word in ["+", "++1", "1.0", "１．０", "！～", r"C:\in\1.txt", "\"it's\""] {
        assert_shown(word, word);
    }
    // U+0131 ends in the same byte as `1`.
    for word in ["ı", "é", "🥷"] {
        assert_shown(word, word);
    }
}

#[test]
fn control_characters_are_escaped() {
    assert_shown("\x1B[2J\x07\x7F", r"\u{1b}[2J\u{7}\u{7f}");
    assert_shown("1\u{9B}", r"1\u{9b}");
}

#[test]
fn combining_and_invisible_characters_are_escaped_anywhere() {
    let combining = [0x301, 0x34F, 0x20E3, 0x3099, 0xFE0F, 0xE0100];
    let invisible = [0xAD, 0x61C, 0x115F, 0x1160, 0x180E, 0x2061, 0x2800, 0x3164, 0xFFA0, 0xE0031];
    for code in combining.into_iter().chain(invisible) {
        let (c, escape) = (char::from_u32(code).unwrap(), format!("\\u{{{code:x}}}"));
        assert_shown(&format!("{c}1{c}"), &format!("{escape}1{escape}"));
    }
}

#[test]
fn a_word_is_cut_at_32_characters() {
    assert_shown(&"忍".repeat(32), &"忍".repeat(32));
    assert_shown(&"忍".repeat(33), &("忍".repeat(32) + "…"));
}

#[test]
fn a_cut_never_lands_inside_an_escape() {
    for len in 26..=32 {
        let start = "z".repeat(len);
        let end = if len == 26 { r"\u{1b}" } else { "…" };
        assert_shown(&format!("{start}\x1B"), &format!("{start}{end}"));
    }
}
