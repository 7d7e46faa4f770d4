pub mod binary;
pub mod oracle;
pub mod reader;
pub mod strategies;
pub mod text;
