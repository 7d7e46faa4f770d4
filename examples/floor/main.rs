//! The least any solution must do: start, and read standard input 64 KiB at a time.

use std::io::{self, Read};

fn main() -> io::Result<()> {
    let mut block = vec![0; 64 << 10];
    while io::stdin().read(&mut block)? > 0 {}
    Ok(())
}
