//! Other ways of spacing the same input.

use std::fs::File;
use std::io::{self, BufRead, BufReader, BufWriter, Write};
use std::path::{Path, PathBuf};

pub struct Layout {
    pub name: &'static str,
    /// Rewrites one plain line, and ends it.
    line: fn(&str) -> String,
}

pub const LAYOUTS: [Layout; 6] = [
    Layout { name: "CRLF", line: |line| format!("{line}\r\n") },
    Layout { name: "trailing spaces", line: |line| format!("{line} \n") },
    Layout { name: "tabs", line: |line| line.replace(' ', "\t") + "\n" },
    Layout { name: "aligned columns", line: aligned },
    // The fast lane takes none of these two.
    Layout { name: "one line", line: |line| format!("{line} ") },
    Layout { name: "a number per line", line: |line| line.replace(' ', "\n") + "\n" },
];

fn aligned(line: &str) -> String {
    let columns: Vec<String> = line.split(' ').map(|number| format!("{number:>7}")).collect();
    columns.join(" ") + "\n"
}

impl Layout {
    /// Writes a copy of `plain` beside it, in this layout.
    pub fn copy(&self, plain: &Path) -> io::Result<PathBuf> {
        let path = plain.with_extension(self.name.replace(' ', "-") + ".txt");
        let mut out = BufWriter::new(File::create(&path)?);
        for line in BufReader::new(File::open(plain)?).lines() {
            out.write_all((self.line)(&line?).as_bytes())?;
        }
        out.flush()?;
        Ok(path)
    }
}
