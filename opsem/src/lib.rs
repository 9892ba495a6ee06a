//! The small-step machine that gives JavaA its meaning.
//!
//! One step applies one rule of [`jref_spec::rules::steps`] to a [`Configuration`]. Read the crate in this order:
//!
//! - `state`: what a configuration is;
//! - `link`: in which order the redexes of a method come, and what its names refer to;
//! - `step`: the rules, one function each;
//! - `natives`: what the library cannot say in Java;
//! - `checked`: the typing of running terms, and conformance of heap and frames;
//! - `schedule`: which thread steps next, and the search of all schedules.
//!
//! This crate serves the other crates of jref. Programs should use the `jref` crate, whose API is stable.

mod checked;
mod console;
mod link;
mod machine;
mod natives;
mod options;
mod outcome;
mod schedule;
mod state;
mod step;
mod view;

pub use console::{Captured, Console, Stream, Terminal};
pub use link::Phrase;
pub use machine::{Machine, run};
pub use options::Options;
pub use outcome::{Datum, Ending, Invariant, Outcome, Stuck, Violation};
pub use schedule::{Bounds, Exploration, Found, Schedule, explore};
pub use state::{Address, Configuration};
pub use view::{Change, Contents, FieldView, FrameView, LocalView, ObjectView, Step, ThreadView};
