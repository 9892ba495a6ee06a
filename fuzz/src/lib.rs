//! Program generation, soundness search, reduction and differential testing for jref.

pub mod case;
pub mod generate;
pub mod reduce;
mod tree;
