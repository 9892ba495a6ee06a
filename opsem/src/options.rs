//! How to run.

use jref_spec::rules::Rule;

use crate::Schedule;

/// The limits of a run, its schedule, and what it verifies.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Options {
    /// The most steps to take.
    pub fuel: Option<u64>,
    /// Whether to verify typing and conformance after every step.
    pub checked: bool,
    /// Run-time checks to switch off. Other rules in the list are ignored.
    pub without: Vec<Rule>,
    /// Whether `assert` statements run.
    pub assertions: bool,
    /// Zero lets each thread run long and in turn, much as a JVM does. Any other seed switches at random,
    /// and gives other identity hashes.
    pub seed: u64,
    /// A schedule from [`explore`](crate::explore) to replay. It takes the place of the seed.
    pub schedule: Option<Schedule>,
    /// The most frames that a thread may have. Together they may hold about 64 values for each.
    pub max_depth: usize,
    /// The most bytes that reachable objects may take.
    pub max_heap: usize,
    /// Whether an uncaught exception prints its stack trace, which takes steps in the library.
    pub stack_traces: bool,
    /// Whether to fill in [`Outcome::rule_counts`](crate::Outcome::rule_counts).
    pub count_rules: bool,
}

impl Default for Options {
    fn default() -> Options {
        Options {
            fuel: None,
            checked: false,
            without: Vec::new(),
            assertions: false,
            seed: 0,
            schedule: None,
            max_depth: 50_000,
            max_heap: 1 << 30,
            stack_traces: true,
            count_rules: false,
        }
    }
}
