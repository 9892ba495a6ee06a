//! The loop: choose a thread, apply a rule, and again.

use jref_spec::Node;
use jref_spec::javaa::{ExpA, ProgramA};
use jref_spec::rules::{Rule, RuleKind, steps};
use rustc_hash::FxHashMap;

use crate::checked::Typings;
use crate::link::Linker;
use crate::schedule::Scheduler;
use crate::state::{Configuration, Heap, Stack, Thread, ThreadId};
use crate::step::Effect;
use crate::{Console, Ending, Options, Outcome, Step};

/// Evaluates `entry`, a closed expression, until the run ends.
pub fn run(program: &ProgramA, entry: &Node<ExpA>, options: &Options, console: &mut dyn Console) -> Outcome {
    Machine::new(program, entry, options, console).run()
}

/// A program with its current [`Configuration`].
pub struct Machine<'p> {
    pub(crate) config: Configuration,
    pub(crate) linker: Linker<'p>,
    pub(crate) options: Options,
    pub(crate) console: &'p mut dyn Console,
    /// Whether steps note their effects.
    pub(crate) is_observed: bool,
    /// What the last step changed.
    pub(crate) effects: Vec<Effect>,
    pub(crate) typings: Typings,
    /// The step from which buffered output is next passed on.
    pub(crate) flush_at: u64,
    counts: FxHashMap<Rule, u64>,
}

impl<'p> Machine<'p> {
    /// A machine whose main thread is about to evaluate `entry`, a closed expression.
    pub fn new(
        program: &'p ProgramA,
        entry: &'p Node<ExpA>,
        options: &Options,
        console: &'p mut dyn Console,
    ) -> Machine<'p> {
        let mut linker = Linker::new(program);
        let main = Thread::new(ThreadId::MAIN, Stack::new(linker.entry(entry), &[]), None, false);
        Machine {
            config: Configuration::new(main, Heap::new(options.max_heap), Scheduler::new(options.seed)),
            linker,
            options: options.clone(),
            console,
            is_observed: options.checked || options.count_rules || options.schedule.is_some(),
            effects: Vec::new(),
            typings: Typings::default(),
            flush_at: 0,
            counts: FxHashMap::default(),
        }
    }

    /// Takes every remaining step.
    pub fn run(&mut self) -> Outcome {
        let ending = loop {
            match self.schedule() {
                Err(ending) => break ending,
                Ok(()) if self.is_observed => drop(self.observe_step()),
                Ok(()) => drop(self.advance(u64::MAX)),
            }
        };
        let mut rule_counts: Vec<_> = self.counts.iter().map(|(&rule, &count)| (rule, count)).collect();
        rule_counts.sort_by_key(|(rule, _)| rule.name());
        Outcome { ending, steps: self.config.steps, rule_counts }
    }

    /// Takes one step, or says why there is none.
    pub fn step(&mut self) -> Result<Step<'p>, Ending> {
        self.is_observed = true;
        loop {
            self.schedule()?;
            let before = self.config.running.stack.frame;
            if let Some(rule) = self.observe_step() {
                return Ok(self.describe_step(rule, before));
            }
        }
    }

    /// The current configuration. Clone it to keep it.
    pub fn configuration(&self) -> &Configuration {
        &self.config
    }

    /// Goes back, or forward, to a configuration of this same machine. The console stays as it is.
    pub fn restore(&mut self, configuration: Configuration) {
        self.config = configuration;
    }

    /// Steps the running thread until its turn ends, at most `most` times. Returns the last rule applied or
    /// check failed, and none if the last redex had no rule.
    fn advance(&mut self, most: u64) -> Option<Rule> {
        let end = self.config.steps.saturating_add(most);
        loop {
            let method = self.config.running.stack.frame.method;
            let code = self.linker.code(method).clone();
            while self.config.running.stack.frame.method == method {
                self.config.steps += 1;
                let rule = match self.reduce(&code) {
                    Ok(rule) => Some(rule),
                    Err(fault) => self.recover(*fault),
                };
                if self.config.steps >= end.min(self.config.scheduler.turn_end) {
                    return rule;
                }
            }
        }
    }

    /// Takes one step, then counts it, checks it and tracks what it shares, as the options ask.
    pub(crate) fn observe_step(&mut self) -> Option<Rule> {
        let before = self.config.running.stack.frame;
        self.effects.clear();
        let applied = self.advance(1)?;
        let (rule, failed_check) = rule_and_check(applied);
        if self.options.count_rules && !self.linker.code(before.method).is_library {
            for counted in std::iter::once(rule).chain(failed_check) {
                *self.counts.entry(counted).or_default() += 1;
            }
        }
        if self.options.checked {
            self.check_step(rule, before);
        }
        if self.options.schedule.is_some() {
            self.track_sharing();
        }
        Some(applied)
    }

    /// Ends the run.
    pub(crate) fn end(&mut self, ending: Ending) {
        self.console.flush().ok();
        self.config.ending = Some(if self.options.checked { self.checked_ending(ending) } else { ending });
        self.end_turn();
    }
}

/// A step whose check fails applies `step-raise`.
pub(crate) fn rule_and_check(applied: Rule) -> (Rule, Option<Rule>) {
    if applied.kind() == RuleKind::Check { (steps::STEP_RAISE, Some(applied)) } else { (applied, None) }
}
