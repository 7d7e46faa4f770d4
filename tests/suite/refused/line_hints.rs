//! A refusal also names the first line that is too short or too long, if a later line was read.

use crate::shapes::RANDOM;
use crate::support::binary::{refusal, run_file};
use crate::support::reader::{read_file, read_in_pieces};
use crate::support::refusals::{ADVICE, assert_refused, not_whole};
use crate::support::strategies::{any_case, encoding, piece_sizes, seeded};
use crate::support::text::edit_line;
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::{Index, select};
use std::io::{self, Read};

#[test]
fn only_the_first_short_or_long_line_is_named() {
    let cause = "line 7: N is 2, but more follows the last monster: `9`";
    let hint = "line 3 is shorter than `a b x`";
    assert_refused("2 3\n\n5\n4\n1 6\n2 0\n9", &format!("{cause}; {hint}"));
}

#[test]
fn the_header_is_the_first_line_with_a_word() {
    let cause = "line 4: N is 1, but more follows the last monster: `1`";
    for (input, hint) in [
        ("1 3 5\n\n\n5 1 1\n", "line 1 is longer than `N M`"),
        ("\n1 3 5\n\n5 1 1\n", "line 2 is longer than `N M`"),
        ("\n\n1\n5 4 1 1 1\n", "line 3 is shorter than `N M`"),
    ] {
        assert_refused(input, &format!("{cause}; {hint}"));
    }
}

#[test]
fn the_last_line_read_is_never_named_however_it_ends() {
    for end in ["", " ", "\n", "\r\n\r\n"] {
        assert_refused(format!("1 3\n5 4{end}"), "the input ends where x of monster 1 is expected");
    }
}

#[test]
fn the_hint_follows_any_error_in_the_words() {
    let hint = "; line 2 is shorter than `a b x`";
    assert_refused(
        b"1 3\n5 4\n\xFF",
        &(not_whole(3, "x of monster 1", "\u{FFFD}") + ADVICE + hint),
    );
    let too_long = format!("line 3: `{}…` runs on for more than 65535 characters", "0".repeat(32));
    assert_refused(format!("1 3\n5 4\n{}", "0".repeat(65_536)), &(too_long + hint));
}

struct Broken;

impl Read for Broken {
    fn read(&mut self, _: &mut [u8]) -> io::Result<usize> {
        Err(io::Error::other("it broke"))
    }
}

#[test]
fn no_hint_follows_a_failed_read_or_too_large_an_input() {
    // In each input, line 2 is short.
    for start in [&b"2 3\n5 4\n1\n"[..], b"1 3\n5 4\n1\n"] {
        assert_eq!(read_file(start.chain(Broken)), Err("cannot read the file: it broke".into()));
    }
    let endless = b"1 3\n5 4\n1\n".chain(io::repeat(b' '));
    assert_eq!(read_file(endless), Err("the input is larger than 256 MiB".into()));
}

#[test]
fn a_long_line_is_named_even_if_the_fast_lane_takes_its_end() {
    let rows = "300000 300000 1\n".repeat(3);
    for (start, hint) in
        [("9 3 ", "line 1 is longer than `N M`"), ("9 3\n5 4 1 ", "line 2 is longer than `a b x`")]
    {
        // The first read ends with `start`, so the lane is offered the rest of its line.
        let input = format!("{start}{rows}{}", " ".repeat(9));
        let cause = read_in_pieces(input.as_bytes(), &[start.len(), 99]).unwrap_err();
        assert!(cause.ends_with(&format!("monsters; {hint}")), "{cause}");
    }
}

#[test]
fn a_line_of_two_monsters_is_longer_than_one() {
    let cause = "line 6: x of monster 4 must be 0 or 1, found `2`; line 4 is longer than `a b x`";
    assert_refused("\n4 3\n5 4 1\n6 2 0 4 5 1 \n \n3 2 2\n", cause);
}

#[test]
fn a_line_that_the_fast_lane_takes_counts_as_a_later_line() {
    let cause = "N is 3, but the input ends after 2 monsters; line 1 is longer than `N M`";
    assert_refused("3 0 5 4 1\n300000 300000 1\n\n\n", cause);
}

#[test]
fn a_short_or_long_line_deep_in_a_full_size_input_is_named() {
    let clean = RANDOM.generate(300_000, 8).to_string();
    for (row, comparison) in
        [("5", "shorter"), ("5 4", "shorter"), ("5 4 1 1", "longer"), ("5 4 1 1 1", "longer")]
    {
        let cause = refusal(run_file(edit_line(&clean, 234_567, |_| row.into())));
        assert!(cause.ends_with(&format!("; line 234567 is {comparison} than `a b x`")), "{cause}");
    }
}

/// The hint that `text` is due, by a plain count of each line's words. Reading stopped on the line
/// that `cause` opens with, or else at the end.
fn counted_hint(text: &str, cause: &str) -> Option<String> {
    let last_line_read = match cause.strip_prefix("line ") {
        Some(rest) => rest.split_once(':').unwrap().0.parse().unwrap(),
        None => usize::MAX,
    };
    let text = text.replace("\r\n", "\n");
    let lines = (1..=last_line_read).zip(text.split(['\r', '\n']));
    let mut counts: Vec<(usize, usize)> = lines
        .map(|(number, line)| (number, line.split_whitespace().count()))
        .filter(|&(_, words)| words > 0)
        .collect();
    counts.pop(); // no word was read on a line after this one

    for (index, (number, words)) in counts.into_iter().enumerate() {
        let (row, due) = if index == 0 { ("N M", 2) } else { ("a b x", 3) };
        if words != due {
            let comparison = if words < due { "shorter" } else { "longer" };
            return Some(format!("line {number} is {comparison} than `{row}`"));
        }
    }
    None
}

const GAPS: [&str; 8] = [" ", "\t ", "\u{3000}", "\n", "\r", "\r\n", "\n\n", " \r\n "];

proptest! {
    #![proptest_config(seeded(5000))]

    #[test]
    fn the_hint_matches_an_independent_count_in_any_layout(
        case in any_case(),
        victim in any::<Index>(),
        damage in select(&["", "1 1", "?"]),
        indent in select(&["", " ", "\n", "\r\n\r"]),
        oddity in select(&[0.0, 0.02, 0.2, 1.0]),
        dice in vec((0.0..1.0, select(&GAPS)), 100),
        encode in encoding(),
        sizes in prop_oneof![piece_sizes(), Just(vec![usize::MAX])],
    ) {
        let clean = case.to_string();
        let words: Vec<&str> = clean.split_inclusive([' ', '\n']).collect();
        let victim = victim.index(words.len());
        let mut text = String::from(indent);
        for (index, (word, (roll, odd_gap))) in words.into_iter().zip(dice).enumerate() {
            let (number, gap) = word.split_at(word.len() - 1);
            text += if index == victim { damage } else { number };
            text += if roll < oddity { odd_gap } else { gap };
        }

        let message = read_in_pieces(&encode(&text), &sizes).unwrap_err();
        let hint = message.split_once("; ").map(|(_, hint)| hint.to_string());
        prop_assert_eq!(hint, counted_hint(&text, &message), "{:?}", text);
    }

    #[test]
    fn the_line_that_lost_its_x_is_named_unless_it_is_the_last(
        case in any_case(),
        victim in any::<Index>(),
        line_end in select(&["\n", "\r\n", "\r", " \n"]),
        encode in encoding(),
        sizes in piece_sizes(),
    ) {
        let line = 2 + victim.index(case.monsters.len());
        let text = edit_line(&case.to_string(), line, |row| row[..row.len() - 2].into());
        let cause = read_in_pieces(&encode(&text.replace('\n', line_end)), &sizes).unwrap_err();
        let is_named = cause.ends_with(&format!("; line {line} is shorter than `a b x`"));
        prop_assert_eq!(is_named, line <= case.monsters.len(), "{}", cause);
    }
}
