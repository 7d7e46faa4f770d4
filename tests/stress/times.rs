//! Time is told truly. Every bound here holds however slow the machine is.

use crate::stress::progress::summary;
use crate::stress::stopwatch::{LONGEST_GAP, Stopwatch};
use crate::support::{SAMPLE, run_on, stress, stress_within, trials};
use std::thread;
use std::time::{Duration, Instant};

trials! {
    slow_solutions_run_out_of_time,
    a_solution_gets_the_whole_limit,
    a_hung_solution_is_stopped_soon_after_the_limit,
    a_slow_first_case_shows_in_the_summary,
    the_slowest_run_is_neither_the_last_nor_the_sum,
    the_stopwatch_leaves_out_a_pause,
}

fn slow_solutions_run_out_of_time() {
    for solution in [&["mistake", "throws one at a time"][..], &["hangs"], &["right, then hangs"]] {
        assert_eq!(stress_within("0.2", solution).failure(), "out of time (0.2 s)", "{solution:?}");
    }
}

fn a_solution_gets_the_whole_limit() {
    let start = Instant::now();
    assert_eq!(stress_within("1.5", &["hangs"]).failure(), "out of time (1.5 s)");
    assert!(start.elapsed() >= Duration::from_millis(1500));
}

fn a_hung_solution_is_stopped_soon_after_the_limit() {
    let run = run_on(SAMPLE.as_ref(), "1", &["hangs"]);
    // The limit is polled, so a run overshoots it by one gap, and a longer gap is not counted.
    assert!(run.time <= Duration::from_secs(1) + LONGEST_GAP, "{:?}", run.time);
}

fn a_slow_first_case_shows_in_the_summary() {
    let outcome = stress(&["right, but takes 0.5 s on the first case"]);
    let (_, rest) = outcome.stdout.split_once("Slowest run: ").unwrap();
    let (seconds, _) = rest.split_once(' ').unwrap();
    assert!(seconds.parse::<f64>().unwrap() >= 0.5, "{}", outcome.stdout);
}

fn the_slowest_run_is_neither_the_last_nor_the_sum() {
    let times = [100, 1250, 400].map(Duration::from_millis);
    assert_eq!(summary(&times), "All 3 cases agree. Slowest run: 1.25 s (the problem allows 2 s).");
}

fn the_stopwatch_leaves_out_a_pause() {
    let mut stopwatch = Stopwatch::start();
    let before = stopwatch.read();
    thread::sleep(Duration::from_millis(250));
    assert_eq!(stopwatch.read(), before);
    assert!(stopwatch.was_paused());
}
