//! Drains a pipe on a thread, so that its writer never blocks, and keeps a bounded part of it.

use std::io::{self, Read, Write};
use std::sync::mpsc::{self, Receiver, RecvTimeoutError};
use std::sync::{Arc, Mutex, MutexGuard};
use std::thread;
use std::time::Duration;

/// Which bytes to keep, and how many of them.
#[derive(Clone, Copy)]
pub enum Keep {
    First(usize),
    Last(usize),
}

pub struct Capture {
    kept: Kept,
    /// Nothing is sent: the sender is dropped when the pipe closes.
    open: Receiver<()>,
}

impl Capture {
    pub fn start(mut pipe: impl Read + Send + 'static, keep: Keep) -> io::Result<Self> {
        let kept = Kept { bytes: Arc::default(), keep };
        let mut writer = kept.clone();
        let (sender, open) = mpsc::channel();
        thread::Builder::new().spawn(move || {
            // A pipe that cannot be read has no more to give, like one that has closed.
            let _ = io::copy(&mut pipe, &mut writer);
            drop(sender);
        })?;
        Ok(Self { kept, open })
    }

    /// What has been kept so far.
    pub fn bytes(&self) -> MutexGuard<'_, Vec<u8>> {
        self.kept.lock()
    }

    pub fn closes_within(&self, time: Duration) -> bool {
        self.open.recv_timeout(time) == Err(RecvTimeoutError::Disconnected)
    }
}

#[derive(Clone)]
struct Kept {
    bytes: Arc<Mutex<Vec<u8>>>,
    keep: Keep,
}

impl Kept {
    fn lock(&self) -> MutexGuard<'_, Vec<u8>> {
        self.bytes.lock().expect("nothing panics while it holds the lock")
    }
}

impl Write for Kept {
    fn write(&mut self, block: &[u8]) -> io::Result<usize> {
        let mut bytes = self.lock();
        bytes.extend(block);
        match self.keep {
            Keep::First(len) => bytes.truncate(len),
            Keep::Last(len) => {
                let excess = bytes.len().saturating_sub(len);
                bytes.drain(..excess);
            }
        }
        Ok(block.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}
