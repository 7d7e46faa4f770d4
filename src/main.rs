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

use std::io::{self, BufWriter, ErrorKind, Write};
use std::{ffi::OsStr, ffi::OsString, fs::File, path::Path, process::ExitCode};

/// Monsters → savings → answer.
pub mod solution {
    /// The table: a monster offers some `doubles`, savings of 2a, then some `singles`, of a.
    /// `attack` and `health` must be from 1 to 300,000.
    pub fn monster(attack: u64, health: u64, flies: bool) -> Monster {
        let (doubles, singles) = match (health, flies) {
            (_, false) => (0, health - 1),
            (1, true) => (0, 1),
            (_, true) => (1, health - 2),
        };
        Monster::pack(attack, doubles, singles)
    }

    /// The least `damage`: take every saving above `cutoff`, and the first `ties` that equal it.
    pub struct Optimum {
        pub damage: u64,
        cutoff: u64,
        ties: u64,
    }

    /// Nothing needs sorting. As 2a < 1024², one pass finds the bucket of 1024 values in which the
    /// shurikens run out, and a second finds the value within it.
    pub fn solve(monsters: &[Monster], mut shurikens: u64) -> Optimum {
        let (bucket, coarse) = spend::<1024>(monsters, 0, &mut shurikens);
        let (offset, fine) = spend::<1>(monsters, 1024 * bucket as u64, &mut shurikens);
        let (cutoff, ties) = ((1024 * bucket + offset) as u64, shurikens);
        let sum_up_to_cutoff: u64 = coarse[..bucket].iter().chain(&fine[..=offset]).sum();
        Optimum { damage: sum_up_to_cutoff - cutoff * ties, cutoff, ties }
    }

    /// Puts the savings from `low` up in buckets of `SPAN` values, and spends `m` shurikens on
    /// whole buckets, from the top. Returns the first it cannot afford (or 0), and all their sums.
    fn spend<const SPAN: u64>(monsters: &[Monster], low: u64, m: &mut u64) -> (usize, [u64; 1024]) {
        let (mut counts, mut sums) = ([0; 1024], [0; 1024]);
        monsters.iter().flat_map(Monster::savings).for_each(|(saving, times)| {
            if let bucket @ 0..1024 = saving.wrapping_sub(low) / SPAN {
                counts[bucket as usize] += times;
                sums[bucket as usize] += saving * times;
            }
        });
        let mut bucket = 1023;
        while bucket > 0 && counts[bucket] <= *m {
            *m -= counts[bucket];
            bucket -= 1;
        }
        (bucket, sums)
    }

    /// Each duel on the way to `best`, as `(shurikens thrown, damage taken)`.
    pub fn plan(monsters: &[Monster], mut best: Optimum) -> impl Iterator<Item = (u64, u64)> + '_ {
        monsters.iter().map(move |monster| {
            monster.savings().into_iter().fold((0, 0), |(thrown, damage), (saving, times)| {
                let tied = if saving == best.cutoff { times.min(best.ties) } else { 0 };
                let taken = if saving > best.cutoff { times } else { tied };
                best.ties -= tied;
                (thrown + taken, damage + saving * (times - taken))
            })
        })
    }

    /// Fresh memory is slow, so this is five bytes: 19 bits of attack, 20 of singles, 1 of doubles.
    #[derive(Debug, PartialEq)]
    pub struct Monster([u8; 5]);

    impl Monster {
        fn pack(attack: u64, doubles: u64, singles: u64) -> Self {
            let [bytes @ .., _, _, _] = ((attack << 21) + (singles << 1) + doubles).to_le_bytes();
            Self(bytes)
        }

        /// What shurikens save here, in throwing order, as `(saving, times)`.
        fn savings(&self) -> [(u64, u64); 2] {
            let ([low @ .., _], [_, high @ ..]) = (self.0, self.0); // bits 0 to 31, and 8 to 39
            let [low, high] = [low, high].map(|bytes| u64::from(u32::from_le_bytes(bytes)));
            let (attack, singles, doubles) = (high >> 13, (low >> 1) & 0xF_FFFF, low & 1);
            [(2 * attack, doubles), (attack, singles)]
        }
    }
}

const USAGE: &str = "usage: ninja-solver [--plan] [FILE]";
const HELP: &str = r#"Prints the least damage for AtCoder's "Ninja" (PAST 15 J).

  FILE           `N M`, then N lines `a b x`; standard input if absent or `-`
  --plan         then print a line per monster: shurikens thrown, damage taken
  -h, --help     print this help
  -V, --version  print the version"#;

fn main() -> ExitCode {
    let Err((status, cause)) = run() else { return ExitCode::SUCCESS };
    let _ = writeln!(io::stderr(), "error: {cause}"); // `eprintln!` can panic
    ExitCode::from(status)
}

/// Fails with an exit status and its cause.
fn run() -> Result<(), (u8, String)> {
    let version = option_env!("CARGO_PKG_VERSION").unwrap_or("(version unknown)");
    let misuse = |what, arg| Err((2, format!("{what} {}\n{USAGE}", quote(arg, 200))));
    let (mut path, mut plan, mut options) = (None, false, true);
    for arg in std::env::args_os().skip(1) {
        match arg.as_encoded_bytes() {
            b"-h" | b"--help" if options => return print(format!("{USAGE}\n\n{HELP}"), []),
            b"-V" | b"--version" if options => return print(format!("ninja-solver {version}"), []),
            b"--plan" if options => plan = true,
            b"--" if options => options = false,
            [b'-', _, ..] if options => return misuse("unknown option", arg),
            _ if path.is_some() => return misuse("unexpected second file", arg),
            _ => path = Some(arg),
        }
    }

    let (monsters, shurikens) = open(path).and_then(grammar::read).map_err(|cause| (1, cause))?;
    let optimum = solution::solve(&monsters, shurikens);
    print(optimum.damage.to_string(), solution::plan(&monsters, optimum).take_while(|_| plan))
}

fn open(path: Option<OsString>) -> Result<text::Text, String> {
    let Some(path) = path.filter(|path| path != "-") else {
        let is_file = Path::new("/dev/stdin").is_file(); // with no such path, it counts as a pipe
        return Ok(text::Text::new(io::stdin(), "standard input".into(), is_file));
    };
    let name = quote(&path, 200);
    let file = File::open(&path).map_err(|error| format!("cannot read {name}: {error}"))?;
    Ok(text::Text::new(file, name, Path::new(&path).is_file()))
}

fn print(head: String, duels: impl IntoIterator<Item = (u64, u64)>) -> Result<(), (u8, String)> {
    let write = || {
        let stdout = io::stdout();
        #[cfg(unix)] // `Stdout` reports success on a descriptor that is not open for writing.
        let stdout = File::from(std::os::fd::AsFd::as_fd(&stdout).try_clone_to_owned()?);
        let mut out = BufWriter::new(stdout);
        writeln!(out, "{head}")?;
        duels.into_iter().try_for_each(|(thrown, damage)| writeln!(out, "{thrown} {damage}"))?;
        out.flush()
    };
    write().or_else(|error| match error.kind() {
        ErrorKind::BrokenPipe => Ok(()),
        _ => Err((1, format!("cannot write the output: {error}"))),
    })
}

/// Shows `text` as typed, but with what cannot be seen escaped, and cut to `width` characters.
fn quote(text: impl AsRef<OsStr>, width: usize) -> String {
    const BLANK_LETTERS: &str = "\u{115F}\u{1160}\u{2800}\u{3164}\u{FFA0}";
    let mut shown = String::new();
    for c in text.as_ref().to_string_lossy().chars() {
        let next = match c {
            '\\' | '"' | '\'' => c.to_string(),
            _ if BLANK_LETTERS.contains(c) => c.escape_unicode().to_string(),
            _ => c.escape_debug().to_string(),
        };
        if shown.chars().count() + next.chars().count() > width {
            return format!("`{shown}…`");
        }
        shown += &next;
    }
    format!("`{shown}`")
}

/// Words → monsters: the input format, its ranges and its messages.
pub mod grammar {
    use super::{fast_lane, quote, solution::Monster, solution::monster, text::Text, words::Words};

    type Range = std::ops::RangeInclusive<u64>;
    pub const ATTACK_OR_HEALTH: Range = 1..=300_000;

    /// Reads the monsters and M, or says in one line what is first wrong with them.
    pub fn read(text: Text) -> Result<(Vec<Monster>, u64), String> {
        let mut reader = Reader { words: Words::new(text), n: 0, monsters: vec![], hint: None };
        let shurikens = reader.battle().map_err(|why| why + &reader.hint.unwrap_or_default())?;
        Ok((reader.monsters, shurikens))
    }

    struct Reader {
        words: Words,
        n: usize,
        monsters: Vec<Monster>,
        /// Names the first line that did not end with M or an x: legal, but a likely slip.
        hint: Option<String>,
    }

    impl Reader {
        fn battle(&mut self) -> Result<u64, String> {
            self.n = self.number('N', 1..=10_000_000)? as usize;
            let shurikens = self.number('M', 0..=u64::MAX)?;
            self.monsters.reserve(self.n.min(300_000)); // beyond that, grow as they come
            while self.monsters.len() < self.n {
                if !self.words.offer(|text| fast_lane::take(text, &mut self.monsters, self.n))? {
                    let attack = self.number('a', ATTACK_OR_HEALTH)?;
                    let health = self.number('b', ATTACK_OR_HEALTH)?;
                    let flies = self.number('x', 0..=1)? == 1;
                    self.monsters.push(monster(attack, health, flies));
                }
            }
            self.words.text.end_at_silence();
            let more = format!("N is {}, but more follows the last monster", self.n);
            self.words.next(|word| Err(format!("{more}: {}", quote(word, 32))))?;
            Ok(shurikens)
        }

        fn number(&mut self, letter: char, range: Range) -> Result<u64, String> {
            let (n, done, line) = (self.n, self.monsters.len(), self.words.line);
            let name = || match letter {
                'N' | 'M' => letter.to_string(),
                _ => format!("{letter} of monster {}", done + 1),
            };
            let number = self.words.next(|word| judge(word, name, &range));
            if matches!(letter, 'M' | 'b' | 'x') && (self.words.line > line || number == Ok(None)) {
                let fault = if letter == 'M' { "an incomplete" } else { "not" };
                let row = if letter == 'M' || line == 1 { "N M" } else { "a b x" };
                self.hint.get_or_insert_with(|| format!("; line {line} is {fault} `{row}`"));
            }
            number?.ok_or_else(|| match letter {
                'N' => "the input is empty; expected N and M".into(),
                'a' if done == 1 => format!("N is {n}, but the input ends after 1 monster"),
                'a' => format!("N is {n}, but the input ends after {done} monsters"),
                _ => format!("the input ends where {} is expected", name()),
            })
        }
    }

    fn judge(word: &str, name: impl Fn() -> String, range: &Range) -> Result<u64, String> {
        let found = || quote(word, 32);
        Err(match (integer(word).map(u64::try_from), range.start(), range.end()) {
            (Some(Ok(value)), ..) if range.contains(&value) => return Ok(value),
            (None, ..) => format!("expected {}, but {} is not a whole number", name(), found()),
            (_, 0, 1) => format!("{} must be 0 or 1, found {}", name(), found()),
            (_, min, max) => format!("{} must be from {min} to {max}, found {}", name(), found()),
        })
    }

    /// An optional sign and digits, ASCII or full-width. Saturates at ±2⁶⁴, outside every range.
    fn integer(word: &str) -> Option<i128> {
        let sign = if word.starts_with(['-', '－']) { -1 } else { 1 };
        let digits = word.strip_prefix(['-', '－', '+', '＋']).unwrap_or(word);
        let mut magnitude = 0;
        for c in digits.chars() {
            let digit = match c {
                '0'..='9' => c as i128 - '0' as i128,
                '０'..='９' => c as i128 - '０' as i128,
                _ => return None,
            };
            magnitude = i128::min(10 * magnitude + digit, 1 << 64);
        }
        (!digits.is_empty()).then_some(sign * magnitude)
    }
}

/// Text → words, each with its line.
mod words {
    use super::{quote, text::LONG_WORD, text::Text, text::is_space};
    use proconio::source::{Source, once::OnceSource};
    use std::{io::Cursor, mem::take};

    type Verdict = Result<u64, String>;
    const RUNS_ON: &str = " runs on for 64 KiB with no white space";

    pub struct Words {
        pub text: Text,
        pub line: usize,
        piece: Vec<u8>,
        at: usize, // how much of `piece` has been read
        /// proconio's copy of the words from `at` on. It gets a few lines at a time, for speed.
        ahead: OnceSource<Cursor<Vec<u8>>>,
    }

    impl Words {
        pub fn new(text: Text) -> Self {
            Self { text, line: 1, piece: vec![], at: 0, ahead: OnceSource::new(Cursor::default()) }
        }

        /// What `judge` makes of the next word, if there is one. Its errors gain the line number.
        pub fn next(&mut self, judge: impl Fn(&str) -> Verdict) -> Result<Option<u64>, String> {
            self.skip_space()?;
            if self.ahead.is_empty() {
                let rest = &self.piece[self.at..];
                let len = (256..rest.len()).find(|&len| is_space(&rest[len])).unwrap_or(rest.len());
                let copy = rest[..len].iter().map(|byte| if is_space(byte) { b' ' } else { *byte });
                self.ahead = OnceSource::new(Cursor::new(copy.collect()));
            }
            let Some(word) = self.ahead.next_token() else { return Ok(None) };
            self.at += word.len();
            let long = word.len() >= LONG_WORD && word.chars().count() >= LONG_WORD;
            let verdict = if long { Err(quote(word, 32) + RUNS_ON) } else { judge(word).map(Some) };
            verdict.map_err(|why| format!("line {}: {why}{}", self.line, self.text.advice(word)))
        }

        /// Lets `lane` take whole lines; it returns their number and size. Did it take any?
        pub fn offer(&mut self, lane: impl FnOnce(&[u8]) -> [usize; 2]) -> Result<bool, String> {
            let line = self.line;
            self.skip_space()?;
            let mid_line = self.line == line && !self.ahead.is_empty();
            let [lines, len] = if mid_line { [0, 0] } else { lane(&self.piece[self.at..]) };
            if lines > 0 {
                (self.line, self.at) = (self.line + lines, self.at + len);
                self.ahead = OnceSource::new(Cursor::default());
            }
            Ok(lines > 0)
        }

        /// Moves to the next word or the end. LF, CRLF and CR each end one line.
        fn skip_space(&mut self) -> Result<(), String> {
            let mut after_cr = false;
            loop {
                if self.at == self.piece.len() {
                    (self.piece, self.at) = (self.text.next_piece(take(&mut self.piece))?, 0);
                }
                let byte = self.piece.get(self.at).copied().filter(is_space);
                let Some(byte) = byte else { return Ok(()) };
                self.line += usize::from(byte == b'\r' || byte == b'\n' && !after_cr);
                (self.at, after_cr) = (self.at + 1, byte == b'\r');
            }
        }
    }
}

/// Bytes → plain text: UTF-8 with nothing invisible in it, and only ASCII white space.
pub mod text {
    use std::io::{ErrorKind, Read};
    use std::{iter::from_fn, mem, sync::mpsc, thread, time::Duration};

    /// A word of this many characters is refused. Of an endless one, only the start is read.
    pub const LONG_WORD: usize = 64 << 10;
    const BLOCK_BYTES: usize = 64 << 10;
    const MAX_BYTES: u64 = 256 << 20;
    const SILENCE: Duration = Duration::from_millis(250);
    const ADVICE: &str = "; the encoding may be mixed, or neither UTF-8 nor marked UTF-16: \
        save it as UTF-8, or set the terminal to UTF-8";

    /// Refills a used block with the next bytes, if there are any.
    type Refill = Box<dyn FnMut(Vec<u8>) -> Option<Result<Vec<u8>, String>> + Send>;

    pub struct Text {
        refill: Refill,
        is_file: bool,
        /// The first two bytes, which may be UTF-16's byte-order mark.
        mark: Vec<u8>,
        /// A block may stop inside a character or a word. These wait for the rest.
        cut_char: Vec<u8>,
        cut_word: Vec<u8>,
    }

    impl Text {
        pub fn new(source: impl Read + Send + 'static, name: String, is_file: bool) -> Self {
            let mut source = source.take(MAX_BYTES + 1);
            let refill: Refill = Box::new(move |mut block| {
                block.resize(BLOCK_BYTES + 1024, 0); // room to put a cut word in front
                match source.read(&mut block[..BLOCK_BYTES]) {
                    Ok(0) if source.limit() > 0 => return None,
                    Ok(0) => return Some(Err("the input is larger than 256 MiB".into())),
                    Ok(len) => block.truncate(len),
                    Err(error) if error.kind() == ErrorKind::Interrupted => block.clear(),
                    Err(error) => return Some(Err(format!("cannot read {name}: {error}"))),
                }
                Some(Ok(block))
            });
            Self { refill, is_file, mark: vec![], cut_char: vec![], cut_word: vec![] }
        }

        /// Trades a used `piece` for the next, which ends between words. Only the last is empty.
        #[cold] // keeps `skip_space` small
        pub fn next_piece(&mut self, mut piece: Vec<u8>) -> Result<Vec<u8>, String> {
            while self.cut_word.len() < LONG_WORD * size_of::<char>() {
                let Some(block) = (self.refill)(piece).transpose()? else { break };
                piece = self.decode(block);
                if let Some(space) = piece.iter().rposition(is_space) {
                    let word_start = mem::replace(&mut self.cut_word, piece.split_off(space + 1));
                    piece.splice(..0, word_start);
                    return Ok(piece);
                }
                self.cut_word.extend(&piece);
            }
            self.refill = Box::new(|_| None); // after Ctrl-D, a terminal would wait again
            if !mem::take(&mut self.cut_char).is_empty() {
                self.cut_word.extend("\u{FFFD}".bytes());
            }
            Ok(mem::take(&mut self.cut_word))
        }

        fn decode(&mut self, block: Vec<u8>) -> Vec<u8> {
            self.mark.extend(block.iter().take(2 - self.mark.len()));
            let bytes = || [&self.cut_char[..], &block].concat();
            let (text, cut_char) = match self.mark[..] {
                [0xFF, 0xFE] => utf16(&bytes(), u16::from_le_bytes),
                [0xFE, 0xFF] => utf16(&bytes(), u16::from_be_bytes),
                _ if self.cut_char.is_empty() && block.is_ascii() => return block,
                _ => utf8(&bytes()),
            };
            self.cut_char = cut_char;
            let is_wide_space = |c: char| !c.is_ascii() && c.is_whitespace();
            text.replace(is_invisible, "").replace(is_wide_space, " ").into()
        }

        /// From now on, silence ends any input but a file. A read cannot time out, so a thread
        /// takes the source over and relays its blocks. Should none start, only end-of-file counts.
        pub fn end_at_silence(&mut self) {
            let (hand_over, source) = mpsc::sync_channel::<Refill>(0);
            let (sender, receiver) = mpsc::sync_channel(0);
            let mut blocks = source.into_iter().flat_map(|mut fill| from_fn(move || fill(vec![])));
            let relay = move || blocks.try_for_each(|block| sender.send(block));
            if !self.is_file && thread::Builder::new().spawn(relay).is_ok() {
                let relayed = Box::new(move |_| receiver.recv_timeout(SILENCE).ok());
                let _ = hand_over.send(mem::replace(&mut self.refill, relayed));
            }
        }

        /// What to add to an error if `word` looks like the work of a wrong encoding.
        pub fn advice(&self, word: &str) -> &str {
            let is_utf16 = matches!(self.mark[..], [0xFF, 0xFE] | [0xFE, 0xFF]);
            let is_typed = |c: char| c.is_ascii() || ('！'..='～').contains(&c);
            let is_garbage = |c| c == '\0' || c == '\u{FFFD}' || is_utf16 && !is_typed(c);
            if word.chars().take(LONG_WORD).any(is_garbage) { ADVICE } else { "" }
        }
    }

    /// The text, with U+FFFD for what is malformed, and the bytes of an unfinished last character.
    fn utf8(bytes: &[u8]) -> (String, Vec<u8>) {
        let cut = bytes.utf8_chunks().last().map_or(&[][..], |last| last.invalid());
        (String::from_utf8_lossy(&bytes[..bytes.len() - cut.len()]).into(), cut.into())
    }

    fn utf16(bytes: &[u8], unit: impl Fn([u8; 2]) -> u16) -> (String, Vec<u8>) {
        let units: Vec<u16> = bytes.chunks_exact(2).map(|two| unit([two[0], two[1]])).collect();
        let whole = units.len() - usize::from(matches!(units.last(), Some(0xD800..0xDC00)));
        (String::from_utf16_lossy(&units[..whole]), bytes[2 * whole..].into())
    }

    /// Byte-order marks, zero-width characters and direction marks.
    fn is_invisible(c: char) -> bool {
        matches!(c as u32, 0xFEFF | 0x200B..=0x200F | 0x202A..=0x202E | 0x2060 | 0x2066..=0x2069)
    }

    /// 0x1A is DOS's end mark.
    pub fn is_space(byte: &u8) -> bool {
        matches!(byte, b' ' | b'\t'..=b'\r' | 0x1A)
    }
}

/// Takes lines that hold one valid monster each, and stops at any other.
mod fast_lane {
    use super::{grammar::ATTACK_OR_HEALTH, solution::Monster, solution::monster};

    /// Fills `monsters` up to `n`: plain lines, then any. Returns the lines and bytes taken.
    #[inline(never)]
    pub fn take(text: &[u8], monsters: &mut Vec<Monster>, n: usize) -> [usize; 2] {
        let (before, mut rest) = (monsters.len(), text);
        monsters.extend(std::iter::from_fn(|| line::<true>(&mut rest)).take(n - monsters.len()));
        monsters.extend(std::iter::from_fn(|| line::<false>(&mut rest)).take(n - monsters.len()));
        [monsters.len() - before, text.len() - rest.len()]
    }

    /// A `PLAIN` line has just two spaces, so it fits a window in which bounds checks vanish.
    fn line<const PLAIN: bool>(rest: &mut &[u8]) -> Option<Monster> {
        let text = if PLAIN { rest.get(..24)? } else { *rest };
        let is_blank = |byte: &&u8| !PLAIN && matches!(byte, b' ' | b'\t' | 0x0B | 0x0C | 0x1A);
        let skip = |at| at + text[at..].iter().take_while(is_blank).count();
        let gap = |at| if PLAIN { (text[at] == b' ').then_some(at + 1) } else { Some(skip(at)) };
        let (attack, at) = number(text, skip(0))?;
        let (health, at) = number(text, gap(at)?)?;
        let at = gap(at)?;
        let x @ (b'0' | b'1') = text.get(at)? else { return None };
        let at = skip(at + 1);
        *rest = match text[at..] {
            [b'\n', ..] => &rest[at + 1..],
            [b'\r', b'\n', ..] => &rest[at + 2..],
            [b'\r', _, ..] if !PLAIN => &rest[at + 1..], // a last CR may be half of a CRLF
            _ => return None,
        };
        Some(monster(attack, health, x & 1 == 1)) // `1` is an odd byte
    }

    /// Reads a valid a or b of up to six digits, all at once. Returns it, and where it ends.
    #[inline(always)]
    fn number(text: &[u8], at: usize) -> Option<(u64, usize)> {
        const ZEROS: u64 = 0x3030_3030_3030_3030; // taken away, leaves only digits under 10
        const LIFT: u64 = 0x7676_7676_7676_7676; // added, lifts 10 and up to a byte's top bit
        const TOP_BITS: u64 = 0x0080_8080_8080_8080; // of seven bytes: six digits and a stop
        const PAIRS: u64 = (10 << 8) + 1; // adds 10 × each digit to the next: see bytes 1, 3, 5
        // Sums 10,000 × byte 1 and 100 × byte 3 in the top 20 bits. The cross terms miss them:
        // one stays below, and the other, as 16 divides 10,000, overflows whole.
        const WEIGHTS: u64 = (10_000 << (44 - 8)) + (100 << (44 - 24));

        let digits = u64::from_le_bytes(*text[at..].first_chunk()?).wrapping_sub(ZEROS);
        let non_digits = std::num::NonZero::new((digits | digits.wrapping_add(LIFT)) & TOP_BITS)?;
        let end_bit = non_digits.trailing_zeros(); // 55 after six digits; fewer get zeros in front
        let pairs = (digits << (55 - end_bit)).wrapping_mul(PAIRS);
        let value = ((pairs & 0xFF00_FF00).wrapping_mul(WEIGHTS) >> 44) + ((pairs >> 40) & 0xFF);
        ATTACK_OR_HEALTH.contains(&value).then_some((value, at + end_bit as usize / 8))
    }
}
