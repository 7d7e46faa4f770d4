//! The usual solution: `input!` into a `Vec`, then sort. The benchmark's baseline.

mod greedy;

fn main() {
    proconio::input! {
        n: usize,
        shurikens: u64,
        monsters: [(u64, u64, u8); n],
    }
    println!("{}", greedy::least_damage(&monsters, shurikens));
}
