//! No solution hangs the tester, or fills its memory.

use crate::stress::verdict::judge;
use crate::support::{
    AMPLE_SECONDS, SAMPLE_ANSWER, run_on, run_on_sample, stress, stress_within, trials,
};
use std::fs;
use tempfile::NamedTempFile;

trials! {
    a_solution_need_not_read_its_input,
    endless_output_is_a_wrong_answer_and_is_not_kept,
    the_limit_on_output_is_exactly_1_mib,
    much_standard_error_is_allowed_and_only_its_ends_are_kept,
    endless_standard_error_runs_out_of_time,
}

fn a_solution_need_not_read_its_input() {
    // Megabytes, so that it fits no pipe's buffer.
    let input = NamedTempFile::new().unwrap().into_temp_path();
    fs::write(&input, format!("300000 0\n{}", "300000 1 0\n".repeat(300_000))).unwrap();
    assert_eq!(judge(&run_on(&input, AMPLE_SECONDS, &["echoes", "0"]), 0), Ok(()));

    let hung = run_on(&input, "0.2", &["hangs"]);
    assert_eq!(judge(&hung, 0), Err("out of time (0.2 s)".into()));
    assert_eq!(String::from_utf8(hung.output).unwrap(), "");
}

fn endless_output_is_a_wrong_answer_and_is_not_kept() {
    assert_eq!(stress(&["floods its output"]).failure(), "wrong answer (over 1 MiB of output)");
    assert!(run_on_sample(&["floods its output"]).output.len() < (1 << 20) + 100);
}

fn the_limit_on_output_is_exactly_1_mib() {
    let verdict =
        |len: usize| judge(&run_on_sample(&["right, padded to", &len.to_string()]), SAMPLE_ANSWER);
    assert_eq!(verdict(1 << 20), Ok(()));
    assert_eq!(verdict((1 << 20) + 1), Err("wrong answer (over 1 MiB of output)".into()));
}

fn much_standard_error_is_allowed_and_only_its_ends_are_kept() {
    let run = run_on_sample(&["right after 20 MB of errors"]);
    assert_eq!(judge(&run, SAMPLE_ANSWER), Ok(()));
    let kept = String::from_utf8(run.errors).unwrap();
    let dropped = "the start".len() + 20_000_000 + "the end".len() - (1 << 20);
    let (start, end) = kept.split_once(&format!("\n[{dropped} bytes were not kept]\n")).unwrap();
    assert!(start.starts_with("the start.") && end.ends_with(".the end"));
    assert_eq!((start.len(), end.len()), (1 << 19, 1 << 19));
}

fn endless_standard_error_runs_out_of_time() {
    assert_eq!(stress_within("0.2", &["floods its errors"]).failure(), "out of time (0.2 s)");
}
