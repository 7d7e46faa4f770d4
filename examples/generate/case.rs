//! One input of the problem, and its text.

use std::fmt;

/// `(a, b, x)`.
pub type Monster = (u64, u64, u8);

#[derive(Clone, Debug)]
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
