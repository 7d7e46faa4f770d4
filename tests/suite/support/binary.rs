//! Runs the real executable.

use std::io::{self, Read, Write};
use std::process::{Child, Command, Output, Stdio};
use std::sync::mpsc;
use std::thread;
use std::time::Duration;
use tempfile::NamedTempFile;

pub const PATH: &str = env!("CARGO_BIN_EXE_ninja-solver");

/// The program, in the project's root, with all three streams piped.
pub fn solver() -> Command {
    piped(PATH)
}

pub fn piped(program: &str) -> Command {
    let mut command = Command::new(program);
    command.current_dir(env!("CARGO_MANIFEST_DIR"));
    command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    command
}

pub fn feed(command: &mut Command, mut input: impl Read + Send) -> Output {
    let mut child = command.spawn().unwrap();
    let mut stdin = child.stdin.take().unwrap();
    thread::scope(|scope| {
        // The copy fails when the program rightly stops reading.
        scope.spawn(move || io::copy(&mut input, &mut stdin));
        child.wait_with_output().unwrap()
    })
}

pub fn run(input: impl AsRef<[u8]>) -> Output {
    feed(&mut solver(), input.as_ref())
}

/// Gives `input` as FILE. A pipe would not do where more follows the last monster: if the machine
/// stalled just there, silence would end the input.
pub fn run_file(input: impl AsRef<[u8]>) -> Output {
    let mut file = NamedTempFile::new().unwrap();
    file.write_all(input.as_ref()).unwrap();
    solver().arg(file.path()).output().unwrap()
}

/// Waits for a program whose input is still open. The time limit only keeps the suite from hanging.
pub fn finish(child: Child) -> Output {
    let (sender, finished) = mpsc::channel();
    thread::spawn(move || sender.send(child.wait_with_output().unwrap()));
    finished.recv_timeout(Duration::from_secs(30)).expect("the program is still waiting for input")
}

/// Asserts a silent success, and returns what was printed.
#[track_caller]
pub fn printed(output: Output) -> String {
    assert_eq!(String::from_utf8_lossy(&output.stderr), "");
    assert_eq!(output.status.code(), Some(0));
    String::from_utf8(output.stdout).unwrap()
}

/// Asserts exit status 1, no output and one line of error, and returns that line's cause.
#[track_caller]
pub fn refusal(output: Output) -> String {
    let stderr = String::from_utf8(output.stderr).unwrap();
    assert_eq!(output.status.code(), Some(1), "{stderr}");
    assert_eq!(output.stdout, b"");
    let cause = stderr.strip_prefix("error: ").unwrap().strip_suffix('\n').unwrap();
    assert!(!cause.contains(char::is_control), "{cause:?}");
    cause.into()
}
