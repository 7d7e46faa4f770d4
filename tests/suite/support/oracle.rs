//! The rules, played out. Nothing here knows about savings or greed.

use crate::case::Monster;

/// The damage from one duel, blow by blow.
pub fn duel((attack, health, x): Monster, thrown: u64) -> u64 {
    let mut health = health.saturating_sub(thrown);
    let mut monsters_turn = x == 1 && thrown == 0;
    let mut damage = 0;
    while health > 0 {
        if monsters_turn {
            damage += attack;
        } else {
            health -= 1;
        }
        monsters_turn = !monsters_turn;
    }
    damage
}

/// The least damage over every allocation that throws at no dead monster.
pub fn least_damage(monsters: &[Monster], shurikens: u64) -> u64 {
    let Some((&first, rest)) = monsters.split_first() else { return 0 };
    (0..=shurikens.min(first.1))
        .map(|thrown| duel(first, thrown) + least_damage(rest, shurikens - thrown))
        .min()
        .unwrap()
}
