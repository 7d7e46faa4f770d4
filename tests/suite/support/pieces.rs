//! A reader that lets a test choose the size of each read, and which reads are interrupted.

use std::io::{self, Cursor, Read};

/// Serves `bytes` in reads whose sizes cycle through `sizes`.
/// Size 0 makes that read fail with `Interrupted`.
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
