//! What a refused input must produce.

use super::binary::{refusal, run_file};
use super::reader::read_in_pieces;

/// Ends the message about a word that a wrong encoding may have garbled.
pub const ADVICE: &str = "; the encoding may be mixed, or neither UTF-8 nor marked UTF-16: \
    save it as UTF-8, or set the terminal to UTF-8";

pub fn not_whole(line: usize, field: &str, shown: &str) -> String {
    format!("line {line}: expected {field}, but `{shown}` is not a whole number")
}

/// Checks the binary, and the reader a byte at a time.
#[track_caller]
pub fn assert_refused(input: impl AsRef<[u8]>, cause: &str) {
    assert_eq!(refusal(run_file(&input)), cause);
    assert_eq!(read_in_pieces(input.as_ref(), &[1]), Err(cause.into()));
}
