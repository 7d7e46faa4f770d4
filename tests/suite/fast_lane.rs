//! The fast lane takes every plain line, and changes nothing but the speed.

use crate::case::Case;
use crate::shapes::SHAPES;
use crate::support::reader::{battle, read, read_in_pieces};
use crate::support::strategies::{any_case, encoding, piece_sizes, seeded};
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::{Index, select};

/// proconio allocates for each line it gets and the fast lane never does, so allocations
/// count the lines passed on. Only a few at the end of each block should be.
#[test]
fn plain_lines_do_not_reach_proconio() {
    for shape in SHAPES {
        let text = shape.generate(100_000, 5).to_string();
        for text in [text.replace('\n', "\r\n"), text.replacen('\n', "\t\n", 9), text] {
            let allocations = |read: fn(&[u8]) -> Result<_, String>| {
                allocation_counter::measure(|| drop(read(text.as_bytes()).unwrap())).count_total
            };
            assert!(allocations(read::<true>) < 1000, "{}", shape.name);
            assert!(allocations(read::<false>) > 100_000, "{}", shape.name);
        }
    }
}

#[test]
fn every_valid_number_is_read_as_written() {
    let monsters = (1..=300_000).map(|a| (a, 300_001 - a, (a % 2) as u8)).collect();
    let case = Case { shurikens: 0, monsters };
    assert!(read::<true>(case.to_string().as_bytes()) == Ok(battle(&case)));
}

/// `line`, as the first monster, with enough after it for the fast lane to look at it.
fn in_lane(line: &[u8]) -> Vec<u8> {
    [b"3 0\n", line, b"300000 300000 1\n300000 300000 1\n"].concat()
}

#[track_caller]
fn assert_judged_alike(line: &[u8]) {
    let input = in_lane(line);
    assert_eq!(read::<true>(&input), read::<false>(&input), "{}", line.escape_ascii());
}

#[test]
fn every_other_six_digit_number_is_refused() {
    for a in (300_001..=999_999).chain([0]) {
        let cause = format!("line 2: a of monster 1 must be from 1 to 300000, found `{a}`");
        assert_eq!(read::<true>(&in_lane(format!("{a} 1 1\n").as_bytes())), Err(cause));
    }
}

#[test]
fn any_one_byte_changed_added_or_lost_is_judged_alike() {
    for line in
        ["1 1 0\n", "12 345 1\r\n", "30000 9999 0\n", "299999 100000 1\r\n", "000001 0000001 1\n"]
    {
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

/// The lane's digit test lets the first byte of U+0280 to U+03FF through.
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

const DEBRIS: [&str; 18] = [
    "", "0", "1", "9", "00000", "300001", " ", "\n", "\r", "\r\n", "\t", "+", "-", "/", ":", "\0",
    "\u{2B0}", "\u{FEFF}",
];

proptest! {
    #![proptest_config(seeded(10_000))]

    #[test]
    fn damaged_input_is_judged_alike_with_and_without_it(
        case in any_case(),
        line_end in select(&["\n", "\r\n"]),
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

        let without = read::<false>(&bytes);
        prop_assert_eq!(&read::<true>(&bytes), &without);
        prop_assert_eq!(&read_in_pieces(&bytes, &sizes), &without);
    }
}
