//! The fast lane changes nothing but the speed.

use crate::case::Case;
use crate::program::{fast_lane, solution::Battle};
use crate::support::model;
use crate::support::reader::{battle, read, read_in_pieces};
use crate::support::strategies::{any_case, encoding, piece_sizes, seeded};
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::{Index, select};

/// A byte at a time, the lane is never offered a whole line.
fn read_without_lane(bytes: &[u8]) -> Result<Battle, String> {
    read_in_pieces(bytes, &[1])
}

#[test]
fn every_valid_number_is_read_as_written() {
    let monsters = (1..=300_000).map(|a| (a, 300_001 - a, (a % 2) as u8)).collect();
    let case = Case { shurikens: 0, monsters };
    assert!(read(case.to_string().as_bytes()) == Ok(battle(&case)));
}

/// `line`, as the first monster, with enough after it for the fast lane to look at it.
fn in_lane(line: &[u8]) -> Vec<u8> {
    [b"3 0\n", line, b"300000 300000 1\n300000 300000 1\n"].concat()
}

#[track_caller]
fn assert_judged_alike(line: &[u8]) {
    let input = in_lane(line);
    let with_lane = read(&input);
    assert_eq!(with_lane, read_without_lane(&input), "{}", line.escape_ascii());
    assert_eq!(
        with_lane.ok(),
        model::meaning(&input).as_ref().map(battle),
        "{}",
        line.escape_ascii()
    );
}

#[test]
fn zero_and_every_six_digit_number_over_300000_are_refused() {
    for a in (300_001..=999_999).chain([0]) {
        let lines = format!("{a} 1 1\n300000 300000 1\n");
        assert_eq!(fast_lane::take(lines.as_bytes(), &mut Vec::new(), 2).lines, 0, "{a}");
    }
    // What the lane leaves, the grammar refuses by one comparison, so a spread of them will do.
    for a in (300_001..=999_999).step_by(101).chain([0, 999_999]) {
        let cause = format!("line 2: a of monster 1 must be from 1 to 300000, found `{a}`");
        assert_eq!(read(&in_lane(format!("{a} 1 1\n").as_bytes())), Err(cause));
    }
}

#[test]
fn one_damaged_byte_is_judged_alike_with_and_without_the_lane() {
    for line in [
        "1 1 0\n",
        "12 345 1\r\n",
        "30000 9999 0\n",
        "299999 100000 1\r\n",
        "000001 0000001 1\n",
        "7\t 8  1 \r",
    ] {
        for at in 0..line.len() {
            let (before, after) = line.as_bytes().split_at(at);
            assert_judged_alike(&[before, &after[1..]].concat());
            for byte in 0..=u8::MAX {
                assert_judged_alike(&[before, &[byte], &after[1..]].concat());
                assert_judged_alike(&[before, &[byte], after].concat());
            }
        }
    }
}

#[test]
fn no_two_byte_character_passes_for_a_digit() {
    for c in '\u{80}'..='\u{7FF}' {
        for zeros in (0..8).map(|len| "0".repeat(len)) {
            for line in [
                format!("{zeros}{c} 1 1\n"),
                format!("1 {zeros}{c} 1\n"),
                format!("{zeros}{c}1 1\n"),
            ] {
                assert_judged_alike(line.as_bytes());
            }
        }
    }
}

const DEBRIS: [&str; 21] = [
    "", "0", "1", "9", "00000", "300001", " ", "\n", "\r", "\r\n", "\t", "+", "-", "/", ":", "\0",
    "\u{2B0}", "\u{FEFF}", "\x0B", "\x1A", "\u{3000}",
];

#[test]
fn a_crlf_cut_in_two_is_one_line_end() {
    let input = b"9 0\r\n300000 300000 1\r\n300000 300000      1\r\n300000 300000 1\r\n5 4 2\r\n";
    let cause = "line 5: x of monster 4 must be 0 or 1, found `2`";
    for first in 1..input.len() {
        assert_eq!(read_in_pieces(input, &[first, 99]), Err(cause.into()), "cut at {first}");
    }
}

proptest! {
    #![proptest_config(seeded(10_000))]

    #[test]
    fn damaged_input_is_judged_alike_with_and_without_the_lane(
        case in any_case(),
        line_end in select(&["\n", "\r\n", "\r", " \n"]),
        splices in vec((any::<Index>(), 0..4_usize, select(&DEBRIS)), 0..4),
        encode in encoding(),
        stray_byte in proptest::option::weighted(0.2, any::<(Index, u8)>()),
        sizes in piece_sizes(),
    ) {
        let mut chars: Vec<char> = case.to_string().replace('\n', line_end).chars().collect();
        for (at, lost, debris) in splices {
            let at = at.index(chars.len() + 1);
            chars.splice(at..chars.len().min(at + lost), debris.chars());
        }
        let mut bytes = encode(&String::from_iter(chars));
        if let Some((at, byte)) = stray_byte {
            bytes.insert(at.index(bytes.len() + 1), byte);
        }

        let without = read_without_lane(&bytes);
        prop_assert_eq!(&read(&bytes), &without);
        prop_assert_eq!(&read_in_pieces(&bytes, &sizes), &without);
        prop_assert_eq!(without.ok(), model::meaning(&bytes).as_ref().map(battle));
    }
}
