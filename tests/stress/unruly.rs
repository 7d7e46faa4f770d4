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
