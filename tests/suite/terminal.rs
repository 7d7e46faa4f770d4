//! Typed input, on a pseudo-terminal that stays open: no Ctrl-D is sent unless a test types it.

use crate::support::binary::{finish, printed, refusal, solver};
use crate::support::parallel::check_together;
use crate::support::pty::Pty;
use crate::support::refusals::{ADVICE, not_whole};
use crate::support::silence::unstalled;
use std::io::Write;
use std::process::Output;

fn type_in(args: &[&str], keys: &[u8]) -> Output {
    let Pty { mut user, terminal } = Pty::open();
    let child = solver().args(args).stdin(terminal).spawn().unwrap();
    user.write_all(keys).unwrap();
    finish(child)
}

#[test]
fn the_answer_follows_the_last_monster() {
    let sample = include_bytes!("../../examples/sample-3.in");
    let calls: [(&[&str], &[u8], &str); 3] = [
        (&[], sample, "25\n"),
        (&["/dev/stdin"], sample, "25\n"),
        (&["--plan"], "\n１　２\n1\n4 1\n".as_bytes(), "1\n2 1\n"),
    ];
    check_together(calls, |(args, keys, output)| assert_eq!(printed(type_in(args, keys)), output));
}

#[test]
fn a_mistake_is_reported_at_once() {
    let cause = refusal(type_in(&[], b"2 3\n5 4 2\n"));
    assert_eq!(cause, "line 2: x of monster 1 must be 0 or 1, found `2`");
    let cause = refusal(type_in(&[], b"2 3\n5 4 \x81\n"));
    assert_eq!(cause, not_whole(2, "x of monster 1", "\u{FFFD}") + ADVICE);
}

#[test]
fn more_on_the_last_line_is_refused() {
    // In mid-line, Ctrl-D sends what has been typed so far.
    for keys in [&b"1 3\n5 4 1 67\n"[..], b"1 3\n5 4 1 6\x047\n"] {
        let cause = refusal(unstalled(|| type_in(&[], keys)));
        assert_eq!(cause, "line 2: N is 1, but more follows the last monster: `67`");
    }
}

#[test]
fn a_pasted_line_after_the_last_monster_is_refused() {
    let cause = refusal(unstalled(|| type_in(&[], b"3 3\n5 4 1\n6 2 0\n4 5 1\n3 2 0\n")));
    assert_eq!(cause, "line 5: N is 3, but more follows the last monster: `3`");
}

#[test]
fn one_ctrl_d_ends_the_input() {
    assert_eq!(refusal(type_in(&[], b"\x04")), "the input is empty; expected N and M");
    let cause = refusal(type_in(&[], b"2 3\n5 4 1\n\x04"));
    assert_eq!(cause, "N is 2, but the input ends after 1 monster");
}
