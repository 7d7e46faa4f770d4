//! Bad input gets one line that says where and why.

mod encodings;
mod limits;
mod line_hints;
mod mistakes;
mod quoting;
