//! The cases lie within the statement's limits, and reach each of its edges.

use crate::mistakes::has_shortcut;
use crate::savings::{count_savings, largest_first};
use crate::stress::case::{Case, total_health};
use crate::stress::stages::STAGES;
use crate::support::{all_cases, base_damage, is_beyond_a_float, right_answer, trials};
use std::cmp::Ordering;
use std::collections::HashSet;

trials! {
    cases_are_legal_and_seeded,
    there_are_at_most_200_cases_and_none_is_repeated,
    at_most_17_cases_are_large,
    the_smallest_cases_come_first,
    every_edge_of_the_statement_is_reached,
    each_sum_is_beyond_a_float_in_some_case,
    full_size_savings_come_in_each_order,
    shurikens_run_out_early_and_late_in_the_longest_list_of_savings,
}

fn cases_are_legal_and_seeded() {
    for (case, again) in all_cases().into_iter().zip(all_cases()) {
        assert!(case == again);
        assert!((1..=300_000).contains(&case.monsters.len()));
        assert!(case.shurikens <= 10_u64.pow(11));
        for monster in case.monsters {
            assert!(matches!(monster, (1..=300_000, 1..=300_000, 0 | 1)), "{monster:?}");
        }
    }
}

fn there_are_at_most_200_cases_and_none_is_repeated() {
    let cases = all_cases();
    assert!(cases.len() <= 200, "{}", cases.len());
    for (index, case) in cases.iter().enumerate() {
        assert!(!cases[..index].contains(case), "case {} is a repeat", index + 1);
    }
}

/// These take most of a slow solution's time.
fn at_most_17_cases_are_large() {
    let count = all_cases().iter().filter(|case| case.monsters.len() > 1000).count();
    assert!(count <= 17, "{count}");
}

fn the_smallest_cases_come_first() {
    let stages = STAGES.map(|stage| (stage.cases)());
    for cases in &stages {
        assert!(cases.is_sorted_by_key(|case| case.monsters.len()));
    }
    let largest = stages.map(|cases| cases.iter().map(|case| total_health(&case.monsters)).max());
    assert!(largest.is_sorted() && largest[0] <= Some(30), "{largest:?}");
}

fn every_edge_of_the_statement_is_reached() {
    let cases = all_cases();
    let assert_reached = |edge: &str, is_at_edge: &dyn Fn(&Case) -> bool| {
        assert!(cases.iter().any(is_at_edge), "{edge}");
    };
    for n in [2, 300_000] {
        let at_n = |case: &Case| case.monsters.len() == n;
        assert_reached("M = 0", &|case| at_n(case) && case.shurikens == 0);
        assert_reached("the largest M, beyond all the savings", &|case| {
            at_n(case) && case.shurikens == 10_u64.pow(11) && right_answer(case) == 0
        });
    }
    assert_reached("M beyond 2^32, and short of the savings", &|case| {
        case.shurikens > 1 << 32 && right_answer(case) > 0
    });
    for (health, shurikens) in [(1, 0), (1, 1), (2, 0), (2, 1)] {
        assert_reached(&format!("a lone flyer with b = {health}, M = {shurikens}"), &|case| {
            matches!(case.monsters[..], [(_, b, 1)] if b == health) && case.shurikens == shurikens
        });
    }
    assert_reached("the largest a and b", &|case| case.monsters == [(300_000, 300_000, 1)]);
    assert_reached("the largest answer", &|case| right_answer(case) == 27 * 10_u64.pow(15));
}

fn each_sum_is_beyond_a_float_in_some_case() {
    let (mut bases, mut savings, mut answers) = (Vec::new(), Vec::new(), Vec::new());
    for case in all_cases() {
        let answer = right_answer(&case);
        let base = base_damage(&case);
        bases.push(base);
        savings.push(base - answer);
        answers.push(answer);
    }
    for (name, sums) in [("base", bases), ("saving", savings), ("answer", answers)] {
        assert!(sums.into_iter().any(is_beyond_a_float), "{name}");
    }
}

fn full_size_savings_come_in_each_order() {
    let cases = all_cases();
    for order in [Ordering::Less, Ordering::Greater] {
        let is_in_order = |case: &Case| {
            // Each of these offers savings of a alone.
            case.monsters.iter().all(|&(_, b, x)| b > 1 && x == 0)
                && case.monsters.is_sorted_by(|(a, _, _), (next_a, _, _)| a.cmp(next_a) == order)
        };
        let mut full_size = cases.iter().filter(|case| case.monsters.len() == 300_000);
        assert!(full_size.any(|case| is_in_order(case) && runs_out_midway(case)), "{order:?}");
    }
}

/// With M near either end, a solution need not put many savings in order.
fn runs_out_midway(case: &Case) -> bool {
    let third = count_savings(case) / 3;
    (third..2 * third).contains(&case.shurikens)
}

fn shurikens_run_out_early_and_late_in_the_longest_list_of_savings() {
    let mut cases = all_cases();
    cases.retain(|case| has_the_longest_list(case) && is_shuffled(case) && !has_shortcut(case));
    assert!(cases.iter().any(|case| case.shurikens < 100_000), "none runs out early");
    assert!(
        cases.iter().any(|case| case.shurikens + 1 == count_savings(case)),
        "none runs out late"
    );
}

/// Two (size, times) pairs for each monster make 600,000. The possible sizes are 1 to 300,000 and
/// the next 150,000 even numbers, which makes 450,000.
fn has_the_longest_list(case: &Case) -> bool {
    let pairs = largest_first(case);
    let sizes: HashSet<i64> = pairs.iter().map(|&(size, _)| size).collect();
    pairs.len() == 600_000 && sizes.len() == 450_000
}

/// Whether the attack falls from one monster to the next about as often as it rises.
fn is_shuffled(case: &Case) -> bool {
    let falls = case.monsters.windows(2).filter(|pair| pair[0].0 > pair[1].0).count();
    let third = case.monsters.len() / 3;
    (third..2 * third).contains(&falls)
}
