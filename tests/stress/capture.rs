//! What a solution writes is read to its end.

use crate::pieces::pieces;
use crate::stress::capture::Capture;
use crate::support::trials;
use std::thread;

trials! {
    an_interrupted_read_is_retried,
}

fn an_interrupted_read_is_retried() {
    let interrupted_before_each_byte = pieces(b"25\n", &[0, 1]);
    let capture = Capture::start(interrupted_before_each_byte).unwrap();
    while !capture.has_closed() {
        thread::yield_now();
    }
    assert_eq!(capture.bytes(), b"25\n");
}
