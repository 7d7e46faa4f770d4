pub mod binary;
pub mod expected;
pub mod model;
pub mod oracle;
pub mod parallel;
pub mod pieces;
#[cfg(unix)]
pub mod pty;
pub mod reader;
pub mod refusals;
pub mod silence;
pub mod spy;
pub mod strategies;
pub mod text;
