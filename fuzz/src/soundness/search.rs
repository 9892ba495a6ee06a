//! The search for one counterexample.

use std::ops::ControlFlow::{self, Break, Continue};
use std::time::{Duration, Instant};

use jref_opsem::Ending;
use jref_spec::rules::Rule;
use serde::Serialize;

use super::parallel::in_order;
use super::{Counterexample, Stream, Subject, Trial, examine};
use crate::exhaustive::{self, Share};

/// After a counterexample without a meaning, or from a planted fault, how many more programs are tried for a
/// better one.
const PATIENCE: u64 = 6000;

/// When a search gives up, and how many threads it has.
#[derive(Clone, Copy, Debug, Default)]
#[non_exhaustive]
pub struct Limits {
    /// After this many programs that the checker accepts.
    pub count: Option<u64>,
    /// After this long. Only with this can two searches of one seed differ.
    pub time: Option<Duration>,
    /// The number of threads, or zero for one a core.
    pub jobs: usize,
}

impl Limits {
    pub(super) fn admit(&self, tally: &Tally, start: Instant) -> ControlFlow<()> {
        let is_over = self.count.is_some_and(|count| tally.checked >= count)
            || self.time.is_some_and(|time| start.elapsed() >= time);
        if is_over { Break(()) } else { Continue(()) }
    }
}

/// How much a search has done.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Tally {
    /// The programs that the checker accepted, and whose soundness was therefore verified.
    pub checked: u64,
    /// The other programs.
    pub rejected: u64,
    /// The checked programs that had a `main`, and were run.
    pub run: u64,
    /// The runs that were cut short.
    pub out_of_fuel: u64,
    /// The steps that were verified.
    pub steps: u64,
    /// The checked programs that lost their type to a rule that is off, and yet did not go wrong.
    pub only_ill_typed: u64,
}

impl Tally {
    pub(super) fn of(trial: &Trial, without: &[Rule]) -> Tally {
        Tally {
            checked: trial.accepted.into(),
            rejected: (!trial.accepted).into(),
            run: trial.ending.is_some().into(),
            out_of_fuel: matches!(trial.ending, Some(Ending::OutOfFuel)).into(),
            steps: trial.steps,
            only_ill_typed: (trial.failure.is_some() && trial.counterexample(without).is_none()).into(),
        }
    }

    pub(super) fn add(&mut self, more: Tally) {
        self.checked += more.checked;
        self.rejected += more.rejected;
        self.run += more.run;
        self.out_of_fuel += more.out_of_fuel;
        self.steps += more.steps;
        self.only_ill_typed += more.only_ill_typed;
    }

    fn tried(&self) -> u64 {
        self.checked + self.rejected
    }
}

/// The result of a search.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Search {
    /// What it did.
    pub tally: Tally,
    /// What it found, shrunk.
    pub counterexample: Option<Counterexample>,
}

fn attempt(subject: &Subject, without: &[Rule]) -> Search {
    let trial = examine(subject, without);
    Search { tally: Tally::of(&trial, without), counterexample: Counterexample::of(subject, without, &trial) }
}

/// Examines the programs of `stream` with these rules off, up to the first counterexample or a limit.
///
/// `progress` is told the tally as it grows. Call this on a stack of the checker's size.
pub fn search(stream: &Stream, without: &[Rule], limits: Limits, mut progress: impl FnMut(&Tally)) -> Search {
    let (start, mut search, mut last) = (Instant::now(), Search::default(), u64::MAX);
    let work = |number| stream.family(number).iter().map(|it| attempt(it, without)).collect::<Vec<_>>();
    let _ = in_order(u64::MAX, limits.jobs, work, |attempts| {
        for Search { tally, counterexample } in attempts {
            search.tally.add(tally);
            let weakness = search.counterexample.as_ref().map_or(u8::MAX, Counterexample::weakness);
            if let Some(found) = counterexample.filter(|found| found.weakness() < weakness) {
                last = search.tally.tried() + if found.weakness() > 0 { PATIENCE } else { 0 };
                search.counterexample = Some(Counterexample { found_after: start.elapsed(), ..found });
            }
            if search.tally.tried() >= last {
                return Break(());
            }
            limits.admit(&search.tally, start)?;
        }
        progress(&search.tally);
        Continue(())
    });
    Search { counterexample: search.counterexample.map(Counterexample::shrunk), ..search }
}

/// Examines every JavaS program of at most `size` that the checker accepts with these rules off, smallest
/// first, up to the first counterexample. That is a smallest one, so it is not shrunk.
///
/// `progress` is told the tally and the size at hand.
pub fn search_all(size: u32, without: &[Rule], jobs: usize, mut progress: impl FnMut(&Tally, u32)) -> Search {
    let (start, mut search) = (Instant::now(), Search::default());
    let _ = (1..=size).try_for_each(|size| {
        let shares = exhaustive::shares(size, without);
        let work = |number: u64| search_share(&shares[number as usize], without);
        in_order(shares.len() as u64, jobs, work, |Search { tally, counterexample }| {
            search.tally.add(tally);
            progress(&search.tally, size);
            let Some(found) = counterexample else { return Continue(()) };
            search.counterexample = Some(Counterexample { found_after: start.elapsed(), ..found }.blamed());
            Break(())
        })
    });
    search
}

/// A program counts once, however many starts it has.
fn search_share(share: &Share<'_>, without: &[Rule]) -> Search {
    let mut search = Search::default();
    for unit in share.programs() {
        let mut program = Tally::default();
        for subject in exhaustive::starts(&unit) {
            let Search { tally, counterexample } = attempt(&subject, without);
            program.add(tally);
            search.counterexample = search.counterexample.or(counterexample);
        }
        for count in
            [&mut program.checked, &mut program.rejected, &mut program.run, &mut program.only_ill_typed]
        {
            *count = (*count).min(1);
        }
        search.tally.add(program);
        if search.counterexample.is_some() {
            break;
        }
    }
    search
}
