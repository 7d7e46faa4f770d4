//! The right output for inputs too large for the oracle.

use crate::case::Case;
use crate::textbook;

/// The textbook solution shares no code with the solver, so it can serve as the reference.
pub fn textbook_output(case: &Case) -> String {
    format!("{}\n", textbook::least_damage(&case.monsters, case.shurikens))
}
