//! The savings that monsters offer, by the right rule or a mistaken one.

use crate::stress::case::Case;
use crate::textbook::least_damage;

/// `(size, times)`.
pub type Saving = (i64, i64);
/// The savings of a monster with this a, b and x.
pub type Rule = fn(i64, i64, i64) -> Vec<Saving>;

/// The right rule.
pub fn savings(a: i64, b: i64, x: i64) -> Vec<Saving> {
    if x == 1 && b > 1 { vec![(2 * a, 1), (a, b - 2)] } else { vec![(a, b - 1 + x)] }
}

pub fn all_savings(case: &Case, rule: Rule) -> Vec<Saving> {
    case.monsters.iter().flat_map(|&(a, b, x)| rule(a as i64, b as i64, x.into())).collect()
}

/// Every saving that is on offer at least once, from the largest down.
pub fn largest_first(case: &Case) -> Vec<Saving> {
    let mut offered = all_savings(case, savings);
    offered.retain(|&(_, times)| times > 0);
    offered.sort_unstable_by(|left, right| right.cmp(left));
    offered
}

pub fn count_savings(case: &Case) -> u64 {
    all_savings(case, savings).iter().map(|&(_, times)| times as u64).sum()
}

/// What the shuriken with this `number` saves, counting from 1, when each takes the largest left.
pub fn saving_of_throw(case: &Case, number: u64) -> i64 {
    let damage = |shurikens| least_damage(&case.monsters, shurikens) as i64;
    damage(number - 1) - damage(number)
}

/// The largest saving that the shurikens do not reach, or 0 if they reach all.
pub fn largest_left(case: &Case) -> i64 {
    saving_of_throw(case, case.shurikens + 1)
}
