//! The command line. It is parsed by hand, so that what a message quotes is escaped and shortened.

use super::program::quote;
use super::runner::Runner;
use std::ffi::{OsStr, OsString};
use std::time::Duration;

pub const USAGE: &str = "usage: stress [--time-limit SECONDS] COMMAND [ARGUMENT...]";
pub const HELP: &str = r#"Tests your solution to "Ninja", up to the first case that it fails.

  COMMAND [ARGUMENT...]  your solution, as in `python3 mine.py` or `./a.out`
  --time-limit SECONDS   for each case: 10 by default, though the judge allows 2
  -h, --help             print this help"#;

/// Five times the problem's, since home machines vary.
const DEFAULT_TIME_LIMIT: Duration = Duration::from_secs(10);
/// No longer, since a child that never closes the pipes adds this delay to every case.
const GRACE: Duration = Duration::from_millis(500);

pub enum Request {
    Help,
    Test(Runner),
}

/// Everything after COMMAND is the solution's, even if it looks like an option.
pub fn parse(mut arguments: impl Iterator<Item = OsString>) -> Result<Request, String> {
    let mut time_limit = DEFAULT_TIME_LIMIT;
    let command = loop {
        let Some(argument) = arguments.next() else { break None };
        let text = argument.to_string_lossy();
        if text == "-h" || text == "--help" {
            return Ok(Request::Help);
        } else if text == "--time-limit" {
            time_limit = parse_seconds(&arguments.next().ok_or("SECONDS is missing")?)?;
        } else if let Some(seconds) = text.strip_prefix("--time-limit=") {
            time_limit = parse_seconds(seconds.as_ref())?;
        } else if text == "--" {
            break arguments.next();
        } else if text.starts_with('-') {
            return Err(format!("unknown option {}", quote::argument(&argument)));
        } else {
            break Some(argument);
        }
    };
    let command = command.ok_or("COMMAND is missing")?;
    Ok(Request::Test(Runner { command, arguments: arguments.collect(), time_limit, grace: GRACE }))
}

fn parse_seconds(text: &OsStr) -> Result<Duration, String> {
    let seconds = text.to_string_lossy().parse();
    match seconds.map(Duration::try_from_secs_f64) {
        Ok(Ok(limit)) if !limit.is_zero() => Ok(limit),
        _ => Err(format!("SECONDS must be a positive number, found {}", quote::argument(text))),
    }
}
