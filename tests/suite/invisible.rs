//! Byte-order marks, zero-width characters and direction marks are dropped wherever they stand.

use crate::case::Case;
use crate::shapes::RANDOM;
use crate::support::binary::{printed, run};
use crate::support::expected::textbook_output;
use crate::support::reader::{battle, read, read_in_pieces};
use crate::support::refusals::assert_refused;
use crate::support::text::{ENCODINGS, INVISIBLE};

#[test]
fn each_invisible_mark_is_dropped_at_every_position() {
    let case = Case { shurikens: 10, monsters: vec![(123, 45, 1), (6, 300_000, 0)] };
    let clean = case.to_string().replace('\n', "\r\n");
    for c in INVISIBLE {
        for at in 0..=clean.len() {
            for encode in ENCODINGS {
                let bytes = encode(&format!("{}{c}{}", &clean[..at], &clean[at..]));
                assert_eq!(read(&bytes), Ok(battle(&case)), "{c:?} at {at}");
                assert_eq!(read_in_pieces(&bytes, &[1]), Ok(battle(&case)), "{c:?} at {at}");
            }
        }
    }
}

#[test]
fn only_invisible_marks_are_dropped() {
    for c in ('\0'..='\u{FFFF}').filter(|&c| !matches!(c, '0'..='9' | '０'..='９')) {
        let accepted = read(format!("1 0 1{c}1 2 0").as_bytes()).is_ok();
        assert_eq!(accepted, INVISIBLE.contains(&c), "{c:?}");
    }
}

#[test]
fn a_mark_may_follow_every_character_of_a_full_size_input() {
    let case = RANDOM.generate(300_000, 7);
    let expected = textbook_output(&case);
    let marks = INVISIBLE.into_iter().cycle();
    let text: String = case.to_string().chars().zip(marks).flat_map(<[char; 2]>::from).collect();
    for encode in ENCODINGS {
        assert_eq!(printed(run(encode(&text))), expected);
    }
}

#[test]
fn invisible_marks_do_not_count_toward_the_length_of_a_word() {
    let marks = "\u{200B}".repeat(300_000);
    for encode in ENCODINGS {
        assert_eq!(printed(run(encode(&format!("1 0 {marks} 1{marks}2 2 0{marks}")))), "12\n");
    }
}

#[test]
fn invisible_marks_make_neither_a_word_nor_a_line() {
    assert_refused("\u{FEFF}\u{200B} \u{2060}", "the input is empty; expected N and M");
    assert_refused(
        "1 3\r\u{200E}\n5 4 \u{202E}2",
        "line 2: x of monster 1 must be 0 or 1, found `2`",
    );
}
