//! Seeded inputs, each named after what it attacks.

use super::case::{Case, Monster, total_health};
use fastrand::Rng;

/// The largest a and b.
pub const MAX: u64 = 300_000;

pub struct Shape {
    pub name: &'static str,
    monster: fn(&mut Rng) -> Monster,
}

pub const RANDOM: Shape =
    Shape { name: "random", monster: |rng| (rng.u64(1..=MAX), rng.u64(1..=MAX), rng.u8(..2)) };

/// The longest lines and the largest sums.
pub const ALL_MAX: Shape = Shape { name: "all-max", monster: |_| (MAX, MAX, 1) };

/// Sums nearly as large, but not round, so that a 64-bit float cannot hold them.
pub const ODD_MAX: Shape = Shape { name: "odd-max", monster: |_| (MAX - 1, MAX - 1, 1) };

/// The shortest lines, and ties between a and 2a.
pub const TINY: Shape =
    Shape { name: "tiny", monster: |rng| (rng.u64(1..=6), rng.u64(1..=6), rng.u8(..2)) };

pub const SHAPES: [Shape; 7] = [
    RANDOM,
    // No line's layout predicts the next.
    Shape { name: "mixed-digits", monster: |rng| (any_length(rng), any_length(rng), rng.u8(..2)) },
    ALL_MAX,
    ODD_MAX,
    TINY,
    // Every attack lies in one of two neighbouring buckets.
    Shape {
        name: "narrow-band",
        monster: |rng| (rng.u64(150_000..=151_000), rng.u64(1..=MAX), rng.u8(..2)),
    },
    // Where the rule for the first shuriken changes.
    Shape { name: "weak-flyers", monster: |rng| (rng.u64(1..=MAX), rng.u64(1..=3), 1) },
];

impl Shape {
    /// `n` monsters, and from no shurikens to a tenth more than would kill them all.
    pub fn generate(&self, n: usize, seed: u64) -> Case {
        let mut rng = Rng::with_seed(seed);
        let monsters: Vec<_> = (0..n).map(|_| (self.monster)(&mut rng)).collect();
        let health = total_health(&monsters);
        Case { shurikens: rng.u64(..=health + health / 10), monsters }
    }
}

fn any_length(rng: &mut Rng) -> u64 {
    let least = 10_u64.pow(rng.u32(..6));
    rng.u64(least..=MAX.min(10 * least - 1))
}
