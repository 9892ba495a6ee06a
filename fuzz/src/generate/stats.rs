//! What generated programs reach: constructs, typing rules, failed premises and step rules.

use std::collections::BTreeMap;

use jref_checker::{Conclusion, Derivation, Options, Premise};
use jref_opsem::{Captured, Machine};
use jref_spec::Location;
use jref_spec::dialect::Dialect;
use jref_spec::rules::{Rule, RuleKind, steps};
use rustc_hash::{FxHashMap, FxHashSet};

use super::{Program, machine_options};

/// Counts over some programs.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Stats {
    /// The programs.
    pub programs: u64,
    /// Their lines.
    pub lines: u64,
    /// Of the lines of valid programs, those on which an expression starts.
    pub code_lines: u64,
    /// Of those, the lines on which the machine took a step.
    pub executed_lines: u64,
    /// The steps of all runs. Those in the library count here, but for no rule.
    pub steps: u64,
    /// The runs that ended normally.
    pub normal_endings: u64,
    /// How often each construct was written.
    pub constructs: BTreeMap<&'static str, u64>,
    rules: FxHashMap<Rule, u64>,
}

/// A file, by its address, and a line of it.
type Line = (usize, u32);

fn line_of(location: &Location) -> Line {
    (std::sync::Arc::as_ptr(&location.file).addr(), location.file.line(location.span.start))
}

impl Stats {
    /// The counts of one program, which is checked and run. It needs a stack of the checker's size.
    ///
    /// # Errors
    /// If the checker does not give the verdict that the program was built for.
    pub fn of(program: &Program) -> Result<Stats, String> {
        let checked = program.check(&Options { derive: true, ..Options::new(program.dialect) })?;
        let lines = program.files.iter().map(|file| file.text().lines().count() as u64).sum();
        let (mut stats, mut code) = (Stats { programs: 1, lines, ..Stats::default() }, FxHashSet::default());
        program.constructs.iter().for_each(|name| *stats.constructs.entry(name).or_default() += 1);
        checked.derivations.iter().for_each(|derivation| _ = stats.add_derivation(derivation, &mut code));
        if program.fault.is_some() {
            return Ok(stats);
        }
        stats.code_lines = code.len() as u64;
        let ((elaborated, entry), options) = (program.entry(&checked)?, machine_options());
        let mut console = Captured::new(program.stdin.clone());
        let mut machine = Machine::new(elaborated, &entry, &options, &mut console);
        let ending = loop {
            match machine.step() {
                Ok(step) if step.is_library => stats.steps += 1,
                Ok(step) => {
                    stats.steps += 1;
                    [Some(step.rule), step.failed_check]
                        .into_iter()
                        .flatten()
                        .for_each(|rule| stats.count(rule));
                    stats.executed_lines +=
                        u64::from(step.location.is_some_and(|at| code.remove(&line_of(&at))));
                }
                Err(ending) => break ending,
            }
        };
        stats.normal_endings = matches!(ending, jref_opsem::Ending::Returned(_)).into();
        Ok(stats)
    }

    fn count(&mut self, rule: Rule) {
        *self.rules.entry(rule).or_default() += 1;
    }

    /// Counts the rules that succeed and the premises that fail, and tells whether this rule succeeds.
    fn add_derivation(&mut self, derivation: &Derivation, code: &mut FxHashSet<Line>) -> bool {
        let mut holds = true;
        for premise in &derivation.premises {
            match premise {
                Premise::Derived(above) => holds &= self.add_derivation(above, code),
                Premise::Failed(rule, _) => {
                    self.count(*rule);
                    holds = false;
                }
                Premise::Held(_) => {}
            }
        }
        if holds {
            self.count(derivation.rule);
        }
        if matches!(derivation.conclusion, Conclusion::Exp(..)) {
            code.insert(line_of(&derivation.location));
        }
        holds
    }

    /// The counts of both.
    #[must_use]
    pub fn merge(mut self, other: Stats) -> Stats {
        self.programs += other.programs;
        self.lines += other.lines;
        self.code_lines += other.code_lines;
        self.executed_lines += other.executed_lines;
        self.steps += other.steps;
        self.normal_endings += other.normal_endings;
        other
            .constructs
            .into_iter()
            .for_each(|(name, count)| *self.constructs.entry(name).or_default() += count);
        other.rules.into_iter().for_each(|(rule, count)| *self.rules.entry(rule).or_default() += count);
        self
    }

    /// Each rule of a kind that the dialect has, threads and natives aside, in the catalogue's order. With it is how often
    /// a typing or step rule applied, or a premise or check failed.
    pub fn reached(&self, dialect: Dialect, kind: RuleKind) -> Vec<(Rule, u64)> {
        let rules = Rule::all().filter(|rule| {
            rule.kind() == kind && rule.applies_in(dialect) && !steps::THREADS_AND_NATIVES.contains(rule)
        });
        rules.map(|rule| (rule, self.rules.get(&rule).copied().unwrap_or(0))).collect()
    }
}
