//! The mistakes that contestants make on this problem.

use crate::savings::{Rule, Saving, all_savings, largest_first, largest_left, savings};
use crate::stress::case::{Case, total_health};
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
        "searches up to 300,000" => search_for_cutoff(&case, 300_000),
        "searches below twice the largest a" => {
            let largest_a = case.monsters.iter().map(|&(a, _, _)| a).max().unwrap();
            search_for_cutoff(&case, 2 * largest_a as i64 - 1)
        }
        "expects at least one saving" => {
            assert!(!largest_first(&case).is_empty(), "the list is empty");
            right_answer(&case) as i64
        }
        "loses the top bit of M" => {
            right_answer(&Case { shurikens: case.shurikens % (1 << 36), ..case }) as i64
        }
        "for N = 1, keeps b - 1 - M in 32 bits" => match case.monsters[..] {
            [(a, b, _)] if case.shurikens > 0 => {
                let blows = (b as i64 - 1 - case.shurikens as i64) as i32;
                a as i64 * i64::from(blows.max(0))
            }
            _ => right_answer(&case) as i64,
        },
        "for M = 0, sums in 64-bit floats" => match case.shurikens {
            0 => answer("sums in 64-bit floats", case),
            _ => right_answer(&case) as i64,
        },
        "has room for 300,000 different savings" => {
            let merged = BTreeMap::from_iter(largest_first(&case));
            assert!(merged.len() <= 300_000, "the array is full");
            right_answer(&case) as i64
        }
        "packs an index into 19 bits" => sort_by_packed_key(&case, 19),
        "throws one at a time" => one_at_a_time(&case),
        _ => panic!("no such mistake: {mistake}"),
    }
}

/// As [`answer`], but right whenever one of the usual shortcuts applies.
pub fn answer_after_shortcuts(mistake: &str, case: Case) -> i64 {
    if has_shortcut(&case) { right_answer(&case) as i64 } else { answer(mistake, case) }
}

/// Whether contestants often answer such a case at once, before their general code.
pub fn has_shortcut(case: &Case) -> bool {
    case.monsters.len() == 1
        || case.shurikens == 0
        || case.shurikens >= total_health(&case.monsters)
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

/// Mimics a binary search for the cutoff whose upper bound, `highest`, is too low. Taking every
/// saving above that can leave fewer than 0 shurikens.
fn search_for_cutoff(case: &Case, highest: i64) -> i64 {
    let cutoff = highest.min(largest_left(case));
    let mut damage = base_damage(case) as i64;
    let mut shurikens = case.shurikens as i64;
    for (size, times) in largest_first(case).into_iter().take_while(|&(size, _)| size > cutoff) {
        damage -= size * times;
        shurikens -= times;
    }
    damage - cutoff * shurikens
}

/// Sorts keys with a saving's size in the high bits, and its index in the low `index_bits`.
fn sort_by_packed_key(case: &Case, index_bits: u32) -> i64 {
    let mut pairs = all_savings(case, savings);
    pairs.retain(|&(_, times)| times > 0);
    let mask = (1 << index_bits) - 1;
    let pack = |(index, &(size, _)): (i64, &Saving)| (size << index_bits) | (index & mask);
    let mut keys: Vec<i64> = (0..).zip(&pairs).map(pack).collect();
    keys.sort_unstable();
    let unpack = |key: i64| (key >> index_bits, pairs[(key & mask) as usize].1);
    spend(case, keys.into_iter().map(unpack).collect())
}

fn one_at_a_time(case: &Case) -> i64 {
    let mut heap = BinaryHeap::from(largest_first(case));
    for _ in 0..case.shurikens {
        if let Some((size, times @ 2..)) = heap.pop() {
            heap.push((size, times - 1));
        }
    }
    heap.iter().map(|(size, times)| size * times).sum()
}
