//! Greedy by sorting. It shares no code with the solver, so the tests use it as a reference.

use std::cmp::Reverse;

pub fn least_damage(monsters: &[(u64, u64, u8)], mut shurikens: u64) -> u64 {
    let mut damage = 0;
    let mut savings = Vec::new();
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
