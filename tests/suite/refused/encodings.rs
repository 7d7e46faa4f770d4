//! Text in a broken, unmarked or mixed encoding is refused with advice.

use crate::shapes::RANDOM;
use crate::support::binary::{refusal, run_file};
use crate::support::reader::read_in_pieces;
use crate::support::refusals::{ADVICE, assert_refused, not_whole};
use crate::support::text::{ENCODINGS, Encoding, full_width, utf8, utf16be, utf16le};

const START: &str = "1 3\n5 4 1";

#[test]
fn malformed_bytes_show_as_a_replacement_character() {
    for bytes in [
        [START.as_bytes(), b"\xFF"].concat(),
        [START.as_bytes(), b"\xFF\n"].concat(),
        [START.as_bytes(), b"\xE3\x80"].concat(),
        [START.as_bytes(), b"\xE3\x80\n"].concat(),
        [START, "\u{FFFD}"].concat().into(),
        [&utf16le(START)[..], b"\n"].concat(),
        [&utf16le(START)[..], b"\x00\xD8"].concat(),
        [&utf16le(START)[..], b"\x00\xD8\n\0"].concat(),
        [&utf16be(START)[..], b"\xDC\x00"].concat(),
    ] {
        assert_refused(bytes, &(not_whole(2, "x of monster 1", "1\u{FFFD}") + ADVICE));
    }
}

#[test]
fn a_utf16_mark_counts_only_at_the_start() {
    let cause = "line 2: N is 1, but more follows the last monster: `\u{FFFD}\u{FFFD}`";
    assert_refused([START.as_bytes(), b" \xFF\xFE \0"].concat(), &format!("{cause}{ADVICE}"));
}

#[test]
fn utf16_with_no_mark_is_refused_with_advice() {
    assert_refused(&utf16le(START)[2..], &(not_whole(1, "N", r"1\0") + ADVICE));
    assert_refused(&utf16be(START)[2..], &(not_whole(1, "N", r"\01\0") + ADVICE));
}

#[test]
fn two_encodings_joined_are_refused_at_the_join() {
    // The join comes after the header, among the monsters, or after the last.
    for (n, lines) in [(3, 1), (3, 2), (3, 4), (30_000, 1), (30_000, 12_345), (30_000, 30_001)] {
        let text = RANDOM.generate(n, 6).to_string();
        let first: String = text.split_inclusive('\n').take(lines).collect();
        for second in [&text, &text.replace('\n', "\r\n"), &full_width(&text)] {
            let join = |start: Encoding, end: Encoding| {
                let bytes = [start(&first), end(second)].concat();
                let cause = refusal(run_file(&bytes));
                assert!(cause.starts_with(&format!("line {}: ", lines + 1)), "{cause}");
                assert_eq!(read_in_pieces(&bytes, &[1, 999]), Err(cause.clone()));
                cause
            };
            for cause in [
                join(utf8, utf16le),
                join(utf8, utf16be),
                join(utf16le, utf16be),
                join(utf16be, utf16le),
            ] {
                assert!(cause.ends_with(ADVICE), "{cause}");
            }
            for cause in [join(utf16le, utf8), join(utf16be, utf8)] {
                // Full-width UTF-8, read as UTF-16, may pass for sound Chinese or Korean.
                assert!(cause.ends_with(ADVICE) || !second.is_ascii(), "{cause}");
            }
        }
    }
}

#[test]
fn an_ordinary_mistake_in_utf16_gets_no_advice() {
    assert_refused(utf16le("1 3\n5 4 ２"), "line 2: x of monster 1 must be 0 or 1, found `２`");
}

#[test]
fn sound_japanese_gets_no_advice_in_any_encoding() {
    for word in ["入力例", "「入力例１」", "《忍者》", "〈しゅりけん〉", "コピー。", "4、3", "𠮷"]
    {
        for encode in ENCODINGS {
            assert_refused(encode(&format!("{word}\r\n{START}")), &not_whole(1, "N", word));
        }
    }
}

#[test]
fn a_unit_of_two_digits_or_spaces_gets_advice_only_in_utf16() {
    // These are the bytes of `00`, ` 0`, ` 5` and two spaces.
    for word in ["〰", "‰", "‵", "†"] {
        let cause = not_whole(1, "N", word);
        assert_refused(word, &cause);
        assert_refused(utf16le(word), &format!("{cause}{ADVICE}"));
        assert_refused(utf16be(word), &format!("{cause}{ADVICE}"));
    }
}

#[test]
fn a_unit_with_only_one_digit_or_space_gets_no_advice() {
    // U+30A2, U+4E30, U+4E0A; and U+23030, which only ends like a unit of two digits.
    for word in ["ア", "丰", "上", "\u{23030}"] {
        assert_refused(utf16le(word), &not_whole(1, "N", word));
    }
}
