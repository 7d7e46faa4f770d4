//! Compares the solver with the textbook solution, the rival and the floor, as a Markdown table.

mod layouts;
mod measure;
mod programs;

use layouts::LAYOUTS;
use programs::Programs;
use std::io;
use std::path::Path;

const N: u64 = 300_000;
const M: u64 = 20_000_000_000;

/// Each other shape, with an M that takes a little under half of its savings.
const OTHER_SHAPES: [(&str, u64); 5] = [
    ("mixed-digits", 6_000_000_000),
    ("all-max", 40_000_000_000),
    ("tiny", 350_000),
    ("narrow-band", M),
    ("weak-flyers", 180_000),
];

fn main() -> io::Result<()> {
    let programs = Programs::build()?;
    println!("Under textbook, rival and floor is that program's time as a multiple of ours.\n");
    println!("| input | our time | textbook | rival | floor | our peak memory |");
    println!("| --- | ---: | ---: | ---: | ---: | ---: |");

    let random = programs.input("random", N, M)?;
    print_row(&programs, "random", &random)?;
    for layout in LAYOUTS {
        let input = programs.agreed(layout.copy(&random)?)?;
        print_row(&programs, &format!("random, {}", layout.name), &input)?;
    }
    for (shape, shurikens) in OTHER_SHAPES {
        print_row(&programs, shape, &programs.input(shape, N, shurikens)?)?;
    }

    let tenfold = programs.input("random", 10 * N, 10 * M)?;
    let solver = &programs.solver;
    let [usual, large] = measure::interleaved([(solver, &random), (solver, &tenfold)])?;
    println!(
        "\nWith ten times the N and M, random takes {:.1}x the time and {:.1} MiB.",
        large.millis / usual.millis,
        large.peak_mib,
    );
    Ok(())
}

fn print_row(programs: &Programs, label: &str, input: &Path) -> io::Result<()> {
    let Programs { solver, textbook, rival, floor, .. } = programs;
    let jobs = [solver, textbook, rival, floor].map(|program| (program.as_path(), input));
    let [solver, textbook, rival, floor] = measure::interleaved(jobs)?;
    println!(
        "| {label} | {:.1} ms | {:.2}x | {:.2}x | {:.2}x | {:.1} MiB |",
        solver.millis,
        textbook.millis / solver.millis,
        rival.millis / solver.millis,
        floor.millis / solver.millis,
        solver.peak_mib,
    );
    Ok(())
}
