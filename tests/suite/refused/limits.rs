//! Huge and endless input ends with a message. In a pipe, padding comes before the last number:
//! after it, a stall of the machine would count as the silence that ends the input.

use crate::support::binary::{PATH, feed, piped, printed, refusal, run, solver};
use crate::support::refusals::ADVICE;
use crate::support::text::{ENCODINGS, utf16le};
use std::io::{self, Read};
use std::process::{Command, Output};

const TOO_LARGE: &str = "the input is larger than 256 MiB";

/// Repeats its bytes for ever.
struct Endless {
    block: Vec<u8>,
    at: usize,
}

impl Read for Endless {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let len = (&self.block[self.at..]).read(buffer)?;
        self.at = (self.at + len) % self.block.len();
        Ok(len)
    }
}

/// The program; on Linux, with only `mib` MiB of address space.
fn confined(mib: u32) -> Command {
    let mut shell = piped("sh");
    shell.args(["-c", &format!("ulimit -v {} && exec \"$0\"", mib << 10), PATH]);
    if cfg!(target_os = "linux") { shell } else { solver() }
}

/// Sends `start`, then `pattern` without end.
fn run_endless(start: &[u8], pattern: &[u8]) -> Output {
    feed(&mut confined(1024), start.chain(Endless { block: pattern.repeat(1 << 16), at: 0 }))
}

#[test]
fn memory_follows_the_monsters_read_and_not_n() {
    let cause = refusal(feed(&mut confined(24), &b"10000000 0\n1 1 1\n"[..]));
    assert_eq!(cause, "N is 10000000, but the input ends after 1 monster");
}

#[test]
fn endless_white_space_is_refused_as_too_large() {
    assert_eq!(refusal(run_endless(b"", b"\n")), TOO_LARGE);
    assert_eq!(refusal(run_endless(b"1 0 1 1", "\u{3000}\r".as_bytes())), TOO_LARGE);
    assert_eq!(refusal(run_endless(&utf16le(""), b" \0")), TOO_LARGE);
}

#[test]
fn endless_invisible_marks_are_refused_as_too_large() {
    assert_eq!(refusal(run_endless(b"1", "\u{FEFF}".as_bytes())), TOO_LARGE);
}

#[test]
fn endless_numbers_are_refused_after_the_last_monster() {
    let cause = "line 6: N is 1, but more follows the last monster: `1`; \
        line 1 is shorter than `N M`";
    assert_eq!(refusal(run_endless(b"", b"1\n")), cause);
}

#[test]
fn an_endless_word_is_refused_as_too_long() {
    let runs_on =
        |shown: String| format!("line 2: `{shown}…` runs on for more than 65535 characters");
    for c in ["0", "7", "７", "🥷"] {
        assert_eq!(refusal(run_endless(b"\n", c.as_bytes())), runs_on(c.repeat(32)));
    }
    assert_eq!(refusal(run_endless(b"\n", b"\0")), runs_on(r"\0".repeat(16)) + ADVICE);
    assert_eq!(refusal(run_endless(b"\n", b"\xFF")), runs_on("\u{FFFD}".repeat(32)) + ADVICE);
}

#[test]
fn a_word_may_have_65535_characters() {
    for zero in ["0", "０"] {
        for encode in ENCODINGS {
            let input = |zeros| encode(&format!("1 0\n{}7 2 0\n", zero.repeat(zeros)));
            assert_eq!(printed(run(input(65_534))), "7\n");
            assert!(
                refusal(run(input(65_535))).ends_with("runs on for more than 65535 characters")
            );
        }
    }
}

#[test]
fn input_may_fill_256_mib() {
    let padded = |size| {
        let input = b"1 0 7 2 0";
        let padding = io::repeat(b' ').take(size - input.len() as u64);
        feed(&mut solver(), padding.chain(&input[..]))
    };
    assert_eq!(printed(padded(256 << 20)), "7\n");
    assert_eq!(refusal(padded((256 << 20) + 1)), TOO_LARGE);
}
