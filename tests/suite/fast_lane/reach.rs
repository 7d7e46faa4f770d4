//! Which lines the fast lane is offered, and which of them it takes.

use crate::case::Case;
use crate::program::fast_lane::{self, Taken};
use crate::program::source::BLOCK_BYTES;
use crate::shapes::SHAPES;
use crate::support::reader::{battle, read, words_of_file};
use std::io::Cursor;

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
fn the_lane_stops_at_the_first_line_that_is_not_one_valid_monster() {
    let sound = "5 4 1\n";
    for odd in ["", "5 4", "5 4 1 1", "+5 4 1", "5 4 01", "5 4 2", "0 4 1", "5 300001 1", "５ 4 1"]
    {
        let taken = take(&format!("{sound}{odd}\n{sound}"), 9);
        assert_eq!(taken, Taken { lines: 1, bytes: sound.len() }, "{odd:?}");
    }
}

#[test]
fn the_lane_takes_no_more_than_n_monsters() {
    for line in ["5 4 1\n", "5\t4\t1\n"] {
        assert_eq!(take(&line.repeat(9), 2), Taken { lines: 2, bytes: 2 * line.len() });
    }
}

#[test]
fn a_line_whose_end_may_not_have_arrived_is_left() {
    for text in ["5 4        1", "5 4        1 ", "5 4        1\r"] {
        let taken = fast_lane::take(text.as_bytes(), &mut Vec::new(), 9);
        assert_eq!(taken, Taken { lines: 0, bytes: 0 }, "{text:?}");
    }
}

#[test]
fn the_lane_is_offered_text_only_from_the_start_of_a_line() {
    let mut words = words_of_file(&b"1 2 \r\n\n  5 4 1\n"[..]);
    words.next_word().unwrap();
    assert_eq!(words.unread_lines().unwrap(), b"");
    words.next_word().unwrap();
    assert_eq!(words.unread_lines().unwrap(), b"5 4 1\n");
}

/// Offers the `n` monsters of `text` to the lane, and counts those that it leaves to proconio.
fn monsters_left_by_lane(text: &str, n: usize) -> usize {
    let mut words = words_of_file(Cursor::new(text.to_string()));
    for _header_field in ["N", "M"] {
        words.next_word().unwrap();
    }
    let mut taken_monsters = Vec::new();
    let mut left = 0;
    while taken_monsters.len() + left < n {
        let taken = fast_lane::take(words.unread_lines().unwrap(), &mut taken_monsters, n);
        words.skip(taken.lines, taken.bytes);
        if taken.lines == 0 {
            for _monster_field in ["a", "b", "x"] {
                words.next_word().unwrap();
            }
            left += 1;
        }
    }
    left
}

#[test]
fn in_a_long_input_only_odd_lines_and_the_ends_of_blocks_reach_proconio() {
    const N: usize = 100_000;
    const ODD_LINES: usize = 9;

    for shape in SHAPES {
        let case = shape.generate(N, 5);
        let plain = case.to_string();
        assert_eq!(monsters_left_by_lane(&plain.replace(' ', " +"), N), N);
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
            let left = monsters_left_by_lane(&text, N);
            assert!(left <= ODD_LINES + at_block_ends, "{} {form}: {left}", shape.name);
            assert!(read(text.as_bytes()) == Ok(battle(&case)), "{} {form}", shape.name);
        }
    }
}
