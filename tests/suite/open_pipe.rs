//! After the last monster, the input ends at end-of-file or after 0.25 s of silence.

use crate::case::Case;
use crate::shapes::RANDOM;
use crate::support::binary::{finish, printed, refusal, solver};
use crate::support::expected::textbook_output;
use crate::support::parallel::check_together;
use crate::support::pieces::pieces;
use crate::support::reader::{battle, read_file, read_pipe};
use crate::support::refusals::ADVICE;
use crate::support::silence::{SILENCE, unstalled};
use crate::support::text::{utf8, utf16le};
use std::io::{self, Read, Write};
use std::process::Output;
use std::thread;
use std::time::Instant;

const SAMPLE: &str = include_str!("../../examples/sample-3.in");
const MORE: &str = "line 6: N is 4, but more follows the last monster";

/// Writes `parts` with a long silence between them, and never closes the pipe.
fn leave_open(args: &[&str], parts: &[&[u8]]) -> Output {
    let mut child = solver().args(args).spawn().unwrap();
    let mut pipe = child.stdin.take().unwrap();
    for (index, part) in parts.iter().enumerate() {
        if index > 0 {
            thread::sleep(2 * SILENCE);
        }
        pipe.write_all(part).expect("the program stopped reading");
    }
    finish(child)
}

/// A source that is silent for a while, and holds nothing.
struct Pause;

impl Read for Pause {
    fn read(&mut self, _: &mut [u8]) -> io::Result<usize> {
        thread::sleep(2 * SILENCE);
        Ok(0)
    }
}

#[test]
fn silence_after_the_last_monster_ends_the_input() {
    let ends = ["\n", "\r", " ", "\u{3000}", "\x1A", "\r\n\r\n\u{FEFF}"];
    let texts = ends.map(|end| format!("{}{end}", SAMPLE.trim_end()));
    check_together(texts.iter().flat_map(|text| [utf8(text), utf16le(text)]), |input| {
        let start = Instant::now();
        assert_eq!(printed(leave_open(&[], &[&input])), "25\n", "{}", input.escape_ascii());
        assert!(start.elapsed() >= SILENCE, "the program did not listen for more");
    });
}

#[test]
fn silence_ends_a_full_size_input() {
    let case = RANDOM.generate(300_000, 9);
    let expected = textbook_output(&case);
    assert_eq!(printed(leave_open(&[], &[case.to_string().as_bytes()])), expected);
}

#[test]
#[cfg(unix)]
fn silence_ends_a_pipe_that_is_given_as_the_file() {
    assert_eq!(printed(leave_open(&["/dev/stdin"], &[SAMPLE.as_bytes()])), "25\n");
}

#[test]
fn silence_before_the_last_monster_ends_nothing() {
    // The last number is `01`, so the monster flies.
    let input = b"1 0\n7 2 01\n";
    check_together(0..input.len(), |pause_at| {
        let (before, after) = input.split_at(pause_at);
        assert_eq!(printed(leave_open(&[], &[before, after])), "14\n", "{pause_at}");
    });
}

#[test]
fn anything_before_the_silence_is_refused_even_if_unfinished() {
    let extras: [(&[u8], String); 3] = [
        (b"7 7 1\n", format!("{MORE}: `7`")),
        (b"7", format!("{MORE}: `7`")),
        (b"\xE3", format!("{MORE}: `\u{FFFD}`{ADVICE}")),
    ];
    check_together(extras, |(extra, cause)| {
        assert_eq!(refusal(leave_open(&[], &[&[SAMPLE.as_bytes(), extra].concat()])), cause);
    });
}

#[test]
fn reads_after_the_last_monster_are_checked_for_more_words() {
    let case = Case { shurikens: 3, monsters: vec![(5, 4, 1)] };
    assert_eq!(read_pipe(pieces(b"1 3\n5 4 1\r\n \n", &[0, 1])), Ok(battle(&case)));
    let cause = "line 4: N is 1, but more follows the last monster: `67`";
    assert_eq!(unstalled(|| read_pipe(pieces(b"1 3\n5 4 1\r\n \n67", &[0, 1]))), Err(cause.into()));
}

#[test]
fn a_slow_file_is_read_to_its_end() {
    let slow = SAMPLE.as_bytes().chain(Pause).chain(&b"7"[..]);
    assert_eq!(read_file(slow), Err(format!("{MORE}: `7`")));
}

#[test]
#[cfg(all(target_os = "linux", target_pointer_width = "64"))]
fn with_no_thread_to_be_had_a_closed_pipe_still_works() {
    use crate::support::binary::feed;

    let impossible_stack = (1_u64 << 60).to_string();
    let run = |text: &str| feed(solver().env("RUST_MIN_STACK", &impossible_stack), text.as_bytes());
    assert_eq!(printed(run(SAMPLE)), "25\n");
    assert_eq!(refusal(run(&format!("{SAMPLE}{}7", " ".repeat(200_000)))), format!("{MORE}: `7`"));
}

#[test]
#[cfg(unix)]
fn a_handle_tells_a_regular_file_from_a_stream() {
    use crate::program::source::Kind;
    use std::fs::File;
    use std::os::fd::OwnedFd;
    use std::os::unix::net::UnixStream;

    let kind = |file: File| Kind::of(file.metadata());
    assert_eq!(kind(File::open("examples/sample-3.in").unwrap()), Kind::RegularFile);
    assert_eq!(kind(File::open("/dev/null").unwrap()), Kind::Stream);
    assert_eq!(kind(OwnedFd::from(UnixStream::pair().unwrap().0).into()), Kind::Stream);
    assert_eq!(Kind::of(Err(io::ErrorKind::Unsupported.into())), Kind::Stream);
}
