//! Builds the programs under comparison, makes their inputs and checks their answers.

use std::env;
use std::fs::{self, File};
use std::io::{self, Write};
use std::path::PathBuf;
use std::process::Command;

pub struct Programs {
    pub solver: PathBuf,
    pub textbook: PathBuf,
    pub rival: PathBuf,
    pub floor: PathBuf,
    generator: PathBuf,
    inputs: PathBuf,
}

impl Programs {
    pub fn build() -> io::Result<Self> {
        // This program is TARGET/PROFILE/examples/benchmark.
        let own_path = env::current_exe()?;
        let target = own_path.ancestors().nth(3).ok_or(io::ErrorKind::NotFound)?;
        let mut cargo = Command::new(env!("CARGO"));
        cargo.current_dir(env!("CARGO_MANIFEST_DIR"));
        cargo.args(["build", "--quiet", "--release", "--bins", "--target-dir"]).arg(target);
        let examples = ["textbook", "rival", "floor", "generate"];
        run(cargo.args(examples.map(|name| format!("--example={name}"))))?;

        let inputs = target.join("benchmark");
        fs::create_dir_all(&inputs)?;
        let built =
            |name| target.join("release").join(name).with_extension(env::consts::EXE_EXTENSION);
        Ok(Self {
            solver: built("ninja-solver"),
            textbook: built("examples/textbook"),
            rival: built("examples/rival"),
            floor: built("examples/floor"),
            generator: built("examples/generate"),
            inputs,
        })
    }

    /// Writes an input with seed 1, on which the three solutions agree.
    pub fn input(&self, shape: &str, n: u64, shurikens: u64) -> io::Result<PathBuf> {
        let path = self.inputs.join(format!("{shape}-{n}.txt"));
        let args = [shape, &n.to_string(), "1", &shurikens.to_string()];
        run(Command::new(&self.generator).args(args).stdout(File::create(&path)?))?;
        self.agreed(path)
    }

    /// Passes `input` on if the three solutions agree on it.
    pub fn agreed(&self, input: PathBuf) -> io::Result<PathBuf> {
        let answer = |program| run(Command::new(program).stdin(File::open(&input)?));
        let expected = answer(&self.textbook)?;
        if answer(&self.solver)? != expected || answer(&self.rival)? != expected {
            return Err(io::Error::other(format!("the answers differ on {}", input.display())));
        }
        Ok(input)
    }
}

fn run(command: &mut Command) -> io::Result<Vec<u8>> {
    let output = command.output()?;
    if !output.status.success() {
        io::stderr().write_all(&output.stderr)?;
        return Err(io::Error::other(format!("{command:?}: {}", output.status)));
    }
    Ok(output.stdout)
}
