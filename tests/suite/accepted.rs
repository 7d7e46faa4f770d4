//! However valid input is spaced, spelled, encoded or cut, it means the same.

use crate::case::Case;
use crate::shapes::RANDOM;
use crate::support::binary::{printed, run};
use crate::support::expected::textbook_output;
use crate::support::reader::{battle, read, read_in_pieces};
use crate::support::strategies::{any_case, encoding, piece_sizes, seeded};
use crate::support::text::{ENCODINGS, edit_line, full_width};
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::select;
use std::fs;

const SPACES: [&str; 13] = [
    " ", "\t", "\n", "\r", "\r\n", "\n\n", "  \n ", "\x0B", "\x0C", "\x1A", "\u{85}", "\u{A0}",
    "\u{3000}",
];

const SPELLINGS: [fn(&str) -> String; 5] = [
    |number| format!("+{number}"),
    |number| format!("0{number}"),
    |number| format!("{number:0>50}"),
    full_width,
    |number| full_width(&format!("+{number}")),
];

#[test]
fn every_saved_copy_of_sample_3_is_read_alike() {
    let files: Vec<_> = fs::read_dir("tests/data/accept").unwrap().map(Result::unwrap).collect();
    assert_eq!(files.len(), 17);
    let sample = Case { shurikens: 3, monsters: vec![(5, 4, 1), (6, 2, 0), (4, 5, 1), (3, 2, 0)] };
    for file in files {
        let bytes = fs::read(file.path()).unwrap();
        assert_eq!(printed(run(&bytes)), "25\n", "{file:?}");
        for sizes in [&[1][..], &[2], &[3], &[0, 1]] {
            assert_eq!(read_in_pieces(&bytes, sizes), Ok(battle(&sample)), "{file:?} {sizes:?}");
        }
    }
}

#[test]
fn full_size_input_is_accepted_in_every_layout() {
    let case = RANDOM.generate(300_000, 3);
    let expected = textbook_output(&case);
    let clean = case.to_string();
    for (form, text) in [
        ("CR", clean.replace('\n', "\r")),
        ("tabs", clean.replace(' ', "\t")),
        ("trailing spaces", clean.replace('\n', " \n")),
        ("DOS end marks", clean.replace('\n', "\x1A\n") + &"\x1A".repeat(100_000)),
        ("a number to a line", clean.replace(' ', "\n")),
        ("blank lines", clean.replace('\n', " \n\n")),
        ("no final newline", clean.trim_end().into()),
        ("one line", clean.replace('\n', " ")),
        ("one line, no-break spaces", clean.replace([' ', '\n'], "\u{A0}")),
        ("one line, no ASCII", full_width(&clean.replace('\n', " "))),
        ("plus and zeros", clean.replace(' ', " +00")),
        ("one full-width line", edit_line(&clean, 212_345, full_width)),
        ("one split line", edit_line(&clean, 212_345, |line| line.replacen(' ', "\n", 1))),
    ] {
        assert_eq!(printed(run(text)), expected, "{form}");
    }
}

#[test]
fn full_size_input_is_accepted_in_every_encoding_even_a_byte_at_a_time() {
    let case = RANDOM.generate(300_000, 3);
    let expected = textbook_output(&case);
    let text = case.to_string().replace('\n', "\r\n");
    for encode in ENCODINGS {
        let bytes = encode(&text);
        assert_eq!(printed(run(&bytes)), expected);
        assert!(read_in_pieces(&bytes, &[1]) == Ok(battle(&case)));
    }
}

#[test]
fn every_white_space_character_separates_numbers() {
    let case = Case { shurikens: 3, monsters: vec![(5, 4, 1), (6, 2, 0)] };
    for space in ('\0'..=char::MAX).filter(|c| c.is_whitespace()).chain(['\x1A']) {
        for encode in ENCODINGS {
            let text = case.to_string().replace([' ', '\n'], &space.to_string());
            assert_eq!(read(&encode(&text)), Ok(battle(&case)), "{space:?}");
        }
    }
}

#[test]
fn minus_zero_is_zero() {
    assert_eq!(printed(run("1 -0 7 2 －０")), "7\n");
}

proptest! {
    #![proptest_config(seeded(3000))]

    #[test]
    fn respacing_respelling_reencoding_and_cutting_change_nothing(
        case in any_case(),
        oddity in select(&[0.02, 0.2, 1.0]),
        dice in vec((0.0..1.0, select(&SPELLINGS), 0.0..1.0, select(&SPACES)), 100),
        indent in select(&["", " ", "\r\n"]),
        encode in encoding(),
        sizes in piece_sizes(),
    ) {
        let mut text = String::from(indent);
        let clean = case.to_string();
        for (word, (first, respell, second, odd_space)) in clean.split_inclusive([' ', '\n']).zip(dice) {
            let (number, space) = word.split_at(word.len() - 1);
            text += &if first < oddity { respell(number) } else { number.into() };
            text += if second < oddity { odd_space } else { space };
        }
        prop_assert_eq!(read_in_pieces(&encode(&text), &sizes), Ok(battle(&case)));
    }
}
