//! Describes a failed case in a few lines, and saves the solution's standard error.

use super::battle::battle;
use super::case::Case;
use super::excerpt;
use super::program::solution;
use super::runner::Run;
use std::io::{self, Write};
use std::path::{Path, PathBuf};

/// The report's greatest height. Standard error comes last, and may fill what remains.
const MAX_LINES: usize = 40;
/// The smallest cases are shown whole.
const MONSTERS_SHOWN: usize = 5;

pub fn report(number: usize, failure: &str, case: &Case, input: &Path, run: &Run) -> String {
    let starts = if case.monsters.len() > MONSTERS_SHOWN { " starts" } else { "" };
    let mut lines = vec![format!("Case {number}: {failure}")];
    lines.push(format!("The input{starts} (saved in {}):", input.display()));
    lines.extend(case.to_string().lines().take(1 + MONSTERS_SHOWN).map(|line| format!("  {line}")));

    let output = String::from_utf8_lossy(run.output.trim_ascii());
    let battle = battle(case);
    let optimum = solution::solve(&battle);
    lines.push(format!("Your output:  `{}`", excerpt::of_output(&output)));
    lines.push(format!("Right answer: {}", optimum.damage));

    // After a crash or a timeout, a plan helps nobody.
    if run.exited_cleanly() {
        lines.push(format!("An optimal plan{starts}:"));
        for (monster, duel) in (1..=MONSTERS_SHOWN).zip(solution::plan(&battle, optimum)) {
            lines.push(format!("  monster {monster}: throw {}, take {}", duel.thrown, duel.damage));
        }
    }

    let errors = String::from_utf8_lossy(run.errors.trim_ascii_end());
    if !errors.is_empty() {
        lines.push(match save_errors(&run.errors) {
            Ok(path) => format!("Your standard error (saved in {}):", path.display()),
            Err(error) => format!("Your standard error (not saved: {error}):"),
        });
        let room = MAX_LINES - lines.len();
        lines.extend(excerpt::of_errors(&errors, room).iter().map(|line| format!("  {line}")));
    }
    lines.join("\n")
}

fn save_errors(errors: &[u8]) -> io::Result<PathBuf> {
    let mut file = tempfile::Builder::new().prefix("ninja-").suffix(".err").tempfile()?;
    file.write_all(errors)?;
    Ok(file.into_temp_path().keep()?)
}
