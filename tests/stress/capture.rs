//! What a solution writes is read to its end.

use crate::pieces::pieces;
use crate::stress::capture::Capture;
use crate::support::trials;
use std::thread;

trials! {
    an_interrupted_read_is_retried,
}

fn an_interrupted_read_is_retried() {
    let (interruption, one_byte) = (0, 1);
    let pipe = pieces(b"25\n", &[interruption, one_byte]);
    let capture = Capture::start(pipe).unwrap();
    while !capture.has_closed() {
        thread::yield_now();
    }
    assert_eq!(capture.bytes(), b"25\n");
}
