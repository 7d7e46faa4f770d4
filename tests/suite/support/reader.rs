//! Calls the program's reader directly, to control how the bytes are cut.

use crate::program::grammar;
use crate::program::lines::Lines;
use crate::program::solution::Battle;
use crate::program::source::{Kind, Source};
use std::io::{self, Cursor, Read};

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

/// Serves `bytes` in reads whose sizes go round `sizes`. Size 0 is a read cut short by a signal.
pub fn pieces(bytes: &[u8], sizes: &[usize]) -> Pieces {
    Pieces { bytes: Cursor::new(bytes.into()), sizes: sizes.into(), reads: 0 }
}

pub struct Pieces {
    bytes: Cursor<Vec<u8>>,
    sizes: Vec<usize>,
    reads: usize,
}

impl Read for Pieces {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let size = self.sizes[self.reads % self.sizes.len()];
        self.reads += 1;
        match size {
            0 => Err(io::ErrorKind::Interrupted.into()),
            _ => self.bytes.by_ref().take(size as u64).read(buffer),
        }
    }
}
