//! Calls the program's reader directly, to control how the bytes are cut.

use super::pieces::pieces;
use crate::program::grammar;
use crate::program::lines::Lines;
use crate::program::solution::Battle;
use crate::program::source::{Kind, Source};
use std::io::{Cursor, Read};

/// What reading a case must give.
pub use crate::battle::battle;

pub fn read_file(reader: impl Read + Send + 'static) -> Result<Battle, String> {
    grammar::read(Lines::new(Source::new(reader, "the file".into(), Kind::RegularFile)))
}

pub fn read_pipe(reader: impl Read + Send + 'static) -> Result<Battle, String> {
    grammar::read(Lines::new(Source::new(reader, "the pipe".into(), Kind::Stream)))
}

pub fn read(bytes: &[u8]) -> Result<Battle, String> {
    read_file(Cursor::new(bytes.to_vec()))
}

pub fn read_in_pieces(bytes: &[u8], sizes: &[usize]) -> Result<Battle, String> {
    read_file(pieces(bytes, sizes))
}
