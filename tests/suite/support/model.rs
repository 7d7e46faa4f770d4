//! The README's input table, applied to a whole input at once. It shares no code with the reader.

use super::text::INVISIBLE;
use crate::case::Case;

/// What `bytes` mean, if they are valid. The size limits are not modelled.
pub fn meaning(bytes: &[u8]) -> Option<Case> {
    let text = decode(bytes)?.replace(INVISIBLE, "").replace('\x1A', " ");
    let numbers: Vec<u64> = text.split_whitespace().map(number).collect::<Option<_>>()?;
    let (&[n, shurikens], rest) = numbers.split_first_chunk()?;
    let monsters = rest.chunks(3).map(|monster| match *monster {
        [a @ 1..=300_000, b @ 1..=300_000, x @ 0..=1] => Some((a, b, x as u8)),
        _ => None,
    });
    let monsters: Vec<_> = monsters.collect::<Option<_>>()?;
    (n > 0 && n == monsters.len() as u64).then_some(Case { shurikens, monsters })
}

fn decode(bytes: &[u8]) -> Option<String> {
    let unit = match bytes {
        [0xFF, 0xFE, ..] => u16::from_le_bytes,
        [0xFE, 0xFF, ..] => u16::from_be_bytes,
        _ => return String::from_utf8(bytes.into()).ok(),
    };
    let units = bytes.chunks(2).map(|two| two.try_into().ok().map(unit));
    String::from_utf16(&units.collect::<Option<Vec<_>>>()?).ok()
}

fn number(word: &str) -> Option<u64> {
    let narrow = |c| {
        let mut pairs = "＋－０１２３４５６７８９".chars().zip("+-0123456789".chars());
        pairs.find(|&(wide, _)| wide == c).map_or(c, |(_, ascii)| ascii)
    };
    word.chars().map(narrow).collect::<String>().parse::<i128>().ok()?.try_into().ok()
}
