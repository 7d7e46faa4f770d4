//! The tester's command line.

use crate::support::{AS_SOLUTION, call, own_path, stress, trials};

trials! {
    the_solution_gets_its_arguments_as_typed,
    the_time_limit_may_be_left_out,
    a_command_that_cannot_start_is_not_a_wrong_answer,
    a_wrong_call_prints_usage_and_exits_2,
}

fn the_solution_gets_its_arguments_as_typed() {
    let outcome = stress(&["echoes", "my file.py", "#", "$HOME", "*", "--time-limit", "-O"]);
    let output = "\nYour output:  `my file.py|#|$HOME|*|--time-limit|-O`\n";
    assert!(outcome.report().contains(output), "{}", outcome.stdout);
}

fn the_time_limit_may_be_left_out() {
    assert_eq!(call(&[&own_path(), AS_SOLUTION, "echoes", "no"]).failure(), "wrong answer");
}

fn a_command_that_cannot_start_is_not_a_wrong_answer() {
    for (command, shown) in [("./missing", "./missing"), (".", "."), ("no\x1B[2J", r"no\u{1b}[2J")]
    {
        let outcome = call(&[command]);
        let start = format!("error: cannot start `{shown}`: ");
        assert!(outcome.stderr.starts_with(&start), "{}", outcome.stderr);
        assert_eq!((outcome.status, &*outcome.stdout, outcome.saved_input), (Some(2), "", None));
    }
}

fn a_wrong_call_prints_usage_and_exits_2() {
    let assert_refused = |arguments: &[&str], cause: &str| {
        let outcome = call(arguments);
        let usage = "usage: stress [--time-limit SECONDS] COMMAND [ARGUMENT...]";
        assert_eq!(outcome.stderr, format!("error: {cause}\n{usage}\n"));
        assert_eq!((outcome.status, &*outcome.stdout), (Some(2), ""));
    };
    assert_refused(&[], "COMMAND is missing");
    assert_refused(&["--time-limit", "3"], "COMMAND is missing");
    assert_refused(&["--time-limit"], "SECONDS is missing");
    assert_refused(&["--help"], "unknown option `--help`");
    for seconds in ["0", "-1", "2s", "", "nan", "inf", "1e99"] {
        let cause = format!("SECONDS must be a positive number, found `{seconds}`");
        assert_refused(&["--time-limit", seconds, "mine"], &cause);
    }
}
