//! The test suite. The program, the generator and the textbook solution are compiled in as
//! modules; `support::binary` runs the real executable.

// The compiled-in program reaches proconio by way of `support::spy`, which counts its words.
extern crate proconio as real_proconio;
extern crate self as proconio;
use real_proconio::input; // for the textbook solution
use support::spy::source;

#[path = "../../examples/stress/battle.rs"]
mod battle;
#[path = "../../examples/generate/case.rs"]
mod case;
#[path = "../../src/main.rs"]
#[expect(dead_code, reason = "the command line is tested through the binary")]
mod program;
#[path = "../../examples/generate/shapes.rs"]
mod shapes;
#[path = "../../examples/textbook/main.rs"]
#[expect(dead_code, reason = "the tests call `least_damage`, not `main`")]
mod textbook;

mod support;

mod accepted;
mod answers;
mod command_line;
mod fast_lane;
mod invisible;
#[cfg(unix)]
mod non_blocking;
mod open_pipe;
mod paste;
mod plans;
mod readme;
mod refused;
#[cfg(unix)]
mod terminal;
