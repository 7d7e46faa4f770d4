//! Drains a pipe on a thread, so that its writer never blocks, and keeps a bounded part of it.

use std::collections::VecDeque;
use std::io::{self, Read, Write};
use std::sync::{Arc, Mutex, MutexGuard};
use std::thread::{self, JoinHandle};

/// Of a longer stream, the middle is dropped.
pub const KEPT_MIB: usize = 1;
const BYTES_AT_EACH_END: usize = (KEPT_MIB << 20) / 2;

pub struct Capture {
    kept: SharedKept,
    reader: JoinHandle<()>,
}

impl Capture {
    pub fn start(mut pipe: impl Read + Send + 'static) -> io::Result<Self> {
        let kept = SharedKept::default();
        let mut writer = kept.clone();
        let reader = thread::Builder::new().spawn(move || {
            // A pipe that cannot be read has no more to give, like one that has closed.
            let _ = io::copy(&mut pipe, &mut writer);
        })?;
        Ok(Self { kept, reader })
    }

    /// What has been kept so far, with a line in place of what was dropped.
    pub fn bytes(&self) -> Vec<u8> {
        let kept = self.kept.lock();
        let mut bytes = kept.start.clone();
        if kept.dropped > 0 {
            bytes.extend(format!("\n[{} bytes were not kept]\n", kept.dropped).bytes());
        }
        bytes.extend(&kept.end);
        bytes
    }

    pub fn has_overflowed(&self) -> bool {
        self.kept.lock().dropped > 0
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

#[derive(Clone, Default)]
struct SharedKept(Arc<Mutex<Kept>>);

impl SharedKept {
    fn lock(&self) -> MutexGuard<'_, Kept> {
        self.0.lock().expect("nothing panics while it holds the lock")
    }
}

impl Write for SharedKept {
    fn write(&mut self, block: &[u8]) -> io::Result<usize> {
        let mut kept = self.lock();
        let room_at_start = BYTES_AT_EACH_END - kept.start.len();
        let (for_start, for_end) = block.split_at(room_at_start.min(block.len()));
        kept.start.extend(for_start);
        kept.end.extend(for_end);

        let excess = kept.end.len().saturating_sub(BYTES_AT_EACH_END);
        kept.end.drain(..excess);
        kept.dropped += excess as u64;
        Ok(block.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}
