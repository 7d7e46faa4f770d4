//! The signals that the tester sends and receives. The solutions here are shell scripts.

use crate::support::{AMPLE_SECONDS, own_path, trials};
use crate::tester::Tester;
use rustix::process::{Pid, Signal, kill_process};
use std::io::Read;
use std::process::Command;

trials! {
    children_are_killed_at_the_time_limit,
    children_are_killed_when_the_tester_is_interrupted,
    #[cfg(target_os = "linux")]
    a_child_that_escapes_and_holds_the_output_runs_out_of_time,
}

/// Tests a `script`, which has the tester's own output as descriptor 3. That is read until every
/// process that holds it has ended, so a survivor has its say.
fn stress_script(seconds: &str, script: &str) -> Tester {
    let mut shell = Command::new("sh");
    shell.args(["-c", r#"exec "$@" 3>&1"#, "sh", &own_path()]);
    Tester::start(shell.args(["--time-limit", seconds, "sh", "-c", script]))
}

/// Waits for the script's `echo ready >&3`.
fn wait_until_ready(tester: &mut Tester) {
    let mut line = [0; 6];
    tester.process.stdout.as_mut().unwrap().read_exact(&mut line).unwrap();
    assert_eq!(&line, b"ready\n");
}

/// The only way that a test sends a signal. Until our child is waited for, no other process can
/// have its ID. A script's `$PPID`, in contrast, is a stranger's if the parent died early.
fn send(signal: Signal, tester: &Tester) {
    kill_process(Pid::from_child(&tester.process), signal).unwrap();
}

fn children_are_killed_at_the_time_limit() {
    let outcome = stress_script("0.2", "(sleep 60; echo survived >&3) & wait").outcome();
    assert_eq!(outcome.failure(), "out of time (0.2 s)");
    assert!(!outcome.stdout.contains("survived"));
}

fn children_are_killed_when_the_tester_is_interrupted() {
    for signal in [Signal::INT, Signal::TERM, Signal::HUP] {
        let script = "(echo ready >&3; sleep 60; echo survived >&3) & wait";
        let mut tester = stress_script(AMPLE_SECONDS, script);
        wait_until_ready(&mut tester);
        send(signal, &tester);
        let outcome = tester.outcome();
        assert_eq!((outcome.status, &*outcome.stdout, outcome.saved_input), (Some(130), "", None));
    }
}

#[cfg(target_os = "linux")]
fn a_child_that_escapes_and_holds_the_output_runs_out_of_time() {
    // The script ends once it reads that the child has escaped, and the child once nobody reads
    // its standard error.
    let script = "(setsid sh -c 'echo escaped; while echo >&2; do sleep 0.05; done' &) | read line";
    assert_eq!(stress_script("0.2", script).outcome().failure(), "out of time (0.2 s)");
}
