//! What a contestant who cares about speed would write: one `read_to_end`, a byte loop and
//! quickselect. It trusts its input. The benchmark's harder mark.

use std::io::{self, Read};

/// `(saving, times)`.
type Saving = (u32, u32);

fn main() -> io::Result<()> {
    let mut input = Vec::with_capacity(8 << 20);
    io::stdin().read_to_end(&mut input)?;
    let mut bytes = input.iter();
    let mut number = || {
        let mut value = bytes.find(|&&byte| byte > b' ').map_or(0, |byte| u64::from(byte & 15));
        while let Some(&digit @ b'0'..) = bytes.next() {
            value = 10 * value + u64::from(digit & 15);
        }
        value
    };

    let (n, shurikens) = (number() as usize, number());
    let mut savings = vec![(0, 0); 2 * n];
    let (mut len, mut count) = (0, 0);
    for _ in 0..n {
        let (a, b, x) = (number() as u32, number() as u32, number() as u32);
        // Flight is unpredictable, so the double is always written, and kept only if it exists.
        let doubles = x.min(b - 1);
        let singles = b - 1 + x - 2 * doubles;
        savings[len] = (a, singles);
        savings[len + 1] = (2 * a, 1);
        len += 1 + doubles as usize;
        count += u64::from(singles + doubles);
    }
    println!("{}", sum_of_least(&mut savings[..len], count, count.saturating_sub(shurikens)));
    Ok(())
}

/// The sum of the `wanted` least of the `count` savings: those that no shuriken takes.
fn sum_of_least(mut savings: &mut [Saving], mut count: u64, mut wanted: u64) -> u64 {
    let mut sum = 0;
    while wanted > 0 {
        // Splitting near the expected place discards far more than splitting in the middle.
        let share = (wanted as f64 / count as f64).clamp(0.05, 0.95);
        let split = (savings.len() as f64 * share) as usize;
        let (low, &mut (saving, times), high) = savings.select_nth_unstable_by_key(split, |s| s.0);
        let (low_count, low_sum) = count_and_sum(low);
        if wanted <= low_count {
            (savings, count) = (low, low_count);
        } else {
            let at_split = u64::from(times).min(wanted - low_count);
            sum += low_sum + u64::from(saving) * at_split;
            wanted -= low_count + at_split;
            (savings, count) = (high, count - low_count - u64::from(times));
        }
    }
    sum
}

fn count_and_sum(savings: &[Saving]) -> (u64, u64) {
    savings.iter().fold((0, 0), |(count, sum), &(saving, times)| {
        (count + u64::from(times), sum + u64::from(saving) * u64::from(times))
    })
}
