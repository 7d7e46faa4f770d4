//! No solution hangs the tester, fills its memory, or outlives it.

use crate::stress::verdict::judge;
use crate::support::{SAMPLE_ANSWER, run_on_sample, stress, stress_within, trials};

trials! {
    a_solution_need_not_read_its_input,
    endless_output_is_a_wrong_answer_and_is_not_kept,
    much_standard_error_is_allowed_and_only_its_end_is_kept,
    endless_standard_error_runs_out_of_time,
    a_wrapper_whose_child_hangs_runs_out_of_time,
    a_child_that_is_left_behind_does_not_hold_up_the_verdict,
    #[cfg(unix)]
    children_are_killed_at_the_time_limit,
    #[cfg(unix)]
    children_are_killed_when_the_tester_is_interrupted,
    #[cfg(target_os = "linux")]
    a_child_that_escapes_and_holds_the_output_runs_out_of_time,
}

fn a_solution_need_not_read_its_input() {
    assert_eq!(judge(&run_on_sample(&["echoes", "25"]), SAMPLE_ANSWER), Ok(()));
    assert_eq!(stress(&["echoes", "25"]).failure(), "wrong answer");
}

fn endless_output_is_a_wrong_answer_and_is_not_kept() {
    assert_eq!(stress(&["floods its output"]).failure(), "wrong answer (over 1 MiB of output)");
    assert_eq!(run_on_sample(&["floods its output"]).output.len(), (1 << 20) + 1);
}

fn much_standard_error_is_allowed_and_only_its_end_is_kept() {
    let run = run_on_sample(&["right after 20 MB of errors"]);
    assert_eq!(judge(&run, SAMPLE_ANSWER), Ok(()));
    assert_eq!(run.end_of_errors.len(), 4096);
    assert!(run.end_of_errors.ends_with(b"debug the end"));
}

fn endless_standard_error_runs_out_of_time() {
    assert_eq!(stress_within("0.2", &["floods its errors"]).failure(), "out of time (0.2 s)");
}

fn a_wrapper_whose_child_hangs_runs_out_of_time() {
    let outcome = stress_within("0.2", &["waits for a child that hangs"]);
    assert_eq!(outcome.failure(), "out of time (0.2 s)");
}

fn a_child_that_is_left_behind_does_not_hold_up_the_verdict() {
    assert_eq!(judge(&run_on_sample(&["right, but leaves a child"]), SAMPLE_ANSWER), Ok(()));
}

/// Tests a shell script, which has the tester's own output as descriptor 3. That is read until
/// every process that holds it has ended, so a survivor has its say.
#[cfg(unix)]
fn stress_script(seconds: &str, script: &str) -> crate::support::Outcome {
    use crate::support::{outcome_of, own_path};

    let mut shell = std::process::Command::new("sh");
    shell.args(["-c", r#"exec "$@" 3>&1"#, "sh", &own_path()]);
    outcome_of(shell.args(["--time-limit", seconds, "sh", "-c", script]))
}

#[cfg(unix)]
fn children_are_killed_at_the_time_limit() {
    let outcome = stress_script("0.2", "(sleep 60; echo survived >&3) & wait");
    assert_eq!(outcome.failure(), "out of time (0.2 s)");
    assert!(!outcome.stdout.contains("survived"));
}

#[cfg(unix)]
fn children_are_killed_when_the_tester_is_interrupted() {
    for signal in ["INT", "TERM", "HUP"] {
        let script = format!("(sleep 60; echo survived >&3) & kill -{signal} $PPID; wait");
        let outcome = stress_script(crate::support::AMPLE_SECONDS, &script);
        assert_eq!((outcome.status, &*outcome.stdout, outcome.saved), (Some(130), "", None));
    }
}

#[cfg(target_os = "linux")]
fn a_child_that_escapes_and_holds_the_output_runs_out_of_time() {
    // The child ends the script once it has escaped, and itself once the tester has gone.
    let script = "setsid sh -c 'kill $PPID; while echo; do sleep 0.05; done' & wait";
    assert_eq!(stress_script("0.2", script).failure(), "out of time (0.2 s)");
}
