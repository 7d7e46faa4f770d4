//! Seeded proptest inputs.

use super::text::{ENCODINGS, Encoding};
use crate::case::Case;
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::RngSeed;

pub fn seeded(cases: u32) -> ProptestConfig {
    let rng_seed = RngSeed::Fixed(15);
    ProptestConfig { cases, rng_seed, failure_persistence: None, ..ProptestConfig::default() }
}

/// Few enough allocations for the oracle. Attacks often tie or lie by a bucket's border.
pub fn small_case() -> impl Strategy<Value = Case> {
    let attack = prop_oneof![1..=6_u64, 510..=514_u64, 1022..=1026_u64, 1..=300_000_u64];
    (0..=25_u64, vec((attack, 1..=5_u64, 0..=1_u8), 1..=5))
        .prop_map(|(shurikens, monsters)| Case { shurikens, monsters })
}

/// Numbers of every length, and enough lines for the fast lane to run.
pub fn any_case() -> impl Strategy<Value = Case> {
    let stat = || (1..=300_000_u64, 0..18_u32).prop_map(|(value, shift)| (value >> shift).max(1));
    (any::<u64>(), 0..64, vec((stat(), stat(), 0..=1_u8), 1..30))
        .prop_map(|(bits, shift, monsters)| Case { shurikens: bits >> shift, monsters })
}

pub fn encoding() -> impl Strategy<Value = Encoding> {
    select(&ENCODINGS)
}

pub fn piece_sizes() -> impl Strategy<Value = Vec<usize>> {
    vec(prop_oneof![1..5_usize, 1..200_usize], 1..8)
}
