//! AtCoder PAST 15 J, "Ninja": <https://atcoder.jp/contests/past15-open/tasks/past202306_j>
//!
//! A ninja duels N monsters, each with attack `a` and health `b`, some flying.
//! Where should he throw his M shurikens to take the least damage?
//!
//! | monster       | damage with no shuriken | each further shuriken saves  |
//! | ------------- | ----------------------- | ---------------------------- |
//! | on the ground | a(b − 1)                | a, b − 1 times               |
//! | flying, b = 1 | a                       | a, once                      |
//! | flying, b ≥ 2 | ab                      | 2a once, then a, b − 2 times |
//!
//! No plan saves more than the M largest savings. A monster's savings never
//! grow, so those M can be taken in a legal order: greedy is exact. And each
//! row's savings add up to its damage, so the answer is the sum of the rest.
//!
//! Nothing needs sorting. Counting the savings by size finds the cutoff between
//! taken and left in two passes, whatever the values are.

use std::ffi::{OsStr, OsString};
use std::fs::File;
use std::io::{self, BufWriter, ErrorKind::BrokenPipe, IsTerminal, Write};
#[cfg(unix)]
use std::os::fd::AsFd;
use std::process::ExitCode;

/// Monsters → savings → answer.
pub mod solution {
    /// Savings are counted in this many buckets of this many values: 1024² > 2a.
    const RADIX: u64 = 1024;

    /// A row of the table: `doubles` savings of 2a, then `singles` of a. Fresh memory is slow,
    /// so it is packed in five bytes: 19 bits of attack, 20 of `singles`, 1 of `doubles`.
    #[derive(Clone, Copy, Debug, Default, PartialEq)]
    pub struct Monster([u8; 5]);

    impl Monster {
        /// `attack` and `health` must be from 1 to 300,000.
        pub fn new(attack: u64, health: u64, flies: bool) -> Self {
            let blows = health - 1 + u64::from(flies);
            let doubles = u64::from(flies).min(health - 1);
            let singles = blows - 2 * doubles;
            let [bytes @ .., _, _, _] = ((attack << 21) + (singles << 1) + doubles).to_le_bytes();
            Self(bytes)
        }

        /// What shurikens save here, in throwing order, as `(saving, times)`.
        fn savings(self) -> [(u64, u64); 2] {
            let mut bytes = [0; 8];
            bytes[..5].copy_from_slice(&self.0);
            let bits = u64::from_le_bytes(bytes);
            let (attack, singles, doubles) = (bits >> 21, bits >> 1 & 0xF_FFFF, bits & 1);
            [(2 * attack, doubles), (attack, singles)]
        }
    }

    /// The least `damage`, reached by taking every saving above `cutoff` and
    /// the first `ties` that equal it.
    pub struct Optimum {
        pub damage: u64,
        cutoff: u64,
        ties: u64,
    }

    /// Finds the bucket where the shurikens run out, then the saving within it.
    pub fn solve(monsters: &[Monster], shurikens: u64) -> Optimum {
        let savings = || monsters.iter().flat_map(|monster| monster.savings());

        // First pass: count the savings in each bucket.
        let mut coarse = [0; RADIX as usize];
        savings().for_each(|(saving, times)| coarse[(saving / RADIX) as usize] += times);
        let (bucket, shurikens) = spend(&coarse, shurikens);
        let lowest = bucket * RADIX;

        // Second pass: savings in lower buckets are missed; those in this one are counted by value.
        let mut fine = [0; RADIX as usize];
        let mut damage = 0;
        savings().for_each(|(saving, times)| {
            damage += if saving < lowest { saving * times } else { 0 };
            if saving / RADIX == bucket {
                fine[(saving % RADIX) as usize] += times;
            }
        });
        let (offset, ties) = spend(&fine, shurikens);
        let cutoff = lowest + offset;

        for (saving, times) in (lowest..=cutoff).zip(fine) {
            damage += saving * times;
        }
        Optimum { damage: damage - cutoff * ties, cutoff, ties }
    }

    /// Pays for whole `counts` from the top down. Returns the first index it
    /// cannot afford, or else 0, and the shurikens left on reaching it.
    fn spend(counts: &[u64], mut shurikens: u64) -> (u64, u64) {
        let mut index = counts.len() - 1;
        while index > 0 && counts[index] <= shurikens {
            shurikens -= counts[index];
            index -= 1;
        }
        (index as u64, shurikens)
    }

    /// Each duel of the monsters' `optimum`, as `(shurikens thrown, damage taken)`.
    pub fn plan(monsters: &[Monster], optimum: Optimum) -> impl Iterator<Item = (u64, u64)> {
        let Optimum { cutoff, mut ties, .. } = optimum;
        monsters.iter().map(move |monster| {
            let (mut thrown, mut damage) = (0, 0);
            for (saving, times) in monster.savings() {
                let mut taken = if saving < cutoff { 0 } else { times };
                if saving == cutoff {
                    taken = taken.min(ties);
                    ties -= taken;
                }
                thrown += taken;
                damage += saving * (times - taken);
            }
            (thrown, damage)
        })
    }
}

const VERSION: &str = concat!("ninja-solver ", env!("CARGO_PKG_VERSION"));
const USAGE: &str = "usage: ninja-solver [--plan] [FILE]";
const HELP: &str = "\
Prints the least damage for AtCoder's \"Ninja\" (PAST 15 J).

  FILE           `N M`, then N lines `a b x`; standard input if absent or `-`
  --plan         then print a line per monster: shurikens thrown, damage taken
  -h, --help     print this help
  -V, --version  print the version";

fn main() -> ExitCode {
    let (status, message) = match run(std::env::args_os().skip(1)) {
        Ok(()) => return ExitCode::SUCCESS,
        Err(Failure::Output(error)) if error.kind() == BrokenPipe => return ExitCode::SUCCESS,
        Err(Failure::Output(error)) => (1, format!("cannot write the output: {error}")),
        Err(Failure::Input(cause)) => (1, cause),
        Err(Failure::Usage(cause, arg)) => (2, format!("{cause} {}\n{USAGE}", quote_arg(&arg))),
    };
    let _ = writeln!(io::stderr(), "error: {message}"); // `eprintln!` can panic
    ExitCode::from(status)
}

enum Failure {
    Usage(&'static str, OsString),
    Input(String),
    Output(io::Error),
}

fn run(args: impl Iterator<Item = OsString>) -> Result<(), Failure> {
    let (mut file, mut plan, mut options) = (None, false, true);
    for arg in args {
        match arg.as_encoded_bytes() {
            b"-h" | b"--help" if options => return print(|out| writeln!(out, "{USAGE}\n\n{HELP}")),
            b"-V" | b"--version" if options => return print(|out| writeln!(out, "{VERSION}")),
            b"--plan" if options => plan = true,
            b"--" if options => options = false,
            [b'-', _, ..] if options => return Err(Failure::Usage("unknown option", arg)),
            _ if file.is_some() => return Err(Failure::Usage("unexpected second file", arg)),
            _ => file = Some(arg),
        }
    }

    let input::Battle { monsters, shurikens } = load(file).map_err(Failure::Input)?;
    let optimum = solution::solve(&monsters, shurikens);
    print(|out| {
        writeln!(out, "{}", optimum.damage)?;
        if plan {
            for (thrown, damage) in solution::plan(&monsters, optimum) {
                writeln!(out, "{thrown} {damage}")?;
            }
        }
        Ok(())
    })
}

fn load(file: Option<OsString>) -> Result<input::Battle, String> {
    let Some(path) = file.filter(|path| path != "-") else {
        return input::read::<true>(&mut io::stdin(), "standard input", io::stdin().is_terminal());
    };
    let name = quote_arg(&path);
    let file = File::open(path).map_err(|error| format!("cannot read {name}: {error}"))?;
    input::read::<true>(&mut &file, &name, file.is_terminal())
}

fn print(write: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> Result<(), Failure> {
    let stdout = io::stdout();
    #[cfg(unix)] // `Stdout` reports success on a descriptor that is not open for writing.
    let stdout = File::from(stdout.as_fd().try_clone_to_owned().map_err(Failure::Output)?);
    let mut out = BufWriter::new(stdout);
    write(&mut out).and_then(|()| out.flush()).map_err(Failure::Output)
}

fn quote_arg(arg: &OsStr) -> String {
    quote(&arg.to_string_lossy(), 200)
}

/// Makes `text` fit for a one-line message: escaped, and cut to `width` characters.
fn quote(text: &str, width: usize) -> String {
    let mut escaped = text.escape_debug();
    let shown: String = escaped.by_ref().take(width).collect();
    format!("`{shown}{}`", if escaped.next().is_some() { "…" } else { "" })
}

/// Bytes → text → words → monsters.
pub mod input {
    use super::{quote, solution::Monster};
    use proconio::source::{Source, once::OnceSource};
    use std::borrow::Cow;
    use std::io::{ErrorKind, Read};
    use std::ops::RangeInclusive;

    const ATTACK_OR_HEALTH: RangeInclusive<u64> = 1..=300_000;
    /// The numbers in input order; the last three repeat. N and M may exceed the statement's.
    const FIELDS: [(char, RangeInclusive<u64>); 5] = [
        ('N', 1..=10_000_000),
        ('M', 0..=u64::MAX),
        ('a', ATTACK_OR_HEALTH),
        ('b', ATTACK_OR_HEALTH),
        ('x', 0..=1),
    ];
    const MAX_BYTES: usize = 256 << 20;
    const BLOCK_BYTES: usize = 64 << 10;
    const QUOTE_WIDTH: usize = 32;
    const NOT_TEXT: &str =
        "the text is neither UTF-8 nor UTF-16 with a byte-order mark; save it as UTF-8";

    #[derive(Debug, PartialEq)]
    pub struct Battle {
        pub monsters: Vec<Monster>,
        pub shurikens: u64,
    }

    /// Reads a battle, or says in one line what is first wrong with it. `typed`
    /// input ends with its last monster. `FAST_LANE` changes only the speed.
    pub fn read<const FAST_LANE: bool>(
        source: &mut dyn Read,
        name: &str,
        typed: bool,
    ) -> Result<Battle, String> {
        let mut source = source.take(MAX_BYTES as u64 + 1);
        let mut parser = Parser::default();
        let mut encoding = Encoding::Utf8;
        let mut block = vec![0; BLOCK_BYTES];
        let (mut filled, mut total) = (0, 0);
        loop {
            let fresh = match source.read(&mut block[filled..]) {
                Err(error) if error.kind() == ErrorKind::Interrupted => continue,
                result => result.map_err(|error| format!("cannot read {name}: {error}"))?,
            };
            (filled, total) = (filled + fresh, total + fresh);
            let (at_start, at_end) = (filled == total, fresh == 0);
            if at_start {
                encoding = Encoding::marked(&block[..filled]);
            }

            // A read may stop inside a character (3 bytes of it at most) or inside a word.
            // Only whole words are parsed; the rest stays in the block for the next round.
            let text = encoding.decode(&block[..filled]);
            let undecoded = filled - encoding.size(&text);
            let malformed = undecoded > if at_end || typed { 0 } else { 3 };
            let last_word_is_cut = malformed || !at_end;
            let words = text.trim_end_matches(|c: char| last_word_is_cut && !c.is_whitespace());
            let unmarked = words.strip_prefix('\u{FEFF}').filter(|_| at_start);
            parser.feed::<FAST_LANE>(unmarked.unwrap_or(words))?;

            let used = encoding.size(words);
            if malformed {
                return Err(parser.error(NOT_TEXT));
            } else if total > MAX_BYTES {
                return Err("the input is larger than 256 MiB".into());
            } else if filled - used == BLOCK_BYTES {
                let word = quote(&text, QUOTE_WIDTH);
                return Err(parser.error(&format!("{word} runs on for 64 KiB with no white space")));
            } else if at_end || typed && parser.is_complete() && used == filled {
                return parser.finish();
            }
            block.copy_within(used..filled, 0);
            filled -= used;
        }
    }

    #[derive(Clone, Copy)]
    enum Encoding {
        Utf8,
        Utf16(fn([u8; 2]) -> u16),
    }

    impl Encoding {
        /// UTF-8, unless a byte-order mark says otherwise.
        fn marked(start: &[u8]) -> Self {
            match start {
                [0xFF, 0xFE, ..] => Self::Utf16(u16::from_le_bytes),
                [0xFE, 0xFF, ..] => Self::Utf16(u16::from_be_bytes),
                _ => Self::Utf8,
            }
        }

        /// The longest well-formed start of `bytes`.
        fn decode(self, bytes: &[u8]) -> Cow<'_, str> {
            match self {
                Self::Utf8 => match str::from_utf8(bytes) {
                    Ok(text) => text.into(),
                    Err(error) => self.decode(&bytes[..error.valid_up_to()]),
                },
                Self::Utf16(unit) => {
                    let units = bytes.as_chunks().0.iter().copied().map(unit);
                    char::decode_utf16(units).map_while(Result::ok).collect()
                }
            }
        }

        /// How many bytes `text` was decoded from.
        fn size(self, text: &str) -> usize {
            match self {
                Self::Utf8 => text.len(),
                Self::Utf16(_) => 2 * text.encode_utf16().count(),
            }
        }
    }

    #[derive(Default)]
    struct Parser {
        /// The `FIELDS` read so far: N, M, and the start of the current monster.
        numbers: Vec<u64>,
        /// N slots, of which the first `done` are filled.
        monsters: Vec<Monster>,
        done: usize,
        line_breaks: usize,
        after_cr: bool,
    }

    impl Parser {
        /// Takes text that ends between words. proconio gets each line the fast lane passes on.
        fn feed<const FAST_LANE: bool>(&mut self, mut text: &str) -> Result<(), String> {
            while !text.is_empty() {
                text = self.skip_space(text);
                if FAST_LANE && let [_n, _m] = self.numbers[..] {
                    let (lines, bytes) = fast_lane::fill(&mut self.monsters[self.done..], text);
                    self.done += lines;
                    self.line_breaks += lines;
                    text = &text[bytes..];
                }
                let (line, rest) = text.split_at(text.find(['\r', '\n']).unwrap_or(text.len()));
                let mut words = OnceSource::from(line);
                while let Some(word) = words.next_token() {
                    self.take(word).map_err(|cause| self.error(&cause))?;
                }
                text = rest;
            }
            Ok(())
        }

        /// Skips white space, counting LF, CR and CRLF as one line break each.
        fn skip_space<'a>(&mut self, text: &'a str) -> &'a str {
            let rest = text.trim_start();
            for byte in text[..text.len() - rest.len()].bytes() {
                self.line_breaks += usize::from(byte == b'\r' || byte == b'\n' && !self.after_cr);
                self.after_cr = byte == b'\r';
            }
            self.after_cr &= rest.is_empty();
            rest
        }

        fn take(&mut self, word: &str) -> Result<(), String> {
            if self.is_complete() {
                let (n, word) = (self.done, quote(word, QUOTE_WIDTH));
                return Err(format!("N is {n}, but more follows the last monster: {word}"));
            }
            self.numbers.push(self.number(word)?);
            match self.numbers[..] {
                [n] => self.monsters = vec![Monster::default(); n as usize],
                [_n, _m, a, b, x] => {
                    self.monsters[self.done] = Monster::new(a, b, x == 1);
                    self.done += 1;
                    self.numbers.truncate(2);
                }
                _ => {}
            }
            Ok(())
        }

        /// Judges `word` as the next field.
        fn number(&self, word: &str) -> Result<u64, String> {
            let range = &FIELDS[self.numbers.len()].1;
            let parsed = integer(word).map(u64::try_from);
            if let Some(Ok(value)) = parsed
                && range.contains(&value)
            {
                return Ok(value);
            }
            let (field, found) = (self.next_field(), quote(word, QUOTE_WIDTH));
            Err(match (parsed, range.start(), range.end()) {
                (None, ..) if word.contains('\0') => NOT_TEXT.into(), // likely UTF-16 with no mark
                (None, ..) => format!("expected {field}, but {found} is not a whole number"),
                (_, 0, 1) => format!("{field} must be 0 or 1, found {found}"),
                (_, min, max) => format!("{field} must be from {min} to {max}, found {found}"),
            })
        }

        fn next_field(&self) -> String {
            match FIELDS[self.numbers.len()].0 {
                letter @ ('N' | 'M') => letter.into(),
                letter => format!("{letter} of monster {}", self.done + 1),
            }
        }

        fn is_complete(&self) -> bool {
            self.numbers.first() == Some(&(self.done as u64))
        }

        fn error(&self, cause: &str) -> String {
            format!("line {}: {cause}", self.line_breaks + 1)
        }

        fn finish(self) -> Result<Battle, String> {
            match (&self.numbers[..], self.done) {
                (&[_, shurikens], _) if self.is_complete() => {
                    Ok(Battle { monsters: self.monsters, shurikens })
                }
                ([], _) => Err("the input is empty; expected N and M".into()),
                ([n, _], 1) => Err(format!("N is {n}, but the input ends after 1 monster")),
                ([n, _], done) => {
                    Err(format!("N is {n}, but the input ends after {done} monsters"))
                }
                _ => Err(format!("the input ends where {} is expected", self.next_field())),
            }
        }
    }

    /// An optional sign and digits, ASCII or full-width. Saturates at ±2⁶⁴, outside every range.
    fn integer(word: &str) -> Option<i128> {
        let sign = if word.starts_with(['-', '－']) { -1 } else { 1 };
        let digits = word.strip_prefix(['-', '－', '+', '＋']).unwrap_or(word);
        let mut magnitude = None;
        for c in digits.chars() {
            let digit = match c {
                '0'..='9' => c as i128 - '0' as i128,
                '０'..='９' => c as i128 - '０' as i128,
                _ => return None,
            };
            magnitude = Some(i128::min(10 * magnitude.unwrap_or(0) + digit, 1 << 64));
        }
        Some(sign * magnitude?)
    }

    /// Takes plain, valid `a b x` lines, eight bytes at a time, and stops at anything else.
    mod fast_lane {
        use super::{ATTACK_OR_HEALTH, Monster};

        /// Holds every byte that `line` can look at, so its bounds checks compile away.
        const WINDOW: usize = 24;
        const EACH_BYTE: u64 = 0x0101_0101_0101_0101;

        /// Fills `slots` from the start of `text`. Returns the lines and bytes taken.
        pub fn fill(slots: &mut [Monster], text: &str) -> (usize, usize) {
            let (mut lines, mut rest) = (0, text.as_bytes());
            for slot in slots {
                let Some((monster, len)) = rest.first_chunk().and_then(line) else { break };
                *slot = monster;
                lines += 1;
                rest = &rest[len..];
            }
            (lines, text.len() - rest.len())
        }

        fn line(window: &[u8; WINDOW]) -> Option<(Monster, usize)> {
            // What follows b when x is 0, as one word. An x of 1 differs in a single bit.
            const LF_TAIL: u32 = u32::from_le_bytes(*b" 0\n\0");
            const CRLF_TAIL: u32 = u32::from_le_bytes(*b" 0\r\n");
            const FLIES: u32 = 1 << 8;

            let (attack, a_len) = number(window)?;
            if window[a_len] != b' ' {
                return None;
            }
            let (health, b_len) = number(&window[a_len + 1..])?;
            let len = a_len + 1 + b_len;
            let tail = u32::from_le_bytes(*window[len..].first_chunk()?);
            let tail_len = match tail & !FLIES {
                bytes if bytes & 0xFF_FFFF == LF_TAIL => 3,
                CRLF_TAIL => 4,
                _ => return None,
            };
            Some((Monster::new(attack, health, tail & FLIES != 0), len + tail_len))
        }

        /// The value and length of the digits that start `text`, if they are a valid a or b.
        fn number(text: &[u8]) -> Option<(u64, usize)> {
            // By length: pads to six digits and adds ten times each digit to the next, leaving
            // digit pairs in bytes 1, 3 and 5. Other lengths give 0, which is out of range.
            const PAIR: u64 = (10 << 8) + 1;
            const TO_PAIRS: [u64; 9] =
                [0, PAIR << 40, PAIR << 32, PAIR << 24, PAIR << 16, PAIR << 8, PAIR, 0, 0];
            // Sums 10,000 × byte 1 and 100 × byte 3 in the top 20 bits. The cross terms miss
            // them: one stays below, and the other, as 16 divides 10,000, overflows whole.
            const WEIGHTS: u64 = (10_000 << (44 - 8)) + (100 << (44 - 24));

            let digits = u64::from_le_bytes(*text.first_chunk()?) ^ (EACH_BYTE * u64::from(b'0'));
            // Adding 6 leaves a high nibble clear only for 0 to 9. (Bytes 0xCA to 0xCF slip
            // through, but in UTF-8 no space can follow them, and `line` demands one.)
            let others = digits.wrapping_add(EACH_BYTE * 6) & (EACH_BYTE * 0xF0);
            let len = others.trailing_zeros() as usize / 8;
            let pairs = digits.wrapping_mul(TO_PAIRS[len]);
            let value = ((pairs & 0xFF00_FF00).wrapping_mul(WEIGHTS) >> 44) + (pairs >> 40 & 0xFF);
            ATTACK_OR_HEALTH.contains(&value).then_some((value, len))
        }
    }
}
