//! A generated case, in the form that the program's `solution` takes.

use super::case::Case;
use super::program::solution::{Battle, Monster};

pub fn battle(case: &Case) -> Battle {
    let monsters = case.monsters.iter().map(|&(a, b, x)| Monster::new(a, b, x == 1));
    Battle { monsters: monsters.collect(), shurikens: case.shurikens }
}
