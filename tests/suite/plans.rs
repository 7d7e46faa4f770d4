//! `--plan` prints a legal, optimal plan, and breaks ties toward the earlier monster.

use crate::case::{Case, Monster};
use crate::shapes::SHAPES;
use crate::support::binary::{feed, printed, solver};
use crate::support::oracle;
use crate::support::strategies::{seeded, small_case};
use proptest::prelude::*;
use std::cmp::Reverse;

fn plan_of(input: &str) -> String {
    printed(feed(solver().arg("--plan"), input.as_bytes()))
}

/// `oracle::duel` for monsters too strong to play out: one blow for each of the ninja's but his
/// last, and one more from a monster still flying.
fn counted_duel((a, b, x): Monster, thrown: u64) -> u64 {
    a * (b.saturating_sub(thrown + 1) + u64::from(x == 1 && thrown == 0))
}

/// Replays the plan for `case` with `duel`, checks that it is optimal, and returns its answer.
fn check_plan(case: &Case, duel: fn(Monster, u64) -> u64) -> u64 {
    let output = plan_of(&case.to_string());
    let (answer, lines) = output.split_once('\n').unwrap();
    assert_eq!(lines.lines().count(), case.monsters.len());

    // Savings rank by size, then by the earlier monster.
    let (mut used, mut unused) = (Vec::new(), Vec::new());
    let (mut all_thrown, mut all_damage) = (0, 0);
    for (index, (line, &monster)) in lines.lines().zip(&case.monsters).enumerate() {
        let thrown: u64 = line.split_once(' ').unwrap().0.parse().unwrap();
        let damage = duel(monster, thrown);
        assert_eq!(line, format!("{thrown} {damage}"));
        if thrown > 0 {
            used.push((duel(monster, thrown - 1) - damage, Reverse(index)));
        }
        unused.push((damage - duel(monster, thrown + 1), Reverse(index)));
        all_thrown += thrown;
        all_damage += damage;
    }

    let best_unused = unused.into_iter().max().unwrap();
    if let Some(worst_used) = used.into_iter().min() {
        assert!(worst_used.0 > 0, "a shuriken saves nothing");
        assert!(worst_used >= best_unused, "{worst_used:?} is used but {best_unused:?} is not");
    }
    assert!(all_thrown <= case.shurikens, "too many shurikens are thrown");
    assert!(all_thrown == case.shurikens || best_unused.0 == 0, "useful shurikens are kept");
    assert_eq!(answer, all_damage.to_string());
    all_damage
}

#[test]
fn the_plan_for_sample_1_throws_at_the_second_monster() {
    assert_eq!(plan_of(include_str!("../../examples/sample-1.in")), "4\n0 4\n1 0\n");
}

#[test]
fn ties_go_to_the_earlier_monster() {
    assert_eq!(plan_of("3 3  5 3 0  5 3 0  5 3 0"), "15\n2 0\n1 5\n0 10\n");
    assert_eq!(plan_of("2 1  3 2 1  6 2 0"), "6\n1 0\n0 6\n");
    assert_eq!(plan_of("2 1  6 2 0  3 2 1"), "6\n1 0\n0 6\n");
}

#[test]
fn no_shuriken_is_wasted() {
    assert_eq!(plan_of("4 99  5 1 0  5 1 1  5 2 1  5 4 0"), "0\n0 0\n1 0\n1 0\n3 0\n");
}

#[test]
fn full_size_plans_are_optimal() {
    for shape in SHAPES {
        let case = shape.generate(300_000, 2);
        for shurikens in [1000, case.shurikens / 2, u64::MAX] {
            check_plan(&Case { shurikens, ..case.clone() }, counted_duel);
        }
    }
}

proptest! {
    #![proptest_config(seeded(500))]

    #[test]
    fn small_plans_replay_blow_by_blow(case in small_case()) {
        let expected = oracle::least_damage(&case.monsters, case.shurikens);
        prop_assert_eq!(check_plan(&case, oracle::duel), expected);
    }

    #[test]
    fn counting_blows_matches_playing_them(monster in (1..9_u64, 1..9_u64, 0..2_u8), thrown in 0..11_u64) {
        prop_assert_eq!(counted_duel(monster, thrown), oracle::duel(monster, thrown));
    }
}
