//! Arguments, output and exit statuses.

use crate::support::binary::{feed, printed, refusal, solver};
use std::ffi::OsStr;
use std::fs;
use std::process::{ChildStdin, Output};

const USAGE: &str = "usage: ninja-solver [--plan] [FILE]\n";
const SAMPLE_1: &str = "examples/sample-1.in";

/// Every way of making the program write.
const WRITERS: [&[&str]; 4] = [&[SAMPLE_1], &["--plan", SAMPLE_1], &["--help"], &["--version"]];

/// Calls the program with sample 3 on its standard input.
fn call(args: &[impl AsRef<OsStr>]) -> Output {
    feed(solver().args(args), &include_bytes!("../../examples/sample-3.in")[..])
}

#[test]
fn a_file_replaces_standard_input() {
    assert_eq!(printed(call(&[SAMPLE_1])), "4\n");
    assert_eq!(printed(call(&["-"])), "25\n");
    assert_eq!(printed(call(&[SAMPLE_1, "--plan"])), "4\n0 4\n1 0\n");
}

#[test]
fn two_dashes_end_the_options() {
    let folder = env!("CARGO_TARGET_TMPDIR");
    for name in ["--plan", "--help", "-V", "--", "-x"] {
        fs::copy(SAMPLE_1, format!("{folder}/{name}")).unwrap();
        assert_eq!(
            printed(solver().current_dir(folder).args(["--", name]).output().unwrap()),
            "4\n"
        );
    }
}

#[test]
fn an_unreadable_file_is_named() {
    for (name, shown) in [
        ("missing.txt", "missing.txt"),
        ("examples", "examples"),
        (r"in\it's.txt", r"in\it's.txt"),
        ("two\nlines", "two\\nlines"),
        (&"n".repeat(201), &("n".repeat(200) + "…")),
    ] {
        let cause = refusal(call(&[name]));
        assert!(cause.starts_with(&format!("cannot read `{shown}`: ")), "{cause}");
    }
}

#[test]
#[cfg(target_os = "linux")]
fn a_file_name_need_not_be_utf8() {
    use std::os::unix::ffi::OsStrExt;
    let cause = refusal(call(&[OsStr::from_bytes(b"caf\xE9.txt")]));
    assert!(cause.starts_with("cannot read `caf\u{FFFD}.txt`: "), "{cause}");

    let path = std::path::Path::new(env!("CARGO_TARGET_TMPDIR")).join(OsStr::from_bytes(b"\xE9"));
    fs::copy(SAMPLE_1, &path).unwrap();
    assert_eq!(printed(call(&[path])), "4\n");
}

#[test]
#[cfg(unix)]
fn unreadable_standard_input_is_named() {
    let cause = refusal(solver().stdin(fs::File::open("examples").unwrap()).output().unwrap());
    assert!(cause.starts_with("cannot read standard input: "), "{cause}");
}

#[test]
fn help_lists_every_argument_and_version_matches_the_package() {
    for flag in ["-h", "--help"] {
        let help = printed(call(&[flag]));
        let details = help.strip_prefix(USAGE).unwrap();
        assert!(["FILE", "--plan", "--help", "--version"].iter().all(|arg| details.contains(arg)));
    }
    for flag in ["-V", "--version"] {
        assert_eq!(printed(call(&[flag])), format!("ninja-solver {}\n", env!("CARGO_PKG_VERSION")));
    }
}

#[test]
fn a_wrong_call_prints_usage_and_exits_2() {
    for (args, cause) in [
        (&["--plans"][..], "unknown option `--plans`"),
        (&["-\x1B"], "unknown option `-\\u{1b}`"),
        (&[SAMPLE_1, "-"], "unexpected second file `-`"),
    ] {
        let output = call(args);
        assert_eq!(String::from_utf8(output.stderr).unwrap(), format!("error: {cause}\n{USAGE}"));
        assert_eq!((output.status.code(), output.stdout.len()), (Some(2), 0));
    }
}

/// A pipe whose only reader has exited.
fn closed_pipe() -> ChildStdin {
    let mut reader = solver().arg("--version").spawn().unwrap();
    let pipe = reader.stdin.take().unwrap();
    reader.wait().unwrap();
    pipe
}

#[test]
fn a_closed_output_pipe_ends_quietly() {
    for args in WRITERS {
        assert_eq!(printed(solver().args(args).stdout(closed_pipe()).output().unwrap()), "");
    }
}

#[test]
fn a_closed_error_pipe_keeps_the_exit_status() {
    let output = solver().arg("missing.txt").stderr(closed_pipe()).output().unwrap();
    assert_eq!(output.status.code(), Some(1));
}

#[test]
#[cfg(target_os = "linux")]
fn a_full_disk_or_read_only_output_is_an_error() {
    for args in WRITERS {
        let full_disk = fs::File::options().write(true).open("/dev/full").unwrap();
        let read_only = fs::File::open(SAMPLE_1).unwrap();
        for stdout in [full_disk, read_only] {
            let cause = refusal(solver().args(args).stdout(stdout).output().unwrap());
            assert!(cause.starts_with("cannot write the output: "), "{cause}");
        }
    }
}
