//! One input of the problem, and its text.

use std::fmt;

/// `(a, b, x)`.
pub type Monster = (u64, u64, u8);

/// Enough shurikens to kill every monster before its duel.
pub fn total_health(monsters: &[Monster]) -> u64 {
    monsters.iter().map(|&(_, b, _)| b).sum()
}

#[derive(Clone, Debug, PartialEq)]
pub struct Case {
    pub shurikens: u64,
    pub monsters: Vec<Monster>,
}

impl fmt::Display for Case {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        writeln!(out, "{} {}", self.monsters.len(), self.shurikens)?;
        self.monsters.iter().try_for_each(|(a, b, x)| writeln!(out, "{a} {b} {x}"))
    }
}
