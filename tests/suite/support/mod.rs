pub mod binary;
pub mod expected;
pub mod model;
pub mod oracle;
pub mod reader;
pub mod refusals;
pub mod strategies;
pub mod text;
