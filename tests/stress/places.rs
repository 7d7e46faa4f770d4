//! The shurikens run out at each kind of place in the sorted savings, where no shortcut applies.

use crate::mistakes::has_shortcut;
use crate::savings::{count_savings, largest_left, saving_of_throw};
use crate::stress::case::Case;
use crate::support::{all_cases, trials};
use std::ops::RangeInclusive;

trials! {
    shurikens_run_out_at_each_place_in_short_and_full_size_cases,
    shurikens_run_out_on_each_kind_of_saving_in_short_cases,
    each_kind_of_monster_has_a_short_case_to_itself,
    the_top_bit_of_m_matters_in_some_case,
}

/// The values of N that can be worked by hand.
const SHORT: RangeInclusive<usize> = 2..=3;
const FULL_SIZE: RangeInclusive<usize> = 300_000..=300_000;

fn cases_with_no_shortcut(n: RangeInclusive<usize>) -> Vec<Case> {
    let mut cases = all_cases();
    cases.retain(|case| n.contains(&case.monsters.len()) && !has_shortcut(case));
    cases
}

fn shurikens_run_out_at_each_place_in_short_and_full_size_cases() {
    for n in [SHORT, FULL_SIZE] {
        let cases = cases_with_no_shortcut(n.clone());
        assert!(
            cases.iter().any(|case| largest_left(case) == 600_000),
            "within a tie for the largest possible saving, N in {n:?}"
        );
        assert!(
            cases
                .iter()
                .any(|case| (300_001..saving_of_throw(case, 1)).contains(&largest_left(case))),
            "among unequal first throws above 300,000, N in {n:?}"
        );

        let is_one_short = |case: &&Case| case.shurikens + 1 == count_savings(case);
        let left: Vec<i64> = cases.iter().filter(is_one_short).map(largest_left).collect();
        assert!(left.contains(&300_000), "only a saving of 300,000 is left, N in {n:?}");
        assert!(left.iter().any(|size| *size <= 5), "only a tiny saving is left, N in {n:?}");
    }
}

/// Whether the last shuriken goes to a saving that is one monster's 2a and another's a.
fn ends_on_a_tie(case: &Case) -> bool {
    let last_taken = saving_of_throw(case, case.shurikens) as u64;
    case.monsters.iter().any(|&(a, b, x)| 2 * a == last_taken && b > 1 && x == 1)
        && case.monsters.iter().any(|&(a, b, _)| a == last_taken && b > 2)
}

fn shurikens_run_out_on_each_kind_of_saving_in_short_cases() {
    let cases = cases_with_no_shortcut(SHORT);
    assert!(cases.iter().any(ends_on_a_tie), "a tie between a and 2a");
    assert!(cases.iter().any(|case| largest_left(case) == 1), "the least possible saving");
    assert!(cases.iter().any(|case| case.shurikens == count_savings(case)), "the very last saving");
}

/// Among the kinds are a flyer with no saving of a (b = 2), and a monster with no saving at all.
fn each_kind_of_monster_has_a_short_case_to_itself() {
    let cases = cases_with_no_shortcut(SHORT);
    for attacks in [1..=6, 300_000..=300_000] {
        for (health, x) in [(1, 0), (1, 1), (2, 0), (2, 1), (3, 0), (3, 1)] {
            // Every health from 3 up is alike.
            let is_of_kind = |&(a, b, flies): &(u64, u64, u8)| {
                attacks.contains(&a) && b.min(3) == health && flies == x
            };
            assert!(
                cases.iter().any(|case| case.monsters.iter().all(is_of_kind)),
                "a in {attacks:?}, b = {health}, x = {x}"
            );
        }
    }
}

fn the_top_bit_of_m_matters_in_some_case() {
    let top_bit = 1 << 10_u64.pow(11).ilog2();
    let runs_out_late = |case: &Case| (top_bit..count_savings(case)).contains(&case.shurikens);
    assert!(cases_with_no_shortcut(FULL_SIZE).iter().any(runs_out_late));
}
