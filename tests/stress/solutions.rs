//! Solutions to test the tester with: right, wrong and unruly.

use crate::mistakes;
use crate::stress::case::Case;
use crate::support::{AS_SOLUTION, own_path, parse, right_answer};
use std::io::{self, Write};
use std::process::{self, Command, ExitCode, Stdio};
use std::thread;
use std::time::Duration;

/// Acts as the solution that `arguments` name.
pub fn play(arguments: &[&str]) -> ExitCode {
    match arguments[..] {
        ["right"] => println!("{}", answer()),
        ["mistake", mistake] => println!("{}", mistakes::answer(mistake, input())),
        ["shortcuts, then mistake", mistake] => {
            println!("{}", mistakes::answer_after_shortcuts(mistake, input()));
        }
        ["prints", pattern] => print!("{}", pattern.replace("{}", &answer().to_string())),
        ["right, padded to", len] => {
            let answer = answer().to_string();
            print!("{answer}{}", " ".repeat(len.parse::<usize>().unwrap() - answer.len()));
        }
        ["right, but takes 0.5 s on the first case"] => {
            let case = input();
            if case.shurikens == 0 && case.monsters == [(5, 1, 1)] {
                // More than a pipe holds, so this blocks until the tester's stopwatch has started.
                eprint!("{}", " ".repeat(2 << 20));
                thread::sleep(Duration::from_millis(500));
            }
            println!("{}", right_answer(&case));
        }
        #[cfg(unix)]
        ["tells whether Ctrl-Z is blocked"] => {
            use nix::sys::signal::{SigSet, Signal};
            print!("{}", SigSet::thread_get_mask().unwrap().contains(Signal::SIGTSTP));
        }
        ["false"] => return ExitCode::FAILURE,
        ["fails after running", ref solution @ ..] => {
            play(solution);
            return ExitCode::FAILURE;
        }
        ["right, then exits with", status] => {
            println!("{}", answer());
            return ExitCode::from(status.parse::<u8>().unwrap());
        }
        ["right, then aborts"] => {
            println!("{}", answer());
            process::abort();
        }
        ["right, then hangs"] => {
            println!("{}", answer());
            hang();
        }
        ["echoes", ref words @ ..] => println!("{}", words.join("|")),
        ["complains", text] => eprint!("{text}"),
        ["complains and fails", text] => {
            eprint!("{text}");
            return ExitCode::FAILURE;
        }
        ["hangs"] => hang(),
        ["floods its output"] => flood(io::stdout()),
        ["floods its errors"] => flood(io::stderr()),
        ["right after 20 MB of errors"] => {
            eprint!("the start{}the end", ".".repeat(20_000_000));
            println!("{}", answer());
        }
        ["waits for a child that hangs"] => {
            assert!(as_child(&["hangs"]).status().unwrap().success())
        }
        ["right, but leaves a child"] => {
            leave_running(&mut as_child(&["hangs"]));
            println!("{}", answer());
        }
        ["output comes after the exit", ref solution @ ..] => {
            leave_running(as_child(&["after 0.1 s"]).args(solution).stderr(Stdio::null()));
        }
        ["errors come after the exit", ref solution @ ..] => {
            leave_running(as_child(&["after 0.1 s"]).args(solution).stdout(Stdio::null()));
        }
        ["after 0.1 s", ref solution @ ..] => {
            thread::sleep(Duration::from_millis(100));
            return play(solution);
        }
        _ => panic!("no such solution: {arguments:?}"),
    }
    ExitCode::SUCCESS
}

fn input() -> Case {
    parse(&io::read_to_string(io::stdin()).unwrap())
}

fn answer() -> u64 {
    right_answer(&input())
}

/// Outlasts every time limit, but not the day, should the tester fail to stop it.
fn hang() {
    thread::sleep(Duration::from_secs(300));
    println!("nobody stopped me");
}

fn flood(mut stream: impl Write) {
    let lines = "on and on\n".repeat(1000);
    while stream.write_all(lines.as_bytes()).is_ok() {}
}

/// Unless it is told otherwise, the child shares its parent's input, output and errors.
fn as_child(solution: &[&str]) -> Command {
    let mut command = Command::new(own_path());
    command.arg(AS_SOLUTION).args(solution);
    command
}

fn leave_running(command: &mut Command) {
    drop(command.spawn().unwrap());
}
