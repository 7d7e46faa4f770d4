//! Each mistake in the numbers is named, with its line.

use crate::shapes::RANDOM;
use crate::support::binary::{refusal, run_file};
use crate::support::refusals::{ADVICE, assert_refused, not_whole};
use crate::support::text::{ENCODINGS, edit_line};
use std::fs;

#[test]
fn each_saved_mistake_gets_its_own_message() {
    let kinds = [
        ("empty", "the input is empty; expected N and M"),
        ("title", "line 1: expected N, but `Sample` is not a whole number"),
        ("commas", "line 1: expected N, but `4,3` is not a whole number"),
        ("too-few", "N is 4, but the input ends after 2 monsters"),
        ("cut-mid-monster", "the input ends where x of monster 2 is expected"),
        ("too-many", "line 3: N is 1, but more follows the last monster: `6`"),
        ("n-zero", "line 1: N must be from 1 to 10000000, found `0`"),
        ("n-huge", "line 1: N must be from 1 to 10000000, found `99999999999`"),
        ("m-exponent", "line 1: expected M, but `1e11` is not a whole number"),
        ("negative", "line 3: a of monster 2 must be from 1 to 300000, found `-6`"),
        ("b-zero", "line 2: b of monster 1 must be from 1 to 300000, found `0`"),
        ("a-too-big", "line 2: a of monster 1 must be from 1 to 300000, found `300001`"),
        ("x-two", "line 3: x of monster 2 must be 0 or 1, found `2`"),
        ("shift-jis", &(not_whole(3, "a of monster 2", "6\u{FFFD}@2") + ADVICE)),
        (
            "utf16-then-utf8",
            &(not_whole(2, "a of monster 1", "‵‴\\u{a31}‶′ਰ‴‵\\u{a31}″′ਰ") + ADVICE),
        ),
        ("literal-newline", &not_whole(1, "M", r"1\n5")),
        ("quoted", &not_whole(1, "N", "\"1")),
        ("variation-selector", &not_whole(2, "a of monster 1", r"2\u{fe0f}")),
        (
            "no-m",
            "line 2: b of monster 1 must be from 1 to 300000, found `0`; \
             line 1 is shorter than `N M`",
        ),
        (
            "short-row",
            "the input ends where x of monster 3 is expected; line 2 is shorter than `a b x`",
        ),
        (
            "long-row",
            "line 4: x of monster 3 must be 0 or 1, found `2`; line 2 is longer than `a b x`",
        ),
        (
            "blank-then-no-header",
            "line 3: x of monster 1 must be 0 or 1, found `2`; line 2 is longer than `N M`",
        ),
        ("one-line-cut", "the input ends where x of monster 4 is expected"),
        ("utf16-heading", &not_whole(1, "N", "入力例")),
    ];
    assert_eq!(fs::read_dir("tests/data/refuse").unwrap().count(), kinds.len());
    for (name, cause) in kinds {
        assert_refused(fs::read(format!("tests/data/refuse/{name}.txt")).unwrap(), cause);
    }
}

#[test]
fn input_that_ends_early_is_told_what_is_missing() {
    for encode in ENCODINGS {
        assert_refused(encode(""), "the input is empty; expected N and M");
        assert_refused(encode(" \r\n"), "the input is empty; expected N and M");
        assert_refused(encode("2"), "the input ends where M is expected");
        assert_refused(encode("2 3"), "N is 2, but the input ends after 0 monsters");
        assert_refused(encode("2 3 5"), "the input ends where b of monster 1 is expected");
        assert_refused(encode("2 3 5 4 1"), "N is 2, but the input ends after 1 monster");
    }
}

#[test]
fn numbers_never_wrap() {
    let m_range = "line 1: M must be from 0 to 18446744073709551615";
    assert_refused("1 18446744073709551616", &format!("{m_range}, found `18446744073709551616`"));
    assert_refused("1 -1", &format!("{m_range}, found `-1`"));
    assert_refused("1 －１", &format!("{m_range}, found `－１`"));
    // 2^32 + 1, 2^64 + 1 and 2^128 + 1 would each wrap to 1.
    for (n, shown) in [
        ("10000001", "10000001"),
        ("4294967297", "4294967297"),
        ("18446744073709551617", "18446744073709551617"),
        ("340282366920938463463374607431768211457", "34028236692093846346337460743176…"),
    ] {
        let cause = format!("line 1: N must be from 1 to 10000000, found `{shown}`");
        assert_refused(format!("{n} 0 1 1 1"), &cause);
    }
}

#[test]
fn the_first_mistake_is_the_one_named() {
    assert_refused(b"1 3\n5 4 2\n\xFF", "line 2: x of monster 1 must be 0 or 1, found `2`");
}

#[test]
fn lf_cr_and_crlf_each_end_one_line() {
    let cause = "line 7: N is 2, but more follows the last monster: `9`";
    assert_refused("2 3\r5 4 1\n \r\n\n\r6 2 0\r\n9", cause);
}

#[test]
fn only_lf_and_cr_end_a_line() {
    let cause = "line 1: N is 1, but more follows the last monster: `9`";
    assert_refused("1\x0B3\x0C5\x1A4\u{85}1\u{2028}9", cause);
}

/// Inputs of `n` monsters with a late mistake, in each kind of line end, and their causes.
fn late_mistakes(n: usize) -> Vec<(String, String)> {
    let clean = RANDOM.generate(n, 4).to_string();
    let monster = n - n / 6;
    let bad_x = edit_line(&clean, monster + 1, |_| "5 4 2".into());
    let extra = clean + &"7 7 1\n".repeat(9);
    let mut mistakes = Vec::new();
    for line_end in ["\n", "\r\n", "\r", " \t\r\n"] {
        mistakes.push((
            bad_x.replace('\n', line_end),
            format!("line {}: x of monster {monster} must be 0 or 1, found `2`", monster + 1),
        ));
        mistakes.push((
            extra.replace('\n', line_end),
            format!("line {}: N is {n}, but more follows the last monster: `7`", n + 2),
        ));
    }
    mistakes
}

#[test]
fn line_numbers_survive_the_fast_lane_at_full_size() {
    for (input, cause) in late_mistakes(300_000) {
        assert_eq!(refusal(run_file(input)), cause);
    }
}

#[test]
fn line_numbers_are_the_same_in_blocks_and_a_byte_at_a_time() {
    for (input, cause) in late_mistakes(12_000) {
        assert_refused(input, &cause);
    }
}
