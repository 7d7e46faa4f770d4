//! Which lines the fast lane is offered, and which of them it takes.

use crate::case::Case;
use crate::program::fast_lane::{self, Taken};
use crate::program::source::BLOCK_BYTES;
use crate::shapes::SHAPES;
use crate::support::reader::{battle, read};
use crate::support::spy;

/// The lane looks ahead of a line, so it needs some text after the last.
const PADDING: &str = "end of the lines under test";

fn take(lines: &str, n: usize) -> Taken {
    fast_lane::take(format!("{lines}{PADDING}").as_bytes(), &mut Vec::new(), n)
}

#[test]
fn a_line_of_one_monster_is_taken_however_it_is_spaced_or_ended() {
    let case = Case { shurikens: 0, monsters: vec![(300_000, 7, 1), (42, 65_536, 0)] };
    for (indent, gap) in [("", " "), ("", "\t"), ("  ", "   "), ("\t", " \x0C")] {
        for end in ["\n", "\r\n", "\r", " \n", " \t\r\n", "\t\r"] {
            let lines = format!("{indent}300000{gap}7{gap}1{end}{indent}042{gap}65536{gap}0{end}");
            let mut monsters = Vec::new();
            let taken = fast_lane::take((lines.clone() + PADDING).as_bytes(), &mut monsters, 9);
            assert_eq!(taken, Taken { lines: 2, bytes: lines.len() }, "{lines:?}");
            assert_eq!(monsters, battle(&case).monsters, "{lines:?}");
        }
    }
}

#[test]
fn a_line_as_the_judge_writes_it_needs_only_the_fastest_loop() {
    for numbers in ["1 1 0", "42 65536 1", "300000 7 0", "300000 300000 1"] {
        for end in ["\n", "\r\n"] {
            let line = fast_lane::plain_line(format!("{numbers}{end}{PADDING}").as_bytes());
            assert_eq!(line.unwrap().len, numbers.len() + end.len(), "{numbers}{end}");
        }
    }
}

#[test]
fn the_lane_stops_at_the_first_line_that_is_not_one_valid_monster() {
    let sound = "5 4 1\n";
    for odd in ["", "5 4", "5 4 1 1", "+5 4 1", "5 4 01", "5 4 2", "0 4 1", "5 300001 1", "５ 4 1"]
    {
        let taken = take(&format!("{sound}{odd}\n{sound}"), 9);
        assert_eq!(taken, Taken { lines: 1, bytes: sound.len() }, "{odd:?}");
    }
}

#[test]
fn only_ascii_digits_continue_a_number() {
    for byte in 0..=u8::MAX {
        let text = [b"1", &[byte][..], b"1 4 1\n", PADDING.as_bytes()].concat();
        let is_taken = fast_lane::take(&text, &mut Vec::new(), 9).lines == 1;
        assert_eq!(is_taken, byte.is_ascii_digit(), "{byte:#x}");
    }
}

#[test]
fn the_lane_takes_no_more_than_n_monsters() {
    for line in ["5 4 1\n", "5\t4\t1\n"] {
        for n in [0, 2] {
            assert_eq!(take(&line.repeat(9), n), Taken { lines: n, bytes: n * line.len() });
        }
    }
}

#[test]
fn a_line_whose_end_may_not_have_arrived_is_left() {
    for text in ["5 4        1", "5 4        1 ", "5 4        1\r"] {
        let taken = fast_lane::take(text.as_bytes(), &mut Vec::new(), 9);
        assert_eq!(taken, Taken { lines: 0, bytes: 0 }, "{text:?}");
    }
}

/// Checks that `text` is read as `case`, and returns how many words proconio split on the way.
fn words_split(text: &str, case: &Case) -> usize {
    spy::words_split_during(|| assert!(read(text.as_bytes()) == Ok(battle(case))))
}

#[test]
fn proconio_splits_every_line_that_the_lane_leaves() {
    let case = Case { shurikens: 3, monsters: vec![(5, 4, 1)] };
    assert_eq!(words_split("1 3 5 4 1\n", &case), 5);
    assert_eq!(words_split("1 3\n5\r4 \r\n1\n", &case), 5);
}

#[test]
fn in_a_long_input_only_odd_lines_and_the_ends_of_blocks_reach_proconio() {
    const N: usize = 100_000;
    const ODD_LINES: usize = 9;

    for shape in SHAPES {
        let case = shape.generate(N, 5);
        let plain = case.to_string();
        assert!(words_split(&plain.replace(' ', " +"), &case) > 2 * N);
        for (form, text) in [
            ("plain", plain.clone()),
            ("CRLF", plain.replace('\n', "\r\n")),
            ("CR", plain.replace('\n', "\r")),
            ("trailing blanks", plain.replace('\n', " \t\r\n")),
            ("tabs", plain.replace(' ', "\t")),
            ("tabs and CR", plain.replace(' ', "\t").replace('\n', "\r")),
            ("blank lines", plain.replace('\n', "\n\n")),
            ("columns", plain.replace(' ', &" ".repeat(9)).replace('\n', "\n   ")),
            ("rare blanks", plain.replace(' ', "\x0B\x0C\x1A")),
            ("no-break spaces", plain.replace(' ', "\u{A0}")),
            ("a few odd lines", plain.replacen('\n', "\n+", ODD_LINES)),
        ] {
            // A block's end may cut one line, and deny the line before it its look ahead.
            let at_block_ends = 2 * text.len().div_ceil(BLOCK_BYTES);
            let words = words_split(&text, &case);
            assert!(words <= 2 + 3 * (ODD_LINES + at_block_ends), "{} {form}: {words}", shape.name);
        }
    }
}
