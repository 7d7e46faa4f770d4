//! Solutions often have shortcuts for N = 1 and M = 0, so those cases must also expose 32-bit
//! overflow and float rounding.

use crate::mistakes;
use crate::stress::case::Case;
use crate::support::{all_cases, is_beyond_a_float, right_answer, trials};

trials! {
    a_lone_monster_of_each_x_has_a_large_answer_with_and_without_throws,
    cutting_m_to_32_bits_changes_the_answer_for_a_lone_monster_of_each_x,
    with_no_shuriken_the_damage_of_a_monster_of_each_x_overflows_32_bits,
    with_no_shuriken_an_answer_is_beyond_a_float,
}

fn lone_monsters(x: u8) -> Vec<Case> {
    let mut cases = all_cases();
    cases.retain(|case| matches!(case.monsters[..], [(_, _, flies)] if flies == x));
    cases
}

/// Whether the answer fits neither a 32-bit integer nor a 32-bit float.
fn has_a_large_answer(case: &Case) -> bool {
    let answer = right_answer(case);
    answer > u64::from(u32::MAX) && answer as f32 as u64 != answer
}

fn a_lone_monster_of_each_x_has_a_large_answer_with_and_without_throws() {
    for x in [0, 1] {
        let mut cases = lone_monsters(x);
        cases.retain(has_a_large_answer);
        assert!(cases.iter().any(|case| case.shurikens == 0), "x = {x}, M = 0");
        assert!(cases.iter().any(|case| case.shurikens > 0), "x = {x}, M > 0");
    }
}

fn cutting_m_to_32_bits_changes_the_answer_for_a_lone_monster_of_each_x() {
    let changes_when_cut = |case: &Case| {
        mistakes::answer("reads M in 32 bits", case.clone()) != right_answer(case) as i64
    };
    for x in [0, 1] {
        assert!(lone_monsters(x).iter().any(changes_when_cut), "x = {x}");
    }
}

/// Lone monsters are left out, since a solution may check for N = 1 before M = 0.
fn groups_with_no_shuriken() -> Vec<Case> {
    let mut cases = all_cases();
    cases.retain(|case| case.shurikens == 0 && case.monsters.len() > 1);
    cases
}

fn with_no_shuriken_the_damage_of_a_monster_of_each_x_overflows_32_bits() {
    let cases = groups_with_no_shuriken();
    for x in [0, 1] {
        let mut monsters = cases.iter().flat_map(|case| &case.monsters);
        assert!(monsters.any(|&(a, b, flies)| flies == x && a * (b - 1) > 1 << 32), "x = {x}");
    }
}

fn with_no_shuriken_an_answer_is_beyond_a_float() {
    assert!(groups_with_no_shuriken().iter().map(right_answer).any(is_beyond_a_float));
}
