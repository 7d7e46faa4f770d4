//! The answer is the least damage.

use crate::case::{Case, Monster, total_health};
use crate::program::solution;
use crate::shapes::SHAPES;
use crate::support::binary::{feed, printed, run, solver};
use crate::support::expected::textbook_output;
use crate::support::strategies::{seeded, small_case};
use crate::support::{oracle, reader};
use crate::textbook;
use proptest::prelude::*;
use std::fs;
use std::io::Read;

fn solve(monsters: &[Monster], shurikens: u64) -> u64 {
    solution::solve(&reader::battle(&Case { shurikens, monsters: monsters.into() })).damage
}

/// Checks every M up to one more than kills all the monsters.
fn assert_matches_oracle(monsters: &[Monster]) {
    for shurikens in 0..=total_health(monsters) + 1 {
        let expected = oracle::least_damage(monsters, shurikens);
        assert_eq!(solve(monsters, shurikens), expected, "M = {shurikens}, {monsters:?}");
    }
}

fn every_monster(attacks: &[u64], max_health: u64) -> Vec<Monster> {
    let with_attack = |&a| (1..=max_health).flat_map(move |b| [(a, b, 0), (a, b, 1)]);
    attacks.iter().flat_map(with_attack).collect()
}

#[test]
fn the_official_samples_get_their_answers() {
    for (sample, answer) in [(1, "4\n"), (2, "1\n"), (3, "25\n")] {
        let file = |kind| fs::read_to_string(format!("examples/sample-{sample}.{kind}")).unwrap();
        assert_eq!(printed(run(file("in"))), answer);
        assert_eq!(file("out"), answer);
    }
}

#[test]
fn every_input_of_up_to_three_tiny_monsters_matches_the_oracle() {
    let monsters = every_monster(&[1, 2, 3, 4], 4);
    for &first in &monsters {
        assert_matches_oracle(&[first]);
        for &second in &monsters {
            assert_matches_oracle(&[first, second]);
            for &third in &monsters {
                assert_matches_oracle(&[first, second, third]);
            }
        }
    }
}

#[test]
fn cutoffs_on_bucket_borders_match_the_oracle() {
    let attacks = [511, 512, 513, 1023, 1024, 1025, 2047, 2048, 262_143, 262_144, 299_520, 300_000];
    let monsters = every_monster(&attacks, 3);
    for &first in &monsters {
        for &second in &monsters {
            assert_matches_oracle(&[first, second]);
        }
    }
}

#[test]
fn edge_cases_match_answers_worked_from_the_rules() {
    for (edge, input, answer) in [
        ("b = 1 on the ground dies first", "1 0  7 1 0", "0"),
        ("b = 1 flying strikes once", "1 0  7 1 1", "7"),
        ("b = 1 flying saves a, not 2a", "2 1  7 1 1  8 2 0", "7"),
        ("b = 2 on the ground", "1 0  7 2 0", "7"),
        ("b = 2 flying", "1 0  7 2 1", "14"),
        ("b = 2 flying needs one shuriken", "1 1  7 2 1", "0"),
        ("2a beats a larger a", "2 1  7 2 1  13 2 0", "13"),
        ("2a ties with a", "2 1  7 3 1  14 2 0", "21"),
        ("M just short of enough", "2 6  3 5 1  2 4 0", "2"),
        ("M exactly enough", "2 7  3 5 1  2 4 0", "0"),
        ("M beyond enough", "2 8  3 5 1  2 4 0", "0"),
        ("the largest M", "1 18446744073709551615  300000 300000 1", "0"),
    ] {
        assert_eq!(printed(run(input)), format!("{answer}\n"), "{edge}");
    }
}

#[test]
fn the_largest_answers_do_not_overflow() {
    // N × 300,000 blows of 300,000: at the statement's limit for N, then at ours.
    let monsters = "300000 300000 1\n".repeat(10_000_000);
    for (n, answer) in [(300_000, "27000000000000000\n"), (10_000_000, "900000000000000000\n")] {
        let header = format!("{n} 0\n");
        let input = header.as_bytes().chain(&monsters.as_bytes()[..16 * n]);
        assert_eq!(printed(feed(&mut solver(), input)), answer);
    }
}

#[test]
fn full_size_shapes_match_the_textbook_solution() {
    for shape in SHAPES {
        let mut case = shape.generate(300_000, 1);
        let health = total_health(&case.monsters);
        let text = case.to_string();
        let (_header, rows) = text.split_once('\n').unwrap();
        for shurikens in [0, 1000, health / 3, health - 400_000, health] {
            case.shurikens = shurikens;
            let expected = textbook_output(&case);
            let input = format!("300000 {shurikens}\n{rows}");
            assert_eq!(printed(run(input)), expected, "{} {shurikens}", shape.name);
        }
    }
}

proptest! {
    #![proptest_config(seeded(3000))]

    #[test]
    fn solver_and_textbook_match_the_oracle(Case { shurikens, monsters } in small_case()) {
        let expected = oracle::least_damage(&monsters, shurikens);
        prop_assert_eq!(solve(&monsters, shurikens), expected);
        prop_assert_eq!(textbook::least_damage(&monsters, shurikens), expected);
    }
}
