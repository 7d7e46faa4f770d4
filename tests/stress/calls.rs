//! The tester's command line.

use crate::stress::runner::Runner;
use crate::support::{AS_SOLUTION, call, own_path, parse_call, stress, trials};
use std::time::Duration;

trials! {
    the_solution_gets_its_arguments_as_typed,
    the_time_limit_may_be_left_out,
    the_time_limit_is_the_last_one_given_or_10_s,
    options_end_at_the_command_or_at_two_dashes,
    help_is_printed_and_nothing_is_run,
    a_command_that_cannot_start_is_not_a_wrong_answer,
    a_wrong_call_prints_usage_and_exits_2,
}

const USAGE: &str = "usage: stress [--time-limit SECONDS] COMMAND [ARGUMENT...]";

fn parse(call: &str) -> Runner {
    parse_call(&call.split(' ').collect::<Vec<_>>())
}

fn the_solution_gets_its_arguments_as_typed() {
    let outcome = stress(&["echoes", "my file.py", "#", "$HOME", "*", "--time-limit", "-O"]);
    let output = "\nYour output:  `my file.py|#|$HOME|*|--time-limit|-O`\n";
    assert!(outcome.report().contains(output), "{}", outcome.stdout);
}

fn the_time_limit_may_be_left_out() {
    assert_eq!(call(&[&own_path(), AS_SOLUTION, "echoes", "no"]).failure(), "wrong answer");
}

fn the_time_limit_is_the_last_one_given_or_10_s() {
    for (call, millis) in [
        ("mine", 10_000),
        ("--time-limit 3 mine", 3000),
        ("--time-limit=0.5 -- mine", 500),
        ("--time-limit 3 --time-limit=4 mine", 4000),
        ("--time-limit=4 --time-limit 3 mine --time-limit 5", 3000),
    ] {
        assert_eq!(parse(call).time_limit, Duration::from_millis(millis), "{call}");
    }
}

fn options_end_at_the_command_or_at_two_dashes() {
    for (call, command, arguments) in [
        ("mine -- -h --help", "mine", &["--", "-h", "--help"][..]),
        ("-- mine --time-limit=3", "mine", &["--time-limit=3"]),
        ("-- --help --", "--help", &["--"]),
    ] {
        let runner = parse(call);
        assert_eq!(runner.command, command);
        assert_eq!(runner.arguments, arguments);
    }
}

fn help_is_printed_and_nothing_is_run() {
    for arguments in [&["--help"][..], &["-h"], &["--time-limit=3", "-h", "./missing"]] {
        let outcome = call(arguments);
        assert_eq!((outcome.status, &*outcome.stderr), (Some(0), ""));
        assert!(outcome.stdout.starts_with(&format!("{USAGE}\n\n")), "{}", outcome.stdout);
        assert!(outcome.stdout.contains("10 by default"));
    }
}

fn a_command_that_cannot_start_is_not_a_wrong_answer() {
    for command in ["./missing", ".", "python3 mine.py", "no\x1B[2J"] {
        let outcome = call(&[command]);
        let start = format!("error: cannot start `{}`: ", command.replace('\x1B', r"\u{1b}"));
        let end = "are separate words, as in `python3 mine.py` or `./a.out`.\n";
        assert!(outcome.stderr.starts_with(&start), "{}", outcome.stderr);
        assert!(outcome.stderr.ends_with(end), "{}", outcome.stderr);
        assert_eq!((outcome.status, &*outcome.stdout, outcome.saved_input), (Some(2), "", None));
    }
}

fn a_wrong_call_prints_usage_and_exits_2() {
    let assert_refused = |arguments: &[&str], cause: &str| {
        let outcome = call(arguments);
        assert_eq!(outcome.stderr, format!("error: {cause}\n{USAGE}\n"));
        assert_eq!((outcome.status, &*outcome.stdout), (Some(2), ""));
    };
    assert_refused(&[], "COMMAND is missing");
    assert_refused(&["--time-limit", "3"], "COMMAND is missing");
    assert_refused(&["--time-limit"], "SECONDS is missing");
    assert_refused(&["--"], "COMMAND is missing");
    assert_refused(&["--time-limits=3", "mine"], "unknown option `--time-limits=3`");
    assert_refused(&["-\x1B[2J"], r"unknown option `-\u{1b}[2J`");
    for seconds in ["0", "-1", "2s", "", "nan", "inf", "1e99"] {
        let cause = format!("SECONDS must be a positive number, found `{seconds}`");
        assert_refused(&["--time-limit", seconds, "mine"], &cause);
        assert_refused(&[&format!("--time-limit={seconds}"), "mine"], &cause);
    }
}
