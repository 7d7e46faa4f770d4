//! Shows a failed case on one screen.

use super::case::Case;
use super::program::quote;
use super::program::solution::{self, Battle};
use super::runner::Run;
use std::fmt;
use std::path::Path;

/// Monsters, duels and rows of standard error shown. The smallest cases are shown whole.
const ROWS: usize = 5;
/// The widths that leave a row within 80 columns.
const OUTPUT_WIDTH: usize = 60;
const ERROR_WIDTH: usize = 75;
/// A longer line of standard error is folded. The rest of its width is room for escapes.
const FOLD_AT: usize = 70;

pub struct Report<'a> {
    pub failure: String,
    pub number: usize,
    pub case: &'a Case,
    pub battle: &'a Battle,
    pub path: &'a Path,
    pub run: Run,
}

impl fmt::Display for Report<'_> {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let part = if self.case.monsters.len() > ROWS { " starts" } else { "" };
        writeln!(out, "Case {}: {}", self.number, self.failure)?;
        writeln!(out, "The input{part} (saved in {}):", self.path.display())?;
        for line in self.case.to_string().lines().take(1 + ROWS) {
            writeln!(out, "  {line}")?;
        }

        let output = String::from_utf8_lossy(self.run.output.trim_ascii());
        let optimum = solution::solve(self.battle);
        writeln!(out, "Your output:  {}", quote::within(&output, OUTPUT_WIDTH))?;
        writeln!(out, "Right answer: {}", optimum.damage)?;
        writeln!(out, "An optimal plan{part}:")?;
        for (monster, duel) in (1..=ROWS).zip(solution::plan(self.battle, optimum)) {
            writeln!(out, "  monster {monster}: throw {}, take {}", duel.thrown, duel.damage)?;
        }

        let errors = fold(&String::from_utf8_lossy(self.run.end_of_errors.trim_ascii_end()));
        if !errors.is_empty() {
            writeln!(out, "Your standard error ends:")?;
        }
        for row in &errors[errors.len().saturating_sub(ROWS)..] {
            writeln!(out, "  {}", quote::within(row, ERROR_WIDTH))?;
        }
        Ok(())
    }
}

/// The rows of `text`, without its empty lines.
fn fold(text: &str) -> Vec<String> {
    let mut rows = Vec::new();
    for line in text.lines() {
        let chars: Vec<char> = line.chars().collect();
        rows.extend(chars.chunks(FOLD_AT).map(String::from_iter));
    }
    rows
}
