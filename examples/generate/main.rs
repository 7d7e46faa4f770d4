//! Prints a seeded input: `generate SHAPE N SEED [M]`.

mod case;
mod shapes;

use case::Case;
use shapes::SHAPES;
use std::io::{self, BufWriter, ErrorKind, Write};
use std::process::ExitCode;

fn main() -> ExitCode {
    let Some(case) = requested_case() else {
        eprintln!("usage: generate SHAPE N SEED [M]");
        eprintln!("  SHAPE  {}", SHAPES.map(|shape| shape.name).join(", "));
        eprintln!("  N      from 1 to 10000000");
        eprintln!("  M      drawn from the seed if absent");
        return ExitCode::from(2);
    };
    let mut out = BufWriter::new(io::stdout().lock());
    match write!(out, "{case}").and_then(|()| out.flush()) {
        Err(error) if error.kind() != ErrorKind::BrokenPipe => {
            eprintln!("error: cannot write the output: {error}");
            ExitCode::FAILURE
        }
        _ => ExitCode::SUCCESS,
    }
}

fn requested_case() -> Option<Case> {
    let mut args = std::env::args_os().skip(1);
    let name = args.next()?;
    let shape = SHAPES.iter().find(|shape| name == shape.name)?;
    let numbers: Vec<u64> = args.map(|arg| arg.to_str()?.parse().ok()).collect::<Option<_>>()?;
    match numbers[..] {
        [n @ 1..=10_000_000, seed] => Some(shape.generate(n as usize, seed)),
        [n @ 1..=10_000_000, seed, shurikens] => {
            Some(Case { shurikens, ..shape.generate(n as usize, seed) })
        }
        _ => None,
    }
}
