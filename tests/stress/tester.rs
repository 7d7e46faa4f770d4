//! Runs the tester as a process of its own, and reads what it leaves.

use crate::stress::case::Case;
use crate::support::{AS_TESTER, parse};
use std::fs;
use std::process::{Child, Command, Stdio};
use tempfile::TempDir;

pub struct Tester {
    pub process: Child,
    /// Empty, and far from any build. A solution's core dump may land here.
    _working_folder: TempDir,
    /// Only the tester writes here.
    temporary_folder: TempDir,
}

impl Tester {
    /// Starts a `command` that is the tester, or becomes it.
    pub fn start(command: &mut Command) -> Self {
        Self::start_with_output(command, Stdio::piped())
    }

    pub fn start_with_output(command: &mut Command, stdout: Stdio) -> Self {
        let working_folder = tempfile::tempdir().unwrap();
        let temporary_folder = tempfile::tempdir().unwrap();
        command.env(AS_TESTER, "").current_dir(&working_folder);
        for variable in ["TMPDIR", "TMP"] {
            command.env(variable, temporary_folder.path());
        }
        command.stdin(Stdio::piped()).stdout(stdout).stderr(Stdio::piped());
        let process = command.spawn().unwrap();
        Self { process, _working_folder: working_folder, temporary_folder }
    }

    /// Waits for the end. Every file that the tester leaves must be named in its output.
    pub fn outcome(self) -> Outcome {
        let output = self.process.wait_with_output().unwrap();
        let mut outcome = Outcome {
            status: output.status.code(),
            stdout: String::from_utf8(output.stdout).unwrap(),
            stderr: String::from_utf8(output.stderr).unwrap(),
            saved_input: None,
            saved_errors: None,
        };
        for file in fs::read_dir(&self.temporary_folder).unwrap() {
            let path = file.unwrap().path();
            assert!(outcome.stdout.contains(path.to_str().unwrap()), "{path:?} is not named");
            let text = Some(fs::read_to_string(&path).unwrap());
            match path.extension().unwrap().to_str() {
                Some("in") => outcome.saved_input = text,
                Some("err") => outcome.saved_errors = text,
                _ => panic!("{path:?} is neither input nor errors"),
            }
        }
        outcome
    }
}

pub struct Outcome {
    pub status: Option<i32>,
    pub stdout: String,
    pub stderr: String,
    pub saved_input: Option<String>,
    pub saved_errors: Option<String>,
}

impl Outcome {
    /// Asserts that the solution failed, and returns how.
    #[track_caller]
    pub fn failure(&self) -> &str {
        assert_eq!((self.status, &*self.stderr), (Some(1), ""), "{}", self.stdout);
        self.report().lines().next().unwrap().split_once(": ").unwrap().1
    }

    /// What follows the lines of progress.
    pub fn report(&self) -> &str {
        &self.stdout[self.stdout.find("Case ").expect("a report")..]
    }

    pub fn failed_case(&self) -> Case {
        parse(self.saved_input.as_ref().expect("a saved input"))
    }
}

/// The lines of a report, with each saved file's path as `FILE`.
pub fn hide_paths(report: &str) -> Vec<String> {
    let hide = |line: &str| match line.split_once("(saved in ") {
        Some((start, _path)) => format!("{start}(saved in FILE):"),
        None => line.to_string(),
    };
    report.lines().map(hide).collect()
}
