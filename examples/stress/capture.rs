//! Drains a pipe on a thread, so that its writer never blocks, and keeps a bounded part of it.

use std::collections::VecDeque;
use std::io::{self, ErrorKind, Read};
use std::sync::{Arc, Mutex, MutexGuard};
use std::thread::{self, JoinHandle};

/// Of a longer stream, the middle is dropped.
pub const KEPT_MIB: usize = 1;
const BYTES_AT_EACH_END: usize = (KEPT_MIB << 20) / 2;
const BYTES_PER_READ: usize = 8 << 10;

pub struct Capture {
    kept: Arc<Mutex<Kept>>,
    reader: JoinHandle<()>,
}

impl Capture {
    pub fn start(mut pipe: impl Read + Send + 'static) -> io::Result<Self> {
        let kept = Arc::new(Mutex::new(Kept::default()));
        let shared = Arc::clone(&kept);
        let reader = thread::Builder::new().spawn(move || {
            let mut block = [0; BYTES_PER_READ];
            loop {
                match pipe.read(&mut block) {
                    Err(error) if error.kind() == ErrorKind::Interrupted => continue,
                    // A pipe that cannot be read has no more to give, like one that has closed.
                    Err(_) | Ok(0) => break,
                    Ok(len) => lock(&shared).add(&block[..len]),
                }
            }
        })?;
        Ok(Self { kept, reader })
    }

    /// What has been kept so far, with a line in place of what was dropped.
    pub fn bytes(&self) -> Vec<u8> {
        let kept = lock(&self.kept);
        let mut bytes = kept.start.clone();
        if kept.dropped > 0 {
            bytes.extend(format!("\n[{} bytes were not kept]\n", kept.dropped).bytes());
        }
        bytes.extend(&kept.end);
        bytes
    }

    pub fn has_overflowed(&self) -> bool {
        lock(&self.kept).dropped > 0
    }

    pub fn has_closed(&self) -> bool {
        self.reader.is_finished()
    }
}

#[derive(Default)]
struct Kept {
    start: Vec<u8>,
    dropped: u64,
    end: VecDeque<u8>,
}

impl Kept {
    fn add(&mut self, block: &[u8]) {
        let room_at_start = BYTES_AT_EACH_END - self.start.len();
        let (for_start, for_end) = block.split_at(room_at_start.min(block.len()));
        self.start.extend(for_start);
        self.end.extend(for_end);

        let excess = self.end.len().saturating_sub(BYTES_AT_EACH_END);
        self.end.drain(..excess);
        self.dropped += excess as u64;
    }
}

fn lock(kept: &Mutex<Kept>) -> MutexGuard<'_, Kept> {
    kept.lock().expect("nothing panics while it holds the lock")
}
