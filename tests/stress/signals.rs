//! The signals that the tester sends and receives. The solutions here are shell scripts.

use crate::support::{AMPLE_SECONDS, own_path, trials};
use crate::tester::{Outcome, Tester};
use rustix::process::{Pid, Signal, kill_process};
use std::io::Read;
use std::process::Command;
use std::thread;
use std::time::Duration;

trials! {
    children_are_killed_at_the_time_limit,
    children_are_killed_when_the_tester_is_interrupted,
    a_pause_is_not_charged_to_the_solution,
    a_pause_gives_the_solution_no_extra_time,
    #[cfg(target_os = "linux")]
    a_child_that_escapes_and_holds_the_output_runs_out_of_time,
}

/// Tests a `script`, which has the tester's own output as descriptor 3, and its input as 4. The
/// output is read until every process that holds it has ended, so a survivor has its say.
fn stress_script(seconds: &str, script: &str) -> Tester {
    let mut shell = Command::new("sh");
    shell.args(["-c", r#"exec "$@" 3>&1 4<&0"#, "sh", &own_path()]);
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

/// Pauses the tester in its first run, for longer than the limit. That run ends meanwhile, and
/// rightly: the answer is 5. Any later run is `later_script`.
fn pause_first_run(later_script: &str) -> Outcome {
    let script = format!(
        "if [ -e ran ]; then {later_script}; exit; fi
        : > ran
        # This fits no pipe, so it returns only once the tester is reading, and timing.
        head -c 2000000 /dev/zero >&2
        echo ready >&3
        read line <&4
        echo 5"
    );
    let mut tester = stress_script("2", &script);
    wait_until_ready(&mut tester);
    send(Signal::STOP, &tester);
    thread::sleep(Duration::from_millis(1250));
    drop(tester.process.stdin.take()); // Ends the script's `read`.
    thread::sleep(Duration::from_millis(1250));
    send(Signal::CONT, &tester);
    tester.outcome()
}

fn a_pause_is_not_charged_to_the_solution() {
    // The second case's answer is 0.
    let outcome = pause_first_run("echo 5");
    assert!(outcome.report().starts_with("Case 2: wrong answer\n"), "{}", outcome.stdout);
}

fn a_pause_gives_the_solution_no_extra_time() {
    let outcome = pause_first_run("sleep 60");
    assert!(outcome.report().starts_with("Case 1: out of time (2 s)\n"), "{}", outcome.stdout);
}

#[cfg(target_os = "linux")]
fn a_child_that_escapes_and_holds_the_output_runs_out_of_time() {
    // The script ends once it reads that the child has escaped, and the child once nobody reads
    // its standard error.
    let script = "(setsid sh -c 'echo escaped; while echo >&2; do sleep 0.05; done' &) | read line";
    assert_eq!(stress_script("0.2", script).outcome().failure(), "out of time (0.2 s)");
}
