//! Calls the program's reader directly, to control how the bytes are cut.

use crate::case::Case;
use crate::program::input::{self, Battle};
use crate::program::solution::Monster;
use std::io::{self, Read};
use std::iter::Cycle;
use std::slice;

/// What reading `case` must give.
pub fn battle(case: &Case) -> Battle {
    let monsters = case.monsters.iter().map(|&(a, b, x)| Monster::new(a, b, x == 1)).collect();
    Battle { monsters, shurikens: case.shurikens }
}

pub fn read<const FAST_LANE: bool>(mut bytes: &[u8]) -> Result<Battle, String> {
    input::read::<FAST_LANE>(&mut bytes, "bytes", false)
}

/// Reads in pieces whose sizes go round `sizes`.
pub fn read_in_pieces(bytes: &[u8], sizes: &[usize]) -> Result<Battle, String> {
    input::read::<true>(&mut Pieces { bytes, sizes: sizes.iter().cycle() }, "pieces", false)
}

struct Pieces<'a> {
    bytes: &'a [u8],
    sizes: Cycle<slice::Iter<'a, usize>>,
}

impl Read for Pieces<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        match *self.sizes.next().unwrap() {
            0 => Err(io::ErrorKind::Interrupted.into()), // as by a signal
            size => self.bytes.by_ref().take(size as u64).read(buffer),
        }
    }
}
