//! The search with each rule off in turn, all in one pass.
//!
//! Each program is examined with every rule on. If it is rejected, it is examined again without the premise
//! that it breaks; if it runs, again without each run-time check that failed.

use std::ops::ControlFlow::{Break, Continue};
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::time::Instant;

use jref_spec::rules::Rule;

use super::parallel::in_order;
use super::trial::examine_counting;
use super::{Counterexample, Limits, Search, Stream, Subject, Tally, examine};

/// How many counterexamples to one rule are shrunk, to keep the smallest.
const SAMPLES: usize = 3;

/// What the search found of one premise or run-time check.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Row {
    /// The premise or check.
    pub rule: Rule,
    /// How many programs that break it, and no other premise, were examined with it off.
    pub tried: u64,
    /// The smallest counterexample. It lacks a meaning, or comes from a planted fault, only if no better one was
    /// found. Its time is that of the first that was as good.
    pub counterexample: Option<Counterexample>,
}

/// The result of [`table`].
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Table {
    /// A row for each rule that can be switched off in any of the dialects, in the catalogue's order.
    pub rows: Vec<Row>,
    /// What came of the programs with every rule on. A counterexample there ends the search, since it would
    /// confound the rows.
    pub search: Search,
}

/// What one program adds to the table.
struct Evidence {
    tally: Tally,
    counterexample: Option<Counterexample>,
    /// The rows that it was tried for.
    rows: Vec<(usize, Option<Counterexample>)>,
}

/// Searches `stream` for a counterexample to each rule, until a limit is reached.
///
/// `progress` is told the tally and how many rules have one. Call this on a stack of the checker's size.
pub fn table(stream: &Stream, limits: Limits, mut progress: impl FnMut(&Tally, usize)) -> Table {
    let applies = |rule: &Rule| rule.is_switchable() && stream.dialects.iter().any(|&it| rule.applies_in(it));
    let rules: Vec<Rule> = Rule::all().filter(applies).collect();
    let rows = rules.iter().map(|&rule| Row { rule, tried: 0, counterexample: None }).collect();
    let mut table = Table { rows, search: Search::default() };
    let mut samples = vec![Vec::<Counterexample>::new(); rules.len()];
    // A worker may see a row as open after it has closed. Its evidence is then dropped, so timing changes nothing.
    let closed: Vec<AtomicBool> = rules.iter().map(|_| AtomicBool::new(false)).collect();
    let open_row = |rule| rules.iter().position(|&it| it == rule).filter(|&row| !closed[row].load(Relaxed));
    let start = Instant::now();
    let work = |number| stream.family(number).iter().map(|it| evidence(it, open_row)).collect::<Vec<_>>();
    let _ = in_order(u64::MAX, limits.jobs, work, |family| {
        for Evidence { tally, counterexample, rows } in family {
            table.search.tally.add(tally);
            let dated = |found| Counterexample { found_after: start.elapsed(), ..found };
            for (row, found) in rows.into_iter().filter(|(row, _)| !closed[*row].load(Relaxed)) {
                table.rows[row].tried += 1;
                let is_full = found.is_some_and(|found| keep(&mut samples[row], dated(found)));
                closed[row].store(is_full, Relaxed);
            }
            if let Some(found) = counterexample {
                table.search.counterexample = Some(dated(found));
                return Break(());
            }
            limits.admit(&table.search.tally, start)?;
        }
        progress(&table.search.tally, samples.iter().filter(|found| !found.is_empty()).count());
        Continue(())
    });
    table.search.counterexample = table.search.counterexample.map(Counterexample::shrunk);
    let mut rows = table.rows.iter_mut();
    let _ = in_order(
        samples.len() as u64,
        limits.jobs,
        |row| smallest(&samples[row as usize]),
        |found| {
            match (rows.next(), found) {
                // Neither a panic nor a program that fails whatever is off shows that a rule is needed.
                (_, Some(found)) if found.without.is_empty() || !found.failure.went_wrong() => {
                    table.search.counterexample = Some(found)
                }
                (Some(row), found) => row.counterexample = found,
                (None, _) => {}
            }
            Continue(())
        },
    );
    table
}

fn evidence(subject: &Subject, open_row: impl Fn(Rule) -> Option<usize>) -> Evidence {
    let trial = examine_counting(subject);
    let retry = |rule| {
        let (row, trial) = (open_row(rule)?, examine(subject, &[rule]));
        let found = Counterexample::of(subject, &[rule], &trial);
        (trial.accepted || found.is_some()).then_some((row, found))
    };
    Evidence {
        tally: Tally::of(&trial, &[]),
        counterexample: Counterexample::of(subject, &[], &trial),
        rows: trial.broken.iter().copied().filter(|_| trial.failure.is_none()).filter_map(retry).collect(),
    }
}

/// Adds a sample, and says whether there are enough. Weak ones are kept only for want of better.
fn keep(samples: &mut Vec<Counterexample>, found: Counterexample) -> bool {
    samples.retain(|old| old.weakness() <= found.weakness());
    if samples.len() < SAMPLES && samples.iter().all(|old| old.weakness() == found.weakness()) {
        samples.push(found);
    }
    samples.len() == SAMPLES && samples[0].weakness() == 0
}

fn smallest(samples: &[Counterexample]) -> Option<Counterexample> {
    let shrunk = samples.iter().cloned().map(Counterexample::shrunk);
    let best = shrunk.min_by_key(|found| (found.is_meaningless, found.lines()))?;
    Some(Counterexample { found_after: samples[0].found_after, ..best })
}
