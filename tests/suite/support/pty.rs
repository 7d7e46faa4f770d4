//! A pseudo-terminal.

use rustix::fs::{self, Mode, OFlags};
use rustix::pty::{self, OpenptFlags};
use std::fs::File;
use std::os::fd::OwnedFd;

pub struct Pty {
    /// Write to it to type, and read it to see the screen.
    pub user: File,
    /// What a program gets as a standard stream.
    pub terminal: OwnedFd,
}

impl Pty {
    pub fn open() -> Self {
        let user = File::from(pty::openpt(OpenptFlags::RDWR | OpenptFlags::NOCTTY).unwrap());
        // The program must not inherit the user's end, or a hung run could never be hung up on.
        rustix::io::fcntl_setfd(&user, rustix::io::FdFlags::CLOEXEC).unwrap();
        pty::grantpt(&user).unwrap();
        pty::unlockpt(&user).unwrap();
        let name = pty::ptsname(&user, []).unwrap();
        let flags = OFlags::RDWR | OFlags::NOCTTY | OFlags::CLOEXEC;
        Self { user, terminal: fs::open(name, flags, Mode::empty()).unwrap() }
    }
}
