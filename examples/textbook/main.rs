//! The usual solution to AtCoder's "Ninja" (PAST 15, task J): list the damage that each shuriken
//! would save, and take the largest savings first. It trusts its input.

use std::cmp::Reverse;

fn main() {
    proconio::input! {
        n: usize,
        shurikens: u64,
        monsters: [(u64, u64, u8); n],
    }
    println!("{}", least_damage(&monsters, shurikens));
}

pub fn least_damage(monsters: &[(u64, u64, u8)], mut shurikens: u64) -> u64 {
    let mut damage = 0;
    let mut savings = Vec::new(); // (saving, times it can be had)
    for &(a, b, x) in monsters {
        damage += a * (b - 1 + u64::from(x));
        match (x, b) {
            (0, _) => savings.push((a, b - 1)),
            (_, 1) => savings.push((a, 1)),
            _ => savings.extend([(2 * a, 1), (a, b - 2)]),
        }
    }

    savings.sort_unstable_by_key(|&(saving, _)| Reverse(saving));
    for (saving, times) in savings {
        let thrown = times.min(shurikens);
        shurikens -= thrown;
        damage -= saving * thrown;
    }
    damage
}
