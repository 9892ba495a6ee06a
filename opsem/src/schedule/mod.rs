//! Which thread steps next.
//!
//! A run is scheduled in turns (`turns`), or choice by choice (`choices`), which is how `explore` searches and
//! how its schedules are replayed. Time is virtual in both.

mod choices;
mod explore;
mod fingerprint;
mod notation;
mod sharing;
mod turns;

use std::rc::Rc;

pub use explore::{Bounds, Exploration, Found, explore};
pub use notation::Schedule;

use crate::state::{Address, ClassState, Status, Thread, ThreadId};
use crate::{Ending, Machine};

/// In a run by turns, the nanoseconds that a step takes.
const STEP_TIME: u64 = 10;

/// In a run by choices steps take no time. Reading the clock does, so that a loop that watches it ends.
const READING_TIME: u64 = 1_000_000;

/// The scheduler's part of a configuration.
#[derive(Clone, Default)]
pub(crate) struct Scheduler {
    /// The running thread may go on until this many steps have been taken.
    pub turn_end: u64,
    /// The thread that the next `notify` is to wake.
    pub to_notify: Option<ThreadId>,
    random: u64,
    /// A lock that its holder kept for a whole turn while another thread needed it.
    hoarded: Option<Address>,
    /// The time that has passed other than in steps.
    skipped_time: u64,
    has_read_clock: bool,
    /// How far the schedule has been replayed.
    replayed: notation::Cursor,
}

impl Scheduler {
    pub fn new(seed: u64) -> Scheduler {
        Scheduler { random: seed, ..Scheduler::default() }
    }

    /// A number below `bound`, by SplitMix64.
    fn below(&mut self, bound: u64) -> u64 {
        self.random = self.random.wrapping_add(0x9E37_79B9_7F4A_7C15);
        mix(self.random) % bound
    }
}

/// Scatters the bits of a number.
pub(crate) fn mix(mut bits: u64) -> u64 {
    bits = (bits ^ (bits >> 30)).wrapping_mul(0xBF58_476D_1CE4_E5B9);
    bits = (bits ^ (bits >> 27)).wrapping_mul(0x94D0_49BB_1331_11EB);
    bits ^ (bits >> 31)
}

impl Machine<'_> {
    /// Makes the running thread one that can take a step, or says why the run is over.
    #[inline]
    pub(crate) fn schedule(&mut self) -> Result<(), Ending> {
        if self.options.schedule.is_some() {
            self.replay();
        } else if self.config.steps >= self.config.scheduler.turn_end && !self.is_over() {
            self.next_turn();
        }
        self.config.ending.as_ref().map_or(Ok(()), |ending| Err(ending.clone()))
    }

    /// The run ends with the last thread that is no daemon, or with its fuel.
    fn is_over(&mut self) -> bool {
        if self.config.ending.is_some() {
            return true;
        }
        if let Some(result) = &self.config.result
            && self.config.threads().all(|thread| thread.is_daemon)
        {
            self.end(result.clone());
        } else if self.options.fuel.is_some_and(|fuel| self.config.steps >= fuel) {
            self.end(Ending::OutOfFuel);
        }
        self.config.ending.is_some()
    }

    /// Whether what a thread waits for has happened, time aside.
    fn is_unblocked(&self, thread: &Thread) -> bool {
        match thread.status {
            Status::Runnable => true,
            Status::Entering(monitor) => self.owner(monitor).is_none(),
            Status::AwaitingClass(class) => !matches!(self.config.class_state(class), ClassState::Running(_)),
            Status::Waiting(..) | Status::Sleeping(_) | Status::Finished => false,
        }
    }

    /// Lets a thread run for a number of steps. If it waits for a time, that time has now come.
    fn switch_to(&mut self, id: ThreadId, steps: u64) {
        if let Some(at) = self.config.others.iter().position(|thread| thread.id == id) {
            let next = Rc::unwrap_or_clone(self.config.others.remove(at));
            let last = std::mem::replace(&mut self.config.running, next);
            if last.status != Status::Finished {
                self.config.others.push_back(Rc::new(last));
            }
        }
        let status = std::mem::replace(&mut self.config.running.status, Status::Runnable);
        self.skip_time(status.deadline().unwrap_or(0).saturating_sub(self.now()));
        self.end_turn_in(steps);
    }

    fn end_turn_in(&mut self, steps: u64) {
        self.config.scheduler.turn_end =
            (self.config.steps + steps).min(self.options.fuel.unwrap_or(u64::MAX));
    }

    pub(crate) fn end_turn(&mut self) {
        self.config.scheduler.turn_end = 0;
    }

    fn deadlock(&mut self) {
        let mut threads: Vec<&Thread> = self.config.threads().collect();
        threads.sort_by_key(|thread| thread.id);
        let line = |thread: &Thread| {
            let place = self.location_of(thread).map(|at| format!(" ({at})")).unwrap_or_default();
            format!("\"{}\" {}{place}", self.thread_name(thread), self.status_of(thread))
        };
        self.end(Ending::Deadlock(threads.into_iter().map(line).collect()));
    }

    /// Nanoseconds since the run began.
    fn now(&self) -> u64 {
        let in_steps = if self.options.schedule.is_some() { 0 } else { self.config.steps * STEP_TIME };
        self.config.scheduler.skipped_time.saturating_add(in_steps)
    }

    fn skip_time(&mut self, nanos: u64) {
        self.config.scheduler.skipped_time = self.config.scheduler.skipped_time.saturating_add(nanos);
    }

    pub(crate) fn read_clock(&mut self) -> u64 {
        self.config.scheduler.has_read_clock = true;
        if self.options.schedule.is_some() {
            self.skip_time(READING_TIME);
        }
        self.now()
    }

    pub(crate) fn deadline_in(&self, millis: i64) -> u64 {
        self.now().saturating_add(u64::try_from(millis).unwrap_or(0).saturating_mul(1_000_000))
    }
}
