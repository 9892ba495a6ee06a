//! The soundness of one program: if it is accepted, its elaboration has a type, and every step makes progress
//! and preserves typing and conformance.

use std::fmt;
use std::panic::{AssertUnwindSafe, catch_unwind};

use jref_opsem::{Ending, Options, Stuck, Violation};
use jref_spec::Location;
use jref_spec::javaa::typing::{self, TypeError};
use jref_spec::rules::{Rule, RuleKind};

use super::{Subject, meaning};

/// How soundness fails.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub enum Failure {
    /// No rule applies to a configuration that is not final.
    Stuck(Stuck),
    /// A step broke an invariant.
    Violated(Violation),
    /// The elaboration has no type in JavaA's own judgement.
    IllTyped(TypeError),
    /// The checker or the machine panicked, with this message.
    Panicked(String),
}

impl Failure {
    /// The property that fails: `progress`, `preservation`, `elaboration` or `no-panic`.
    pub fn property(&self) -> &'static str {
        match self {
            Failure::Stuck(_) => "progress",
            Failure::Violated(_) => "preservation",
            Failure::IllTyped(_) => "elaboration",
            Failure::Panicked(_) => "no-panic",
        }
    }

    /// Whether the run got stuck, or stored a value of the wrong type.
    pub fn went_wrong(&self) -> bool {
        match self {
            Failure::Stuck(_) => true,
            Failure::Violated(violation) => violation.invariant.is_about_a_store(),
            Failure::IllTyped(_) | Failure::Panicked(_) => false,
        }
    }

    /// The number of the step that failed.
    pub fn step(&self) -> Option<u64> {
        match self {
            Failure::Stuck(Stuck { step, .. }) | Failure::Violated(Violation { step, .. }) => Some(*step),
            Failure::IllTyped(_) | Failure::Panicked(_) => None,
        }
    }

    /// The phrase at fault.
    pub fn location(&self) -> Option<&Location> {
        match self {
            Failure::Stuck(Stuck { location, .. })
            | Failure::Violated(Violation { location, .. })
            | Failure::IllTyped(TypeError { location, .. }) => location.as_ref(),
            Failure::Panicked(_) => None,
        }
    }

    /// What is wrong there.
    pub fn detail(&self) -> &str {
        match self {
            Failure::Stuck(Stuck { reason: detail, .. })
            | Failure::Violated(Violation { detail, .. })
            | Failure::IllTyped(TypeError { message: detail, .. })
            | Failure::Panicked(detail) => detail,
        }
    }
}

impl fmt::Display for Failure {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Failure::Stuck(stuck) => stuck.fmt(f),
            Failure::Violated(violation) => violation.fmt(f),
            Failure::IllTyped(error) => write!(f, "the elaboration has no type: {error}"),
            Failure::Panicked(message) => write!(f, "jref panicked: {message}"),
        }
    }
}

/// What became of one program.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Trial {
    /// Whether the checker accepted it.
    pub accepted: bool,
    /// The rules behind any other verdict, each once.
    pub broken: Vec<Rule>,
    /// How its run ended, if it had one.
    pub ending: Option<Ending>,
    /// How many steps were verified.
    pub steps: u64,
    /// The gravest failure: going wrong comes before a mere lack of a type.
    pub failure: Option<Failure>,
    /// Whether it failed and its elaboration has a phrase without a meaning, as a name that was not found has.
    pub is_meaningless: bool,
}

impl Trial {
    /// The failure, if it counts with these rules off. A phrase that breaks a premise naturally has no type, so
    /// with any rule off it has to go wrong too.
    pub fn counterexample(&self, without: &[Rule]) -> Option<&Failure> {
        let counts =
            |it: &&Failure| without.is_empty() || it.went_wrong() || matches!(it, Failure::Panicked(_));
        self.failure.as_ref().filter(counts)
    }
}

/// Checks and runs a program with these rules off. It needs a stack of the checker's size.
pub fn examine(subject: &Subject, without: &[Rule]) -> Trial {
    guarded(subject, &Subject::machine_options(without))
}

/// [`examine`] with every rule on, which also gives the run-time checks that failed as [`Trial::broken`].
pub(super) fn examine_counting(subject: &Subject) -> Trial {
    let mut options = Subject::machine_options(&[]);
    options.count_rules = true;
    guarded(subject, &options)
}

fn guarded(subject: &Subject, options: &Options) -> Trial {
    catch_unwind(AssertUnwindSafe(|| verify(subject, options))).unwrap_or_else(|panic| {
        let text =
            panic.downcast_ref::<String>().map(String::as_str).or(panic.downcast_ref::<&str>().copied());
        Trial { failure: Some(Failure::Panicked(text.unwrap_or("no message").into())), ..Trial::default() }
    })
}

fn verify(subject: &Subject, options: &Options) -> Trial {
    let checked = subject.check(&options.without);
    let mut trial = Trial::default();
    for diagnostic in &checked.diagnostics {
        if !trial.broken.contains(&diagnostic.rule) {
            trial.broken.push(diagnostic.rule);
        }
    }
    let Some(program) = &checked.program else { return trial };
    trial.accepted = true;
    if let Some(outcome) = subject.run(program, options) {
        trial
            .broken
            .extend(outcome.rule_counts.iter().map(|it| it.0).filter(|it| it.kind() == RuleKind::Check));
        trial.failure = match &outcome.ending {
            Ending::Stuck(stuck) => Some(Failure::Stuck(stuck.clone())),
            Ending::IllTyped(violation) => Some(Failure::Violated(violation.clone())),
            _ => None,
        };
        (trial.steps, trial.ending) = (outcome.steps, Some(outcome.ending));
    }
    if !trial.failure.as_ref().is_some_and(Failure::went_wrong) {
        trial.failure = typing::check_program(program).err().map(Failure::IllTyped).or(trial.failure);
    }
    trial.is_meaningless = trial.failure.is_some() && meaning::is_lacking(program);
    trial
}
