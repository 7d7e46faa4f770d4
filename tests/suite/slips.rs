//! A refusal also names the first line that did not end with M or an x.

use crate::shapes::SHAPES;
use crate::support::binary::{refusal, run};
use crate::support::reader::read_in_pieces;
use crate::support::refusals::{ADVICE, assert_refused, not_whole};
use crate::support::strategies::{any_case, encoding, piece_sizes, seeded};
use crate::support::text::edit_line;
use proptest::prelude::*;
use proptest::sample::{Index, select};

#[test]
fn only_the_first_such_line_is_named() {
    let cause = "line 7: N is 2, but more follows the last monster: `9`; line 3 is not `a b x`";
    assert_refused("2 3\n\n5\n4\n1 6\n2 0\n9", cause);
}

#[test]
fn a_slip_in_the_header() {
    let cause = "line 4: N is 1, but more follows the last monster: `1`";
    assert_refused("1 3 5\n\n\n5 1 1\n", &format!("{cause}; line 1 is not `N M`"));
    assert_refused("\n\n1\n5 4 1 1 1\n", &format!("{cause}; line 3 is an incomplete `N M`"));
}

#[test]
fn the_last_line_counts_however_it_ends() {
    let cause = "the input ends where x of monster 1 is expected; line 2 is not `a b x`";
    for end in ["", " ", "\n", "\r\n\r\n"] {
        assert_refused(format!("1 3\n5 4{end}"), cause);
    }
}

#[test]
fn any_kind_of_refusal_carries_it() {
    let cause = not_whole(3, "x of monster 1", "\u{FFFD}") + ADVICE + "; line 2 is not `a b x`";
    assert_refused(b"1 3\n5 4\n\xFF", &cause);
}

#[test]
fn lines_that_end_with_an_x_are_not_named() {
    let cause = "line 6: x of monster 4 must be 0 or 1, found `2`";
    assert_refused("\n4 3 5 4 1\n\n6 2 0 4 5 1 \n \n3 2 2\n", cause);
}

#[test]
fn a_slip_deep_in_a_full_size_input() {
    let clean = SHAPES[0].generate(300_000, 8).to_string();
    for slip in ["5", "5 4", "5 4 1 1", "5 4 1 1 1"] {
        let cause = refusal(run(edit_line(&clean, 234_567, |_| slip.into())));
        assert!(cause.ends_with("; line 234567 is not `a b x`"), "{cause}");
    }
}

proptest! {
    #![proptest_config(seeded(2000))]

    #[test]
    fn the_line_that_lost_its_x_is_named(
        case in any_case(),
        victim in any::<Index>(),
        line_end in select(&["\n", "\r\n", "\r", " \n"]),
        encode in encoding(),
        sizes in piece_sizes(),
    ) {
        let line = 2 + victim.index(case.monsters.len());
        let text = edit_line(&case.to_string(), line, |row| row[..row.len() - 2].into());
        let cause = read_in_pieces(&encode(&text.replace('\n', line_end)), &sizes).unwrap_err();
        prop_assert!(cause.ends_with(&format!("; line {line} is not `a b x`")), "{}", cause);
    }
}
