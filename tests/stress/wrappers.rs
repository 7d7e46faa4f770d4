//! A solution's children: what they pass on is read, and they are not charged to its time.

use crate::stress::runner::{Run, Runner};
use crate::stress::verdict::judge;
use crate::support::{
    AMPLE_SECONDS, SAMPLE, SAMPLE_ANSWER, exit_with, run_on, run_on_sample, runner, stress_within,
    trials,
};
use std::time::{Duration, Instant};

trials! {
    a_wrapper_whose_child_hangs_runs_out_of_time,
    output_and_errors_are_read_from_a_filter_that_outlives_the_solution,
    too_much_output_from_a_filter_is_a_wrong_answer,
    too_much_output_from_a_filter_does_not_hide_a_runtime_error,
    a_child_that_is_left_behind_does_not_count_in_the_time,
    a_child_that_is_left_behind_does_not_cause_a_timeout,
}

fn a_wrapper_whose_child_hangs_runs_out_of_time() {
    let outcome = stress_within("0.2", &["waits for a child that hangs"]);
    assert_eq!(outcome.failure(), "out of time (0.2 s)");
}

/// The README's time for a child to finish writing.
const GRACE: Duration = Duration::from_millis(500);

/// A slow machine may need more than the usual grace just to start the filter.
fn run_with_ample_grace(solution: &[&str]) -> Run {
    let runner = runner(AMPLE_SECONDS, solution);
    assert_eq!(runner.grace, GRACE);
    Runner { grace: runner.time_limit, ..runner }.run(SAMPLE.as_ref()).unwrap()
}

fn output_and_errors_are_read_from_a_filter_that_outlives_the_solution() {
    let run = run_with_ample_grace(&["output comes after the exit", "right"]);
    assert_eq!(judge(&run, SAMPLE_ANSWER), Ok(()));

    let run = run_with_ample_grace(&["errors come after the exit", "complains", "a traceback"]);
    assert_eq!(String::from_utf8(run.errors).unwrap(), "a traceback");
}

fn too_much_output_from_a_filter_is_a_wrong_answer() {
    let run = run_with_ample_grace(&["output comes after the exit", "right, padded to", "2000000"]);
    assert_eq!(judge(&run, SAMPLE_ANSWER), Err("wrong answer (over 1 MiB of output)".into()));
}

fn too_much_output_from_a_filter_does_not_hide_a_runtime_error() {
    let filter = ["output comes after the exit", "right, padded to", "2000000"];
    let run = run_with_ample_grace(&[&["fails after running"][..], &filter].concat());
    assert_eq!(judge(&run, SAMPLE_ANSWER), Err(exit_with(1)));
    assert!(run.output.len() > 1 << 20);
}

fn a_child_that_is_left_behind_does_not_count_in_the_time() {
    let start = Instant::now();
    let run = run_on_sample(&["right, but leaves a child"]);
    let elapsed = start.elapsed();
    assert_eq!(judge(&run, SAMPLE_ANSWER), Ok(()));
    assert!(run.time + GRACE <= elapsed, "{:?} of {elapsed:?}", run.time);
}

fn a_child_that_is_left_behind_does_not_cause_a_timeout() {
    let limit = GRACE * 9 / 10;
    let seconds = limit.as_secs_f64().to_string();
    let run = run_on(SAMPLE.as_ref(), &seconds, &["right, but leaves a child"]);
    // On a stalled machine, the solution itself may be too slow.
    assert_eq!(judge(&run, SAMPLE_ANSWER).is_ok(), run.time <= limit, "{:?}", run.time);
}
