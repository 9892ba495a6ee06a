//! The search of all schedules, depth first, which goes on from each configuration only once.

use std::cell::RefCell;
use std::io;

use jref_spec::Node;
use jref_spec::javaa::{ExpA, ProgramA};
use rustc_hash::FxHashSet;

use super::Schedule;
use super::choices::Choice;
use crate::state::Configuration;
use crate::{Captured, Console, Ending, Machine, Options, Stream};

/// The search first tries to stay with a thread, which keeps schedules short, but only for this many choices.
const PATIENCE: usize = 32;

/// How far to search.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Bounds {
    /// The most distinct configurations to choose in.
    pub max_states: usize,
    /// The most steps over all schedules. Comparing configurations counts too, 64 bytes as a step.
    pub max_steps: u64,
}

impl Default for Bounds {
    fn default() -> Bounds {
        Bounds { max_states: 1_000_000, max_steps: 500_000_000 }
    }
}

/// One way in which a program can end.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Found {
    /// How it ends.
    pub ending: Ending,
    /// What it has written to standard output.
    pub stdout: String,
    /// What it has written to standard error.
    pub stderr: String,
    /// A schedule under which it does.
    pub schedule: Schedule,
}

/// What a search found.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Exploration {
    /// The distinct outcomes, sorted by output. A schedule that never ends has none.
    pub outcomes: Vec<Found>,
    /// Whether every schedule was covered, so that there is no other outcome.
    pub complete: bool,
    /// How many distinct configurations it chose in.
    pub states: usize,
    /// How many steps it took, over all schedules.
    pub steps: u64,
}

/// Runs a program under every schedule, within the bounds. The fuel of `options` is for each schedule.
pub fn explore(
    program: &ProgramA,
    entry: &Node<ExpA>,
    options: &Options,
    stdin: &[u8],
    bounds: Bounds,
) -> Exploration {
    let options = Options { schedule: Some(Schedule::default()), ..options.clone() };
    let console = RefCell::new(Captured::new(stdin));
    let mut shared = &console;
    let mut search = Search {
        machine: Machine::new(program, entry, &options, &mut shared),
        console: &console,
        bounds,
        seen: FxHashSet::default(),
        path: Vec::new(),
        untried: Vec::new(),
        compared: 0,
        listed: FxHashSet::default(),
        result: Exploration { outcomes: Vec::new(), complete: true, states: 0, steps: 0 },
    };
    search.follow();
    while !search.is_spent()
        && let Some(Branch { config, console: output, depth, choice }) = search.untried.pop()
    {
        search.machine.restore(config);
        console.replace(output);
        search.path.truncate(depth);
        search.path.push(choice);
        search.take(choice);
        search.follow();
    }
    let mut result = search.result;
    result.complete &= search.untried.is_empty();
    result.outcomes.sort_by_cached_key(|found| (found.stdout.clone(), summary(&found.ending)));
    result
}

/// A choice that has not been tried yet, with where it can be made.
struct Branch {
    config: Configuration,
    console: Captured,
    depth: usize,
    choice: Choice,
}

struct Search<'p> {
    machine: Machine<'p>,
    console: &'p RefCell<Captured>,
    bounds: Bounds,
    seen: FxHashSet<(u64, u64)>,
    /// The choices that led to the machine's configuration, forced ones aside.
    path: Vec<Choice>,
    untried: Vec<Branch>,
    /// The bytes of all the configurations compared.
    compared: u64,
    listed: FxHashSet<[String; 3]>,
    result: Exploration,
}

impl Search<'_> {
    /// Each untried branch keeps a configuration, so their number is bounded too.
    fn is_spent(&self) -> bool {
        self.result.states >= self.bounds.max_states
            || self.result.steps + self.compared / 64 >= self.bounds.max_steps
            || self.untried.len() > (self.bounds.max_states / 20).max(1000)
    }

    /// Follows one schedule, until it ends or meets a configuration that has been seen.
    fn follow(&mut self) {
        loop {
            let choices = self.machine.choices();
            if let Some(ending) = self.machine.config.ending.clone() {
                return self.list(ending);
            }
            match choices {
                None => self.step(),
                Some(_) if !self.is_new() => return,
                Some(_) if self.is_spent() => return self.result.complete = false,
                Some(choices) => self.branch(choices),
            }
        }
    }

    fn is_new(&mut self) -> bool {
        let (fingerprint, bytes) = self.machine.fingerprint(&self.console.borrow());
        self.compared += bytes as u64;
        self.seen.insert(fingerprint)
    }

    /// Takes one of the choices, and leaves the others for later. The running thread's come last in the list.
    fn branch(&mut self, mut choices: Vec<Choice>) {
        self.result.states += 1;
        let running = self.machine.config.running.id;
        let streak =
            self.path.iter().rev().take(PATIENCE).take_while(|choice| choice.thread == running).count();
        let stays = streak < PATIENCE && choices.last().is_some_and(|choice| choice.thread == running);
        let first = choices.remove(if stays { choices.len() - 1 } else { 0 });
        let depth = self.path.len();
        self.path.extend((!choices.is_empty()).then_some(first));
        for choice in choices {
            let (config, console) = (self.machine.config.clone(), self.console.borrow().clone());
            self.untried.push(Branch { config, console, depth, choice });
        }
        self.take(first);
    }

    fn take(&mut self, choice: Choice) {
        self.machine.choose(choice);
        self.step();
    }

    fn step(&mut self) {
        self.machine.observe_step();
        self.result.steps += 1;
    }

    fn list(&mut self, ending: Ending) {
        let console = self.console.borrow();
        self.result.complete &=
            !matches!(ending, Ending::OutOfFuel | Ending::Undecided(_)) && !console.is_truncated();
        let (stdout, stderr) = (console.stdout().into_owned(), console.stderr().into_owned());
        if self.listed.insert([stdout.clone(), stderr.clone(), summary(&ending)]) {
            self.result.outcomes.push(Found { ending, stdout, stderr, schedule: Schedule::of(&self.path) });
        }
    }
}

/// What tells two endings apart. Who waits for whom, and the number of a step, do not.
fn summary(ending: &Ending) -> String {
    match ending {
        Ending::Deadlock(_) => ending.name().into(),
        Ending::Stuck(stuck) => stuck.reason.clone(),
        Ending::IllTyped(violation) => violation.detail.clone(),
        _ => ending.to_string(),
    }
}

/// The search swaps the console's contents while the machine has it.
impl Console for &RefCell<Captured> {
    fn write(&mut self, stream: Stream, bytes: &[u8]) -> io::Result<()> {
        self.borrow_mut().write(stream, bytes)
    }

    fn read(&mut self) -> Option<u8> {
        self.borrow_mut().read()
    }

    fn available(&mut self) -> usize {
        self.borrow_mut().available()
    }
}
