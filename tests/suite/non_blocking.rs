//! A standard stream that was left non-blocking works like any other.

use crate::support::binary::{feed, finish, printed, refusal, solver};
use crate::support::reader::read_pipe;
use std::fs::File;
use std::io::{self, ErrorKind, Read, Write};
use std::os::fd::OwnedFd;
use std::os::unix::net::UnixStream;
use std::process::Child;
use std::thread;
use std::time::{Duration, Instant};

/// Longer than the silence, and long enough for the program to find its stream not ready.
const DELAY: Duration = Duration::from_millis(300);

/// Our end of a connection, and a non-blocking end for the program.
fn connection() -> (UnixStream, OwnedFd) {
    let (ours, theirs) = UnixStream::pair().unwrap();
    theirs.set_nonblocking(true).unwrap();
    (ours, theirs.into())
}

fn start_with_non_blocking_input() -> (Child, UnixStream) {
    let (ours, theirs) = connection();
    (solver().stdin(theirs).spawn().unwrap(), ours)
}

#[test]
fn late_input_is_waited_for_and_then_ends_at_silence() {
    let (child, mut input) = start_with_non_blocking_input();
    for part in ["1 0\n7 2 0", "1\n"] {
        thread::sleep(DELAY);
        input.write_all(part.as_bytes()).unwrap();
    }
    assert_eq!(printed(finish(child)), "14\n");
}

#[test]
fn more_input_before_the_silence_is_refused() {
    let (child, mut input) = start_with_non_blocking_input();
    input.write_all(b"1 0\n7 2 0\n5").unwrap();
    assert_eq!(refusal(finish(child)), "line 3: N is 1, but more follows the last monster: `5`");
}

/// Is not ready for its first `reads_left` reads, and then ends.
struct NotReady {
    reads_left: u32,
}

impl Read for NotReady {
    fn read(&mut self, _: &mut [u8]) -> io::Result<usize> {
        if self.reads_left == 0 {
            return Ok(0);
        }
        self.reads_left -= 1;
        Err(ErrorKind::WouldBlock.into())
    }
}

#[test]
fn waiting_for_input_sleeps_instead_of_spinning() {
    let start = Instant::now();
    let result = read_pipe(NotReady { reads_left: 100 });
    assert_eq!(result, Err("the input is empty; expected N and M".into()));
    // A lower bound, so a slow machine cannot fail it.
    assert!(start.elapsed() >= Duration::from_millis(100));
}

#[test]
fn a_long_plan_reaches_a_slow_reader_whole() {
    let input = "100000 0\n".to_string() + &"300000 300000 1\n".repeat(100_000);
    let (mut output, theirs) = connection();
    let reader = thread::spawn(move || {
        thread::sleep(DELAY);
        io::read_to_string(&mut output).unwrap()
    });
    let finished = feed(solver().arg("--plan").stdout(theirs), input.as_bytes());
    assert_eq!(printed(finished), "");
    let plan = "9000000000000000\n".to_string() + &"0 90000000000\n".repeat(100_000);
    assert!(reader.join().unwrap() == plan);
}

#[test]
fn an_error_reaches_a_slow_reader() {
    let (mut errors, theirs) = connection();
    let mut theirs = File::from(theirs);
    while theirs.write(&[b' '; 1024]).is_ok() {} // until it is full
    let child = solver().arg("missing.txt").stderr(theirs).spawn().unwrap();
    thread::sleep(DELAY);
    let message = io::read_to_string(&mut errors).unwrap();
    assert!(message.trim_start().starts_with("error: cannot read `missing.txt`: "));
    assert_eq!(finish(child).status.code(), Some(1));
}
