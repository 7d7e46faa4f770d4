//! The cases, in stages from the smallest up. All are seeded, and within the statement's limits.

use super::case::{Case, Monster, total_health};
use super::shapes::{ALL_MAX, MAX, ODD_MAX, RANDOM, SHAPES, Shape, TINY};
use fastrand::Rng;

const MAX_N: usize = 300_000;
const MAX_M: u64 = 100_000_000_000;
/// The largest M that is 0 when cut to 32 bits.
const ZERO_IN_32_BITS: u64 = MAX_M - MAX_M % (1 << 32);

pub struct Stage {
    pub name: &'static str,
    pub cases: fn() -> Vec<Case>,
}

pub const STAGES: [Stage; 4] = [
    Stage { name: "tiny values", cases: tiny_values },
    Stage { name: "large values", cases: large_values },
    Stage { name: "up to 1,000 monsters", cases: more_monsters },
    Stage { name: "300,000 monsters", cases: full_size },
];

/// Each kind of monster, alone and with a twin, and random groups with a and b up to 6.
fn tiny_values() -> Vec<Case> {
    let mut cases = Vec::new();
    for (b, x) in [(1, 1), (1, 0), (2, 1), (2, 0), (3, 1), (3, 0)] {
        cases.extend((0..=b).map(|shurikens| Case { shurikens, monsters: vec![(5, b, x)] }));
        cases.extend((1..2 * b).map(|shurikens| Case { shurikens, monsters: vec![(5, b, x); 2] }));
    }
    let sizes = [2, 3, 5].into_iter().cycle();
    cases.extend(sizes.zip(0..75).map(|(n, seed)| TINY.generate(n, seed)));
    smallest_first(cases)
}

/// Sums beyond 32 bits and savings beyond 300,000, in inputs that are still short.
fn large_values() -> Vec<Case> {
    let mut cases = Vec::new();
    for shape in &SHAPES {
        cases.extend([1, 3, 5].map(|n| shape.generate(n, n as u64)));
        // Cut to 32 bits, 2^32 would be no shurikens at all.
        cases.extend([0, 1 << 32, MAX_M].map(|shurikens| with_m(shape, 2, shurikens)));
    }
    // A shortcut for N = 1 can overflow, so try a lone monster with M = 0, a small M and a huge M.
    // A flyer with a small M is left out, since the shapes above give one.
    for (shurikens, x) in [(0, 0), (0, 1), (1, 0), (ZERO_IN_32_BITS, 0), (ZERO_IN_32_BITS, 1)] {
        cases.push(Case { shurikens, monsters: vec![(MAX - 1, MAX - 1, x)] });
    }
    for (b, x) in [(1, 1), (1, 0), (2, 1), (2, 0), (MAX, 1), (MAX, 0)] {
        cases.extend(run_out_early_and_late(&[(MAX, b, x); 2]));
    }
    for b in [2, MAX] {
        // Each first throw saves a different amount, and more than 300,000.
        cases.extend(run_out_early_and_late(&[(200_000, b, 1), (MAX, b, 1), (150_001, b, 1)]));
    }
    // The shape `tiny` can repeat a case of the first stage.
    let earlier = tiny_values();
    cases.retain(|case| !earlier.contains(case));
    smallest_first(cases)
}

fn more_monsters() -> Vec<Case> {
    let each_shape = |n| SHAPES.map(|shape| shape.generate(n, n as u64));
    [30, 1000].into_iter().flat_map(each_shape).collect()
}

fn full_size() -> Vec<Case> {
    let mut cases = vec![
        // Every 2a and one a are taken: an odd answer above 2^53, which no 64-bit float holds.
        with_m(&ODD_MAX, MAX_N, MAX_N as u64 + 1),
        // The largest answer.
        with_m(&ALL_MAX, MAX_N, 0),
        // More shurikens than savings.
        with_m(&RANDOM, MAX_N, MAX_M),
        // Catches a shortcut for M = 0 that sums in floats.
        with_odd_base(0),
        // Both the base and the damage saved are odd and above 2^53.
        with_odd_base(MAX_M / 2),
    ];
    // The shurikens run out among the savings. Skip `odd-max`, a near twin of `with_odd_base`.
    for shape in SHAPES.iter().filter(|shape| shape.name != ODD_MAX.name) {
        let case = shape.generate(MAX_N, 2);
        cases.push(Case { shurikens: total_health(&case.monsters) / 3, ..case });
    }
    let attacks = 1..=MAX_N as u64;
    cases.extend([in_order(attacks.clone()), in_order(attacks.rev())]);
    cases.extend(run_out_early_and_late(&ALL_MAX.generate(MAX_N, 3).monsters));
    cases.extend(run_out_early_and_late(&distinct_flyers()));
    cases
}

/// A case whose M reaches only the largest savings and, if there are enough savings, another whose
/// M is one short of them all. Neither has M = 0, since a solution may answer that by a shortcut.
fn run_out_early_and_late(monsters: &[Monster]) -> Vec<Case> {
    let savings_offered = |&(_, b, x): &Monster| if (b, x) == (1, 1) { 1 } else { b - 1 };
    let saving_count: u64 = monsters.iter().map(savings_offered).sum();
    let early = monsters.len().div_ceil(10) as u64;
    let mut cases = vec![Case { shurikens: early, monsters: monsters.to_vec() }];
    if saving_count > early + 1 {
        cases.push(Case { shurikens: saving_count - 1, monsters: monsters.to_vec() });
    }
    cases
}

/// A full-size case whose base, the damage with no shuriken, is odd and above 2^53.
fn with_odd_base(shurikens: u64) -> Case {
    let mut case = with_m(&ODD_MAX, MAX_N, shurikens);
    // 300,000 odd damages would have an even sum, so one of them is made 0.
    case.monsters[0] = (1, 1, 0);
    case
}

/// The longest list of savings: every monster offers both 2a and a, and no two share an attack.
/// That is 600,000 (saving, count) pairs, with 450,000 distinct savings.
fn distinct_flyers() -> Vec<Monster> {
    let mut rng = Rng::with_seed(1);
    let mut flyers: Vec<_> = (1..=MAX).map(|attack| (attack, rng.u64(3..=MAX), 1)).collect();
    rng.shuffle(&mut flyers);
    flyers
}

/// Makes a quicksort or quickselect quadratic if its pivot is an end. No monster flies, so the
/// savings are in the order of the `attacks`, and the shurikens run out half way through them.
fn in_order(attacks: impl Iterator<Item = u64>) -> Case {
    let monsters: Vec<_> = attacks.map(|attack| (attack, 1000, 0)).collect();
    Case { shurikens: total_health(&monsters) / 2, monsters }
}

fn smallest_first(mut cases: Vec<Case>) -> Vec<Case> {
    cases.sort_by_key(|case| (case.monsters.len(), total_health(&case.monsters)));
    cases
}

fn with_m(shape: &Shape, n: usize, shurikens: u64) -> Case {
    Case { shurikens, ..shape.generate(n, 1) }
}
