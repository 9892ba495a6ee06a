//! Text to JavaS to JavaA: the parsers, and the elaborating typing judgement.
//!
//! This crate serves the other crates of jref. Programs should use the `jref` crate, whose API is stable.

pub mod classpath;
mod diagnostic;
pub mod input;
pub mod syntax;

pub use diagnostic::Diagnostic;
