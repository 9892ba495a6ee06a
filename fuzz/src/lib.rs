//! Program generation, soundness search, reduction and differential testing for jref.

pub mod case;
pub mod exhaustive;
pub mod generate;
pub mod mutate;
pub mod reduce;
pub mod soundness;
mod tree;
