//! The programs that the properties are tested on. proptest supplies the generator's bytes, and shrinks them.

use std::fmt;

use arbitrary::Unstructured;
use jref_checker::on_large_stack;
use jref_fuzz::generate::{self, Fault};
use jref_fuzz::soundness::{Subject, family};
use jref_spec::dialect::Dialect;
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed, TestCaseResult, TestRunner};

/// Programs, shown as their text.
struct Programs(Vec<Subject>);

impl fmt::Debug for Programs {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut files = self.0.iter().flat_map(|subject| &subject.files);
        files.try_for_each(|file| write!(f, "\n// {}\n{}", file.name(), file.text()))
    }
}

fn bytes(count: usize) -> impl Strategy<Value = Vec<u8>> {
    vec(any::<u8>(), count)
}

fn config(dialect: Dialect, size: u32, fault: Fault) -> generate::Config {
    let mut config = generate::Config::new(dialect);
    (config.size, config.fault) = (size, fault);
    config
}

/// A valid program, with mutants of it if there are any edits.
fn families(dialect: Dialect, edits: usize) -> impl Strategy<Value = Programs> {
    (5..60u32, bytes(4096), vec(any::<u8>(), 0..=edits)).prop_map(move |(size, program, edits)| {
        Programs(family(&config(dialect, size, Fault::None), &program, &edits))
    })
}

fn near_misses(config: generate::Config) -> impl Strategy<Value = Programs> {
    bytes(1024).prop_map(move |bytes| {
        Programs(vec![generate::generate(&mut Unstructured::new(&bytes), &config).into()])
    })
}

fn test(
    cases: u32,
    programs: impl Strategy<Value = Programs>,
    property: &impl Fn(&Subject) -> TestCaseResult,
) {
    let rng_seed = RngSeed::Fixed(1997);
    let config =
        Config { cases, rng_seed, failure_persistence: None, max_shrink_iters: 4000, ..Config::default() };
    if let Err(error) =
        TestRunner::new(config).run(&programs, |Programs(all)| all.iter().try_for_each(property))
    {
        panic!("{error}");
    }
}

/// Tests `property` on the same sample each time: valid programs, their mutants, and a near miss for every
/// premise. The last two matter as soon as the checker accepts more than it should.
pub fn for_all_in(dialect: Dialect, property: &(impl Fn(&Subject) -> TestCaseResult + Sync)) {
    on_large_stack(|| {
        test(if dialect == Dialect::JavaS { 300 } else { 40 }, families(dialect, 0), property);
        test(20, families(dialect, 200), property);
        for rule in generate::faults(&generate::Config::new(dialect)) {
            let cases = if dialect == Dialect::JavaS { 4 } else { 1 };
            test(cases, near_misses(config(dialect, 5, Fault::Of(rule))), property);
        }
    });
}

/// [`for_all_in`] each dialect.
pub fn for_all(property: impl Fn(&Subject) -> TestCaseResult + Sync) {
    Dialect::ALL.iter().for_each(|&dialect| for_all_in(dialect, &property));
}
