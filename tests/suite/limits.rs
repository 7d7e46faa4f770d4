//! Huge and endless input ends with a message.

use crate::support::binary::{PATH, feed, piped, printed, refusal, run, solver};
use crate::support::text::utf16le;
use std::io::{self, Read};
use std::process::Output;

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

/// Sends `start`, then `pattern` without end. On Linux the program has 1 GiB of address space.
fn run_endless(start: &[u8], pattern: &[u8]) -> Output {
    let mut limited = piped("sh");
    limited.args(["-c", "ulimit -v 1048576 && exec \"$0\"", PATH]);
    let mut command = if cfg!(target_os = "linux") { limited } else { solver() };
    feed(&mut command, start.chain(Endless { block: pattern.repeat(1 << 16), at: 0 }))
}

#[test]
fn endless_white_space() {
    assert_eq!(refusal(run_endless(b"", b"\n")), TOO_LARGE);
    assert_eq!(refusal(run_endless(b"1 0 1 1 1", "\u{3000}\r".as_bytes())), TOO_LARGE);
    assert_eq!(refusal(run_endless(&utf16le(""), b" \0")), TOO_LARGE);
}

#[test]
fn endless_numbers() {
    let cause = "line 6: N is 1, but more follows the last monster: `1`";
    assert_eq!(refusal(run_endless(b"", b"1\n")), cause);
}

#[test]
fn one_endless_word() {
    for (byte, shown) in [(0, "\\0".repeat(16)), (b'0', "0".repeat(32)), (b'7', "7".repeat(32))] {
        let cause = format!("line 2: `{shown}…` runs on for 64 KiB with no white space");
        assert_eq!(refusal(run_endless(b"\n", &[byte])), cause);
    }
}

#[test]
fn a_word_and_its_separator_may_fill_64_kib() {
    let input = |zeros| format!("1 0\n{}7 2 0\n", "0".repeat(zeros));
    assert_eq!(printed(run(input(65_534))), "7\n");
    assert!(refusal(run(input(65_535))).contains("64 KiB"));
}

#[test]
fn input_may_fill_256_mib() {
    let padded = |size| feed(&mut solver(), b"1 0 7 2 0".chain(io::repeat(b' ')).take(size));
    assert_eq!(printed(padded(256 << 20)), "7\n");
    assert_eq!(refusal(padded((256 << 20) + 1)), TOO_LARGE);
}
