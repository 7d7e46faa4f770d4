//! The signals that the tester sends and receives. Most solutions here are shell scripts.

use crate::support::{AMPLE_SECONDS, call_for, exit_with, own_path, run_on_sample, trials};
use crate::tester::{Outcome, Tester};
use nix::sys::signal::{SigSet, Signal, kill};
use nix::unistd::Pid;
use std::io::{Read, Write};
use std::process::Command;
use std::thread;
use std::time::Duration;

trials! {
    children_are_killed_at_the_time_limit,
    children_are_killed_after_the_solution_exits,
    children_are_killed_when_the_tester_is_interrupted,
    a_pause_is_not_charged_to_the_solution,
    a_pause_gives_the_solution_no_extra_time,
    a_case_that_is_always_paused_is_run_five_times,
    a_solution_starts_with_ctrl_z_blocked,
    #[cfg(target_os = "linux")]
    with_sigchld_ignored_the_tester_gives_an_error_and_no_verdict,
    #[cfg(target_os = "linux")]
    a_child_that_escapes_and_holds_a_pipe_is_named_as_the_cause,
    #[cfg(target_os = "linux")]
    a_child_that_escapes_does_not_hide_a_runtime_error,
    #[cfg(target_os = "linux")]
    a_child_that_escapes_may_outlast_the_grace,
    #[cfg(target_os = "linux")]
    the_wait_for_a_child_that_escapes_can_be_interrupted,
}

/// Tests a `script`. Its descriptors 3 and 4 are the tester's own standard output and input. We
/// read that output until it closes, so a process that was not killed can still write to it.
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

/// Signal only from here: the tester is our child and has not been waited for, so its ID cannot be
/// another's. A script's `$PPID` has no such guarantee.
fn send(signal: Signal, tester: &Tester) {
    kill(Pid::from_raw(tester.process.id().try_into().unwrap()), signal).unwrap();
}

fn children_are_killed_at_the_time_limit() {
    let outcome = stress_script("0.2", "(sleep 60; echo survived >&3) & wait").outcome();
    assert_eq!(outcome.failure(), "out of time (0.2 s)");
    assert!(!outcome.stdout.contains("survived"));
}

fn children_are_killed_after_the_solution_exits() {
    // Once with the child holding the script's pipes open, and once without.
    for redirection in ["", ">/dev/null 2>&1"] {
        let script = format!("(sleep 60; echo survived >&3) {redirection} &");
        let outcome = stress_script(AMPLE_SECONDS, &script).outcome();
        assert_eq!(outcome.failure(), "wrong answer");
        assert!(!outcome.stdout.contains("survived"), "{script}");
    }
}

fn children_are_killed_when_the_tester_is_interrupted() {
    for signal in [Signal::SIGINT, Signal::SIGTERM, Signal::SIGHUP] {
        let script = "(echo ready >&3; sleep 60; echo survived >&3) & wait";
        let mut tester = stress_script(AMPLE_SECONDS, script);
        wait_until_ready(&mut tester);
        send(signal, &tester);
        let outcome = tester.outcome();
        assert_eq!((outcome.status, &*outcome.stdout, outcome.saved_input), (Some(130), "", None));
    }
}

/// The part of a script that [`pause`] acts on. `head` overfills a pipe that the tester drains only
/// after starting its stopwatch, so `ready` means that timing has begun.
const AWAIT_PAUSE: &str = "head -c 2000000 /dev/zero >&2
    echo ready >&3
    read line <&4";

/// Stops the tester for this `time`. The script goes on half way through it.
fn pause(tester: &mut Tester, time: Duration) {
    wait_until_ready(tester);
    send(Signal::SIGSTOP, tester);
    thread::sleep(time / 2);
    writeln!(tester.process.stdin.as_ref().unwrap(), "go on").unwrap();
    thread::sleep(time / 2);
    send(Signal::SIGCONT, tester);
}

/// The first run prints the first case's answer, 5, during a pause that outlasts the limit. Every
/// later run, starting with the repeat of that case, is `later_script`.
fn pause_first_run(later_script: &str) -> Outcome {
    let script =
        format!("if [ -e ran ]; then {later_script}; else touch ran; {AWAIT_PAUSE}; echo 5; fi");
    let mut tester = stress_script("3", &script);
    pause(&mut tester, Duration::from_millis(3200));
    tester.outcome()
}

fn a_pause_is_not_charged_to_the_solution() {
    // The second case's answer is 0.
    let outcome = pause_first_run("echo 5");
    assert!(outcome.report().starts_with("Case 2: wrong answer\n"), "{}", outcome.stdout);
}

fn a_pause_gives_the_solution_no_extra_time() {
    let outcome = pause_first_run("sleep 60");
    assert!(outcome.report().starts_with("Case 1: out of time (3 s)\n"), "{}", outcome.stdout);
}

fn a_case_that_is_always_paused_is_run_five_times() {
    let mut tester = stress_script(AMPLE_SECONDS, AWAIT_PAUSE);
    for _ in 0..5 {
        pause(&mut tester, Duration::from_millis(600));
    }
    // A sixth run would have written `ready` first.
    assert!(tester.outcome().stdout.starts_with("Case 1: wrong answer\n"));
}

fn a_solution_starts_with_ctrl_z_blocked() {
    // Otherwise the solution could inherit the block from whatever started the tests.
    SigSet::from(Signal::SIGTSTP).thread_unblock().unwrap();
    let run = run_on_sample(&["tells whether Ctrl-Z is blocked"]);
    assert_eq!(String::from_utf8(run.output).unwrap(), "true");
}

#[cfg(target_os = "linux")]
fn with_sigchld_ignored_the_tester_gives_an_error_and_no_verdict() {
    for (arguments, error) in [
        (call_for(AMPLE_SECONDS, &["right"]), "error: cannot wait for the solution: "),
        (call_for(AMPLE_SECONDS, &["false"]), "error: cannot wait for the solution: "),
        (vec!["./missing"], "error: cannot start `./missing`: "),
    ] {
        // `sh` may be dash, which does not pass an ignored SIGCHLD on.
        let mut shell = Command::new("bash");
        shell.args(["-c", r#"trap '' CHLD; exec "$@""#, "bash", &own_path()]).args(arguments);
        let outcome = Tester::start(&mut shell).outcome();
        assert_eq!((outcome.status, &*outcome.stdout, outcome.saved_input), (Some(2), "", None));
        assert!(outcome.stderr.starts_with(error), "{}", outcome.stderr);
    }
}

/// The child leaves the group, and holds the script's output open as descriptor 5 until the tester
/// has gone. The script ends as soon as it reads `escaped`.
#[cfg(target_os = "linux")]
const LEAVE_AN_ESCAPED_CHILD: &str = "exec 5>&1
    child='echo escaped; while echo >&5; do sleep 0.05; done'
    (setsid sh -c \"$child\" &) | read line";

#[cfg(target_os = "linux")]
fn a_child_that_escapes_and_holds_a_pipe_is_named_as_the_cause() {
    // The child holds what the script's `exec` leaves open: once the output, once standard error.
    for redirections in ["2>/dev/null", ">&2"] {
        // The first case's answer is 5.
        let script = format!("echo 5; exec {redirections}; {LEAVE_AN_ESCAPED_CHILD}");
        assert_eq!(
            stress_script("2", &script).outcome().failure(),
            "exited, but a child process kept the output open (stdout or stderr)"
        );
    }
}

#[cfg(target_os = "linux")]
fn a_child_that_escapes_does_not_hide_a_runtime_error() {
    for (ending, failure) in
        [("exit 3", &*exit_with(3)), ("kill -KILL $$", "runtime error (signal: 9 (SIGKILL))")]
    {
        let script = format!("{LEAVE_AN_ESCAPED_CHILD}; echo the cause >&2; {ending}");
        let outcome = stress_script(AMPLE_SECONDS, &script).outcome();
        assert_eq!(outcome.failure(), failure);
        assert_eq!(outcome.saved_errors.as_deref(), Some("the cause\n"));
    }
}

#[cfg(target_os = "linux")]
fn a_child_that_escapes_may_outlast_the_grace() {
    // The child prints 5 after 1.5 s, well past the grace of 0.5 s.
    let script = "exec 5>&1; (setsid sh -c 'echo escaped; sleep 1.5; echo 5 >&5' &) | read line";
    // The first case's answer is 5, and the second's is 0.
    let outcome = stress_script(AMPLE_SECONDS, script).outcome();
    assert!(outcome.report().starts_with("Case 2: wrong answer\n"), "{}", outcome.stdout);
}

#[cfg(target_os = "linux")]
fn the_wait_for_a_child_that_escapes_can_be_interrupted() {
    let script = format!("{LEAVE_AN_ESCAPED_CHILD}; echo ready >&3");
    let mut tester = stress_script(AMPLE_SECONDS, &script);
    wait_until_ready(&mut tester);
    thread::sleep(Duration::from_millis(100)); // for the script to exit
    send(Signal::SIGINT, &tester);
    assert_eq!(tester.outcome().status, Some(130));
}
