//! A process and its descendants: a process group on Unix (which a child can leave), or a job on
//! Windows.

use process_wrap::std::{StdChildWrapper, StdCommandWrap};
use std::io;
use std::process::{Child, Command};

/// Every member is killed when this is dropped.
pub struct Family {
    members: Box<dyn StdChildWrapper>,
}

impl Family {
    #[cfg(unix)]
    pub fn spawn(command: Command) -> io::Result<Self> {
        use nix::sys::signal::{SigSet, Signal};
        use process_wrap::std::ProcessGroup;

        // A Ctrl-Z just before the child leaves our group would stop it, and `fg` wakes only our
        // group. So the child inherits that signal blocked. The child may unblock it later, so we
        // then send SIGCONT, which discards a pending Ctrl-Z.
        let ctrl_z = SigSet::from(Signal::SIGTSTP);
        ctrl_z.thread_block()?;
        let spawned = StdCommandWrap::from(command).wrap(ProcessGroup::leader()).spawn();
        ctrl_z.thread_unblock()?;
        let members = spawned?;
        // This may fail if the child has already exited.
        let _ = members.signal(Signal::SIGCONT as i32);
        Ok(Self { members })
    }

    #[cfg(windows)]
    pub fn spawn(command: Command) -> io::Result<Self> {
        let members = StdCommandWrap::from(command).wrap(process_wrap::std::JobObject).spawn()?;
        Ok(Self { members })
    }

    pub fn parent(&mut self) -> &mut Child {
        self.members.inner_mut()
    }

    /// Kills every member now, by dropping the family.
    pub fn kill(self) {
        drop(self);
    }
}

impl Drop for Family {
    fn drop(&mut self) {
        // This fails when nobody is left.
        let _ = self.members.start_kill();
    }
}
