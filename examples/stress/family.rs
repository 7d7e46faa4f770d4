//! A process and all that it starts: a process group on Unix, a job on Windows.

use process_wrap::std::{StdChildWrapper, StdCommandWrap};
use std::io;
use std::process::{Child, Command, ExitStatus};
use std::time::Duration;
use wait_timeout::ChildExt;

/// Every member is killed when the parent exits, or when this is dropped.
pub struct Family(Box<dyn StdChildWrapper>);

impl Family {
    pub fn spawn(command: Command) -> io::Result<Self> {
        let mut command = StdCommandWrap::from(command);
        #[cfg(unix)]
        command.wrap(process_wrap::std::ProcessGroup::leader());
        #[cfg(windows)]
        command.wrap(process_wrap::std::JobObject);
        command.spawn().map(Self)
    }

    pub fn parent(&mut self) -> &mut Child {
        self.0.inner_mut()
    }

    /// The parent's status, if it has exited or does so within `time`.
    pub fn wait(&mut self, time: Duration) -> io::Result<Option<ExitStatus>> {
        let status = self.parent().wait_timeout(time)?;
        if status.is_some() {
            self.kill();
        }
        Ok(status)
    }

    fn kill(&mut self) {
        // This fails when nobody is left.
        let _ = self.0.start_kill();
    }
}

impl Drop for Family {
    fn drop(&mut self) {
        self.kill();
    }
}
