//! The search for a program that the checker accepts and that goes wrong.
//!
//! A [`Subject`] is a program with its input, and [`examine`] puts one on trial. [`search`] does so for a
//! [`Stream`] of generated and mutated programs, [`search_all`] for every small JavaS program, and [`table`]
//! with each rule switched off in turn. The programs never depend on which rules are off.

mod counterexample;
mod meaning;
mod parallel;
mod search;
mod stream;
mod subject;
mod table;
mod trial;

pub use counterexample::Counterexample;
pub use search::{Limits, Search, Tally, search, search_all};
pub use stream::{Stream, family};
pub use subject::{Origin, Subject};
pub use table::{Row, Table, table};
pub use trial::{Failure, Trial, examine};
