//! The command line.

use super::program::quote;
use super::runner::Runner;
use std::ffi::{OsStr, OsString};
use std::time::Duration;

pub const USAGE: &str = "usage: stress [--time-limit SECONDS] COMMAND [ARGUMENT...]";

/// Five times the problem's, since home machines vary.
const DEFAULT_TIME_LIMIT: Duration = Duration::from_secs(10);

/// Everything after COMMAND is the solution's, even if it looks like an option.
pub fn parse(mut arguments: impl Iterator<Item = OsString>) -> Result<Runner, String> {
    let mut time_limit = DEFAULT_TIME_LIMIT;
    while let Some(argument) = arguments.next() {
        if argument == "--time-limit" {
            let seconds = arguments.next().ok_or("SECONDS is missing")?;
            time_limit = parse_seconds(&seconds).ok_or_else(|| {
                format!("SECONDS must be a positive number, found {}", quote::argument(&seconds))
            })?;
        } else if argument.as_encoded_bytes().starts_with(b"-") {
            return Err(format!("unknown option {}", quote::argument(&argument)));
        } else {
            return Ok(Runner { command: argument, arguments: arguments.collect(), time_limit });
        }
    }
    Err("COMMAND is missing".to_string())
}

fn parse_seconds(text: &OsStr) -> Option<Duration> {
    let seconds = text.to_str()?.parse().ok()?;
    Duration::try_from_secs_f64(seconds).ok().filter(|limit| !limit.is_zero())
}
