//! The mistakes that contestants make on this problem.

use crate::stress::case::Case;
use crate::support::{base_damage, right_answer};
use std::collections::{BTreeMap, BinaryHeap};

/// The answer of a solution that makes this `mistake`.
pub fn answer(mistake: &str, mut case: Case) -> i64 {
    match mistake {
        "ignores flight" => {
            case.monsters.iter_mut().for_each(|(_, _, x)| *x = 0);
            right_answer(&case) as i64
        }
        "never saves 2a" => greedy(&case, |a, b, x| vec![(a, b - 1 + x)]),
        "saves 2a at a flyer with b = 1" => {
            greedy(&case, |a, b, x| vec![(2 * a, x), (a, (b - 1 - x).max(0))])
        }
        "saves nothing at a flyer with b = 1" => {
            greedy(&case, |a, b, x| if b == 1 { vec![] } else { savings(a, b, x) })
        }
        "saves a with the killing throw" => {
            greedy(&case, |a, b, x| [savings(a, b, x), vec![(a, 1)]].concat())
        }
        "finishes one monster before the next" => {
            case.monsters.sort_by_key(|&(a, _, _)| a);
            spend(&case, all_savings(&case, |a, b, x| savings(a, b, x).into_iter().rev().collect()))
        }
        "loses one of two equal savings" => {
            spend(&case, BTreeMap::from_iter(all_savings(&case, savings)).into_iter().collect())
        }
        "sums in 32 bits" => i64::from(right_answer(&case) as u32),
        "reads M in 32 bits" => {
            right_answer(&Case { shurikens: u64::from(case.shurikens as u32), ..case }) as i64
        }
        // No sum in floats can do better than the float nearest to the answer.
        "sums in 64-bit floats" => right_answer(&case) as f64 as i64,
        "sums the saving in 64-bit floats" => {
            let base = base_damage(&case) as i64;
            let saving = base - right_answer(&case) as i64;
            base - saving as f64 as i64
        }
        "has room for 200,000 monsters" => {
            assert!(case.monsters.len() <= 200_000, "the array is full");
            right_answer(&case) as i64
        }
        "throws one at a time" => one_at_a_time(&case),
        _ => panic!("no such mistake: {mistake}"),
    }
}

/// `(size, times)`.
type Saving = (i64, i64);
/// The savings of a monster with this a, b and x.
type Rule = fn(i64, i64, i64) -> Vec<Saving>;

/// The right rule.
fn savings(a: i64, b: i64, x: i64) -> Vec<Saving> {
    if x == 1 && b > 1 { vec![(2 * a, 1), (a, b - 2)] } else { vec![(a, b - 1 + x)] }
}

fn all_savings(case: &Case, rule: Rule) -> Vec<Saving> {
    case.monsters.iter().flat_map(|&(a, b, x)| rule(a as i64, b as i64, x.into())).collect()
}

fn greedy(case: &Case, rule: Rule) -> i64 {
    let mut savings = all_savings(case, rule);
    savings.sort_unstable();
    spend(case, savings)
}

/// The damage after taking `savings` from the last one back.
fn spend(case: &Case, savings: Vec<Saving>) -> i64 {
    let mut damage = base_damage(case) as i64;
    let mut shurikens = case.shurikens as i64;
    for (size, times) in savings.into_iter().rev() {
        damage -= size * times.min(shurikens);
        shurikens -= times.min(shurikens);
    }
    damage
}

fn one_at_a_time(case: &Case) -> i64 {
    let mut heap = BinaryHeap::from(all_savings(case, savings));
    heap.retain(|&(_, times)| times > 0);
    for _ in 0..case.shurikens {
        if let Some((size, times @ 2..)) = heap.pop() {
            heap.push((size, times - 1));
        }
    }
    heap.iter().map(|(size, times)| size * times).sum()
}
