//! AtCoder PAST 15 J, "Ninja": <https://atcoder.jp/contests/past15-open/tasks/past202306_j>
//!
//! A ninja duels N monsters, each with attack `a` and health `b`; it flies if `x` is 1. They trade
//! blows: his takes 1 health, the monster's does `a` damage, and he strikes first unless it flies.
//! Before a duel he may throw any of his M shurikens; each takes 1 health, and the first also
//! grounds a flyer. What is the least damage he can take?
//!
//! Call the damage that one shuriken prevents its *saving*:
//!
//! | monster       | damage with no shuriken | savings, in throwing order        |
//! | ------------- | ----------------------- | --------------------------------- |
//! | on the ground | a(b - 1)                | b - 1 savings of a                |
//! | flying, b = 1 | a                       | one saving of a                   |
//! | flying, b > 1 | ab                      | one saving of 2a, then b - 2 of a |
//!
//! No plan saves more than the M largest savings. A monster's savings never grow, so those M can
//! be taken in a legal order: greedy is exact. And each row's savings add up to its damage, so
//! the answer is the sum of the savings that are left.
//!
//! The first module, `solution`, is the whole algorithm. The rest is input and output:
//!
//! | part         | job                                                          |
//! | ------------ | ------------------------------------------------------------ |
//! | `main`       | arguments, output and exit status                            |
//! | `grammar`    | reads the monsters from `lines`, or says what is wrong       |
//! | `line_check` | notes a line with too few or too many words, for the message |
//! | `fast_lane`  | reads ordinary lines for `grammar`, many at a time           |
//! | `lines`      | cuts the text from `decoder` into numbered lines             |
//! | `decoder`    | turns the bytes from `source` into plain text                |
//! | `source`     | reads a file or standard input                               |
//! | `blocking`   | waits for a stream that is not ready                         |
//! | `quote`      | shows the user's text in a message                           |
//!
//! Some modules are `pub` because the tests and the stress tester include this file and call them.
//! The file is all ASCII, so that no clipboard can damage it.

use std::ffi::OsString;
use std::io::{self, BufWriter, ErrorKind, Write};
use std::path::Path;
use std::process::ExitCode;

use self::{blocking::Blocking, lines::Lines, solution::Battle, source::Source};

/// Monsters -> savings -> answer.
pub mod solution {
    pub const MAX_ATTACK_OR_HEALTH: u64 = 300_000;

    #[derive(Debug, PartialEq)]
    pub struct Battle {
        pub monsters: Vec<Monster>,
        pub shurikens: u64,
    }

    /// A monster's row of the table: `doubles` savings of 2a, then `singles` savings of a. The end
    /// of this module packs them into bytes, and unpacks them as `savings`.
    #[derive(Debug, PartialEq)]
    pub struct Monster([u8; 5]);

    /// A saving of `size`, on offer `times` times.
    struct Saving {
        size: u64,
        times: u64,
    }

    impl Monster {
        /// `attack` and `health` must be from 1 to `MAX_ATTACK_OR_HEALTH`.
        pub fn new(attack: u64, health: u64, flies: bool) -> Self {
            let (doubles, singles) = match (flies, health) {
                (false, _) => (0, health - 1),
                (true, 1) => (0, 1),
                (true, _) => (1, health - 2),
            };
            Self::pack(doubles, singles, attack)
        }
    }

    /// The least `damage`: take every saving above `cutoff`, then spend the `spare_shurikens` on
    /// savings that equal it. If all the savings can be taken, the cutoff is 0.
    pub struct Optimum {
        pub damage: u64,
        cutoff: u64,
        spare_shurikens: u64,
    }

    /// Savings are counted in `RADIX` buckets of `RADIX` sizes each. A counter for every size would
    /// need megabytes of memory.
    const RADIX: u64 = 1024;
    const _: () = assert!(2 * MAX_ATTACK_OR_HEALTH < RADIX * RADIX, "2a must have a bucket");

    /// Nothing needs sorting: one pass finds the bucket in which the shurikens run out, and a
    /// second finds the cutoff within it.
    #[inline(never)] // on their own, the loops get more registers
    pub fn solve(battle: &Battle) -> Optimum {
        // First pass: count the savings in each bucket.
        let mut by_bucket = [0; RADIX as usize];
        for monster in &battle.monsters {
            for Saving { size, times } in monster.savings() {
                by_bucket[(size / RADIX) as usize] += times;
            }
        }
        let coarse = spend(&by_bucket, battle.shurikens);
        let bucket = coarse.index;

        // Second pass: savings below that bucket are damage; those in it are counted by size.
        let mut damage = 0;
        let mut by_size = [0; RADIX as usize];
        for monster in &battle.monsters {
            for Saving { size, times } in monster.savings() {
                // Adding 0 is faster than a branch that the processor cannot predict.
                damage += if size / RADIX < bucket { size * times } else { 0 };
                if size / RADIX == bucket {
                    by_size[(size % RADIX) as usize] += times;
                }
            }
        }
        let fine = spend(&by_size, coarse.shurikens_left);
        let bucket_start = bucket * RADIX;
        let cutoff = bucket_start + fine.index;
        let spare_shurikens = fine.shurikens_left;

        // The bucket's savings below the cutoff are damage too.
        for (size, times) in (bucket_start..cutoff).zip(by_size) {
            damage += size * times;
        }
        // The spare shurikens take savings equal to the cutoff, and the rest of those are damage.
        // (Shurikens are left after that only if the cutoff is 0.)
        let unreached = by_size[fine.index as usize].saturating_sub(spare_shurikens);
        damage += cutoff * unreached;
        Optimum { damage, cutoff, spare_shurikens }
    }

    /// The group of savings at which `spend` stops, and the shurikens that it has left for it.
    struct Stop {
        index: u64,
        shurikens_left: u64,
    }

    /// Takes whole groups of savings, given their `counts`, from the last group down. Stops at the
    /// first that needs more shurikens than are left, or else at index 0.
    fn spend(counts: &[u64], shurikens: u64) -> Stop {
        let mut index = counts.len() - 1;
        let mut shurikens_left = shurikens;
        while index > 0 && counts[index] <= shurikens_left {
            shurikens_left -= counts[index];
            index -= 1;
        }
        Stop { index: index as u64, shurikens_left }
    }

    pub struct Duel {
        pub thrown: u64,
        pub damage: u64,
    }

    /// The duels, in order, that reach the `optimum` of this `battle`.
    pub fn plan(battle: &Battle, optimum: Optimum) -> impl Iterator<Item = Duel> + '_ {
        let mut spare_shurikens = optimum.spare_shurikens;
        battle.monsters.iter().map(move |monster| {
            let mut duel = Duel { thrown: 0, damage: 0 };
            for Saving { size, times } in monster.savings() {
                let mut taken = 0;
                if size > optimum.cutoff {
                    taken = times;
                } else if size == optimum.cutoff {
                    taken = times.min(spare_shurikens);
                    spare_shurikens -= taken;
                }
                duel.thrown += taken;
                duel.damage += size * (times - taken);
            }
            duel
        })
    }

    /// A monster is packed into five bytes, because touching fresh memory is a large part of the
    /// running time. From the lowest bit up: 2 bits of `doubles`, 19 of `singles`, 19 of `attack`.
    const SINGLES_SHIFT: u32 = 2;
    const ATTACK_SHIFT: u32 = 21;
    const _: () = assert!(MAX_ATTACK_OR_HEALTH < 1 << 19, "a and b must fit in 19 bits");

    impl Monster {
        fn pack(doubles: u64, singles: u64, attack: u64) -> Self {
            let bits = doubles + (singles << SINGLES_SHIFT) + (attack << ATTACK_SHIFT);
            let [low_five @ .., _, _, _] = bits.to_le_bytes();
            Self(low_five)
        }

        fn savings(&self) -> [Saving; 2] {
            let mut bytes = [0; 8];
            bytes[..5].copy_from_slice(&self.0);
            let bits = u64::from_le_bytes(bytes);
            let doubles = bits % (1 << SINGLES_SHIFT);
            let singles = (bits % (1 << ATTACK_SHIFT)) >> SINGLES_SHIFT;
            let attack = bits >> ATTACK_SHIFT;
            [Saving { size: 2 * attack, times: doubles }, Saving { size: attack, times: singles }]
        }
    }
}

const USAGE: &str = "usage: ninja-solver [--plan] [FILE]";
const HELP: &str = r#"Prints the least damage for AtCoder's "Ninja" (PAST 15 J).

  FILE           `N M`, then N lines `a b x`; standard input if absent or `-`
  --plan         then print a line per monster: shurikens thrown, damage taken
  -h, --help     print this help
  -V, --version  print the version"#;

enum Request {
    Help,
    Version,
    Solve { file: Option<OsString>, with_plan: bool },
}

enum Failure {
    Usage(String),
    Input(String),
    Output(io::Error),
}

fn main() -> ExitCode {
    let (status, message) = match run() {
        Ok(()) => return ExitCode::SUCCESS,
        // Whoever reads the output has seen enough, as `head` does.
        Err(Failure::Output(error)) if error.kind() == ErrorKind::BrokenPipe => {
            return ExitCode::SUCCESS;
        }
        Err(Failure::Output(error)) => (1, format!("cannot write the output: {error}")),
        Err(Failure::Input(cause)) => (1, cause),
        Err(Failure::Usage(cause)) => (2, format!("{cause}\n{USAGE}")),
    };
    // Unlike `eprintln!`, this does not panic if the write fails.
    let _ = writeln!(Blocking(io::stderr()), "error: {message}");
    ExitCode::from(status)
}

fn run() -> Result<(), Failure> {
    let printed = match parse_arguments().map_err(Failure::Usage)? {
        Request::Help => print_text(&format!("{USAGE}\n\n{HELP}")),
        Request::Version => {
            let version = option_env!("CARGO_PKG_VERSION").unwrap_or("(version unknown)");
            print_text(&format!("ninja-solver {version}"))
        }
        Request::Solve { file, with_plan } => {
            let battle = read_battle(file).map_err(Failure::Input)?;
            print_solution(&battle, with_plan)
        }
    };
    printed.map_err(Failure::Output)
}

fn parse_arguments() -> Result<Request, String> {
    let mut file = None;
    let mut with_plan = false;
    let mut options_ended = false;
    for argument in std::env::args_os().skip(1) {
        let is_option = argument.as_encoded_bytes().starts_with(b"-") && argument != "-";
        if is_option && !options_ended {
            match argument.to_str() {
                Some("-h" | "--help") => return Ok(Request::Help),
                Some("-V" | "--version") => return Ok(Request::Version),
                Some("--plan") => with_plan = true,
                Some("--") => options_ended = true,
                _ => return Err(format!("unknown option {}", quote::argument(&argument))),
            }
        } else if file.is_none() {
            file = Some(argument);
        } else {
            return Err(format!("unexpected second file {}", quote::argument(&argument)));
        }
    }
    Ok(Request::Solve { file, with_plan })
}

fn read_battle(file: Option<OsString>) -> Result<Battle, String> {
    let source = match file {
        Some(path) if path != "-" => Source::open(Path::new(&path))?,
        _ => Source::stdin(),
    };
    grammar::read(Lines::new(source))
}

fn print_solution(battle: &Battle, with_plan: bool) -> io::Result<()> {
    let optimum = solution::solve(battle);
    let mut out = open_stdout()?;
    writeln!(out, "{}", optimum.damage)?;
    if with_plan {
        for duel in solution::plan(battle, optimum) {
            writeln!(out, "{} {}", duel.thrown, duel.damage)?;
        }
    }
    out.flush()
}

fn print_text(text: &str) -> io::Result<()> {
    let mut out = open_stdout()?;
    writeln!(out, "{text}")?;
    out.flush()
}

fn open_stdout() -> io::Result<impl Write> {
    let stdout = io::stdout();
    // `Stdout` reports success on a descriptor that is not open for writing; a `File` does not.
    #[cfg(unix)]
    let stdout = as_file(stdout)?;
    Ok(BufWriter::new(Blocking(stdout)))
}

/// A second handle to a standard stream.
#[cfg(unix)]
fn as_file(stream: impl std::os::fd::AsFd) -> io::Result<std::fs::File> {
    Ok(stream.as_fd().try_clone_to_owned()?.into())
}

/// Lines -> monsters, or an error message. proconio's `OnceSource` splits every line that the fast
/// lane leaves into words.
pub mod grammar {
    use super::line_check::LineCheck;
    use super::lines::{Lines, MAX_WORD_CHARS};
    use super::solution::{Battle, MAX_ATTACK_OR_HEALTH, Monster};
    use super::{fast_lane, quote};
    use proconio::source::{Source as _, once::OnceSource};
    use std::io::Cursor;
    use std::ops::RangeInclusive;

    /// The statement's largest N. Room for more monsters is made only as they arrive.
    const CONTEST_MAX_N: usize = 300_000;
    const MAX_N: u64 = 10_000_000;
    const _: () = assert!(MAX_N <= u64::MAX / MAX_ATTACK_OR_HEALTH.pow(2), "the damage must fit");

    #[derive(Clone, Copy)]
    enum Field {
        N,
        M,
        A,
        B,
        X,
    }

    impl Field {
        /// N and M may go beyond the statement's limits.
        fn range(self) -> RangeInclusive<u64> {
            match self {
                Self::N => 1..=MAX_N,
                Self::M => 0..=u64::MAX,
                Self::A | Self::B => 1..=MAX_ATTACK_OR_HEALTH,
                Self::X => 0..=1,
            }
        }
    }

    /// Reads a battle, or describes its first error in one line.
    pub fn read(lines: Lines) -> Result<Battle, String> {
        let words = OnceSource::new(Cursor::default());
        let line_check = LineCheck::default();
        let reader = Reader { lines, words, line_check, n: 0, monsters: Vec::new() };
        reader.battle()
    }

    struct Reader {
        lines: Lines,
        /// What is left of the line that was last taken from `lines`.
        words: OnceSource<Cursor<Vec<u8>>>,
        line_check: LineCheck,
        n: usize,
        monsters: Vec<Monster>,
    }

    impl Reader {
        fn battle(mut self) -> Result<Battle, String> {
            self.n = self.number(Field::N)? as usize;
            let shurikens = self.number(Field::M)?;
            self.monsters.reserve(self.n.min(CONTEST_MAX_N));
            while self.monsters.len() < self.n {
                // The fast lane may run only when no split words are waiting.
                if self.words.is_empty() && self.try_fast_lane()? {
                    continue;
                }
                let attack = self.number(Field::A)?;
                let health = self.number(Field::B)?;
                let flies = self.number(Field::X)? == 1;
                self.monsters.push(Monster::new(attack, health, flies));
            }
            self.expect_end()?;
            Ok(Battle { monsters: self.monsters, shurikens })
        }

        /// Lets the fast lane take what it can, and tells whether that was anything.
        fn try_fast_lane(&mut self) -> Result<bool, String> {
            let text = self.lines.peek()?;
            let taken = fast_lane::take(text, &mut self.monsters, self.n);
            let first_line = self.lines.number();
            self.line_check.count_monster_lines(first_line, taken.lines);
            self.lines.skip(taken.lines, taken.bytes);
            Ok(taken.lines > 0)
        }

        fn number(&mut self, field: Field) -> Result<u64, String> {
            let Some(word) = self.next_word()? else {
                return Err(self.ends_before(field));
            };
            let Some(integer) = parse_integer(&word) else {
                return Err(self.not_whole(field, &word));
            };
            match u64::try_from(integer) {
                Ok(number) if field.range().contains(&number) => Ok(number),
                _ => Err(self.out_of_range(field, &word)),
            }
        }

        fn expect_end(&mut self) -> Result<(), String> {
            // A terminal or a pipe may stay open, so a short silence now counts as the end too.
            self.lines.accept_silence_as_end();
            match self.next_word()? {
                Some(word) => Err(self.after_last_monster(&word)),
                None => Ok(()),
            }
        }

        /// The next word, or `None` at the end of the input.
        fn next_word(&mut self) -> Result<Option<String>, String> {
            if self.words.is_empty() {
                self.words = OnceSource::new(Cursor::new(self.lines.take_line()?));
            }
            let Some(word) = self.words.next_token().map(String::from) else {
                return Ok(None);
            };
            self.line_check.count_words(self.lines.number(), 1);
            if word.chars().count() > MAX_WORD_CHARS {
                return Err(self.too_long(&word));
            }
            Ok(Some(word))
        }
    }

    /// An optional sign and digits, ASCII or full-width (as a Japanese keyboard types them).
    fn parse_integer(text: &str) -> Option<i128> {
        const WIDE_PLUS: char = '\u{FF0B}';
        const WIDE_MINUS: char = '\u{FF0D}';
        const WIDE_0: char = '\u{FF10}';
        const WIDE_9: char = '\u{FF19}';
        /// Larger numbers count as this one, which is already outside every range.
        const CEILING: i128 = 1 << u64::BITS;

        let sign = if text.starts_with(['-', WIDE_MINUS]) { -1 } else { 1 };
        let digits = text.strip_prefix(['-', WIDE_MINUS, '+', WIDE_PLUS]).unwrap_or(text);
        if digits.is_empty() {
            return None;
        }
        let mut magnitude = 0;
        for c in digits.chars() {
            let digit = match c {
                '0'..='9' => c as i128 - '0' as i128,
                WIDE_0..=WIDE_9 => c as i128 - WIDE_0 as i128,
                _ => return None,
            };
            magnitude = CEILING.min(10 * magnitude + digit);
        }
        Some(sign * magnitude)
    }

    const ENCODING_ADVICE: &str = "the encoding may be mixed, or neither UTF-8 nor marked UTF-16: \
        save it as UTF-8, or set the terminal to UTF-8";

    /// The error messages.
    impl Reader {
        fn ends_before(&self, missing: Field) -> String {
            let message = match missing {
                Field::N => "the input is empty; expected N and M".to_string(),
                Field::A => {
                    let count = self.monsters.len();
                    let noun = if count == 1 { "monster" } else { "monsters" };
                    format!("N is {}, but the input ends after {count} {noun}", self.n)
                }
                _ => format!("the input ends where {} is expected", self.name(missing)),
            };
            self.with_line_hint(message)
        }

        fn not_whole(&self, field: Field, word: &str) -> String {
            let (name, quoted) = (self.name(field), quote::word(word));
            self.bad_word(word, format!("expected {name}, but {quoted} is not a whole number"))
        }

        fn out_of_range(&self, field: Field, word: &str) -> String {
            let (name, quoted) = (self.name(field), quote::word(word));
            let range = match field.range().into_inner() {
                (0, 1) => "0 or 1".to_string(),
                (min, max) => format!("from {min} to {max}"),
            };
            self.bad_word(word, format!("{name} must be {range}, found {quoted}"))
        }

        fn too_long(&self, word: &str) -> String {
            let quoted = quote::word(word);
            let cause = format!("{quoted} runs on for more than {MAX_WORD_CHARS} characters");
            self.bad_word(word, cause)
        }

        fn after_last_monster(&self, word: &str) -> String {
            let (n, quoted) = (self.n, quote::word(word));
            self.bad_word(word, format!("N is {n}, but more follows the last monster: {quoted}"))
        }

        fn bad_word(&self, word: &str, cause: String) -> String {
            let mut message = format!("line {}: {cause}", self.lines.number());
            if self.lines.looks_garbled(word) {
                message = format!("{message}; {ENCODING_ADVICE}");
            }
            self.with_line_hint(message)
        }

        fn with_line_hint(&self, message: String) -> String {
            match self.line_check.hint() {
                Some(hint) => format!("{message}; {hint}"),
                None => message,
            }
        }

        fn name(&self, field: Field) -> String {
            let monster = self.monsters.len() + 1;
            match field {
                Field::N => "N".to_string(),
                Field::M => "M".to_string(),
                Field::A => format!("a of monster {monster}"),
                Field::B => format!("b of monster {monster}"),
                Field::X => format!("x of monster {monster}"),
            }
        }
    }
}

/// Finds the first line with too few or too many words, other than the one being read. Any layout
/// is legal, but when an input is refused, such a line is the likely cause. A line's words may be
/// counted in several parts, as they arrive.
mod line_check {
    use std::cmp::Ordering;

    const HEADER: &[&str] = &["N", "M"];
    const MONSTER: &[&str] = &["a", "b", "x"];

    struct Line {
        number: usize,
        words: usize,
        expected: &'static [&'static str],
    }

    #[derive(Default)]
    pub struct LineCheck {
        /// The last line with a word. It is judged once a later line has one.
        current: Option<Line>,
        hint: Option<String>,
    }

    impl LineCheck {
        /// Notes that line `number` has this many more `words`.
        pub fn count_words(&mut self, number: usize, words: usize) {
            match &mut self.current {
                None => self.current = Some(Line { number, words, expected: HEADER }),
                Some(line) if line.number == number => line.words += words,
                Some(finished) => {
                    if self.hint.is_none() {
                        self.hint = judge(finished);
                    }
                    self.current = Some(Line { number, words, expected: MONSTER });
                }
            }
        }

        /// Notes a monster on each of `count` lines. Line `first` may have been begun already, and
        /// the last becomes `current`. Those between have exactly three words, and need no check.
        pub fn count_monster_lines(&mut self, first: usize, count: usize) {
            if count >= 1 {
                self.count_words(first, MONSTER.len());
            }
            if count >= 2 {
                self.count_words(first + count - 1, MONSTER.len());
            }
        }

        pub fn hint(&self) -> Option<&str> {
            self.hint.as_deref()
        }
    }

    fn judge(line: &Line) -> Option<String> {
        let comparison = match line.words.cmp(&line.expected.len()) {
            Ordering::Equal => return None,
            Ordering::Less => "shorter",
            Ordering::Greater => "longer",
        };
        Some(format!("line {} is {comparison} than `{}`", line.number, line.expected.join(" ")))
    }
}

/// A shortcut from text to monsters. It goes on while it is sure of one valid monster and then a
/// line end, and leaves anything else for the grammar to read word by word.
pub mod fast_lane {
    use super::solution::{MAX_ATTACK_OR_HEALTH, Monster};

    #[derive(Debug, PartialEq)]
    pub struct Taken {
        pub lines: usize,
        pub bytes: usize,
    }

    /// Adds to `monsters` from the start of `text`, and stops once there are `n`.
    #[inline(never)] // on their own, the loops get more registers
    pub fn take(text: &[u8], monsters: &mut Vec<Monster>, n: usize) -> Taken {
        let monsters_before = monsters.len();
        let mut unread = text;
        while monsters.len() < n {
            let Some(line) = plain_line(unread) else { break };
            monsters.push(line.monster);
            unread = &unread[line.len..];
        }
        // From the first line that is not plain, a slower loop takes over. It reads both kinds.
        while monsters.len() < n {
            let Some(line) = spaced_line(unread) else { break };
            monsters.push(line.monster);
            unread = &unread[line.len..];
        }
        Taken { lines: monsters.len() - monsters_before, bytes: text.len() - unread.len() }
    }

    pub struct MonsterLine {
        pub monster: Monster,
        pub len: usize,
    }

    /// `a b x` as the judge writes it: single spaces, then LF or CRLF.
    pub fn plain_line(text: &[u8]) -> Option<MonsterLine> {
        /// Room for two eight-byte reads and the line's end. A fixed size spares the bounds checks.
        /// Lines too near the end of `text` are left to `spaced_line`.
        const WINDOW: usize = 24;

        let text = text.get(..WINDOW)?;
        let attack = attack_or_health(text, 0)?;
        if text[attack.end] != b' ' {
            return None;
        }
        let health = attack_or_health(text, attack.end + 1)?;
        let [b' ', x @ (b'0' | b'1'), ..] = text[health.end..] else { return None };
        let flies = x % 2 == 1; // the byte `1` is odd, and this is faster than comparing
        let monster = Monster::new(attack.value, health.value, flies);
        let end = health.end + 2;
        match text[end..] {
            [b'\n', ..] => Some(MonsterLine { monster, len: end + 1 }),
            [b'\r', b'\n', ..] => Some(MonsterLine { monster, len: end + 2 }),
            _ => None,
        }
    }

    /// `a b x` with any blanks around the numbers, then LF, CRLF or CR.
    fn spaced_line(text: &[u8]) -> Option<MonsterLine> {
        // A number is read to its last digit, so the next cannot follow without a blank.
        let attack = attack_or_health(text, skip_blanks(text, 0))?;
        let health = attack_or_health(text, skip_blanks(text, attack.end))?;
        let x_at = skip_blanks(text, health.end);
        let Some(&x @ (b'0' | b'1')) = text.get(x_at) else { return None };
        let end = skip_blanks(text, x_at + 1);
        let len = match text[end..] {
            [b'\r'] => return None, // its LF may not have arrived yet
            [b'\r', b'\n', ..] => end + 2,
            [b'\n' | b'\r', ..] => end + 1,
            _ => return None,
        };
        Some(MonsterLine { monster: Monster::new(attack.value, health.value, x == b'1'), len })
    }

    fn skip_blanks(text: &[u8], mut at: usize) -> usize {
        const FORM_FEED: u8 = 0x0C;

        while let Some(b' ' | b'\t' | FORM_FEED) = text.get(at).copied() {
            at += 1;
        }
        at
    }

    struct Number {
        value: u64,
        end: usize,
    }

    /// The a or b at `start`, read all at once from eight bytes in a `u64`. Gives up unless eight
    /// bytes are left, the digits end within them, and the value is in range.
    #[inline(always)]
    fn attack_or_health(text: &[u8], start: usize) -> Option<Number> {
        let bytes = u64::from_le_bytes(*text[start..].first_chunk()?);
        let len = count_digits(bytes)?;
        let value = join_digits(bytes, len); // with no digits this is 0, which is out of range
        (1..=MAX_ATTACK_OR_HEALTH).contains(&value).then_some(Number { value, end: start + len })
    }

    /// How many digits `bytes` starts with, unless all eight are digits.
    fn count_digits(bytes: u64) -> Option<usize> {
        // A non-digit gets its top bit set: by the subtraction if it is below `0`, by the addition
        // if it is above `9`, and by one or the other if it is not ASCII. A borrow or a carry
        // spoils only the bytes that follow the first non-digit.
        let lowered = bytes.wrapping_sub(in_each_byte(b'0'));
        let lifted = bytes.wrapping_add(in_each_byte(0x7F - b'9'));
        let non_digits = (lowered | lifted) & in_each_byte(0x80);
        if non_digits == 0 {
            return None;
        }
        Some(non_digits.trailing_zeros() as usize / 8)
    }

    /// The number that the first `len` of `bytes` spell. Each step joins neighbours: multiplying
    /// by `(10 << 8) + 1` adds ten times each byte to the next, the shift moves the sums back a
    /// byte, and the mask keeps every other one. For `123456`, from the `u64`'s lowest byte up:
    ///
    /// ```text
    /// digits  | 0 | 0 | 1 | 2 | 3 | 4 | 5 | 6 |
    /// pairs   |     0 |    12 |    34 |    56 |   10 * first + second
    /// fours   |            12 |          3456 |   100 * first + second
    /// number  |                        123456 |   10,000 * first + second
    /// ```
    fn join_digits(bytes: u64, len: usize) -> u64 {
        let values = bytes.wrapping_sub(in_each_byte(b'0'));
        // Push the non-digits out, and leading zeros in. One shift would overflow if `len` is 0.
        let digits = (values << (8 * (7 - len))) << 8;
        let pairs = (digits.wrapping_mul((10 << 8) + 1) >> 8) & 0x00FF_00FF_00FF_00FF;
        let fours = (pairs.wrapping_mul((100 << 16) + 1) >> 16) & 0x0000_FFFF_0000_FFFF;
        fours.wrapping_mul((10_000 << 32) + 1) >> 32
    }

    const fn in_each_byte(byte: u8) -> u64 {
        u64::from_le_bytes([byte; 8])
    }
}

/// Text -> numbered lines. Text is held a block at a time, so a line may come in several parts,
/// all with the same number. No part ends inside a word, unless that word is too long.
pub mod lines {
    use super::decoder::{Decoder, MAX_CHAR_BYTES};
    use super::source::{BLOCK_BYTES, Source};

    /// Far more than a number needs. The limit keeps an endless word from filling the memory.
    pub const MAX_WORD_CHARS: usize = 65_535;
    const MAX_WORD_BYTES: usize = MAX_WORD_CHARS * MAX_CHAR_BYTES;

    pub struct Lines {
        source: Source,
        decoder: Decoder,
        text: Vec<u8>,
        position: usize,
        number: usize,
        /// The start of a word that the last block cut short. It will open the next `text`.
        cut_word: Vec<u8>,
    }

    impl Lines {
        pub fn new(source: Source) -> Self {
            Self {
                source,
                decoder: Decoder::default(),
                text: Vec::with_capacity(2 * BLOCK_BYTES), // room for a cut word and a block
                position: 0,
                number: 1,
                cut_word: Vec::new(),
            }
        }

        /// The number of the line that the reading has reached.
        pub fn number(&self) -> usize {
            self.number
        }

        /// Moves on to the next word, and shows the text that has arrived from there on.
        pub fn peek(&mut self) -> Result<&[u8], String> {
            self.skip_white_space()?;
            Ok(&self.text[self.position..])
        }

        /// Takes the first line of what `peek` shows. It is empty only at the end of the input.
        pub fn take_line(&mut self) -> Result<Vec<u8>, String> {
            let text = self.peek()?;
            let line_end = text.iter().position(|&byte| byte == b'\n' || byte == b'\r');
            let line = text[..line_end.unwrap_or(text.len())].to_vec();
            self.position += line.len();
            Ok(line)
        }

        /// Moves past the first `count` lines that `peek` showed, which are `bytes` long in all.
        pub fn skip(&mut self, count: usize, bytes: usize) {
            self.number += count;
            self.position += bytes;
        }

        /// See [`Source::accept_silence_as_end`].
        pub fn accept_silence_as_end(&mut self) {
            self.source.accept_silence_as_end();
        }

        /// Whether a wrong encoding seems to have made this `word`. Only its start counts, because
        /// where an overlong word is cut depends on how it arrived.
        pub fn looks_garbled(&self, word: &str) -> bool {
            word.chars().take(MAX_WORD_CHARS).any(|c| self.decoder.is_sign_of_garbling(c))
        }

        /// Moves to the next word, or to the end of the input. LF, CRLF and CR each end one line.
        fn skip_white_space(&mut self) -> Result<(), String> {
            let mut after_cr = false;
            loop {
                for &byte in &self.text[self.position..] {
                    if !byte.is_ascii_whitespace() {
                        return Ok(());
                    }
                    if byte == b'\r' || (byte == b'\n' && !after_cr) {
                        self.number += 1;
                    }
                    after_cr = byte == b'\r';
                    self.position += 1;
                }
                if self.source.has_ended() {
                    return Ok(());
                }
                self.refill()?;
            }
        }

        /// Replaces `text` with the next whole words, or with the start of one that is too long.
        fn refill(&mut self) -> Result<(), String> {
            self.position = 0;
            self.text.clear();
            self.text.append(&mut self.cut_word);
            loop {
                let block = self.source.next_block()?;
                if block.is_empty() {
                    self.decoder.finish(&mut self.text);
                    return Ok(());
                }
                let start = self.text.len();
                self.decoder.decode(block, &mut self.text);
                if let Some(gap) = self.text[start..].iter().rposition(u8::is_ascii_whitespace) {
                    self.cut_word = self.text.split_off(start + gap + 1);
                    return Ok(());
                }
                if self.text.len() > MAX_WORD_BYTES {
                    return Ok(());
                }
            }
        }
    }
}

/// Bytes -> plain text: valid UTF-8 whose white space is all ASCII. The invisible marks that come
/// with pasted text are dropped, and malformed bytes become U+FFFD, the replacement character.
mod decoder {
    /// The most that one character takes in UTF-8.
    pub const MAX_CHAR_BYTES: usize = 4;

    #[derive(Default)]
    pub struct Decoder {
        /// The input's first two bytes, where UTF-16 has its byte-order mark.
        first_bytes: Vec<u8>,
        /// Bytes held back for the next block, which may complete a character with them.
        undecoded: Vec<u8>,
    }

    impl Decoder {
        fn encoding(&self) -> Encoding {
            match self.first_bytes[..] {
                [0xFF, 0xFE] => Encoding::Utf16Le,
                [0xFE, 0xFF] => Encoding::Utf16Be,
                _ => Encoding::Utf8,
            }
        }

        /// Adds the input's next `block` to `text`.
        pub fn decode(&mut self, block: &[u8], text: &mut Vec<u8>) {
            // One byte alone counts as UTF-8. If it is half of a UTF-16 mark, it is not valid
            // UTF-8, and so is held back below until the encoding is known.
            let missing = 2 - self.first_bytes.len();
            self.first_bytes.extend(block.iter().take(missing));
            let encoding = self.encoding();

            if encoding == Encoding::Utf8 && self.undecoded.is_empty() && block.is_ascii() {
                text.extend(block.iter().copied().map(plain_byte));
                return;
            }
            self.undecoded.extend(block);
            let whole_len = self.undecoded.len() - encoding.unfinished_len(&self.undecoded);
            let decoded = encoding.decode(&self.undecoded[..whole_len]);
            self.undecoded.drain(..whole_len);
            for c in decoded.chars() {
                if c.is_ascii() {
                    text.push(plain_byte(c as u8));
                } else if c.is_whitespace() {
                    text.push(b' ');
                } else if !is_invisible_mark(c) {
                    push_char(text, c);
                }
            }
        }

        /// At the end of the input, an unfinished character is a malformed one.
        pub fn finish(&self, text: &mut Vec<u8>) {
            if !self.undecoded.is_empty() {
                push_char(text, char::REPLACEMENT_CHARACTER);
            }
        }

        /// Whether `c` suggests that text in another encoding was decoded as this one.
        pub fn is_sign_of_garbling(&self, c: char) -> bool {
            match c {
                char::REPLACEMENT_CHARACTER => true,
                '\0' => true,       // UTF-16 read as UTF-8
                '\u{FFFE}' => true, // a byte-order mark read in the other order
                _ => self.encoding() != Encoding::Utf8 && is_ascii_read_as_utf16(c),
            }
        }
    }

    /// Two control characters separate words, though `is_ascii_whitespace` does not know them.
    fn plain_byte(ascii: u8) -> u8 {
        const VERTICAL_TAB: u8 = 0x0B;
        const DOS_END_MARK: u8 = 0x1A;

        if ascii == VERTICAL_TAB || ascii == DOS_END_MARK { b' ' } else { ascii }
    }

    fn is_invisible_mark(c: char) -> bool {
        let is_byte_order_mark = c == '\u{FEFF}';
        let is_zero_width = matches!(c as u32, 0x200B..=0x200D | 0x2060);
        let is_direction = matches!(c as u32, 0x200E | 0x200F | 0x202A..=0x202E | 0x2066..=0x2069);
        is_byte_order_mark || is_zero_width || is_direction
    }

    fn push_char(text: &mut Vec<u8>, c: char) {
        text.extend(c.encode_utf8(&mut [0; MAX_CHAR_BYTES]).bytes());
    }

    #[derive(Clone, Copy, PartialEq)]
    enum Encoding {
        Utf8,
        Utf16Le,
        Utf16Be,
    }

    impl Encoding {
        /// How many of the last `bytes` to hold back, as they make no valid character so far.
        fn unfinished_len(self, bytes: &[u8]) -> usize {
            if self == Self::Utf8 {
                let ending = &bytes[bytes.len().saturating_sub(MAX_CHAR_BYTES)..];
                return ending.utf8_chunks().last().map_or(0, |chunk| chunk.invalid().len());
            }
            let odd_byte = bytes.len() % 2;
            match self.utf16_units(bytes).next_back() {
                Some(0xD800..=0xDBFF) => 2 + odd_byte, // the first half of a surrogate pair
                _ => odd_byte,
            }
        }

        fn decode(self, bytes: &[u8]) -> String {
            if self == Self::Utf8 {
                return String::from_utf8_lossy(bytes).into_owned();
            }
            let units: Vec<u16> = self.utf16_units(bytes).collect();
            String::from_utf16_lossy(&units)
        }

        fn utf16_units(self, bytes: &[u8]) -> impl DoubleEndedIterator<Item = u16> + '_ {
            bytes.chunks_exact(2).map(move |pair| match self {
                Self::Utf16Be => u16::from_be_bytes([pair[0], pair[1]]),
                _ => u16::from_le_bytes([pair[0], pair[1]]),
            })
        }
    }

    /// Whether both bytes of `c` are ASCII digits or white space. For example, the text `55` is
    /// the bytes 0x35 0x35, which UTF-16 reads as U+3535.
    fn is_ascii_read_as_utf16(c: char) -> bool {
        /// These fit that description too, but are everyday Japanese: angle and corner brackets.
        const BRACKETS: [char; 4] = ['\u{3009}', '\u{300A}', '\u{300C}', '\u{300D}'];

        let Ok(unit) = u16::try_from(c) else { return false };
        let is_digit_or_space = |byte: u8| byte.is_ascii_digit() || byte.is_ascii_whitespace();
        unit.to_be_bytes().into_iter().all(is_digit_or_space) && !BRACKETS.contains(&c)
    }
}

/// A file or standard input -> blocks of bytes. Its errors are worded for the user.
pub mod source {
    use super::{blocking::Blocking, quote};
    use std::fs::{File, Metadata};
    use std::io::{self, Read};
    use std::path::Path;
    use std::sync::{Arc, Mutex, mpsc};
    use std::thread;
    use std::time::Duration;

    /// Large enough that reads are few, and small enough to stay in the processor's cache.
    pub const BLOCK_BYTES: usize = 64 * 1024;
    /// Holds ten million monsters in UTF-8, and still stops an endless input within seconds.
    const MAX_MIB: usize = 256;
    const MAX_BYTES: usize = MAX_MIB * 1024 * 1024;
    /// Longer than a gap in a paste, and too short to annoy.
    const SILENCE: Duration = Duration::from_millis(250);

    #[derive(Debug, PartialEq)]
    pub enum Kind {
        RegularFile,
        /// A pipe or a terminal, which may stay open after the input is complete.
        Stream,
    }

    impl Kind {
        pub fn of(metadata: io::Result<Metadata>) -> Self {
            match metadata {
                Ok(metadata) if metadata.is_file() => Self::RegularFile,
                _ => Self::Stream,
            }
        }
    }

    enum State {
        UntilEndOfFile,
        UntilSilence,
        /// Nothing more is read: after Ctrl-D, a terminal would wait again.
        Ended,
    }

    pub struct Source {
        /// Shared with the thread that `read_unless_silent` starts.
        reader: Arc<Mutex<dyn Read + Send>>,
        name: String,
        kind: Kind,
        state: State,
        block: Vec<u8>,
        bytes_read: usize,
    }

    impl Source {
        pub fn stdin() -> Self {
            // Check only on Unix: on Windows, a pipe's handle can pass for a regular file's.
            #[cfg(unix)]
            let kind = Kind::of(super::as_file(io::stdin()).and_then(|file| file.metadata()));
            #[cfg(not(unix))]
            let kind = Kind::Stream;
            Self::new(io::stdin(), "standard input".to_string(), kind)
        }

        pub fn open(path: &Path) -> Result<Self, String> {
            let name = quote::argument(path.as_os_str());
            let file = File::open(path).map_err(|error| cannot_read(&name, &error))?;
            // On Windows a pipe's handle can pass for a regular file's, so ask by path. That opens
            // a second handle, which fails for a busy pipe, and a failure counts as a stream.
            let metadata = if cfg!(unix) { file.metadata() } else { path.metadata() };
            Ok(Self::new(file, name, Kind::of(metadata)))
        }

        pub fn new(reader: impl Read + Send + 'static, name: String, kind: Kind) -> Self {
            // One byte over the limit shows that the input is too large.
            let reader = Blocking(reader).take(MAX_BYTES as u64 + 1);
            Self {
                reader: Arc::new(Mutex::new(reader)),
                name,
                kind,
                state: State::UntilEndOfFile,
                block: vec![0; BLOCK_BYTES],
                bytes_read: 0,
            }
        }

        /// The bytes that arrive next. An empty block is the end of the input.
        pub fn next_block(&mut self) -> Result<&[u8], String> {
            if self.bytes_read > MAX_BYTES {
                return Err(format!("the input is larger than {MAX_MIB} MiB"));
            }
            let result = match self.state {
                State::UntilEndOfFile => read(&self.reader, &mut self.block),
                State::UntilSilence => self.read_unless_silent(),
                State::Ended => Ok(0),
            };
            let len = result.map_err(|error| cannot_read(&self.name, &error))?;
            if len == 0 {
                self.state = State::Ended;
            }
            self.bytes_read += len;
            Ok(&self.block[..len])
        }

        pub fn has_ended(&self) -> bool {
            matches!(self.state, State::Ended)
        }

        /// From now on a stream also ends when it falls silent, so that it needs no Ctrl-D.
        pub fn accept_silence_as_end(&mut self) {
            if self.kind == Kind::Stream && !self.has_ended() {
                self.state = State::UntilSilence;
            }
        }

        /// A read cannot time out, so it runs on a thread, which is abandoned if nothing comes.
        fn read_unless_silent(&mut self) -> io::Result<usize> {
            let reader = Arc::clone(&self.reader);
            let (sender, receiver) = mpsc::channel();
            let spawned = thread::Builder::new().spawn(move || {
                let mut block = vec![0; BLOCK_BYTES];
                let result = read(&reader, &mut block);
                sender.send((block, result))
            });
            if spawned.is_err() {
                // With no thread, only end-of-file can end the input.
                return read(&self.reader, &mut self.block);
            }
            match receiver.recv_timeout(SILENCE) {
                Ok((block, result)) => {
                    self.block = block;
                    result
                }
                Err(_timeout) => Ok(0),
            }
        }
    }

    fn read(reader: &Mutex<dyn Read + Send>, block: &mut [u8]) -> io::Result<usize> {
        reader.lock().expect("no read panics, so the lock is never poisoned").read(block)
    }

    fn cannot_read(name: &str, error: &io::Error) -> String {
        format!("cannot read {name}: {error}")
    }
}

/// Waits for a stream that is not ready. Some launchers leave the standard streams non-blocking,
/// and such a stream would fail at once.
mod blocking {
    use std::io::{self, ErrorKind, Read, Write};
    use std::thread;
    use std::time::Duration;

    /// std cannot wait for a stream to be ready. This pause costs little time, and hardly any CPU.
    const PAUSE: Duration = Duration::from_millis(1);

    /// A stream that tries again when it is not ready, or is interrupted by a signal.
    pub struct Blocking<S>(pub S);

    impl<S: Read> Read for Blocking<S> {
        fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
            retry(|| self.0.read(buffer))
        }
    }

    impl<S: Write> Write for Blocking<S> {
        fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
            retry(|| self.0.write(bytes))
        }

        fn flush(&mut self) -> io::Result<()> {
            retry(|| self.0.flush())
        }
    }

    fn retry<T>(mut attempt: impl FnMut() -> io::Result<T>) -> io::Result<T> {
        loop {
            match attempt() {
                Err(error) if error.kind() == ErrorKind::WouldBlock => thread::sleep(PAUSE),
                Err(error) if error.kind() == ErrorKind::Interrupted => {}
                result => return result,
            }
        }
    }
}

/// Shows the user's text in a message: as typed, but shortened, with invisible characters escaped.
pub mod quote {
    use std::ffi::OsStr;

    /// Enough for any sensible number.
    const WORD_WIDTH: usize = 32;
    /// Enough for any sensible path.
    const ARGUMENT_WIDTH: usize = 200;
    const ELLIPSIS: char = '\u{2026}';

    pub fn word(text: &str) -> String {
        within(text, WORD_WIDTH)
    }

    pub fn argument(text: &OsStr) -> String {
        within(&text.to_string_lossy(), ARGUMENT_WIDTH)
    }

    fn within(text: &str, width: usize) -> String {
        let mut shown = String::new();
        for c in text.chars() {
            let escaped = escape(c);
            if shown.chars().count() + escaped.chars().count() > width {
                return format!("`{shown}{ELLIPSIS}`");
            }
            shown += &escaped;
        }
        format!("`{shown}`")
    }

    /// `escape_debug`, with two corrections.
    pub fn escape(c: char) -> String {
        match c {
            // It would escape these, which are plain to see.
            '\\' | '"' | '\'' => c.to_string(),
            // It would pass these, the Hangul fillers and the empty Braille cell, which look blank.
            '\u{115F}' | '\u{1160}' | '\u{3164}' | '\u{FFA0}' | '\u{2800}' => {
                c.escape_unicode().to_string()
            }
            _ => c.escape_debug().to_string(),
        }
    }
}
